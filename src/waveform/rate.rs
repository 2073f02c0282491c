//! How long a waveform's frames take.

use std::time::Duration;

use super::{FrameTiming, Layout, Waveform};

/// Taken where nothing gives the rate: most vendors' waveforms are made for it.
const USUAL_HZ: f64 = 50.0;

const SSD1607_LINE_MICROS: [u8; 16] = [30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208];

/// For codes 2 to E, fitted to the rate tables of SSD1619A and SSD1675B.
const SSD1675_LINE_MICROS: [u8; 13] = [16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158];

impl FrameTiming {
    fn hertz(self, layout: Layout, gates: u32) -> Option<f64> {
        let code = usize::from(self.line_time & 0x0F);
        let micros = match layout {
            Layout::Bytes30 => SSD1607_LINE_MICROS[code],
            _ => *SSD1675_LINE_MICROS.get(code.checked_sub(2)?)?,
        };
        Some(1e6 / (f64::from(gates + u32::from(self.dummy_lines)) * f64::from(micros)))
    }
}

/// The part of a panel that sets the frame rate.
#[derive(Clone, Copy, Debug)]
pub struct Scan {
    /// The panel's rows.
    pub gates: u32,
    /// Its own timing, which a waveform's trailer replaces.
    pub timing: Option<FrameTiming>,
}

impl Waveform {
    /// Frames a second, where the bytes alone tell. No sheet has the 153-byte layout's codes.
    pub fn hertz(&self) -> Option<f64> {
        match self.layout {
            Layout::Bytes227 => match self.lut()[224] & 0x0F {
                code @ 0x1..=0x5 => Some(25.0 * f64::from(code)),
                code @ 0x9..=0xC => Some(25.0 * f64::from(code - 8) + 12.5),
                _ => None,
            },
            _ => None,
        }
    }

    /// Frames a second, where the bytes or the panel tell.
    pub(crate) fn hertz_on(&self, scan: Scan) -> Option<f64> {
        match self.layout {
            Layout::Bytes105 | Layout::Bytes153 | Layout::Bytes227 => self.hertz(),
            layout => self.trailer.and_then(|trailer| trailer.timing).or(scan.timing)?.hertz(layout, scan.gates),
        }
    }

    /// How long a refresh takes at a frame rate, or at 50 Hz where that is not known.
    pub fn duration(&self, hertz: Option<f64>) -> Duration {
        Duration::from_secs_f64(f64::from(self.frames()) / hertz.unwrap_or(USUAL_HZ))
    }
}
