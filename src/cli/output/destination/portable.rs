//! What stands in for descriptors, devices and signals where there are none.

use std::io::{self, Write};
use std::path::Path;

pub fn standard_output() -> io::Result<Box<dyn Write>> {
    Ok(Box::new(io::stdout()))
}

pub fn is_character_device(_: &Path) -> bool {
    false
}

pub fn remove_unfinished_on_signal() -> io::Result<()> {
    Ok(())
}
