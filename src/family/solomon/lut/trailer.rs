//! The voltages and timing that drivers keep after a LUT.
//!
//! The tables are those of commands 03, 04 and 2C in the command table of each controller's datasheet.

use crate::error::{Error, Result};
use crate::family::solomon::command::{
    DUMMY_LINES, END_OPTION, FrameTiming, GATE_VOLTAGE, LINE_TIME, SOURCE_VOLTAGES, VCOM,
};
use crate::family::solomon::vcom::VCOM_SCALE;
use crate::waveform::{Layout, Voltages};

/// The reset values of VSH1, VSH2 and VSL: 15 V, 5 V and -15 V.
pub const DEFAULT_SOURCE: [u8; 3] = [0x41, 0xA8, 0x32];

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
        let [vsh1, vsh2, vsl] = self.source;
        let vsh_table = "8E to CE (2.4 to 8.8 V) or 23 to 4B (9 to 17 V)";
        let tables = VoltageTables::of(layout);
        if !has_gate_code(layout, self.gate) {
            return refuse("VGH", self.gate, tables.gate_text);
        }
        if high_millivolts(vsh1).is_none() {
            return refuse("VSH1", vsh1, vsh_table);
        }
        // Black-and-white drivers leave VSH2 at 00, which is harmless while no phase uses it.
        if high_millivolts(vsh2).is_none() && (vsh2 != 0 || uses_vsh2) {
            return refuse("VSH2", vsh2, vsh_table);
        }
        if low_millivolts(vsl).is_none() || vsl < tables.weakest_vsl {
            return refuse("VSL", vsl, tables.vsl_text);
        }
        if let Some(vcom) = self.vcom.filter(|vcom| VCOM_SCALE.volts(*vcom).is_none()) {
            return refuse("VCOM", vcom, "08 to 78 (-0.2 to -3 V)");
        }
        let [first, second] = [vsh1, vsh2].map(|code| f64::from(high_millivolts(code).unwrap_or(0)) / 1e3);
        if second > first {
            return Err(Error::input(format!("VSH2, {second} V, is above VSH1, {first} V"))
                .with_hint("the controller needs VSH1 to be the higher; the trailer gives VSH1, then VSH2"));
        }
        Ok(())
    }
}

/// The voltages that a trailer gives, or else the controller's reset values.
pub(super) fn voltages(trailer: Option<Trailer>) -> Voltages {
    let [vsh1, vsh2, vsl] = trailer.map_or(DEFAULT_SOURCE, |trailer| trailer.source);
    let gate_millivolts = |code: u8| if code == 0 { 20_000 } else { 10_000 + 500 * (i32::from(code) - 3) };
    Voltages {
        are_given: trailer.is_some(),
        vsh1_millivolts: high_millivolts(vsh1).unwrap_or(0),
        vsh2_millivolts: high_millivolts(vsh2).unwrap_or(0),
        vsl_millivolts: low_millivolts(vsl).unwrap_or(0),
        gate_millivolts: trailer.map(|trailer| gate_millivolts(trailer.gate)),
        vcom_code: trailer.and_then(|trailer| trailer.vcom),
        vcom_millivolts: trailer.and_then(|trailer| VCOM_SCALE.millivolts(trailer.vcom?)),
    }
}

/// The lengths of a LUT with its trailer.
pub(super) fn lengths_with_trailer(layout: Layout) -> &'static [usize] {
    match layout {
        Layout::Bytes30 | Layout::MasksFirst | Layout::SevenByteGroups | Layout::SixByteGroups => &[],
        Layout::Bytes70 => &[76],
        Layout::Bytes100 => &[107],
        // The second ends in two reserved bytes.
        Layout::Bytes105 => &[110, 112],
        Layout::Bytes153 => &[159],
        Layout::Bytes227 => &[233],
    }
}

/// Whether a LUT of a layout has this length, with or without its trailer.
pub fn fits(layout: Layout, length: usize) -> bool {
    length == layout.length() || lengths_with_trailer(layout).contains(&length)
}

/// The registers whose values follow a LUT of this length in its trailer, in order.
pub fn registers(length: usize) -> &'static [u8] {
    match length {
        70 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, DUMMY_LINES, LINE_TIME],
        100 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM, DUMMY_LINES, LINE_TIME],
        105 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM],
        153 | 227 => &[END_OPTION, GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM],
        _ => &[],
    }
}

/// Where the controllers' voltage tables differ. Those that share a layout share these.
struct VoltageTables {
    /// Whether 00 stands for 20 V.
    has_gate_zero: bool,
    highest_gate: u8,
    gate_text: &'static str,
    weakest_vsl: u8,
    vsl_text: &'static str,
}

impl VoltageTables {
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

/// Whether a layout's controllers have a code in their table of gate voltages. SSD1607 and SSD1608 encode
/// theirs differently, so no code is accepted for them.
pub fn has_gate_code(layout: Layout, code: u8) -> bool {
    let tables = VoltageTables::of(layout);
    layout != Layout::Bytes30 && ((0x03..=tables.highest_gate).contains(&code) || (code == 0 && tables.has_gate_zero))
}

/// Whether a panel file may give these codes. Pimoroni's driver sends a VSH1 from below the table for yellow glass,
/// so such a code passes here.
pub fn are_safe_source_codes([vsh1, vsh2, vsl]: [u8; 3]) -> bool {
    (vsh1 < 0x23 || high_millivolts(vsh1).is_some()) && high_millivolts(vsh2).is_some() && low_millivolts(vsl).is_some()
}

fn high_millivolts(code: u8) -> Option<i32> {
    match code {
        0x8E..=0xCE => Some(2400 + 100 * i32::from(code - 0x8E)),
        0x23..=0x4B => Some(9000 + 200 * i32::from(code - 0x23)),
        _ => None,
    }
}

fn low_millivolts(code: u8) -> Option<i32> {
    ((0x0A..=0x3A).contains(&code) && code.is_multiple_of(2)).then(|| -5000 - 250 * i32::from(code - 0x0A))
}
