//! Descriptors, devices and signals.

use std::fs::{self, File};
use std::io::{self, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::FileTypeExt;
use std::path::Path;
use std::sync::Once;

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;

use crate::base::staging::unfinished;

/// Rust's own standard output looks for line ends in every byte.
pub fn standard_output() -> io::Result<Box<dyn Write>> {
    Ok(Box::new(File::from(io::stdout().as_fd().try_clone_to_owned()?)))
}

/// Whether this is a pipe, a device, or a name for a stream that the shell has opened.
pub fn is_device(path: &Path) -> bool {
    let descriptors = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];
    descriptors.iter().any(|stream| path.starts_with(stream))
        || path.metadata().is_ok_and(|about| !about.is_file() && !about.is_dir())
}

pub fn may_be_terminal(path: &Path) -> bool {
    path.starts_with("/dev") && path.metadata().is_ok_and(|about| about.file_type().is_char_device())
}

pub fn remove_unfinished_on_signal() -> io::Result<()> {
    static STARTED: Once = Once::new();
    let mut result = Ok(());
    STARTED.call_once(|| {
        // A signal that `nohup` or a background shell has set aside stays so.
        let heeded = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
        // Caught, the signal for a file that is too large becomes an ordinary write error.
        result = Signals::new(heeded.chain([SIGXFSZ])).map(|mut signals| {
            std::thread::spawn(move || {
                if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
                    let mut unfinished = unfinished();
                    unfinished.clear();
                    signal_hook::low_level::emulate_default_handler(signal).ok();
                }
            });
        });
    });
    result
}

fn is_ignored(signal: i32) -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask =
        status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}
