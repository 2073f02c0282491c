//! A controller's two planes of RAM, and the counter that walks them.

use crate::family::solomon::chip::SolomonChip;
use crate::sim::objection::{Result, objection};

/// The window and the order in which it is walked: registers 44, 45 and 11.
pub(super) struct Window {
    pub columns: [usize; 2],
    pub rows: [usize; 2],
    pub entry_mode: u8,
}

pub(super) struct Ram {
    planes: [Vec<u8>; 2],
    size: [usize; 2],
    /// The column, in bytes, and the row.
    pub counter: [usize; 2],
}

impl Ram {
    /// RAM is random at power-up, unless it is asked to be blank.
    pub fn new(controller: &SolomonChip, is_blank: bool) -> Self {
        let size = [controller.sources as usize / 8, controller.gates as usize];
        if is_blank {
            return Self { planes: [0xFF, 0x00].map(|byte| vec![byte; size[0] * size[1]]), size, counter: [0; 2] };
        }
        let noise = |plane: usize| {
            (0..size[0] * size[1]).map(|at| (((at + plane) as u32).wrapping_mul(2_654_435_761) >> 13) as u8).collect()
        };
        Self { planes: [noise(0), noise(1)], size, counter: [0; 2] }
    }

    /// Fills the start of the first plane, as loading the waveforms does.
    pub fn load(&mut self, bytes: &[u8]) {
        self.planes[0].iter_mut().zip(bytes).for_each(|(held, byte)| *held = *byte);
    }

    /// A stand-in for the controller's CRC, whose polynomial is not public.
    pub fn sum(&self) -> u16 {
        self.planes[0].iter().fold(0, |sum: u16, &byte| sum.wrapping_mul(257).wrapping_add(byte.into()))
    }

    pub fn swap_planes(&mut self) {
        self.planes.swap(0, 1);
    }

    fn index(&self, [column, row]: [usize; 2]) -> Option<usize> {
        (column < self.size[0] && row < self.size[1]).then(|| row * self.size[0] + column)
    }

    pub fn bit(&self, plane: usize, x: usize, y: usize) -> bool {
        self.index([x / 8, y]).is_some_and(|at| self.planes[plane][at] << (x % 8) & 0x80 != 0)
    }

    pub fn write(&mut self, plane: usize, byte: u8, window: &Window) -> Result<()> {
        let [column, row] = self.counter;
        let beyond = || objection(format!("a write at column {column}, row {row} is beyond the RAM"));
        let at = self.index(self.counter).ok_or_else(beyond)?;
        // Counting columns down also reverses the bits of each byte.
        self.planes[plane][at] = if window.entry_mode & 1 == 1 { byte } else { byte.reverse_bits() };
        self.advance(window);
        Ok(())
    }

    pub fn read(&mut self, plane: usize, window: &Window) -> u8 {
        let byte = self.index(self.counter).map_or(0, |at| self.planes[plane][at]);
        self.advance(window);
        byte
    }

    fn advance(&mut self, window: &Window) {
        let axes = if window.entry_mode & 4 == 0 { [0, 1] } else { [1, 0] };
        for axis in axes {
            let [start, end] = [window.columns, window.rows][axis];
            let at = &mut self.counter[axis];
            if *at != end {
                *at = if window.entry_mode >> axis & 1 == 1 { at.wrapping_add(1) } else { at.wrapping_sub(1) };
                return;
            }
            *at = start;
        }
    }
}
