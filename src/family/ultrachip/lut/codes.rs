//! What the codes for frame rates and voltages mean, by "PLL control" and "power setting" in the datasheets.

use crate::error::{Error, Result};
use crate::family::ultrachip::chip::{Codes, VCOM_SCALE, WIDE_VCOM_SCALE};
use crate::family::ultrachip::command::{PLL, POWER_SETTING, VCOM_DC};
use crate::panel::VcomScale;
use crate::waveform::{Rail, RegisterValues};

/// The register values that the OTP keeps with a waveform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BandSettings {
    pub codes: Codes,
    pub frame_rate: u8,
    pub gate: u8,
    /// VDH, VDL and VDHR.
    pub source: [u8; 3],
    pub vcom: u8,
}

impl BandSettings {
    pub const LENGTH: usize = 7;

    /// Its first byte is the end of the part number of the controller whose codes follow.
    pub fn encode(self) -> [u8; Self::LENGTH] {
        let [high, low, red] = self.source;
        [self.codes.tag(), self.frame_rate, self.gate, high, low, red, self.vcom]
    }

    pub fn decode(bytes: &[u8]) -> Result<Option<Self>> {
        let &[tag, frame_rate, gate, high, low, red, vcom] = bytes else { return Ok(None) };
        let codes = [Codes::Uc8176, Codes::Uc8179].into_iter().find(|codes| codes.tag() == tag);
        let codes =
            codes.ok_or_else(|| Error::input(format!("the trailer begins with {tag:02X}, and not 76 or 79")))?;
        let trailer = Self { codes, frame_rate, gate, source: [high, low, red], vcom };
        let is_listed = codes.hertz(frame_rate).is_some()
            && codes.gate_millivolts(gate).is_some()
            && trailer.source.iter().all(|&code| code <= codes.highest_source_code())
            && codes.vcom_scale().volts(vcom).is_some();
        if !is_listed {
            return Err(Error::input("a voltage or the frame rate in the trailer is beyond the controller's table"));
        }
        Ok(Some(trailer))
    }

    pub fn registers(self) -> RegisterValues {
        let power = [&[self.codes.inner_supplies(), self.gate], &self.source[..]].concat();
        RegisterValues::from([(POWER_SETTING, power), (PLL, vec![self.frame_rate]), (VCOM_DC, vec![self.vcom])])
    }
}

/// The voltage of a code for VDH, VDL or VDHR, less its sign.
pub fn source_millivolts(code: u8) -> i32 {
    2400 + 200 * i32::from(code & 0x3F)
}

impl Codes {
    pub fn tag(self) -> u8 {
        match self {
            Self::Uc8176 => 0x76,
            Self::Uc8179 => 0x79,
        }
    }

    /// The first byte of the power setting, with every supply made on the chip.
    pub fn inner_supplies(self) -> u8 {
        match self {
            Self::Uc8176 => 0x03,
            Self::Uc8179 => 0x07,
        }
    }

    /// Whose power setting begins with this byte. Only UC8179 has a bit there that switches VDHR's supply on.
    pub fn of_supplies(byte: u8) -> Self {
        if byte & 0x04 == 0 { Self::Uc8176 } else { Self::Uc8179 }
    }

    /// The power setting that most drivers send, at no more than 11 V.
    pub fn usual_power(self) -> [u8; 5] {
        let gate = if self == Self::Uc8176 { 0x00 } else { 0x07 };
        let [high, low, red] = super::USUAL_SOURCE;
        [self.inner_supplies(), gate, high, low, red]
    }

    /// The bits of the power setting's second byte that give the gate voltage.
    pub fn gate_bits(self) -> u8 {
        if self == Self::Uc8176 { 0x03 } else { 0x07 }
    }

    /// What a code makes of a rail, if the table lists it.
    pub fn millivolts(self, rail: Rail, code: u8) -> Option<i32> {
        let source = (code <= self.highest_source_code()).then(|| source_millivolts(code));
        match rail {
            Rail::Vsh1 | Rail::Vsh2 => source,
            Rail::Vsl => source.map(|millivolts| -millivolts),
            Rail::Gate => self.gate_millivolts(code),
            Rail::Vcom => self.vcom_scale().millivolts(code),
        }
    }

    /// The reset value of the frame rate, which is 50 Hz.
    pub fn usual_frame_rate(self) -> u8 {
        match self {
            Self::Uc8176 => 0x3C,
            Self::Uc8179 => 0x06,
        }
    }

    /// The VCOM that most vendors' drivers send with their tables: -1 V and -2 V.
    pub fn usual_vcom(self) -> u8 {
        match self {
            Self::Uc8176 => 0x12,
            Self::Uc8179 => 0x26,
        }
    }

    pub fn hertz(self, code: u8) -> Option<f64> {
        const UNDIVIDED: [u8; 8] = [0, 29, 57, 86, 114, 150, 171, 200];
        const LISTED: [u8; 16] = [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200];
        match self {
            Self::Uc8176 => {
                let undivided = *UNDIVIDED.get(usize::from(code >> 3))?;
                let divisor = code & 7;
                (undivided > 0 && divisor > 0).then(|| f64::from(undivided) / f64::from(divisor))
            }
            Self::Uc8179 => LISTED.get(usize::from(code)).map(|&hertz| hertz.into()),
        }
    }

    fn gate_millivolts(self, code: u8) -> Option<i32> {
        let volts: &[i32] = match self {
            // Bit 2 chooses how VCOM's high level is made, and leaves the gates alone.
            Self::Uc8176 => &[16, 15, 14, 13, 16, 15, 14, 13],
            Self::Uc8179 => &[9, 10, 11, 12, 17, 18, 19, 20],
        };
        volts.get(usize::from(code)).map(|volts| 1000 * volts)
    }

    fn highest_source_code(self) -> u8 {
        match self {
            Self::Uc8176 => 0x2B,
            Self::Uc8179 => 0x3F,
        }
    }

    fn vcom_scale(self) -> VcomScale {
        match self {
            Self::Uc8176 => VCOM_SCALE,
            Self::Uc8179 => WIDE_VCOM_SCALE,
        }
    }
}
