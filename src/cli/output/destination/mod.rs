//! Files that appear whole or not at all, and pipes and devices that are written as they are.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

pub use system::{is_device, remove_unfinished_on_signal};
use system::{may_be_terminal, standard_output};

use crate::base::staging::{Staged, UNFINISHED};

/// Removes the temporary files, and lets no more be made, since the process is about to end.
pub fn abandon_unfinished() {
    /// This very thread may hold the list, so it waits for only so many milliseconds.
    const TRIES: usize = 200;
    for _ in 0..TRIES {
        if let Ok(mut unfinished) = UNFINISHED.try_lock() {
            unfinished.clear();
            return std::mem::forget(unfinished);
        }
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
}

pub struct Destination {
    writer: BufWriter<Box<dyn Write>>,
    /// `None` for a pipe or a device.
    staged: Option<Staged>,
}

impl Destination {
    /// `None` is standard output.
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let (writer, staged): (Box<dyn Write>, _) = match path {
            None => (standard_output()?, None),
            Some(path) if is_device(path) => (Box::new(File::options().append(true).open(path)?), None),
            Some(path) => {
                remove_unfinished_on_signal()?;
                let (staged, file) = Staged::file(path)?;
                (Box::new(file), Some(staged))
            }
        };
        Ok(Self { writer: BufWriter::with_capacity(1 << 16, writer), staged })
    }

    pub fn is_terminal(path: &Path) -> bool {
        // Opening a named pipe just to look would end its reader.
        may_be_terminal(path) && File::options().append(true).open(path).is_ok_and(|file| file.is_terminal())
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        self.staged.take().map_or(Ok(()), Staged::commit)
    }
}

impl Drop for Destination {
    fn drop(&mut self) {
        // What is still buffered belongs to a result that failed.
        drop(std::mem::replace(&mut self.writer, BufWriter::new(Box::new(io::sink()))).into_parts());
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}
