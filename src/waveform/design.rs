//! The waveforms that `epd` ships. They are our own design, and none has been tried on glass.

use super::layout::OWN_TIMING_GROUP;
use super::trailer::DEFAULT_SOURCE;
use super::{Layout, Level, RowMode, Waveform};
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

/// The lengths that a panel may ask of our full waveform. Every layout but the 30-byte one holds them.
pub const FULL_FRAMES: std::ops::RangeInclusive<u32> = 40..=1000;

const AWAY: [Level; 4] = [White, Black, White, Black];
const TOWARDS: [Level; 4] = [Black, White, Black, White];
const CHANGES: [Level; 4] = [Ground, White, Black, Ground];
const REST: [Level; 4] = [Ground; 4];

/// Frames that take ink from one end to the other. The 30-byte layout holds at most 15 in a phase.
const SWING: u8 = 20;
const SHORT_SWING: u8 = 15;
/// As long as the partial waveforms of Waveshare and GxEPD2 drive DKE's glass.
const PARTIAL_SWING: u8 = 31;
/// The most that the 227-byte layout holds in a phase.
const LONGEST_SWING: u32 = 63;

/// Frames towards black, from white, for light grey and for dark grey.
const LIGHT: u8 = 3;
const DARK: u8 = 7;

/// Code 2 is 50 Hz in the 227-byte layout, and about that in the 105-byte and 153-byte ones.
const RATE_CODE: u8 = 2;

impl Design {
    /// Whether the design is made for this layout.
    pub(crate) fn suits(self, layout: Layout) -> bool {
        self != Self::Grey || matches!(layout, Layout::Bytes153 | Layout::Bytes227)
    }

    /// The phases in order. `full_frames` is the length of a full design, in place of the usual one.
    pub(crate) fn strokes(self, full_frames: Option<u32>) -> Vec<Stroke> {
        match self {
            Self::Full => {
                let frames = full_frames.unwrap_or(4 * u32::from(SWING));
                let flashes = frames.div_ceil(2 * LONGEST_SWING).max(2);
                let swing = frames.div_ceil(2 * flashes) as u8;
                let mut strokes = [stroke(AWAY, swing), stroke(TOWARDS, swing)].repeat(flashes as usize);
                strokes.push(stroke(REST, 2));
                strokes
            }
            Self::Partial => vec![stroke(CHANGES, PARTIAL_SWING), stroke(REST, 1)],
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

    /// The design in a layout's bytes.
    pub(crate) fn waveform(self, layout: Layout, full_frames: Option<u32>) -> Waveform {
        let is_short = layout == Layout::Bytes30;
        let strokes = self.strokes(full_frames.filter(|_| !is_short));
        let mut lut = vec![0; layout.length()];
        for (number, Stroke { levels, frames }) in strokes.into_iter().enumerate() {
            let frames = if is_short { frames.min(SHORT_SWING) } else { frames };
            let (group, phase) = (number / 4, number % 4);
            for (row, level) in levels.into_iter().enumerate() {
                write_phase(&mut lut, layout, Place { row, group, phase }, level as u8, frames);
            }
        }
        match layout {
            Layout::Bytes105 => lut[100..].fill(RATE_CODE * 0x11),
            Layout::Bytes153 => lut[144..150].fill(RATE_CODE * 0x11),
            Layout::Bytes227 => lut[224] = RATE_CODE,
            _ => {}
        }
        let mode = if layout == Layout::Bytes227 { RowMode::Transitions } else { RowMode::Colours };
        Waveform::assemble(layout, lut, mode)
    }

    /// The codes for VSH1, VSH2 and VSL that the designs balance at. SSD1607 and SSD1608 encode
    /// theirs differently and reset to the same 15 V.
    pub(crate) fn source_voltages(layout: Layout) -> Option<[u8; 3]> {
        (layout != Layout::Bytes30).then_some(DEFAULT_SOURCE)
    }
}

struct Place {
    row: usize,
    group: usize,
    phase: usize,
}

fn write_phase(lut: &mut [u8], layout: Layout, Place { row, group, phase }: Place, level: u8, frames: u8) {
    let mut shared_timing = |groups: usize, timing_length: usize, length_at: usize| {
        lut[row * groups + group] |= level << (6 - 2 * phase);
        lut[5 * groups + timing_length * group + length_at] = frames;
    };
    match layout {
        Layout::Bytes70 => shared_timing(7, 5, phase),
        Layout::Bytes100 | Layout::Bytes105 => shared_timing(10, 5, phase),
        Layout::Bytes153 => shared_timing(12, 7, phase + phase / 2),
        Layout::Bytes30 => {
            let number = 4 * group + phase;
            lut[number] |= level << (2 * row);
            lut[20 + number / 2] |= frames << (4 * (number % 2));
        }
        Layout::Bytes227 => {
            let starts = RowMode::Transitions.starts();
            // The VCOM row stays at its DC level for as long as the others run.
            for (start, level) in [(starts[row], level), (starts[4], 0)] {
                let bytes = &mut lut[start + OWN_TIMING_GROUP * group..];
                (bytes[0], bytes[5], bytes[6]) = (1, 1, 1);
                bytes[1 + phase] = level << 6 | frames;
            }
        }
    }
}
