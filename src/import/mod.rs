//! Reads other people's files. All guessing at their formats happens here.
//!
//! [`frame`] reads frames as firmware holds them: what [`export`](crate::export) writes, XBM, and the arrays of
//! image2cpp and Image2Lcd. Bytes do not say where a row ends, so a file that does not give its size is refused.

mod code;
mod frames;
mod init_table;
mod source;
pub(crate) mod waveforms;

use std::path::Path;

use crate::catalogue::Panel;
use crate::error::Result;
use crate::frame::Frame;
use crate::panel::Refresh;

const ENDINGS: [&str; 8] = ["bin", "h", "hpp", "c", "cpp", "ino", "py", "xbm"];

/// Whether a file is named as one that [`frame`] reads.
pub fn is_frame_file(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ENDINGS.iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

/// Reads a frame from source code, or from a `.bin` file that was packed for this panel and refresh.
/// A frame from source code has the size that its file gives, which need not be the panel's.
pub fn frame(path: impl AsRef<Path>, panel: &Panel, refresh: Refresh) -> Result<Frame> {
    frames::read(path.as_ref(), &panel.spec, panel.driver().as_ref(), refresh)
}
