//! Files that appear whole or not at all, and pipes and devices that are written as they are.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod system;

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use system::{is_character_device, remove_unfinished_on_signal, standard_output};
use tempfile::TempPath;

/// The temporary files that exist, for whoever handles a signal to remove.
static UNFINISHED: Mutex<Vec<TempPath>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<TempPath>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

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

/// Whether this is a pipe, a device, or a name for a stream that the shell has opened.
pub fn is_device(path: &Path) -> bool {
    is_descriptor(path) || path.metadata().is_ok_and(|about| !about.is_file() && !about.is_dir())
}

fn is_descriptor(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|stream| path.starts_with(stream))
}

pub struct Destination {
    writer: BufWriter<Box<dyn Write>>,
    /// The temporary file, and the name that it is going to have.
    rename: Option<(PathBuf, PathBuf)>,
}

impl Destination {
    /// `None` is standard output.
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let (writer, rename): (Box<dyn Write>, _) = match path {
            None => (standard_output()?, None),
            Some(path) if is_device(path) => (Box::new(File::options().append(true).open(path)?), None),
            Some(path) => {
                let path = through_links(path);
                let (file, temporary) = create_beside(&path)?;
                (Box::new(file), Some((temporary, path)))
            }
        };
        Ok(Self { writer: BufWriter::with_capacity(1 << 16, writer), rename })
    }

    pub fn is_terminal(path: &Path) -> bool {
        // Opening a named pipe just to look would end its reader.
        let may_be = path.starts_with("/dev") && is_character_device(path);
        may_be && File::options().append(true).open(path).is_ok_and(|file| file.is_terminal())
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let Some((temporary, path)) = self.rename.take() else { return Ok(()) };
        let mut unfinished = unfinished();
        let ours = unfinished.extract_if(.., |other| **other == *temporary).next();
        Ok(ours.ok_or(io::ErrorKind::Interrupted)?.persist(path)?)
    }
}

impl Drop for Destination {
    fn drop(&mut self) {
        // What is still buffered belongs to a result that failed.
        drop(std::mem::replace(&mut self.writer, BufWriter::new(Box::new(io::sink()))).into_parts());
        if let Some((temporary, _)) = &self.rename {
            unfinished().retain(|other| **other != **temporary);
        }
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

/// The file that a symbolic link stands for, which need not exist yet.
fn through_links(path: &Path) -> PathBuf {
    let next = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(40).last().unwrap_or_default()
}

fn create_beside(path: &Path) -> io::Result<(File, PathBuf)> {
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(fs::Metadata::is_dir) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    if existing.is_some() {
        // Renaming would replace even a file that its owner has protected.
        File::options().append(true).open(path)?;
    }
    remove_unfinished_on_signal()?;
    let mut unfinished = unfinished();
    // Created like any other file, it gets the mode that the umask leaves.
    let create = |path: &Path| File::create_new(path);
    let folder = path.parent().unwrap_or(Path::new(""));
    let (file, temporary) = tempfile::Builder::new().prefix(".vlist-").make_in(folder, create)?.into_parts();
    if let Some(existing) = existing {
        // Some file systems have no modes to keep.
        file.set_permissions(existing.permissions()).ok();
    }
    let name = temporary.to_path_buf();
    unfinished.push(temporary);
    Ok((file, name))
}
