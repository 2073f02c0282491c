//! The group that SSD1683 and UC8253 both have: its runs, four bytes of a level above a length, and the runs of each
//! pair. A count of 0 skips.

use crate::waveform::{Capacity, Group, Level, Phase};

pub const LENGTH: usize = 7;

pub fn capacity(groups: usize) -> Capacity {
    Capacity { groups, longest_phase: 63, most_runs: 255, most_pair_runs: 255, shares_timing: false }
}

pub fn decode(&[runs, a, b, c, d, ab_runs, cd_runs]: &[u8; LENGTH]) -> Group {
    let phase = |byte: u8| Phase { level: Level::from_low_bits(byte >> 6), frames: u32::from(byte & 0x3F) };
    Group::new([a, b, c, d].map(phase), [ab_runs.into(), cd_runs.into()], runs.into())
}

pub fn encode(group: &Group) -> [u8; LENGTH] {
    let [a, b, c, d] = group.phases().map(|phase| (phase.level as u8) << 6 | phase.frames as u8);
    [group.runs as u8, a, b, c, d, group.pairs[0].runs as u8, group.pairs[1].runs as u8]
}
