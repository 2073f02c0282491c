//! A decoded waveform.

use std::collections::BTreeMap;
use std::time::Duration;

use super::conditions::{Conditions, Rail};
use super::drive::{Drive, RowName};
use super::layout::{Layout, RowMode};
use super::refresh::Refresh;
use super::row::{Level, Row};

/// The frame rate where nothing gives one. Most vendors' waveforms are made for it.
const USUAL_HERTZ: f64 = 50.0;

/// The values of some of a controller's registers, by opcode.
pub type RegisterValues = BTreeMap<u8, Vec<u8>>;

/// The voltages that a waveform's levels stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourceLevels {
    /// Whether neither the waveform nor its panel gives them, so that they are only the usual ones.
    pub are_assumed: bool,
    pub vsh1_millivolts: i32,
    pub vsh2_millivolts: i32,
    pub vsl_millivolts: i32,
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
    /// The pixels that each row drives in a full refresh, if any get it.
    pub(crate) full_rows: [Option<RowName>; 4],
    /// What is sent with the LUT. It comes from the trailer, or from the rest of the waveform's file.
    pub(crate) registers: RegisterValues,
    /// What the LUT and those registers say of the rate and the voltages.
    pub(crate) conditions: Conditions,
    pub(crate) vcom_code: Option<u8>,
    pub(crate) source_levels: SourceLevels,
    pub(crate) written: Option<Drive>,
    pub(crate) warnings: Vec<String>,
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

    /// The drive that it was packed from, if it was written as text. Each panel packs that anew.
    pub fn written(&self) -> Option<&Drive> {
        self.written.as_ref()
    }

    /// What its file says that it could not keep, and what had to be made up.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether neither it nor the panel that it was loaded for gives the [voltages](Self::volts).
    pub fn are_volts_assumed(&self) -> bool {
        self.source_levels.are_assumed
    }

    /// Whether it brings its own voltages.
    pub fn has_trailer(&self) -> bool {
        self.bytes.len() > self.lut_length || !self.conditions.millivolts.is_empty()
    }

    /// The gate voltage that it brings.
    pub fn gate_volts(&self) -> Option<f64> {
        self.conditions.volts(Rail::Gate)
    }

    /// The VCOM code that it brings.
    pub fn vcom(&self) -> Option<u8> {
        self.vcom_code
    }

    /// That VCOM in volts.
    pub fn vcom_volts(&self) -> Option<f64> {
        self.conditions.volts(Rail::Vcom)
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
        if self.likely_refresh() == Refresh::Grey
            && let Some(Some(name)) = self.row_names(Refresh::Grey).get(row)
        {
            return format!("{label} {}", name.name().replace('_', " "));
        }
        match self.row_meanings.get(row) {
            None | Some(&"") => label.to_owned(),
            Some(meaning) => format!("{label} {meaning}"),
        }
    }

    /// A level's voltage, from the waveform, or else its panel, or else the usual one.
    pub fn volts(&self, level: Level) -> f64 {
        let millivolts = match level {
            Level::Ground => 0,
            Level::Vsh1 => self.source_levels.vsh1_millivolts,
            Level::Vsh2 => self.source_levels.vsh2_millivolts,
            Level::Vsl => self.source_levels.vsl_millivolts,
        };
        f64::from(millivolts) / 1e3
    }

    /// Frames a second, where the waveform gives a rate.
    pub fn hertz(&self) -> Option<f64> {
        self.conditions.hertz()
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
