//! Reading small files within a limit, and replacing files whole.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use crate::error::{Error, ErrorKind, Result};

const SMALL_FILE_LIMIT: u64 = 1 << 20;

/// Whether a path is `-`, which stands for standard input.
pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// How an input is named in messages.
pub fn input_name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

/// The system's reason for a failure, without its error number.
fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}

/// An input that the system would not give.
pub fn unreadable(error: io::Error) -> Error {
    Error::input(reason(&error))
}

/// Reads a stream to its end, unless it holds more than `limit` bytes.
pub fn read_limited(stream: impl Read, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit {
        return Err(Error::input(format!("larger than the limit of {} MB", limit >> 20)));
    }
    Ok(bytes)
}

/// Reads a file of at most 1 MB, or standard input for `-`.
pub fn read_small(path: &Path) -> Result<Vec<u8>> {
    let bytes = if is_standard_input(path) {
        read_limited(io::stdin().lock(), SMALL_FILE_LIMIT)
    } else {
        File::open(path).map_err(unreadable).and_then(|file| read_limited(file, SMALL_FILE_LIMIT))
    };
    bytes.map_err(|error| error.in_input(input_name(path)))
}

/// Writes a file so that a reader, or a failure, finds either all of the old or all of the new.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    write_beside_and_rename(path, bytes).map_err(|error| cannot_write(path, &error))
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> Error {
    // The temporary file's name would only confuse.
    let cause = io::Error::from(error.kind());
    let cause =
        if error.kind() == io::ErrorKind::NotFound { "its folder does not exist".into() } else { reason(&cause) };
    Error::new(ErrorKind::Other, format!("cannot write {}: {cause}", path.display()))
}

fn write_beside_and_rename(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        // A pipe or a device cannot be replaced, and a folder gives the right error.
        return fs::write(path, bytes);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().unwrap_or(Path::new(""));
    let mut fresh = tempfile::Builder::new().prefix(".epd-").make_in(folder, |name| File::create_new(name))?;
    if let Some(found) = existing {
        fresh.as_file().set_permissions(found.permissions())?;
    }
    fresh.write_all(bytes)?;
    fresh.as_file().sync_data()?;
    fresh.persist(&target).map(drop).map_err(|failure| failure.error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_endless_stream_is_refused_at_the_limit() {
        let error = read_limited(io::repeat(0), SMALL_FILE_LIMIT).unwrap_err();
        assert_eq!(error.to_string(), "larger than the limit of 1 MB");
    }

    #[cfg(unix)]
    #[test]
    fn replacing_through_a_link_keeps_the_link_and_leaves_nothing_behind() {
        let folder = tempfile::tempdir().unwrap();
        let (file, link) = (folder.path().join("file"), folder.path().join("link"));
        fs::write(&file, "old").unwrap();
        std::os::unix::fs::symlink(&file, &link).unwrap();
        replace(&link, b"new").unwrap();
        assert_eq!(fs::read(&file).unwrap(), b"new");
        assert!(link.is_symlink());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}
