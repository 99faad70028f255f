//! Files and folders that appear whole or not at all. Each is made under a temporary name beside its own, and
//! then renamed.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

const PREFIX: &str = ".vlist-";
/// As many symbolic links in a row as Linux follows.
const MOST_LINKS: usize = 40;

/// A temporary file or folder, which goes when this does.
pub(crate) struct Temporary(PathBuf);

impl Drop for Temporary {
    fn drop(&mut self) {
        // After a rename there is nothing to remove.
        fs::remove_file(&self.0).or_else(|_| fs::remove_dir_all(&self.0)).ok();
    }
}

/// All that exist, for whoever handles a signal to remove. Nothing is made or renamed without this lock.
pub(crate) static UNFINISHED: Mutex<Vec<Temporary>> = Mutex::new(Vec::new());

pub(crate) fn unfinished() -> MutexGuard<'static, Vec<Temporary>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A file or a folder that does not have its name yet. It is removed unless it is committed.
pub(crate) struct Staged {
    temporary: PathBuf,
    path: PathBuf,
}

impl Staged {
    /// A file that is going to replace any of this name, and gets that one's permissions.
    pub fn file(path: &Path) -> io::Result<(Self, File)> {
        let existing = path.metadata().ok();
        if existing.as_ref().is_some_and(fs::Metadata::is_dir) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if existing.is_some() {
            // Renaming would replace even a file that its owner has protected.
            File::options().append(true).open(path)?;
        }
        // Created like any other file, it gets the mode that the umask leaves.
        let (staged, file) = Self::new(None, path, |path| File::create_new(path))?;
        if let Some(existing) = existing {
            // Some file systems have no modes to keep.
            file.set_permissions(existing.permissions()).ok();
        }
        Ok((staged, file))
    }

    /// Where it is until it is committed.
    pub fn temporary(&self) -> &Path {
        &self.temporary
    }

    /// A folder that is going to replace any of this name, with all that is in it.
    pub fn folder(path: &Path) -> io::Result<Self> {
        Ok(Self::new(None, path, |path| fs::create_dir(path))?.0)
    }

    /// The same, made in a folder further up, since its own need not exist before it is committed.
    pub fn folder_within(ancestor: &Path, path: &Path) -> io::Result<Self> {
        Ok(Self::new(Some(ancestor).filter(|_| !path.exists()), path, |path| fs::create_dir(path))?.0)
    }

    fn new<T>(
        folder: Option<&Path>,
        path: &Path,
        create: fn(&Path) -> io::Result<T>,
    ) -> io::Result<(Self, T)> {
        if cfg!(windows) && path.iter().any(|name| is_reserved(&name.to_string_lossy())) {
            return Err(io::Error::other("Windows keeps that name for a device; choose another"));
        }
        let path = through_links(path);
        let mut unfinished = unfinished();
        let (made, temporary) = create_in(folder.unwrap_or(folder_of(&path)), create)?;
        unfinished.push(Temporary(temporary.clone()));
        Ok((Self { temporary, path }, made))
    }

    /// Writes a file into the folder, and makes the folders between.
    pub fn put(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let path = self.temporary.join(name);
        let _no_removal_meanwhile = unfinished();
        fs::write(&path, bytes).or_else(|_| {
            fs::create_dir_all(path.parent().unwrap_or(&self.temporary))?;
            fs::write(&path, bytes)
        })
    }

    pub fn commit(self) -> io::Result<()> {
        let _no_removal_meanwhile = unfinished();
        if !(self.temporary.is_dir() && self.path.is_dir()) {
            return rename(&self.temporary, &self.path);
        }
        // The old folder then goes as the temporary one.
        if exchange(&self.temporary, &self.path).is_ok() {
            return Ok(());
        }
        // A folder cannot be renamed over another, so the old one steps aside, and comes back if the new one
        // cannot come.
        let ((), aside) = create_in(folder_of(&self.path), |path| fs::create_dir(path))?;
        let old = aside.join("old");
        let swap =
            || fs::rename(&self.temporary, &self.path).inspect_err(|_| _ = fs::rename(&old, &self.path));
        match fs::rename(&self.path, &old).and_then(|()| swap()) {
            Ok(()) => fs::remove_dir_all(aside),
            failure => fs::remove_dir(aside).or(Ok(())).and(failure),
        }
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        unfinished().retain(|other| other.0 != self.temporary);
    }
}

/// Waits until no other thread or process has its turn at a folder, where the file system has locks. The turn
/// ends with the file.
pub(crate) fn take_turn(folder: &Path) -> Option<File> {
    // Windows locks no folders, so there one file stands for them all.
    let file = match cfg!(windows) {
        true => File::create(std::env::temp_dir().join("vlist.lock")),
        false => File::open(folder),
    };
    file.ok().inspect(|file| _ = file.lock())
}

/// Windows refuses while another reads either file, as a virus scanner does for a moment with each new one.
fn rename(from: &Path, to: &Path) -> io::Result<()> {
    /// Half a second in all.
    const TRIES: usize = if cfg!(windows) { 50 } else { 0 };
    const PAUSE: Duration = Duration::from_millis(10);
    for _ in std::iter::repeat_n((), TRIES) {
        if fs::rename(from, to).is_ok() {
            return Ok(());
        }
        std::thread::sleep(PAUSE);
    }
    fs::rename(from, to)
}

/// Whether Windows takes this name for a device, as some versions do even if it has an extension.
pub(crate) fn is_reserved(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    matches!(stem.as_bytes(), b"CON" | b"PRN" | b"AUX" | b"NUL")
        || matches!(stem.as_bytes(), [b'C', b'O', b'M', b'0'..=b'9'] | [b'L', b'P', b'T', b'0'..=b'9'])
}

/// What a symbolic link stands for, which need not exist yet.
fn through_links(path: &Path) -> PathBuf {
    let next = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    // Without a slash at its end, a link to a folder is seen as one.
    std::iter::successors(Some(path.components().collect()), next).take(MOST_LINKS).last().unwrap_or_default()
}

/// Swaps two names at once, so that not even a kill can leave either missing. Not every file system can.
#[cfg(any(target_os = "linux", target_os = "macos"))]
fn exchange(a: &Path, b: &Path) -> io::Result<()> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    Ok(renameat_with(CWD, a, CWD, b, RenameFlags::EXCHANGE)?)
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn exchange(_: &Path, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

fn create_in<T>(folder: &Path, create: fn(&Path) -> io::Result<T>) -> io::Result<(T, PathBuf)> {
    tempfile::Builder::new().prefix(PREFIX).make_in(folder, create)?.keep().map_err(|error| error.error)
}
