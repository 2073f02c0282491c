//! A panel: how its frame is packed, and how its registers are sent.

use std::sync::Arc;

use super::chip::{Pixels, UcChip};
use super::command::RESOLUTION;
use super::registers::Registers;
use super::setup::UcSetup;
use crate::family::planes::{self, Planes};
use crate::frame::{Frame, Ink};
use crate::panel::Spec;
use crate::step::Step;

/// The value of the resolution register: counts, high byte first.
pub(super) fn resolution(chip: &UcChip, width: u32, height: u32) -> Vec<u8> {
    let width_bytes = chip.resolution_bytes / 2;
    let low_bytes = |count: u32, length: usize| count.to_be_bytes()[4 - length..].to_vec();
    [low_bytes(width.next_multiple_of(8), width_bytes), low_bytes(height, chip.resolution_bytes - width_bytes)].concat()
}

/// The sources and gates that a value of the resolution register asks for.
pub(super) fn resolved_size(chip: &UcChip, value: &[u8]) -> Option<[u32; 2]> {
    let count = |bytes: &[u8]| bytes.iter().fold(0, |count, &byte| count << 8 | u32::from(byte));
    let (width, height) = value.split_at(value.len() / 2);
    let is_whole = value.len() == chip.resolution_bytes || (chip.may_have_short_resolution && value.len() == 3);
    is_whole.then(|| [count(width), count(height)])
}

/// A panel of this family.
pub(super) struct UltraChipPanel {
    pub spec: Arc<Spec>,
    pub setup: UcSetup,
}

impl UltraChipPanel {
    /// An ink's value on the controllers with several bits a pixel.
    fn code(&self, ink: Ink) -> u8 {
        use Ink::{Black, Blue, Green, Orange, Red, White, Yellow};
        let by_code: &[&[Ink]] = match (self.setup.chip.pixels, self.spec.inks.count()) {
            (Pixels::FourBits, 7) => &[&[Black], &[White], &[Green], &[Blue], &[Red], &[Yellow], &[Orange]],
            (Pixels::FourBits, 6) => &[&[Black], &[White], &[Yellow], &[Red], &[], &[Blue], &[Green]],
            (Pixels::FourBits, _) => &[&[Black], &[], &[], &[White], &[Red, Yellow]],
            _ => &[&[Black], &[White], &[Yellow], &[Red]],
        };
        by_code.iter().position(|inks| inks.contains(&ink)).unwrap_or(0) as u8
    }

    /// Planes are packed with 1 for white, and 1 for the accent ink, whatever the panel's polarity is.
    pub fn planes(&self, frame: &Frame) -> Planes {
        let pixels = self.setup.chip.pixels;
        let size = self.setup.register(RESOLUTION).and_then(|value| resolved_size(self.setup.chip, value));
        let columns = size.filter(|_| self.spec.second_chip.is_none()).map_or(frame.width(), |[width, _]| width);
        if pixels != Pixels::Planes {
            let first = frame.packed(pixels.bits(), columns, |ink| self.code(ink));
            return Planes { first, second: Vec::new() };
        }
        let second = if self.spec.inks.accent().is_some() { planes::accent(frame) } else { Vec::new() };
        Planes { first: planes::white(frame), second }
    }

    /// The registers of a refresh with the factory's waveform.
    pub fn own_registers(&self) -> Registers {
        Registers::new(self.setup.chip, &self.setup.registers)
    }

    /// Resets the controller and sends it registers, with the border at an ink or with `None` floating.
    pub fn wake(&self, registers: &Registers, border: Option<Ink>) -> Vec<Step> {
        [vec![Step::Reset], self.send(registers, border)].concat()
    }

    pub fn send(&self, registers: &Registers, border: Option<Ink>) -> Vec<Step> {
        let mut registers = Registers::new(self.setup.chip, &registers.list);
        registers.set_border(border, |ink| self.code(ink));
        registers.list.retain(|register| register.opcode != RESOLUTION || self.setup.sends_resolution);
        self.send_to_each_chip(registers.list)
    }
}
