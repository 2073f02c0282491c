//! What passes between a family and the rest of `epd`.

use crate::panel::Controller;
use crate::waveform::{Layout, RegisterValues};

/// What a probe found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Silicon {
    /// The controllers that answer so. None if the probe cannot tell.
    pub controllers: Vec<Controller>,
    /// Whether a controller that is not among them is ruled out, and not just less likely.
    pub is_certain: bool,
    pub layout: Option<Layout>,
    pub revision: Option<Vec<u8>>,
    /// Why the probe failed, on silicon for which it should have worked.
    pub problem: Option<&'static str>,
}

/// What an OTP says of the glass that its controller was bonded to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glass {
    /// Pixels in a row, rounded up to a multiple of 8.
    pub width: u32,
    /// Rows.
    pub height: u32,
    /// How many inks it has. The OTP does not tell red from yellow.
    pub inks: usize,
}

/// What the tests of the supplies found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SupplyReport {
    pub is_vci_low: bool,
    /// The level that the supply was held against.
    pub vci_threshold_millivolts: u16,
    pub answer: StatusAnswer,
}

/// What a controller says of its own state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatusAnswer {
    Register {
        raw: u8,
        is_hv_ready: bool,
        is_busy: bool,
        chip_id: Option<u8>,
    },
    /// It has no status register, and gave this byte for its test of the supply.
    SupplyTest(u8),
}

/// What a controller gives of its OTP.
#[derive(Clone, Debug, PartialEq)]
pub enum OtpContents {
    Options(OtpOptions),
    Banks(OtpBanks),
}

/// The options and the user ID that a Solomon controller loads from its OTP.
#[derive(Clone, Debug, PartialEq)]
pub struct OtpOptions {
    pub raw: Vec<u8>,
    pub vcom_code: u8,
    /// Unless the code is beyond the table.
    pub vcom_volts: Option<f64>,
    /// Only a known controller's bytes can be split into these two.
    pub display_mode: Option<Vec<u8>>,
    pub waveform_version: Option<Vec<u8>>,
    pub user_id: Option<Vec<u8>>,
}

/// The start of an UltraChip controller's OTP.
#[derive(Clone, Debug, PartialEq)]
pub struct OtpBanks {
    /// Empty if only the revision can be read.
    pub start: Vec<u8>,
    pub revision: Option<Vec<u8>>,
    /// Whether it starts with the mark of a used bank, on controllers that have one.
    pub is_programmed: Option<bool>,
}

/// What a layout's trailer holds.
pub struct TrailerForm {
    /// Each of its registers, with the value that most drivers send.
    pub usual: RegisterValues,
    /// Makes its bytes of a value for each of those registers.
    pub encode: fn(Layout, &RegisterValues) -> Vec<u8>,
    /// What those bytes are, in order.
    pub description: String,
}

/// The factory's waveform for one temperature.
pub struct FactoryLut {
    pub celsius: i8,
    pub bytes: Vec<u8>,
}

/// Whether bytes are what a wire that nobody drives gives.
pub(super) fn is_undriven(bytes: &[u8]) -> bool {
    bytes.iter().all(|&byte| byte == 0xFF)
}

/// A temperature register in degrees: a signed byte, then on some controllers a fraction in the
/// high nibble. `None` for what no sensor gives, such as Solomon's reset value of 127.
pub(super) fn celsius(reply: &[u8]) -> Option<f64> {
    let whole = reply.first()?.cast_signed();
    let fraction = reply.get(1).copied().unwrap_or(0);
    ((-55..=100).contains(&whole) && fraction & 0x0F == 0).then(|| f64::from(whole) + f64::from(fraction) / 256.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn temperatures_are_twos_complement_sixteenths() {
        assert_eq!(celsius(&[0x19, 0x00]), Some(25.0));
        assert_eq!(celsius(&[0xE7, 0x00]), Some(-25.0));
        assert_eq!(celsius(&[0xFF, 0xE0]), Some(-0.125));
        assert_eq!(celsius(&[0xFB]), Some(-5.0));
        assert_eq!([celsius(&[0x7F, 0xF0]), celsius(&[0x7F]), celsius(&[0xFF, 0xFF])], [None; 3]);
    }
}
