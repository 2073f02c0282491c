//! Waveforms: read from a file, decoded, checked and plotted.

mod balance;
mod design;
mod drive;
mod layout;
pub mod plot;
mod rate;
mod source;
#[cfg(test)]
mod tests;
mod trailer;

use std::path::Path;

pub use balance::Imbalance;
pub use design::Design;
pub use drive::{Group, Level, Pair, Phase, Row};
pub use layout::{Layout, RowMode};

pub(crate) use design::{FULL_FRAMES, Stroke};
pub(crate) use rate::Scan;
pub(crate) use trailer::{FrameTiming, Trailer, VCOM_CODES, vcom_volts};

use crate::error::{Error, Result};
use crate::{files, text};

/// Over three minutes at the usual rate. The longest waveform that we found in use has 4135.
const MOST_FRAMES: u32 = 10_000;

/// A look-up table (LUT) that tells a controller how to drive each pixel.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Waveform {
    layout: Layout,
    /// The LUT, then the trailer if there is one.
    bytes: Vec<u8>,
    trailer: Option<Trailer>,
    row_mode: RowMode,
    rows: Vec<Row>,
}

impl Waveform {
    /// Reads a file as it stands in a vendor's driver, or raw binary. `name` chooses among several arrays.
    pub fn load(path: impl AsRef<Path>, name: Option<&str>) -> Result<Self> {
        Self::load_among(Layout::ALL, path.as_ref(), name)
    }

    /// The same, for a panel that takes only these layouts.
    pub(crate) fn load_among(layouts: &[Layout], path: &Path, name: Option<&str>) -> Result<Self> {
        let waveform = source::bytes(&files::read_small(path)?, name).and_then(|bytes| Self::among(layouts, &bytes));
        waveform.map_err(|error| error.in_input(files::input_name(path)))
    }

