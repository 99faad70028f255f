//! Handles, devices and Ctrl-C on Windows.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::os::windows::io::AsHandle;
use std::path::{Component, Path, Prefix};
use std::sync::Once;

use crate::base::staging::unfinished;

/// The status of a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 0xC000_013A_u32.cast_signed();

/// Rust's own standard output looks for line ends in every byte, but only it can write UTF-8 to a console.
pub fn standard_output() -> io::Result<Box<dyn Write>> {
    match io::stdout() {
        console if console.is_terminal() => Ok(Box::new(console)),
        other => Ok(Box::new(File::from(other.as_handle().try_clone_to_owned()?))),
    }
}

/// Whether this is `NUL`, the console, or a name such as `\\.\pipe\masks`.
pub fn is_device(path: &Path) -> bool {
    let start = path.components().next();
    matches!(start, Some(Component::Prefix(prefix)) if matches!(prefix.kind(), Prefix::DeviceNS(_)))
        || path.as_os_str().eq_ignore_ascii_case("NUL")
        || may_be_terminal(path)
}

pub fn may_be_terminal(path: &Path) -> bool {
    ["CON", "CONOUT$"].iter().any(|console| path.as_os_str().eq_ignore_ascii_case(console))
}

/// Closing the console ends the work in the same way.
pub fn remove_unfinished_on_signal() -> io::Result<()> {
    static STARTED: Once = Once::new();
    let mut result = Ok(());
    STARTED.call_once(|| {
        result = ctrlc::set_handler(|| {
            let mut unfinished = unfinished();
            unfinished.clear();
            std::process::exit(INTERRUPTED);
        });
    });
    result.map_err(io::Error::other)
}
