//! The HATs that put a panel on a Raspberry Pi's header, and the GPIO lines that each uses.

use super::interface::PinLevel;
use crate::text::named;

/// A kind of HAT on a Raspberry Pi. It gives the pins that [`Pins`](crate::Pins) does not name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Board {
    /// Waveshare's e-Paper HATs.
    Waveshare,
    /// Pimoroni's Inky boards.
    Inky,
    /// An Inky if its EEPROM answers or the panel is one that only Pimoroni sells, and else Waveshare's.
    #[default]
    Auto,
}

named!(Board, "board", { "waveshare" => Waveshare, "inky" | "pimoroni" => Inky, "auto" => Auto });

/// A HAT's lines by their BCM numbers, as its maker's driver has them.
#[cfg_attr(not(all(feature = "linux", target_os = "linux")), expect(dead_code, reason = "only a Linux board has them"))]
pub struct Hat {
    pub dc: u8,
    pub res: u8,
    pub busy: u8,
    pub busy_pull: PinLevel,
    pub pwr: Option<u8>,
    /// The chip selects of glass that has two. Other glass is on the SPI controller's own.
    pub two_selects: [u8; 2],
}

/// What the EEPROM on one of Pimoroni's boards says of its glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InkyEeprom {
    pub width: u16,
    pub height: u16,
    /// Pimoroni's number for the glass and its controller.
    pub variant: u8,
}

impl Board {
    #[cfg_attr(not(all(feature = "linux", target_os = "linux")), expect(dead_code, reason = "see `Hat`"))]
    pub(crate) fn hat(self) -> Hat {
        match self {
            Self::Waveshare | Self::Auto => {
                Hat { dc: 25, res: 17, busy: 24, busy_pull: PinLevel::Low, pwr: Some(18), two_selects: [8, 7] }
            }
            Self::Inky => {
                Hat { dc: 22, res: 27, busy: 17, busy_pull: PinLevel::High, pwr: None, two_selects: [26, 16] }
            }
        }
    }
}
