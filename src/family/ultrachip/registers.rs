//! The register values of one refresh, and what they mean for its planes and its border.

use super::chip::{Interval, UcChip};
use super::command::{self as op, setting};
use crate::family::planes;
use crate::frame::Ink;
use crate::step::Instruction;

pub(super) struct Registers {
    chip: &'static UcChip,
    pub list: Vec<Instruction>,
}

impl Registers {
    pub fn new(chip: &'static UcChip, list: &[Instruction]) -> Self {
        Self { chip, list: list.to_vec() }
    }

    /// The last value that a register is given.
    pub fn get(&self, opcode: u8) -> Option<&[u8]> {
        self.list.iter().rfind(|register| register.opcode == opcode).map(|register| &register.data[..])
    }

    /// Gives a register a value, in its place if it has one already.
    pub fn set(&mut self, opcode: u8, value: impl Into<Vec<u8>>) {
        match self.list.iter_mut().rfind(|register| register.opcode == opcode) {
            Some(held) => held.data = value.into(),
            None => self.list.push(Instruction::new(opcode, value)),
        }
    }

    pub fn set_all(&mut self, registers: &[Instruction]) {
        registers.iter().for_each(|register| self.set(register.opcode, &register.data[..]));
    }

    /// Changes the first byte of each value that a register is given.
    pub fn change(&mut self, opcode: u8, change: impl Fn(u8) -> u8) {
        for register in self.list.iter_mut().filter(|register| register.opcode == opcode) {
            register.data[0] = change(register.data[0]);
        }
    }

    /// With two inks, the higher bit of the polarity would have the controller ignore the old frame.
    pub fn use_two_inks(&mut self) {
        let ignores_old_frame = if self.chip.interval == Interval::Long { 0x02 } else { 0x20 };
        self.change(op::PANEL_SETTING, |byte| byte | setting::TWO_INKS);
        self.change(op::INTERVAL, |byte| byte & !ignores_old_frame);
    }

    /// The two bits that the datasheets call DDX.
    fn polarity(&self) -> u8 {
        let first_byte = self.get(op::INTERVAL).map_or(0, |value| value[0]);
        if self.chip.interval == Interval::Long { first_byte & 3 } else { first_byte >> 4 & 3 }
    }

    /// A plane with 1 for white, as the controller wants it.
    pub fn white_plane(&self, plane: &[u8]) -> Vec<u8> {
        inverted_if(self.polarity() & 1 == 0, plane)
    }

    /// A plane with 1 for the accent ink, as the controller wants it.
    pub fn accent_plane(&self, plane: &[u8]) -> Vec<u8> {
        inverted_if(self.polarity() & 2 != 0, plane)
    }

    /// Puts the border at an ink, or with `None` lets it float. `code` gives an ink's value in a frame.
    pub fn set_border(&mut self, border: Option<Ink>, code: impl Fn(Ink) -> u8) {
        let two_inks = self.chip.has_only_two_inks()
            || self.get(op::PANEL_SETTING).is_some_and(|value| value[0] & setting::TWO_INKS != 0);
        let choice = match border {
            Some(Ink::Black) => u8::from(two_inks),
            Some(Ink::White) => 1 + u8::from(two_inks),
            Some(_) => 2,
            None => 3,
        };
        // With the other polarity the choices run backwards.
        let choice = if self.polarity() & 1 == 1 { choice } else { 3 - choice };
        let interval = self.chip.interval;
        self.change(op::INTERVAL, |byte| match (interval, border) {
            (Interval::Short, _) => byte & 0x3F | choice << 6,
            (Interval::Long, Some(_)) => byte & 0x4F | choice << 4,
            (Interval::Long, None) => byte | 0x80,
            (Interval::InkCode, Some(ink)) => byte & 0x1F | code(ink) << 5,
            (Interval::InkCode, None) => byte,
        });
    }
}

fn inverted_if(invert: bool, plane: &[u8]) -> Vec<u8> {
    if invert { planes::inverted(plane) } else { plane.to_vec() }
}
