//! A decoded waveform.

use std::time::Duration;

use super::layout::{Layout, RowMode};
use super::row::{Level, Row};

/// The frame rate where nothing gives one. Most vendors' waveforms are made for it.
const USUAL_HERTZ: f64 = 50.0;

/// The voltages that a waveform runs at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Voltages {
    /// Whether the waveform brings them. Otherwise they are the controller's reset values.
    pub are_given: bool,
    pub vsh1_millivolts: i32,
    pub vsh2_millivolts: i32,
    pub vsl_millivolts: i32,
    pub gate_millivolts: Option<i32>,
    pub vcom_code: Option<u8>,
    pub vcom_millivolts: Option<i32>,
}

/// One table of a set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// The command that it is sent with.
    pub opcode: u8,
    /// Its groups.
    pub bytes: Vec<u8>,
}

/// A look-up table (LUT) that tells a controller how to drive each pixel.
///
/// ```
/// use epd::Panel;
/// use epd::waveform::Design;
///
/// let waveform = Panel::find("4in2-bw")?.built_in_waveform(Design::Full).unwrap();
/// assert_eq!(waveform.imbalance(), None);
/// assert_eq!(epd::Waveform::from_bytes(waveform.bytes())?, waveform);
/// # Ok::<(), epd::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Waveform {
    pub(crate) layout: Layout,
    /// The LUT, then the trailer if there is one.
    pub(crate) bytes: Vec<u8>,
    pub(crate) lut_length: usize,
    pub(crate) tables: Vec<Table>,
    pub(crate) row_mode: RowMode,
    pub(crate) rows: Vec<Row>,
    /// What the controller's datasheet calls each row.
    pub(crate) row_labels: [&'static str; 5],
    /// The pixels that each row drives, or nothing where the waveform does not show that.
    pub(crate) row_meanings: [&'static str; 4],
    pub(crate) voltages: Voltages,
    pub(crate) millihertz: Option<u32>,
}

impl Waveform {
    /// The LUT, then the trailer if there is one.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The LUT alone.
    pub fn lut(&self) -> &[u8] {
        &self.bytes[..self.lut_length]
    }

    /// Its tables, if its layout is a [set](Layout::is_table_set) of them.
    pub fn tables(&self) -> &[Table] {
        &self.tables
    }

    /// The length of the longest row, in frames.
    pub fn frames(&self) -> u32 {
        self.rows.iter().map(Row::frames).max().unwrap_or(0)
    }

    /// The format of its bytes.
    pub fn layout(&self) -> Layout {
        self.layout
    }

    /// Whether it brings its own voltages.
    pub fn has_trailer(&self) -> bool {
        self.voltages.are_given
    }

    /// The gate voltage of its trailer.
    pub fn gate_volts(&self) -> Option<f64> {
        self.voltages.gate_millivolts.map(|millivolts| f64::from(millivolts) / 1e3)
    }

    /// The VCOM code of its trailer.
    pub fn vcom(&self) -> Option<u8> {
        self.voltages.vcom_code
    }

    /// The VCOM of its trailer in volts.
    pub fn vcom_volts(&self) -> Option<f64> {
        self.voltages.vcom_millivolts.map(|millivolts| f64::from(millivolts) / 1e3)
    }

    /// What its rows stand for, which only the 227-byte layout has a choice of.
    pub fn row_mode(&self) -> RowMode {
        self.row_mode
    }

    /// The four rows for pixels, then VCOM's where the layout has one.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// A row's name, and the pixels that it drives where the waveform shows which.
    pub fn row_name(&self, row: usize) -> String {
        let label = self.row_labels[row.min(4)];
        match self.row_meanings.get(row) {
            None | Some(&"") => label.to_owned(),
            Some(meaning) => format!("{label} {meaning}"),
        }
    }

    /// A level's voltage, from the trailer or else the controller's reset values.
    pub fn volts(&self, level: Level) -> f64 {
        let millivolts = match level {
            Level::Ground => 0,
            Level::Vsh1 => self.voltages.vsh1_millivolts,
            Level::Vsh2 => self.voltages.vsh2_millivolts,
            Level::Vsl => self.voltages.vsl_millivolts,
        };
        f64::from(millivolts) / 1e3
    }

    /// Frames a second, where the bytes alone tell.
    pub fn hertz(&self) -> Option<f64> {
        self.millihertz.map(|millihertz| f64::from(millihertz) / 1e3)
    }

    /// How long a refresh takes at a frame rate, or at 50 Hz where that is not known.
    pub fn duration(&self, hertz: Option<f64>) -> Duration {
        Duration::from_secs_f64(f64::from(self.frames()) / hertz.unwrap_or(USUAL_HERTZ))
    }

    /// Whether any pixel gets the level that moves red or yellow ink.
    pub(crate) fn drives_accent(&self) -> bool {
        self.rows[..4].iter().any(|row| row.frames_at(Level::Vsh2) > 0)
    }
}
