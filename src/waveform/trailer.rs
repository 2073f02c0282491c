//! The voltages and timing that drivers keep after a LUT.

use super::drive::Level;
use super::layout::Layout;
use crate::error::{Error, Result};

/// The codes that the VCOM register of SSD1675 and later takes: -0.2 V to -3.0 V.
pub const VCOM_CODES: std::ops::RangeInclusive<u8> = 0x08..=0x78;

/// The reset values of VSH1, VSH2 and VSL: 15 V, 5 V and -15 V.
pub(super) const DEFAULT_SOURCE: [u8; 3] = [0x41, 0xA8, 0x32];

/// How long a frame takes on the controllers whose LUT does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameTiming {
    /// Lines scanned beyond the panel's own.
    pub dummy_lines: u8,
    /// The code for the time that one line takes.
    pub line_time: u8,
}

/// Register values that belong with a waveform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trailer {
    /// What the sources do when the waveform ends.
    pub end_option: Option<u8>,
    /// The code for VGH.
    pub gate: u8,
    /// The codes for VSH1, VSH2 and VSL.
    pub source: [u8; 3],
    /// The code for VCOM.
    pub vcom: Option<u8>,
    /// The frame's length.
    pub timing: Option<FrameTiming>,
}

impl Trailer {
    pub(super) fn decode(layout: Layout, bytes: &[u8]) -> Option<Self> {
        let timing = |dummy_lines, line_time| Some(FrameTiming { dummy_lines, line_time });
        let (end_option, gate, source, vcom, timing) = match (layout, bytes) {
            (Layout::Bytes70, &[gate, a, b, c, lines, time]) => (None, gate, [a, b, c], None, timing(lines, time)),
            (Layout::Bytes100, &[gate, a, b, c, vcom, lines, time]) => {
                (None, gate, [a, b, c], Some(vcom), timing(lines, time))
            }
            (Layout::Bytes153 | Layout::Bytes227, &[end, gate, a, b, c, vcom]) => {
                (Some(end), gate, [a, b, c], Some(vcom), None)
            }
            (Layout::Bytes105, &[gate, a, b, c, vcom, ..]) => (None, gate, [a, b, c], Some(vcom), None),
            _ => return None,
        };
        Some(Self { end_option, gate, source, vcom, timing })
    }

    /// Refuses a code that the controller's voltage tables do not list.
    pub(super) fn check(&self, layout: Layout, uses_vsh2: bool) -> Result<()> {
        let refuse = |name: &str, code: u8, table: &str| {
            Err(Error::input(format!("the {name} voltage code {code:02X} is beyond the controller's table"))
                .with_hint(format!("{name} takes {table}; correct the trailer, or leave it off")))
        };
        let ([vsh1, vsh2, vsl], vsh_table) = (self.source, "8E to CE (2.4 to 8.8 V) or 23 to 4B (9 to 17 V)");
        let tables = Tables::of(layout);
        if !layout.has_gate_code(self.gate) {
            return refuse("VGH", self.gate, tables.gate_text);
        }
        if high_volts(vsh1).is_none() {
            return refuse("VSH1", vsh1, vsh_table);
        }
        // Black-and-white drivers leave VSH2 at 00, which is harmless while no phase uses it.
        if high_volts(vsh2).is_none() && (vsh2 != 0 || uses_vsh2) {
            return refuse("VSH2", vsh2, vsh_table);
        }
        if low_volts(vsl).is_none() || vsl < tables.weakest_vsl {
            return refuse("VSL", vsl, tables.vsl_text);
        }
        if let Some(vcom) = self.vcom.filter(|vcom| !VCOM_CODES.contains(vcom)) {
            return refuse("VCOM", vcom, "08 to 78 (-0.2 to -3 V)");
        }
        let [first, second] = [Level::Vsh1, Level::Vsh2].map(|level| source_volts(self.source, level));
        if second > first {
            return Err(Error::input(format!("VSH2, {second} V, is above VSH1, {first} V"))
                .with_hint("the controller needs VSH1 to be the higher; the trailer gives VSH1, then VSH2"));
        }
        Ok(())
    }

    /// VGH in volts.
    pub fn gate_volts(&self) -> f64 {
        if self.gate == 0 { 20.0 } else { 10.0 + (f64::from(self.gate) - 3.0) / 2.0 }
    }
}

/// Where the controllers' voltage tables differ. Those that share a layout share these.
struct Tables {
    /// Whether 00 stands for 20 V.
    has_gate_zero: bool,
    highest_gate: u8,
    gate_text: &'static str,
    weakest_vsl: u8,
    vsl_text: &'static str,
}

impl Tables {
    fn of(layout: Layout) -> Self {
        let newer = Self {
            has_gate_zero: true,
            highest_gate: 0x17,
            gate_text: "00, or 03 to 17 (10 to 20 V)",
            weakest_vsl: 0x0A,
            vsl_text: "the even codes from 0A to 3A (-5 to -17 V)",
        };
        let narrow_vsl = Self { weakest_vsl: 0x1A, vsl_text: "the even codes from 1A to 3A (-9 to -17 V)", ..newer };
        match layout {
            Layout::Bytes153 | Layout::Bytes227 => newer,
            Layout::Bytes105 => narrow_vsl,
            _ => Self { has_gate_zero: false, highest_gate: 0x19, gate_text: "03 to 19 (10 to 21 V)", ..narrow_vsl },
        }
    }
}

impl Layout {
    /// Whether its controllers' table of gate voltages has a code. SSD1607 and SSD1608 encode theirs differently.
    pub(crate) fn has_gate_code(self, code: u8) -> bool {
        let tables = Tables::of(self);
        self != Self::Bytes30 && ((0x03..=tables.highest_gate).contains(&code) || (code == 0 && tables.has_gate_zero))
    }
}

/// VCOM in volts, for a code that the table has.
pub fn vcom_volts(code: u8) -> Option<f64> {
    VCOM_CODES.contains(&code).then(|| f64::from(code) / -40.0)
}

pub(super) fn source_volts([vsh1, vsh2, vsl]: [u8; 3], level: Level) -> f64 {
    let volts = match level {
        Level::Ground => None,
        Level::Vsh1 => high_volts(vsh1),
        Level::Vsh2 => high_volts(vsh2),
        Level::Vsl => low_volts(vsl),
    };
    volts.unwrap_or(0.0)
}

fn high_volts(code: u8) -> Option<f64> {
    match code {
        0x8E..=0xCE => Some(f64::from(code - 0x8E + 24) / 10.0),
        0x23..=0x4B => Some(f64::from(code - 0x23 + 45) / 5.0),
        _ => None,
    }
}

fn low_volts(code: u8) -> Option<f64> {
    ((0x0A..=0x3A).contains(&code) && code.is_multiple_of(2)).then(|| -5.0 - f64::from(code - 0x0A) / 4.0)
}
