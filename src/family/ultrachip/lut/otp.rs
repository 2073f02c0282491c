//! The map of the OTP: the bands of waveforms, and the defaults that name the glass.
//!
//! UC8179's is from its datasheet. UC8176's datasheet places only the limits and the defaults; its bands are
//! inferred from two published images.

use super::codes::BandSettings;
use super::{Set, joined};
use crate::family::ultrachip::chip::Codes;
use crate::family::ultrachip::command::{self as op, setting};
use crate::family::values::Glass;
use crate::step::Step;
use crate::waveform::Layout;

/// A bank, and a block of defaults, begin with this if they are used.
const USED: u8 = 0xA5;
const SECOND_UC8179_BANK: usize = 0xC00;

/// Six bytes of settings, and five tables of 42.
pub const TWO_INK_BAND_BYTES: usize = 216;
/// A band with the room that three inks need.
pub const UC8179_BAND_BYTES: usize = 0xF7;

/// Where a controller keeps things.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Map {
    /// Its datasheet places only the defaults.
    Uc8151D,
    Uc8176,
    Uc8179,
}

impl Map {
    /// Reads all of the OTP, and the dummy byte that may come before it.
    pub fn read(self) -> Step {
        let length = if self == Self::Uc8179 { 2 * SECOND_UC8179_BANK } else { 0x1000 };
        Step::Read { opcode: op::READ_OTP, length: 1 + length }
    }

    /// The first bank that is in use. UC8179's datasheet shows no dummy byte, and the others' show one.
    fn bank(self, reply: &[u8]) -> Option<&[u8]> {
        let starts: &[usize] =
            if self == Self::Uc8179 { &[1, 0, SECOND_UC8179_BANK + 1, SECOND_UC8179_BANK] } else { &[1, 0] };
        starts.iter().find(|&&start| reply[start] == USED).map(|&start| &reply[start..])
    }

    pub fn glass(self, reply: &[u8]) -> Option<Glass> {
        let bank = self.bank(reply)?;
        let word = |at: usize| u32::from(u16::from_be_bytes([bank[at], bank[at + 1]]));
        let (defaults, width, height) = match self {
            Self::Uc8151D => (0x0B, u32::from(bank[0x14]), word(0x15)),
            Self::Uc8176 => (0x20, word(0x29), word(0x2B)),
            Self::Uc8179 => (0x0C, 8 * u32::from(bank[0x16]), word(0x17)),
        };
        let inks = if bank[defaults + 1] & setting::TWO_INKS != 0 { 2 } else { 3 };
        let is_a_size = (8..=800).contains(&width) && (8..=600).contains(&height);
        (bank[defaults] == USED && is_a_size).then_some(Glass { width, height, inks })
    }

    /// The bytes of the waveform for a temperature, with its trailer. `inks` serves if the OTP does not say.
    pub fn waveform(self, reply: &[u8], celsius: i8, inks: Option<usize>) -> Option<Vec<u8>> {
        let bank = self.bank(reply)?;
        let inks = self.glass(reply).map(|glass| glass.inks).or(inks)?;
        // The first band whose limit is not below the temperature serves it.
        let number = |limits: &[u8]| limits.iter().take_while(|limit| limit.cast_signed() < celsius).count();
        match self {
            Self::Uc8151D => None,
            Self::Uc8176 => Some(uc8176_band(bank.get(0x100 * (1 + number(&bank[0x02..=0x0F]))..)?, inks)),
            Self::Uc8179 => Some(uc8179_band(&bank[0x49 + UC8179_BAND_BYTES * number(&bank[0x01..=0x0B])..], inks)),
        }
    }
}

/// Cuts tables of these lengths from the start of some bytes.
fn with_trailer(mut tables: &[u8], lengths: [usize; 5], trailer: BandSettings, inks: usize) -> Vec<u8> {
    let mut set: Set = lengths.map(|length| tables.split_off(..length).unwrap_or_default().to_vec());
    if inks == 3 {
        set[1].clear();
    }
    [joined(Layout::SixByteGroups, &set), trailer.encode().into()].concat()
}

fn uc8176_band(band: &[u8], inks: usize) -> Vec<u8> {
    let source = [band[2], band[3], band[4]];
    let trailer = BandSettings { codes: Codes::Uc8176, frame_rate: band[0], gate: band[1], source, vcom: band[5] };
    with_trailer(&band[6..], [44, 42, 42, 42, 42], trailer, inks)
}

pub fn uc8179_band(band: &[u8], inks: usize) -> Vec<u8> {
    let source = [band[1], band[2], band[3]].map(|code| code & 0x3F);
    let trailer =
        BandSettings { codes: Codes::Uc8179, frame_rate: band[0] >> 4, gate: band[0] & 7, source, vcom: band[5] };
    match inks {
        2 => with_trailer(&band[6..], [42; 5], trailer, inks),
        _ => with_trailer(&band[7..], [60, 0, 60, 60, 60], trailer, inks),
    }
}
