//! The pictures that an SVG links to. Only those in its own folder, or below, are read.

use std::fs::File;
use std::path::Path;

use percent_encoding::percent_decode_str;

use super::MOST_BYTES;
use crate::files;

/// The bytes of a linked file, or why there are none.
pub(super) fn read(link: &str, folder: Option<&Path>) -> Result<Vec<u8>, &'static str> {
    const OUTSIDE: &str = "only files in the SVG's own folder are read";
    if link.contains("://") && !link.starts_with("file://") {
        return Err("epd fetches nothing from the network");
    }
    let folder = folder.ok_or("an SVG from a stream has no folder")?;
    let name = percent_decode_str(link.strip_prefix("file://").unwrap_or(link)).decode_utf8_lossy();
    // Before any look at the path, which on Windows could name another host.
    let path = folder.join(&*name);
    if !path.starts_with(folder) {
        return Err(OUTSIDE);
    }
    let path = path.canonicalize().map_err(|_| "there is no such file")?;
    if !path.starts_with(folder) || !path.is_file() {
        return Err(OUTSIDE);
    }
    let file = File::open(path).map_err(|_| "it cannot be opened")?;
    files::read_limited(file, MOST_BYTES).map_err(|_| "it is too large, or cannot be read")
}
