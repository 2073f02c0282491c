//! FTDI's chips, by what USB says of them.

/// A chip whose MPSSE engine can drive a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FtdiModel {
    Ft232h,
    Ft2232h,
    Ft4232h,
}

/// A chip that cannot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unusable {
    pub name: String,
    pub reason: &'static str,
}

/// The channels that have an MPSSE engine, on both chips that have several. Each is a USB interface, from 0.
pub const CHANNELS: [char; 2] = ['A', 'B'];

impl FtdiModel {
    /// `version` is the descriptor's bcdDevice, which alone tells an FT2232H from an FT2232D.
    pub fn of(product: u16, version: u16) -> Result<Self, Unusable> {
        const SERIAL_ONLY: &str = "it is a serial converter, with no engine for SPI";
        let (name, reason) = match (product, version) {
            (0x6014, _) => return Ok(Self::Ft232h),
            (0x6010, 0x0700) => return Ok(Self::Ft2232h),
            (0x6011, _) => return Ok(Self::Ft4232h),
            (0x6010, _) => ("FT2232D".into(), "its MPSSE engine is an older kind, with another clock"),
            (0x6001, _) => ("FT232R".into(), SERIAL_ONLY),
            (0x6015, _) => ("FT-X".into(), SERIAL_ONLY),
            (0x601C, _) => ("FT4222H".into(), "its SPI engine is of another kind"),
            _ => (format!("0403:{product:04x}"), "an FT232H has the ID 0403:6014"),
        };
        Err(Unusable { name, reason })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Ft232h => "FT232H",
            Self::Ft2232h => "FT2232H",
            Self::Ft4232h => "FT4232H",
        }
    }

    pub fn has_channels(self) -> bool {
        self != Self::Ft232h
    }

    pub fn has_c_pins(self) -> bool {
        self != Self::Ft4232h
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chips_are_named_by_their_product_id_and_version() {
        let name = |(product, version)| FtdiModel::of(product, version).map(FtdiModel::name).map_err(|chip| chip.name);
        assert_eq!(
            [(0x6010, 0x0700), (0x6010, 0x0500), (0x6001, 0x0600), (0x6abc, 0)].map(name),
            [Ok("FT2232H"), Err("FT2232D".into()), Err("FT232R".into()), Err("0403:6abc".into())]
        );
    }
}
