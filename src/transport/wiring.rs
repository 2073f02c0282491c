//! How a panel is attached to a host, and the two kinds of SPI.

use std::time::Duration;

use super::board::Board;
use super::pins::Pins;
use crate::text::named;

/// The slowest SPI clock on offer, in hertz. A large frame takes half a minute at it.
pub const SLOWEST_CLOCK: u32 = 10_000;

/// An SPI clock that every controller allows.
const SAFE_CLOCK: u32 = 2_500_000;

/// A board may have no power until PWR is high, and some cut the panel's supply while RES# is low.
pub const POWER_UP: Duration = Duration::from_millis(10);

/// How a panel is attached to a host.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wiring {
    pub pins: Pins,
    /// The HAT whose pins hold on a Linux board, where `pins` names no others.
    #[cfg_attr(not(all(feature = "linux", target_os = "linux")), expect(dead_code, reason = "a bridge has no HAT"))]
    pub board: Board,
    pub bus: Bus,
    /// The user's limit on the SPI clock, in hertz.
    pub highest_clock: Option<u32>,
    /// Whether the panel has a second chip select. If not, that pin is left alone.
    pub uses_cs2: bool,
    /// Whether CS# rises after each byte that is written.
    pub selects_each_byte: bool,
}

impl Wiring {
    /// The SPI clock in hertz from when a host is opened until a session sets one.
    pub fn first_clock(&self) -> u32 {
        self.highest_clock.map_or(SAFE_CLOCK, |hertz| hertz.min(SAFE_CLOCK))
    }
}

/// A wire between the host and the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    Scl,
    Sda,
    Cs,
    Dc,
    Res,
    Busy,
}

/// How a panel tells a command from data. Its BS pin chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bus {
    /// By the D/C# pin.
    #[default]
    FourWire,
    /// By a ninth bit before each byte. D/C# is held low.
    ThreeWire,
}

named!(Bus, "bus", { "4-wire" | "4" | "4wire" => FourWire, "3-wire" | "3" | "3wire" => ThreeWire });

impl Bus {
    /// The opcodes that a panel would hear if its BS pin chose the other bus, and this one carried a command.
    pub(crate) fn misheard_opcodes(self, opcode: u8, data: &[u8]) -> Vec<u8> {
        match self {
            // The panel takes the first of each nine bits for D/C#.
            Self::FourWire => {
                let bytes = [opcode].into_iter().chain(data.iter().copied());
                let bits: Vec<_> = bytes.flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1)).collect();
                bits.chunks_exact(9).filter(|word| !word[0]).flat_map(|word| packed(&word[1..])).collect()
            }
            // D/C# stays low, so the panel takes each eight bits for a command.
            Self::ThreeWire => {
                nine_bit_words(Some(opcode), data).collect::<Vec<_>>().chunks_exact(8).flat_map(packed).collect()
            }
        }
    }
}

/// The bits of a command on the 3-wire bus, where a ninth bit before each byte says whether it is data.
/// With no opcode, they go on with the last command's data.
pub fn nine_bit_words(opcode: Option<u8>, data: &[u8]) -> impl Iterator<Item = bool> {
    let words = opcode.map(u16::from).into_iter().chain(data.iter().map(|&byte| 0x100 | u16::from(byte)));
    words.flat_map(|word| (0..9).rev().map(move |bit| word >> bit & 1 == 1))
}

/// Packs bits into bytes, the first bit highest. Zeros fill the last byte.
pub fn packed(bits: &[bool]) -> Vec<u8> {
    let pack = |eight: &[bool]| (0..).zip(eight).fold(0, |byte, (at, &bit)| byte | u8::from(bit) << (7 - at));
    bits.chunks(8).map(pack).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_other_bus_hears_other_opcodes() {
        // Deep sleep, 0 00010000 1 00000001, starts with the eight bits of a burn.
        assert_eq!(Bus::ThreeWire.misheard_opcodes(0x10, &[0x01]), [0x08, 0x40]);
        // 01010000 00010000 starts with a command flag and then A0.
        assert_eq!(Bus::FourWire.misheard_opcodes(0x50, &[0x10]), [0xA0]);
        assert!(Bus::FourWire.misheard_opcodes(0x12, &[]).is_empty());
    }
}
