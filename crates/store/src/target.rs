//! What a path that is to be written leads to.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// The most links that are followed, as in Linux.
const MAX_LINKS: usize = 40;

pub(crate) enum Target {
    /// A plain file, or none yet. The path does not end in a link.
    File(PathBuf),
    /// An open descriptor, a pipe or a device, which must be written through.
    Stream(File),
}

impl Target {
    /// Follows links one at a time: `/dev/stdout` leads through a descriptor to the file that the
    /// shell redirected, and resolving the whole path would hide that.
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = std::path::absolute(path)?;
        for _ in 0..MAX_LINKS {
            if let Some(stream) = descriptor(&path)? {
                return Ok(Self::Stream(stream));
            }
            match fs::symlink_metadata(&path) {
                Ok(about) if about.is_symlink() => {
                    let next = fs::read_link(&path)?;
                    path.pop();
                    path.push(next);
                }
                Ok(about) if !about.is_file() => {
                    return File::options().write(true).open(path).map(Self::Stream);
                }
                _ => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }
}

/// The open descriptor that `path` names, if it is an entry of `/dev/fd` or `/proc/PID/fd`.
#[cfg(unix)]
fn descriptor(path: &Path) -> io::Result<Option<File>> {
    let number =
        path.file_name().and_then(|name| name.to_str()?.parse::<std::os::fd::RawFd>().ok());
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    let (Some(number), Some(folder)) = (number, folder) else { return Ok(None) };
    let in_proc = folder.starts_with("/proc") && folder.ends_with("fd");
    if !in_proc && folder != Path::new("/dev/fd") {
        return Ok(None);
    }
    // Fails if the descriptor is not open.
    fs::symlink_metadata(path)?;
    if in_proc && !folder.starts_with(fs::canonicalize("/proc/self")?) {
        return File::options().append(true).open(path).map(Some);
    }
    // A copy shares the position, so that what the shell writes next comes after ours.
    let copy = filedescriptor::FileDescriptor::dup(&number).and_then(|copy| copy.as_file());
    copy.map(Some).map_err(io::Error::other)
}

#[cfg(not(unix))]
fn descriptor(_: &Path) -> io::Result<Option<File>> {
    Ok(None)
}
