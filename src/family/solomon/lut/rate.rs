//! How long a waveform's frames take.

use crate::family::solomon::command::FrameTiming;
use crate::waveform::Layout;

/// From the table of command 3B in SSD1607's datasheet.
const SSD1607_LINE_MICROS: [u8; 16] = [30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208];

/// For codes 2 to E, fitted to the rate tables of SSD1619A and SSD1675B.
const SSD1675_LINE_MICROS: [u8; 13] = [16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158];

/// Frames a second on the controllers that set the rate by registers, for glass with this many gates.
pub(super) fn hertz_by_timing(timing: FrameTiming, layout: Layout, gates: u32) -> Option<f64> {
    let code = usize::from(timing.line_time & 0x0F);
    let micros = match layout {
        Layout::Bytes30 => SSD1607_LINE_MICROS[code],
        _ => *SSD1675_LINE_MICROS.get(code.checked_sub(2)?)?,
    };
    Some(1e6 / (f64::from(gates + u32::from(timing.dummy_lines)) * f64::from(micros)))
}

/// The frame rate that a LUT holds. Only SSD1683's datasheet gives the codes, in its waveform setting.
pub(super) fn millihertz_in(layout: Layout, lut: &[u8]) -> Option<u32> {
    if layout != Layout::Bytes227 {
        return None;
    }
    match u32::from(lut[224] & 0x0F) {
        code @ 0x1..=0x5 => Some(25_000 * code),
        code @ 0x9..=0xC => Some(25_000 * (code - 8) + 12_500),
        _ => None,
    }
}

/// Code 2 is 50 Hz in the 227-byte layout, and about that in the 105-byte and 153-byte ones.
pub(super) fn set_usual(layout: Layout, lut: &mut [u8]) {
    match layout {
        Layout::Bytes105 => lut[100..].fill(0x22),
        Layout::Bytes153 => lut[144..150].fill(0x22),
        Layout::Bytes227 => lut[224] = 0x02,
        _ => {}
    }
}
