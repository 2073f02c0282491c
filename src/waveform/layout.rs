//! The ways in which controllers lay a waveform out in bytes.

use super::drive::{Group, Level, Pair, Phase, Row};
use crate::text::named;

/// A LUT format, known by its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// SSD1607 and SSD1608.
    Bytes30 = 30,
    /// SSD1675 and SSD1619A.
    Bytes70 = 70,
    /// SSD1675B.
    Bytes100 = 100,
    /// SSD1677: the 100-byte layout, then five bytes of frame rates.
    Bytes105 = 105,
    /// SSD1680 and SSD1681.
    Bytes153 = 153,
    /// SSD1680A and SSD1683.
    Bytes227 = 227,
}

/// What the rows of a 227-byte waveform stand for. Its length does not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowMode {
    /// Red, white and black, with eight groups each.
    Colours,
    /// The four changes between black and white, with six groups each.
    Transitions,
}

named!(RowMode, "row mode", { "colours" | "colors" => Colours, "transitions" => Transitions });

/// A 227-byte group: its runs, phases A to D, then the runs of AB and of CD.
pub(super) const OWN_TIMING_GROUP: usize = 7;

impl RowMode {
    /// Where the rows for LUT0 to LUT3 and VCOM start.
    pub(super) fn starts(self) -> [usize; 5] {
        match self {
            Self::Colours => [168, 112, 56, 56, 0],
            Self::Transitions => [168, 126, 84, 42, 0],
        }
    }

    fn groups(self) -> usize {
        match self {
            Self::Colours => 8,
            Self::Transitions => 6,
        }
    }

    /// The likelier reading: rows are filled from their start, and last about equally long.
    pub(super) fn guess(lut: &[u8]) -> Self {
        let misfit = |mode: Self| {
            let rows = Layout::Bytes227.rows(lut, mode);
            let gaps = rows.iter().flat_map(|row| row.groups.windows(2));
            let gaps = gaps.filter(|pair| pair[0] == Group::default() && pair[1].frames() > 0).count();
            let lengths = || rows[..4].iter().map(Row::frames).filter(|&frames| frames > 0);
            (gaps, lengths().max().unwrap_or(0) - lengths().min().unwrap_or(0))
        };
        let ends_unused = lut[210..224].iter().all(|&byte| byte == 0);
        if ends_unused && misfit(Self::Transitions) < misfit(Self::Colours) { Self::Transitions } else { Self::Colours }
    }
}

impl Layout {
    /// Every layout, the shortest first.
    pub const ALL: &[Self] =
        &[Self::Bytes30, Self::Bytes70, Self::Bytes100, Self::Bytes105, Self::Bytes153, Self::Bytes227];

    /// The number of bytes that the LUT register takes.
    pub fn length(self) -> usize {
        self as usize
    }

    /// The lengths as drivers often keep it, with the voltage trailer.
    pub(super) fn long_lengths(self) -> &'static [usize] {
        match self {
            Self::Bytes30 => &[],
            Self::Bytes70 => &[76],
            Self::Bytes100 => &[107],
            // The second ends in two reserved bytes.
            Self::Bytes105 => &[110, 112],
            Self::Bytes153 => &[159],
            Self::Bytes227 => &[233],
        }
    }

    pub(super) fn fits(self, length: usize) -> bool {
        length == self.length() || self.long_lengths().contains(&length)
    }

    /// Decodes LUT0 to LUT3, then VCOM where the layout has such a row.
    pub(super) fn rows(self, lut: &[u8], mode: RowMode) -> Vec<Row> {
        match self {
            Self::Bytes30 => (0..4).map(|row| byte_per_phase_row(lut, row)).collect(),
            Self::Bytes227 => mode.starts().iter().map(|&start| own_timing_row(&lut[start..], mode.groups())).collect(),
            Self::Bytes70 => (0..5).map(|row| shared_timing_row(lut, row, 7, 5)).collect(),
            Self::Bytes100 | Self::Bytes105 => (0..5).map(|row| shared_timing_row(lut, row, 10, 5)).collect(),
            Self::Bytes153 => (0..5).map(|row| shared_timing_row(lut, row, 12, 7)).collect(),
        }
    }
}

fn group([a, b, c, d]: [Phase; 4], [ab_runs, cd_runs]: [u32; 2], runs: u32) -> Group {
    Group { pairs: [Pair { phases: [a, b], runs: ab_runs }, Pair { phases: [c, d], runs: cd_runs }], runs }
}

/// Twenty level bytes, then the lengths of the first sixteen phases, the even one in the low nibble.
fn byte_per_phase_row(lut: &[u8], row: usize) -> Row {
    let phase = |at: usize| Phase {
        level: Level::from_low_bits(lut[at] >> (2 * row)),
        frames: u32::from(lut[20 + at / 2] >> (4 * (at % 2)) & 0x0F),
    };
    Row { groups: (0..4).map(|number| group([0, 1, 2, 3].map(|at| phase(4 * number + at)), [1, 1], 1)).collect() }
}

/// A level byte for each row and group, then timing that all rows share. A count of 0 runs once.
fn shared_timing_row(lut: &[u8], row: usize, groups: usize, timing_length: usize) -> Row {
    let decode = |number: usize| {
        let timing = |at: usize| u32::from(lut[5 * groups + timing_length * number + at]);
        let (lengths_at, pair_runs) = match timing_length {
            7 => ([0, 1, 3, 4], [timing(2) + 1, timing(5) + 1]),
            _ => ([0, 1, 2, 3], [1, 1]),
        };
        let phase = |at: usize| Phase {
            level: Level::from_low_bits(lut[row * groups + number] >> (6 - 2 * at)),
            frames: timing(lengths_at[at]),
        };
        group([0, 1, 2, 3].map(phase), pair_runs, timing(timing_length - 1) + 1)
    };
    Row { groups: (0..groups).map(decode).collect() }
}

/// Each row has its own timing, and a count of 0 skips.
fn own_timing_row(bytes: &[u8], groups: usize) -> Row {
    let phase = |byte: u8| Phase { level: Level::from_low_bits(byte >> 6), frames: u32::from(byte & 0x3F) };
    let decode = |&[runs, a, b, c, d, ab_runs, cd_runs]: &[u8; OWN_TIMING_GROUP]| {
        group([a, b, c, d].map(phase), [ab_runs.into(), cd_runs.into()], runs.into())
    };
    Row { groups: bytes.as_chunks().0.iter().take(groups).map(decode).collect() }
}