    /// Checks a LUT's bytes, with or without the voltage trailer.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::among(Layout::ALL, bytes)
    }

    pub(crate) fn among(layouts: &[Layout], bytes: &[u8]) -> Result<Self> {
        Self::unchecked(layouts, &source::unwrapped(bytes))?.checked()
    }

    /// Decodes bytes of a fitting length, whatever they hold. What an earlier release stored must open.
    pub(crate) fn unchecked(layouts: &[Layout], bytes: &[u8]) -> Result<Self> {
        let layout = layouts.iter().find(|layout| layout.fits(bytes.len()));
        let layout = *layout.ok_or_else(|| wrong_length(layouts, bytes.len()))?;
        let row_mode = if layout == Layout::Bytes227 { RowMode::guess(bytes) } else { RowMode::Colours };
        Ok(Self::assemble(layout, bytes.to_vec(), row_mode))
    }

    /// Says what the rows of a 227-byte waveform stand for, in place of our guess. Other layouts have no choice.
    pub fn with_row_mode(self, row_mode: RowMode) -> Result<Self> {
        self.read_as(row_mode).checked()
    }

    pub(crate) fn read_as(self, row_mode: RowMode) -> Self {
        if self.layout == Layout::Bytes227 { Self::assemble(self.layout, self.bytes, row_mode) } else { self }
    }

    fn assemble(layout: Layout, bytes: Vec<u8>, row_mode: RowMode) -> Self {
        let (lut, trailer) = bytes.split_at(layout.length());
        Self { layout, trailer: Trailer::decode(layout, trailer), rows: layout.rows(lut, row_mode), row_mode, bytes }
    }

    fn uses_vsh2(&self) -> bool {
        self.rows[..4].iter().any(|row| row.frames_at(Level::Vsh2) > 0)
    }

    pub(crate) fn checked(self) -> Result<Self> {
        let uses_vsh2 = self.uses_vsh2();
        // These would be the levels of phases that the layout has no lengths for.
        if self.layout == Layout::Bytes30 && self.bytes[16..20].iter().any(|&byte| byte != 0) {
            return Err(Error::input("these 30 bytes are laid out for IL3895 or SSD1673, not for SSD1607 or SSD1608")
                .with_hint("epd does not drive that controller; on these two, bytes 16 to 19 are always 0"));
        }
        if self.frames() == 0 {
            return Err(Error::input("the waveform has no frames").with_hint("every phase's length is 0"));
        }
        if uses_vsh2 && self.layout == Layout::Bytes30 {
            return Err(Error::input("the waveform uses level 11, which SSD1607 and SSD1608 do not have"));
        }
        if let Some(trailer) = self.trailer {
            trailer.check(self.layout, uses_vsh2)?;
        }
        Ok(self)
    }

    /// Why it may harm the ink, if it may: it is far too long, or far out of DC balance.
    /// Such a waveform is sent only by force.
    pub fn hazard(&self) -> Option<String> {
        if self.frames() > MOST_FRAMES {
            let minutes = self.duration(self.hertz()).as_secs_f64() / 60.0;
            let frames = self.frames();
            return Some(format!(
                "the waveform has {frames} frames, about {minutes:.0} minutes, and the limit is {MOST_FRAMES}"
            ));
        }
        self.imbalance().filter(Imbalance::is_harmful).map(|imbalance| imbalance.to_string())
    }

    /// The LUT, then the trailer if there is one.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The LUT alone.
    pub fn lut(&self) -> &[u8] {
        &self.bytes[..self.layout.length()]
    }

    /// The length of the longest row, in frames.
    pub fn frames(&self) -> u32 {
        self.rows.iter().map(Row::frames).max().unwrap_or(0)
    }

    /// The format of its bytes.
    pub fn layout(&self) -> Layout {
        self.layout
    }

    pub(crate) fn trailer(&self) -> Option<Trailer> {
        self.trailer
    }

    /// Whether it brings its own voltages.
    pub fn has_trailer(&self) -> bool {
        self.trailer.is_some()
    }

    /// The gate voltage of its trailer.
    pub fn gate_volts(&self) -> Option<f64> {
        self.trailer.map(|trailer| trailer.gate_volts())
    }

    /// The VCOM code of its trailer.
    pub fn vcom(&self) -> Option<u8> {
        self.trailer?.vcom
    }

    /// What its rows stand for, which only the 227-byte layout has a choice of.
    pub fn row_mode(&self) -> RowMode {
        self.row_mode
    }

    /// LUT0 to LUT3, then VCOM where the layout has such a row.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// A row's number, and the pixels that it drives where the waveform shows which.
    pub fn row_name(&self, row: usize) -> String {
        let is_driven = |row: &Row| row.frames_at(Level::Ground) < row.frames();
        let names = if self.is_differential() || self.layout == Layout::Bytes30 || self.row_mode == RowMode::Transitions
        {
            [" stay black", " to white", " to black", " stay white"]
        } else if self.uses_vsh2() || self.layout == Layout::Bytes227 {
            [" black", " white", " red", " red"]
        } else if self.rows[2] == self.rows[0] || !is_driven(&self.rows[2]) {
            [" black", " white", "", ""]
        } else {
            [""; 4]
        };
        names.get(row).map_or("VCOM".into(), |name| format!("LUT{row}{name}"))
    }

    /// A level's voltage, from the trailer or else the controller's reset values.
    pub fn volts(&self, level: Level) -> f64 {
        trailer::source_volts(self.trailer.map_or(trailer::DEFAULT_SOURCE, |trailer| trailer.source), level)
    }
}

fn wrong_length(layouts: &[Layout], found: usize) -> Error {
    let short = text::alternatives(&layouts.iter().map(|layout| layout.length()).collect::<Vec<_>>());
    let long: Vec<_> = layouts.iter().flat_map(|layout| layout.long_lengths()).collect();
    let hint = match long[..] {
        _ if found == 29 => "that is the length for IL3895 or SSD1673, which epd does not drive".to_owned(),
        [] => "its opcode may lead it".to_owned(),
        _ => format!("with a voltage trailer, {} would fit too, and its opcode may lead it", text::alternatives(&long)),
    };
    Error::input(format!("the waveform has {found} bytes, where {short} would fit")).with_hint(hint)
}
