//! A table's groups to and from its bytes.

use crate::family::seven_byte_group;
use crate::waveform::{Capacity, Group, Layout, Level, Phase, Row};

/// The bytes that the VCOM table has beside its groups, in the six-byte layouts.
pub const MASK_BYTES: usize = 2;

pub fn group_bytes(layout: Layout) -> usize {
    if layout == Layout::SevenByteGroups { 7 } else { 6 }
}

pub fn decode(layout: Layout, table: &[u8]) -> Row {
    let groups = if layout == Layout::SevenByteGroups {
        table.as_chunks().0.iter().map(seven_byte_group::decode).collect()
    } else {
        // A group with no frames or no runs ends the table, by the datasheets of UC8151D and UC8179.
        table.as_chunks().0.iter().map(six_bytes).take_while(|group| group.frames() > 0).collect()
    };
    Row { groups }
}

/// Four levels in a byte, their four lengths, and the group's runs.
fn six_bytes(bytes: &[u8; 6]) -> Group {
    let phase =
        |at: usize| Phase { level: Level::from_low_bits(bytes[0] >> (6 - 2 * at)), frames: bytes[1 + at].into() };
    Group::new([0, 1, 2, 3].map(phase), [1, 1], bytes[5].into())
}

/// What a table of this many groups can hold.
pub fn capacity(layout: Layout, groups: usize) -> Capacity {
    if layout == Layout::SevenByteGroups {
        return seven_byte_group::capacity(groups);
    }
    Capacity { groups, longest_phase: 255, most_runs: 255, most_pair_runs: 1, shares_timing: false }
}

/// The table of a row that was packed for the layout's [`capacity`].
pub fn encode(layout: Layout, row: &Row) -> Vec<u8> {
    let six_bytes = |group: &Group| {
        let [a, b, c, d] = group.phases().map(|phase| phase.frames as u8);
        [group.level_bits(), a, b, c, d, group.runs as u8]
    };
    if layout == Layout::SevenByteGroups {
        row.groups.iter().flat_map(seven_byte_group::encode).collect()
    } else {
        row.groups.iter().flat_map(six_bytes).collect()
    }
}
