//! What the bytes that a controller sends back mean.

use crate::panel::Controller;
use crate::waveform;

/// The status register, after both supply detections.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The byte as read.
    pub raw: u8,
    /// Whether the high voltages came up.
    pub hv_ready: bool,
    /// Whether the supply is under 2.3 V.
    pub vci_low: bool,
    /// Whether the controller was working.
    pub busy: bool,
    /// Always 1: it names the family, not the chip.
    pub chip_id: u8,
}

impl Status {
    /// `None` if no controller of this family would send this, as with an undriven wire.
    pub(crate) fn decode(raw: u8) -> Option<Self> {
        const UNUSED_BITS: u8 = 0b1100_1000;
        let (bit, chip_id) = (|number: u8| raw >> number & 1 == 1, raw & 0b11);
        let status = Self { raw, hv_ready: !bit(5), vci_low: bit(4), busy: bit(2), chip_id };
        (chip_id == 1 && raw & UNUSED_BITS == 0).then_some(status)
    }
}

/// What the factory wrote into the controller's one-time memory.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Otp {
    /// The option bytes as read.
    pub raw: Vec<u8>,
    /// The VCOM register's code.
    pub vcom_code: u8,
    /// The same in volts, unless the code is beyond the table.
    pub vcom_volts: Option<f64>,
    /// The display mode bytes, where the controller is known.
    pub display_mode: Option<Vec<u8>>,
    /// The waveform's version, where the controller is known.
    pub waveform_version: Option<Vec<u8>>,
    /// The user ID, on controllers that have one.
    pub user_id: Option<Vec<u8>>,
    /// The length of the LUT register, unless the probe was unclear.
    pub lut_bytes: Option<usize>,
}

impl Otp {
    /// `None` if the options are what an undriven wire gives.
    pub(crate) fn decode(raw: Vec<u8>, user_id: Vec<u8>, controller: Option<&Controller>) -> Option<Self> {
        let undriven = |bytes: &[u8]| bytes.iter().all(|&byte| byte == 0xFF);
        let vcom_code = *raw.get(1).filter(|_| !undriven(&raw))?;
        let mode_bytes = controller.map(|controller| if controller.option_bytes == 8 { 4 } else { 5 });
        let parts = mode_bytes.and_then(|length| raw[2..].split_at_checked(length));
        Some(Self {
            vcom_code,
            vcom_volts: waveform::vcom_volts(vcom_code),
            display_mode: parts.map(|(mode, _)| mode.to_vec()),
            waveform_version: parts.map(|(_, version)| version.to_vec()),
            user_id: (!undriven(&user_id)).then_some(user_id),
            lut_bytes: None,
            raw,
        })
    }
}

/// The temperature register in degrees: a signed byte, then on some controllers sixteenths in the
/// high nibble. `None` for what no sensor gives, such as the reset value of 127.
pub fn celsius(reply: &[u8]) -> Option<f64> {
    let (whole, fraction) = (reply.first()?.cast_signed(), reply.get(1).copied().unwrap_or(0));
    ((-55..=100).contains(&whole) && fraction & 0x0F == 0).then(|| f64::from(whole) + f64::from(fraction) / 256.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_undriven_wire_is_no_status() {
        assert_eq!([0x00, 0xFF].map(Status::decode), [None; 2]);
        let reset_value = Status::decode(0x21).unwrap();
        assert_eq!((reset_value.hv_ready, reset_value.vci_low, reset_value.busy), (false, false, false));
    }

    #[test]
    fn temperatures_are_twos_complement_sixteenths() {
        assert_eq!(celsius(&[0x19, 0x00]), Some(25.0));
        assert_eq!(celsius(&[0xE7, 0x00]), Some(-25.0));
        assert_eq!(celsius(&[0xFF, 0xE0]), Some(-0.125));
        assert_eq!(celsius(&[0xFB]), Some(-5.0));
        assert_eq!([celsius(&[0x7F, 0xF0]), celsius(&[0x7F]), celsius(&[0xFF, 0xFF])], [None; 3]);
    }

    #[test]
    fn options_split_by_the_controllers_generation() {
        let decode =
            |length, name| Otp::decode((0..length).collect(), vec![0xFF; 10], Controller::named(name).ok()).unwrap();
        assert_eq!(decode(8, "SSD1675").waveform_version, Some(vec![6, 7]));
        assert_eq!(decode(11, "SSD1680").display_mode, Some(vec![2, 3, 4, 5, 6]));
        let unknown = decode(11, "unknown");
        assert_eq!((unknown.vcom_code, unknown.waveform_version, unknown.user_id), (1, None, None));
    }
}
