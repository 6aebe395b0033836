//! Replaces a file in one step.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use crate::target::Target;

/// Lets `write` fill a new file, then puts that in the place of `path`, keeping the old one's
/// permissions. If `write` fails or the process dies, `path` stays as it was.
///
/// A symbolic link is followed, even to a file that does not exist yet. A path that leads to an open
/// descriptor (such as `/dev/stdout`), a pipe or a device is written through, never replaced.
///
/// # Errors
///
/// If `write` fails, or the file cannot be created, synced or renamed.
pub fn write_atomically<E: From<io::Error>>(
    path: impl AsRef<Path>,
    write: impl FnOnce(&mut File) -> Result<(), E>,
) -> Result<(), E> {
    match Target::of(path.as_ref())? {
        Target::File(path) => replace(&path, write),
        Target::Stream(mut stream) => write(&mut stream),
    }
}

/// `path` is absolute, and is a plain file or none.
pub(crate) fn replace<E: From<io::Error>>(
    path: &Path,
    write: impl FnOnce(&mut File) -> Result<(), E>,
) -> Result<(), E> {
    let folder = path.parent().unwrap_or(path);
    // The crate's own temporary files are private to the user, which a result should not be.
    let mut builder = tempfile::Builder::new();
    let mut new = builder
        .prefix(".tersegraph-")
        .suffix(".tmp")
        .make_in(folder, |path| File::create_new(path))?;
    if let Ok(old) = fs::metadata(path) {
        new.as_file().set_permissions(old.permissions())?;
    }
    write(new.as_file_mut())?;
    // Some file systems report a full disk only now.
    new.as_file().sync_all()?;
    new.persist(path).map_err(|failure| failure.error)?;
    Ok(())
}
