//! The waveforms that `epd` ships. They are our own design, and none has been tried on glass.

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

/// One phase of a design.
#[derive(Clone, Copy)]
pub struct Stroke {
    /// For pixels that stay black, turn white, turn black and stay white, which is LUT0 to LUT3.
    pub levels: [Level; 4],
    pub frames: u8,
}

const fn stroke(levels: [Level; 4], frames: u8) -> Stroke {
    Stroke { levels, frames }
}

/// The lengths that a panel may ask of our full waveform.
pub const FULL_FRAMES: std::ops::RangeInclusive<u32> = 40..=1000;

/// The lengths that a panel may ask of our partial waveform. Vendors' have 15 to 80 frames.
pub const PARTIAL_FRAMES: std::ops::RangeInclusive<u32> = 10..=120;

const AWAY: [Level; 4] = [White, Black, White, Black];
const TOWARDS: [Level; 4] = [Black, White, Black, White];
const CHANGES: [Level; 4] = [Ground, White, Black, Ground];
const REST: [Level; 4] = [Ground; 4];

/// Frames that take ink from one end to the other.
const SWING: u8 = 20;
/// As long as the partial waveforms of Waveshare and GxEPD2 drive DKE's glass.
const PARTIAL_SWING: u8 = 31;
/// Some layouts count a phase's frames in six bits.
const LONGEST_SWING: u32 = 63;

/// Frames towards black, from white, for light grey and for dark grey.
const LIGHT: u8 = 3;
const DARK: u8 = 7;

impl Design {
    /// The phases in order. `frames` is how long a full or a partial design drives, in place of the usual length.
    pub(crate) fn strokes(self, frames: Option<u32>) -> Vec<Stroke> {
        match self {
            Self::Full => {
                let frames = frames.unwrap_or(4 * u32::from(SWING));
                let flashes = frames.div_ceil(2 * LONGEST_SWING).max(2);
                let swing = frames.div_ceil(2 * flashes) as u8;
                let mut strokes = [stroke(AWAY, swing), stroke(TOWARDS, swing)].repeat(flashes as usize);
                strokes.push(stroke(REST, 2));
                strokes
            }
            Self::Partial => {
                vec![stroke(CHANGES, frames.map_or(PARTIAL_SWING, |frames| frames as u8)), stroke(REST, 1)]
            }
            Self::Still => vec![stroke(REST, 1)],
            Self::Grey => {
                // Each row pays towards white, before the flash, what it spends towards black after it.
                let graded = |level| {
                    [
                        stroke([level, level, level, Ground], LIGHT),
                        stroke([level, level, Ground, Ground], DARK - LIGHT),
                        stroke([level, Ground, Ground, Ground], SWING - DARK),
                    ]
                };
                let flash = [stroke([Black; 4], SWING), stroke([White; 4], SWING)];
                [&graded(White)[..], &flash, &flash, &graded(Black), &[stroke(REST, 2)]].concat()
            }
        }
    }
}
