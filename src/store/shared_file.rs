//! Files in a folder that several users may share.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Gives a file the rights that its folder gives, whatever the user's umask is.
#[cfg(unix)]
fn share_like_folder(file: &File, path: &Path) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    let folder = fs::metadata(path.parent().unwrap_or(Path::new(".")))?;
    // This fails for a user outside the folder's group, and on file systems with no owners.
    fchown(file, None, Some(folder.gid())).ok();
    file.set_permissions(fs::Permissions::from_mode(folder.mode() & 0o666)).ok();
    Ok(())
}

/// Files inherit their folder's rights here.
#[cfg(not(unix))]
fn share_like_folder(_: &File, _: &Path) -> io::Result<()> {
    Ok(())
}

fn create_new(path: &Path) -> io::Result<File> {
    let file = File::options().read(true).write(true).create_new(true).open(path)?;
    share_like_folder(&file, path).map(|()| file)
}

/// A new, empty file, in place of any that another user left.
pub(super) fn create(path: &Path) -> io::Result<File> {
    fs::remove_file(path).ok();
    create_new(path)
}

/// Reading is enough for a lock, also on another user's file. Windows cannot lock one opened only to append.
pub(super) fn open_for_lock(path: &Path) -> io::Result<File> {
    File::open(path).or_else(|_| create_new(path)).or_else(|_| File::open(path))
}

/// Moves `fresh` over `target`. A sticky folder forbids that over another user's file, which is then overwritten.
pub(super) fn replace(fresh: &Path, target: &Path) -> io::Result<()> {
    match fs::rename(fresh, target) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => {
            let (bytes, mut file) = (fs::read(fresh)?, File::options().write(true).open(target)?);
            file.write_all(&bytes)?;
            file.set_len(bytes.len() as u64)?;
            fs::remove_file(fresh)
        }
        outcome => outcome,
    }
}
