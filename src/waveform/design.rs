//! The waveforms that `epd` ships. They are our own design, and none has been tried on glass.

use super::drive::{Drive, RowName, Segment};
use super::refresh::Refresh;
use super::row::Level;
use crate::text::named;

use Level::{Ground, Vsh1 as Black, Vsl as White};

/// One of our own waveforms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Design {
    /// Flashes every pixel, whatever it showed before.
    Full,
    /// Drives only the pixels that change.
    Partial,
    /// Four levels, with LUT0 to LUT3 from black to white.
    Grey,
    /// Drives nothing. It moves a frame into a controller's hidden bank.
    Still,
}

named!(Design, "waveform", { "full" => Full, "partial" => Partial, "grey" | "gray" => Grey, "still" => Still });

/// The lengths that a panel may ask of our full waveform.
pub const FULL_FRAMES: std::ops::RangeInclusive<u32> = 40..=1000;

/// The lengths that a panel may ask of our partial waveform. Vendors' have 15 to 80 frames.
pub const PARTIAL_FRAMES: std::ops::RangeInclusive<u32> = 10..=120;

/// Frames that take ink from one end to the other.
const SWING: u32 = 20;
/// As long as the partial waveforms of Waveshare and GxEPD2 drive DKE's glass.
const PARTIAL_SWING: u32 = 31;
/// Some layouts count a phase's frames in six bits.
const LONGEST_SWING: u32 = 63;

/// Frames towards black, from white, for light grey and for dark grey.
const LIGHT: u32 = 3;
const DARK: u32 = 7;

impl Design {
    /// `frames` is how long a full or a partial design drives, in place of the usual length. No push of the ink is
    /// longer than `longest_phase`.
    pub(crate) fn drive(self, frames: Option<u32>, longest_phase: u32) -> Drive {
        let push = |frames: u32, level| Segment::phase(frames.min(longest_phase), level);
        let rest = |frames| vec![Segment::phase(frames, Ground)];
        match self {
            Self::Full => {
                let frames = frames.unwrap_or(4 * SWING);
                let flashes = frames.div_ceil(2 * LONGEST_SWING).max(2);
                let swing = frames.div_ceil(2 * flashes);
                let row = |away, towards| {
                    let pushes = (0..flashes).flat_map(|_| [push(swing, away), push(swing, towards)]);
                    pushes.chain(rest(2)).collect()
                };
                Drive::new(
                    Refresh::Full,
                    [(RowName::ToWhite, row(Black, White)), (RowName::ToBlack, row(White, Black))],
                )
            }
            Self::Partial => {
                let row = |towards| [vec![push(frames.unwrap_or(PARTIAL_SWING), towards)], rest(1)].concat();
                Drive::new(Refresh::Partial, [(RowName::ToWhite, row(White)), (RowName::ToBlack, row(Black))])
            }
            Self::Still => Drive::new(Refresh::Partial, [(RowName::ToWhite, rest(1)), (RowName::ToBlack, rest(1))]),
            Self::Grey => {
                // Each row pays towards white, before the flashes, what it spends towards black after them.
                let row = |darkness: u32| {
                    let graded = |level| [push(darkness, level), push(SWING - darkness, Ground)];
                    let flash = [push(SWING, Black), push(SWING, White)];
                    [&graded(White)[..], &flash, &flash, &graded(Black), &rest(2)].concat()
                };
                Drive::new(Refresh::Grey, RowName::BY_SHADE.into_iter().zip([SWING, DARK, LIGHT, 0].map(row)))
            }
        }
    }
}

impl From<Design> for Drive {
    /// A design at its usual length, before a panel or a controller has changed that.
    fn from(design: Design) -> Self {
        design.drive(None, u32::MAX)
    }
}
