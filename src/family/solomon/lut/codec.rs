//! A LUT's rows to and from its bytes, by the section "Waveform Setting" of each controller's datasheet.

use crate::family::seven_byte_group;
use crate::waveform::{Capacity, Group, Layout, Level, Phase, Row, RowMode};

/// The three ways in which the family lays out LUT0 to LUT3, and then VCOM's row.
#[derive(Clone, Copy)]
pub(super) enum Codec {
    /// Twenty level bytes, then the lengths of the first sixteen phases, the even one in the low nibble. It has no
    /// row for VCOM.
    BytePerPhase,
    /// A level byte for each row and group, then each group's timing, which all rows share. A count of 0 runs once.
    SharedTiming { groups: usize, has_pair_runs: bool },
    /// Each row has groups of its own.
    OwnTiming(RowMode),
}

impl Codec {
    pub fn of(layout: Layout, row_mode: RowMode) -> Self {
        match layout {
            Layout::Bytes30 => Self::BytePerPhase,
            Layout::Bytes70 => Self::SharedTiming { groups: 7, has_pair_runs: false },
            Layout::Bytes100 | Layout::Bytes105 => Self::SharedTiming { groups: 10, has_pair_runs: false },
            Layout::Bytes153 => Self::SharedTiming { groups: 12, has_pair_runs: true },
            _ => Self::OwnTiming(row_mode),
        }
    }

    pub fn capacity(self) -> Capacity {
        let shared = Capacity { groups: 4, longest_phase: 15, most_runs: 1, most_pair_runs: 1, shares_timing: true };
        match self {
            Self::BytePerPhase => shared,
            Self::SharedTiming { groups, has_pair_runs } => {
                let most_pair_runs = if has_pair_runs { 256 } else { 1 };
                Capacity { groups, longest_phase: 255, most_runs: 256, most_pair_runs, ..shared }
            }
            Self::OwnTiming(RowMode::Colours) => seven_byte_group::capacity(8),
            Self::OwnTiming(RowMode::Transitions) => seven_byte_group::capacity(6),
        }
    }

    pub fn rows(self) -> usize {
        if matches!(self, Self::BytePerPhase) { 4 } else { 5 }
    }

    pub fn decode(self, lut: &[u8]) -> Vec<Row> {
        let row = |row| Row { groups: (0..self.capacity().groups).map(|at| self.read(lut, row, at)).collect() };
        (0..self.rows()).map(row).collect()
    }

    /// Writes rows that were packed for this codec's capacity over zeros.
    pub fn encode(self, rows: &[Row], lut: &mut [u8]) {
        for (row, Row { groups }) in rows.iter().enumerate() {
            for (at, group) in groups.iter().enumerate() {
                self.write(lut, row, at, group);
            }
        }
    }

    fn read(self, lut: &[u8], row: usize, at: usize) -> Group {
        match self {
            Self::BytePerPhase => {
                let phase = |number: usize| Phase {
                    level: Level::from_low_bits(lut[number] >> (2 * row)),
                    frames: u32::from(lut[20 + number / 2] >> (4 * (number % 2)) & 0x0F),
                };
                Group::new([0, 1, 2, 3].map(|number| phase(4 * at + number)), [1, 1], 1)
            }
            Self::SharedTiming { groups, has_pair_runs } => {
                let timing = &lut[timing_start(groups, has_pair_runs, at)..];
                let [a, b, ab_runs, c, d, cd_runs, runs] = match *timing {
                    [a, b, ab_runs, c, d, cd_runs, runs, ..] if has_pair_runs => [a, b, ab_runs, c, d, cd_runs, runs],
                    _ => [timing[0], timing[1], 0, timing[2], timing[3], 0, timing[4]],
                }
                .map(u32::from);
                let level = |number: usize| Level::from_low_bits(lut[row * groups + at] >> (6 - 2 * number));
                let phases = std::array::from_fn(|number| Phase { level: level(number), frames: [a, b, c, d][number] });
                Group::new(phases, [ab_runs + 1, cd_runs + 1], runs + 1)
            }
            Self::OwnTiming(mode) => seven_byte_group::decode(&lut[row_starts(mode)[row]..].as_chunks().0[at]),
        }
    }

    fn write(self, lut: &mut [u8], row: usize, at: usize, group: &Group) {
        match self {
            Self::BytePerPhase => {
                for (number, phase) in (4 * at..).zip(group.phases()) {
                    lut[number] |= (phase.level as u8) << (2 * row);
                    lut[20 + number / 2] |= (phase.frames as u8) << (4 * (number % 2));
                }
            }
            Self::SharedTiming { groups, has_pair_runs } => {
                let [a, b, c, d] = group.phases().map(|phase| phase.frames as u8);
                let [ab_runs, cd_runs, runs] =
                    [group.pairs[0].runs, group.pairs[1].runs, group.runs].map(|runs| (runs - 1) as u8);
                let timing: &[u8] =
                    if has_pair_runs { &[a, b, ab_runs, c, d, cd_runs, runs] } else { &[a, b, c, d, runs] };
                lut[row * groups + at] = group.level_bits();
                lut[timing_start(groups, has_pair_runs, at)..][..timing.len()].copy_from_slice(timing);
            }
            Self::OwnTiming(mode) => {
                lut[row_starts(mode)[row]..].as_chunks_mut().0[at] = seven_byte_group::encode(group)
            }
        }
    }
}

fn timing_start(groups: usize, has_pair_runs: bool, group: usize) -> usize {
    5 * groups + group * if has_pair_runs { 7 } else { 5 }
}

/// Where the rows for LUT0 to LUT3 and VCOM start in the 227-byte layout.
fn row_starts(mode: RowMode) -> [usize; 5] {
    match mode {
        RowMode::Colours => [168, 112, 56, 56, 0],
        RowMode::Transitions => [168, 126, 84, 42, 0],
    }
}

/// The likelier reading of a 227-byte LUT: rows are filled from their start, and last about equally long.
pub(super) fn guess_mode(lut: &[u8]) -> RowMode {
    let misfit = |mode: RowMode| {
        let rows = Codec::OwnTiming(mode).decode(lut);
        let gaps = rows.iter().flat_map(|row| row.groups.windows(2));
        let gaps = gaps.filter(|pair| pair[0] == Group::default() && pair[1].frames() > 0).count();
        let lengths = || rows[..4].iter().map(Row::frames).filter(|&frames| frames > 0);
        (gaps, lengths().max().unwrap_or(0) - lengths().min().unwrap_or(0))
    };
    let ends_unused = lut[210..224].iter().all(|&byte| byte == 0);
    if ends_unused && misfit(RowMode::Transitions) < misfit(RowMode::Colours) {
        RowMode::Transitions
    } else {
        RowMode::Colours
    }
}
