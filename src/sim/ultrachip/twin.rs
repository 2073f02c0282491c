//! Puts together the halves that two controllers hold.

use super::UltraChipModel;
use crate::panel::SecondChip;

impl UltraChipModel {
    /// A plane of the whole glass, row by row. It is short if a chip's half is.
    pub(super) fn whole_plane(&self, opcode: u8, row_bytes: usize) -> Vec<u8> {
        let first = self.register(opcode);
        let second = self.second_planes.get(&opcode).map_or(&[][..], Vec::as_slice);
        let height = self.fixture.panel.height as usize;
        let (halves, is_folded) = match self.fixture.panel.second_chip {
            None => return first.to_vec(),
            Some(SecondChip::Command) => ([second, first], true),
            Some(_) => ([first, second], false),
        };
        let mut plane = Vec::new();
        for y in 0..height {
            let place = match y {
                _ if !is_folded => y,
                _ if 2 * y < height => 2 * y,
                _ => 2 * (height - 1 - y) + 1,
            };
            plane.extend(halves.iter().filter_map(|half| half.chunks(row_bytes / 2).nth(place)).flatten());
        }
        plane
    }
}
