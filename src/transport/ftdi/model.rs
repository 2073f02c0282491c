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

    /// Where a channel is in D2XX's list of `listed` devices, if that list can hold nothing but this one chip's.
    #[cfg(any(test, not(target_os = "linux")))]
    pub fn index_if_alone(self, interface: u8, chip_count: usize, listed: u32) -> Option<i32> {
        // D2XX lists each of a chip's interfaces as a device, in their order.
        let interfaces = match self {
            Self::Ft232h => 1,
            Self::Ft2232h => 2,
            Self::Ft4232h => 4,
        };
        (listed == interfaces && (chip_count == 1 || self == Self::Ft232h)).then_some(interface.into())
    }

    pub fn has_c_pins(self) -> bool {
        self != Self::Ft4232h
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_chip_needs_no_serial() {
        assert_eq!(FtdiModel::Ft2232h.index_if_alone(1, 1, 2), Some(1));
        assert_eq!(FtdiModel::Ft232h.index_if_alone(0, 1, 1), Some(0));
        // Channel A may be missing from the list, or the two entries may be two other chips.
        assert_eq!(FtdiModel::Ft2232h.index_if_alone(0, 1, 1), None);
        assert_eq!(FtdiModel::Ft2232h.index_if_alone(0, 3, 2), None);
    }

    #[test]
    fn chips_are_named_by_their_product_id_and_version() {
        let name = |(product, version)| FtdiModel::of(product, version).map(FtdiModel::name).map_err(|chip| chip.name);
        assert_eq!(
            [(0x6010, 0x0700), (0x6010, 0x0500), (0x6001, 0x0600), (0x6abc, 0)].map(name),
            [Ok("FT2232H"), Err("FT2232D".into()), Err("FT232R".into()), Err("0403:6abc".into())]
        );
    }
}
