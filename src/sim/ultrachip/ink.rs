//! What a refresh by an UltraChip controller makes of its RAM.

use super::UltraChipModel;
use crate::family::ultrachip::chip::{Interval, Pixels, Tables};
use crate::family::ultrachip::lut::groups;
use crate::family::ultrachip::setup::UcSetup;
use crate::frame::Ink;
use crate::sim::glass;
use crate::sim::objection::{Result, objection, require};
use crate::waveform::{Layout, Level};

const NO_PLANE: &str = "a refresh was started with a plane unwritten, or written in part";

/// The bits of register 00 that set the scan's direction.
const FROM_FIRST_GATE: u8 = 0x08;
const FROM_FIRST_SOURCE: u8 = 0x04;

impl UltraChipModel {
    fn phases(&self, table: u8) -> Vec<(Level, u32)> {
        let layout = self.kind.tables.and_then(Tables::layout).unwrap_or(Layout::SixByteGroups);
        groups::decode(layout, self.register(table)).phases().map(|phase| (phase.level, phase.frames)).collect()
    }

    fn setting(&self) -> u8 {
        self.register(0x00).first().copied().unwrap_or(0x0F)
    }

    /// The two bits that the datasheets call DDX.
    fn polarity(&self) -> u8 {
        match (self.register(0x50).first(), self.kind.interval) {
            (None, _) => 0b01,
            (Some(byte), Interval::Long) => byte & 3,
            (Some(byte), _) => byte >> 4 & 3,
        }
    }

    /// The bytes in a row of RAM, if the resolution covers the glass.
    fn row_bytes(&self) -> Result<usize> {
        let [width, height] = match *self.register(0x61) {
            [width, height] => [width, height].map(u16::from),
            [width, high, low] => [u16::from(width), u16::from_be_bytes([high, low])],
            [a, b, high, low] => [u16::from_be_bytes([a, b]), u16::from_be_bytes([high, low])],
            // The OTP sets the resolution of a panel that is sent none.
            [] => [self.fixture.panel.width.next_multiple_of(8) as u16, self.fixture.panel.height as u16],
            _ => return Err(objection("a refresh was started with a resolution of the wrong length")),
        }
        .map(u32::from);
        let panel = &self.fixture.panel;
        if panel.second_chip.is_some() && width * height == panel.width_per_chip() * panel.height {
            return Ok((panel.width * self.kind.pixels.bits() / 8) as usize);
        }
        require((panel.width..panel.width + 8).contains(&width) && height >= panel.height, || {
            format!("the resolution is {width}x{height}, which is not this panel's")
        })?;
        Ok((width * self.kind.pixels.bits()).div_ceil(8) as usize)
    }

    /// The ink of each value of a pixel, on the controllers with several bits.
    fn inks_by_code(&self) -> [Option<Ink>; 8] {
        use Ink::{Black, Blue, Green, Orange, Red, White, Yellow};
        let inks = self.fixture.panel.inks;
        match (self.kind.pixels, inks.has(Blue), inks.has(Orange)) {
            (Pixels::TwoBits, ..) => [Some(Black), Some(White), Some(Yellow), Some(Red), None, None, None, None],
            (_, true, true) => {
                [Some(Black), Some(White), Some(Green), Some(Blue), Some(Red), Some(Yellow), Some(Orange), None]
            }
            (_, true, false) => {
                [Some(Black), Some(White), Some(Yellow), Some(Red), None, Some(Blue), Some(Green), None]
            }
            _ => [Some(Black), None, None, Some(White), inks.accent(), None, None, None],
        }
    }

