//! Reads other people's files. All guessing at their formats happens here.
//!
//! [`frame_with`] reads frames as firmware holds them, and [`sequence()`] the commands that a driver, an init table or a
//! capture sends. [`Waveform::load`](crate::Waveform::load) reads waveforms. What is not understood is refused.

mod code;
mod frames;
mod init_table;
mod sequence;
mod source;
pub(crate) mod waveforms;

use std::path::Path;

use self::frames::FrameReader;
pub use self::frames::{FoundFrame, FrameOptions, LONGEST_FRAME_FILE};
pub use self::sequence::{Channels, Sequence, SequenceOptions};
use crate::catalogue::Panel;
use crate::error::Result;
use crate::frame::Frame;
use crate::panel::Refresh;
use crate::{files, text};

const ENDINGS: [&str; 8] = ["bin", "h", "hpp", "c", "cpp", "ino", "py", "xbm"];

/// Whether a file is named as one that [`frame`] reads.
pub fn is_frame_file(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ENDINGS.iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

/// Reads a frame from source code, or from a `.bin` file that was packed for this panel and refresh.
/// A frame from source code has the size that its file gives, which need not be the panel's.
pub fn frame(path: impl AsRef<Path>, panel: &Panel, refresh: Refresh) -> Result<Frame> {
    frame_with(path, panel, refresh, &FrameOptions::default()).map(|found| found.frame)
}

/// As [`frame`], for a file that has several pictures or no size. It also says what it guessed.
pub fn frame_with(
    path: impl AsRef<Path>,
    panel: &Panel,
    refresh: Refresh,
    options: &FrameOptions,
) -> Result<FoundFrame> {
    let path = path.as_ref();
    let bytes = files::read_at_most(path, LONGEST_FRAME_FILE)?;
    let reader = FrameReader { panel: &panel.spec, driver: &*panel.driver(), refresh, options };
    let is_binary = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("bin"));
    if is_binary { reader.binary(&bytes) } else { reader.source(&bytes) }
        .map_err(|error| error.in_input(path.display()))
}

/// As [`frame_with`], for the contents of a file that has no name. Text that has an array is taken for source code.
pub fn frame_in(bytes: &[u8], panel: &Panel, refresh: Refresh, options: &FrameOptions) -> Result<FoundFrame> {
    files::read_limited(bytes, LONGEST_FRAME_FILE)?;
    let reader = FrameReader { panel: &panel.spec, driver: &*panel.driver(), refresh, options };
    let is_source = text::decode(bytes)
        .is_some_and(|text| text::pattern(r#"\w{2}[\[\]\w ]* ?=\s*([{(\[]|b['"y])"#).is_match(&text));
    if is_source { reader.source(bytes) } else { reader.binary(bytes) }
}

/// Reads what a script, an init table, a driver's function or a logic analyser's capture sends. `panel` is needed
/// only if the commands do not show their family. `progress` is called with the share of a capture that has been read.
pub fn sequence(
    path: impl AsRef<Path>,
    options: &SequenceOptions,
    panel: Option<&Panel>,
    mut progress: impl FnMut(f64),
) -> Result<Sequence> {
    sequence::read(path.as_ref(), options, panel.map(Panel::driver).as_deref(), &mut progress)
}
