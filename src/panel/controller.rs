//! A controller of any family.

use std::fmt;

use super::vcom::{Vcom, VcomScale};
use crate::error::{Error, Result};
use crate::text::named;
use crate::waveform::Layout;

/// Controllers that share a command set and the sense of their BUSY pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Solomon's SSD16xx. BUSY is high while they work.
    Solomon,
    /// UltraChip's UC81xx and their kin, the colour controllers among them. BUSY is low while they work.
    UltraChip,
}

named!(Family, "family", { "Solomon" | "ssd16xx" | "ssd" => Solomon, "UltraChip" | "uc81xx" | "uc" => UltraChip });

/// A kind of display controller: the chip on the panel's glass or flex.
///
/// It holds only what every family can say of a controller. The rest is in the family's own table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controller {
    pub(crate) name: &'static str,
    /// The names that other makers and older datasheets give the same silicon.
    pub(crate) other_names: &'static [&'static str],
    pub(crate) family: Family,
    pub(crate) ram_width: u32,
    pub(crate) is_readable: bool,
    /// Whether CS# must rise after each byte that is written.
    pub(crate) takes_one_byte_a_select: bool,
    pub(crate) layout: Option<Layout>,
    pub(crate) vcom_scale: Option<VcomScale>,
}

impl Controller {
    /// The name on its datasheet.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The names that other makers and older datasheets give the same silicon.
    pub fn other_names(self) -> &'static [&'static str] {
        self.other_names
    }

    /// The family that it belongs to.
    pub fn family(self) -> Family {
        self.family
    }

    /// The most pixels in a row.
    pub fn ram_width(self) -> u32 {
        self.ram_width
    }

    /// Whether it answers over SPI.
    pub fn is_readable(self) -> bool {
        self.is_readable
    }

    /// The format of the waveforms that a user can give it, if it takes any.
    pub fn layout(self) -> Option<Layout> {
        self.layout
    }

    /// A VCOM code in volts, where this controller's table has it.
    pub fn vcom_volts(self, code: u8) -> Option<f64> {
        self.vcom_scale?.volts(code)
    }

    /// The register's nearest code for a VCOM. A controller with no known scale takes any code, and no volts.
    pub(crate) fn vcom_code(self, vcom: Vcom) -> Result<u8> {
        match (self.vcom_scale, vcom) {
            (Some(scale), _) => scale.code(vcom),
            (None, Vcom::Code(code)) => Ok(code),
            (None, Vcom::Volts(_)) => Err(Error::usage(format!("{self} has no table of VCOM in volts"))
                .with_hint("give a register code, such as 0xA8")),
        }
    }
}

impl fmt::Display for Controller {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}