    /// What becomes of an ink, by its bit in the first plane and in the second.
    fn one_bit_outcome(&self, first: bool, second: bool, ink: Ink) -> Ink {
        let polarity = self.polarity();
        let panel = &self.fixture.panel;
        let shade = |bit: bool| if bit == (polarity & 1 == 1) { Ink::White } else { Ink::Black };
        if let Some(accent) = panel.inks.accent().filter(|_| self.setting() & 0x10 == 0) {
            return if second == (polarity & 2 == 0) { accent } else { shade(first) };
        }
        let old = shade(first);
        let new = shade(second);
        if self.setting() & 0x20 != 0 {
            let table = match (old, new) {
                // A pair of tables drives only the pixels that change.
                _ if self.kind.has_only_two_inks() && old == new => return ink,
                (_, Ink::White) if self.kind.has_only_two_inks() => 0x23,
                _ if self.kind.has_only_two_inks() => 0x24,
                (Ink::White, Ink::White) => 0x21,
                (_, Ink::White) => 0x22,
                (Ink::White, _) => 0x23,
                _ => 0x24,
            };
            return glass::driven(ink, self.phases(table), None);
        }
        let is_forced = self.register(0xE0).first().is_some_and(|cascade| cascade & 2 != 0);
        let forced = self.register(0xE5).first().filter(|_| is_forced).map(|celsius| celsius.cast_signed());
        match (forced, old, new) {
            (Some(100..), ..) if old == new => ink,
            (Some(_), Ink::Black, Ink::White) if forced == panel.grey_celsius => Ink::LightGrey,
            (Some(_), Ink::White, Ink::Black) if forced == panel.grey_celsius => Ink::DarkGrey,
            _ => new,
        }
    }

    /// The glass is wired for the directions that its own file gives.
    fn reversed(&self, direction: u8) -> bool {
        let Some(setup) = self.fixture.setup.downcast::<UcSetup>() else { return false };
        let wired = setup.register(0x00).map_or(0x0F, |value| value[0]);
        (wired ^ self.setting()) & direction != 0
    }

    /// Takes the factory's waveform and the glass's own size, and makes up what a plane lacks as blank.
    pub(super) fn forgive(&mut self) {
        let setting = self.setting() & !0x20;
        self.registers.insert(0x00, vec![setting]);
        if self.row_bytes().is_err() {
            self.registers.remove(&0x61);
        }
        let panel = &self.fixture.panel;
        let length = self.row_bytes().unwrap_or(0) * panel.height as usize;
        let white = match self.kind.pixels {
            Pixels::Planes => 0xFF * (self.polarity() & 1),
            Pixels::TwoBits => 0x55,
            Pixels::FourBits => 0x11,
        };
        let has_accent_plane = panel.inks.accent().is_some() && setting & 0x10 == 0;
        let blank_second = if has_accent_plane { 0xFF * (self.polarity() >> 1) } else { white };
        for (opcode, blank) in [(0x10, white), (0x13, blank_second)] {
            self.registers.entry(opcode).or_default().resize(length, blank);
        }
    }

    pub(super) fn drive_glass(&self) -> Result<()> {
        let panel = &self.fixture.panel;
        let row_bytes = self.row_bytes()?;
        let bits = self.kind.pixels.bits() as usize;
        let is_whole = |plane: &[u8]| plane.len() >= row_bytes * panel.height as usize;
        let first = &self.whole_plane(0x10, row_bytes);
        let second = &self.whole_plane(0x13, row_bytes);
        require(is_whole(first) && (is_whole(second) || !self.has_planes()), || NO_PLANE.into())?;
        let has_tables = (if self.kind.has_only_two_inks() { 0x23 } else { 0x20 }..=0x24)
            .all(|table| self.register(table).len() >= 42);
        require(!self.has_planes() || self.setting() & 0x20 == 0 || has_tables, || {
            "a refresh was started with no waveform".into()
        })?;

        let value = |plane: &[u8], x: u32, y: u32| {
            let column =
                if panel.mirror_x != self.reversed(FROM_FIRST_SOURCE) { panel.width - 1 - x } else { x } as usize;
            let row = if panel.mirror_y != self.reversed(FROM_FIRST_GATE) { panel.height - 1 - y } else { y } as usize;
            usize::from(plane[row * row_bytes + column * bits / 8] << (column * bits % 8) >> (8 - bits))
        };
        if self.has_planes() {
            let case_at = |x, y| Some(value(second, x, y) << 1 | value(first, x, y));
            self.fixture.glass.refresh(case_at, |case, ink| self.one_bit_outcome(case & 1 == 1, case & 2 == 2, ink));
        } else {
            let inks = self.inks_by_code();
            self.fixture
                .glass
                .refresh(|x, y| Some(value(first, x, y) & 7), |code, _| inks[code].unwrap_or(Ink::DarkGrey));
        }
        Ok(())
    }
}
