//! Waveforms: read from a file, decoded, checked and plotted.

mod balance;
mod design;
mod drive;
mod layout;
mod literals;
pub mod plot;
mod rate;
mod source;
#[cfg(test)]
mod tests;
mod tokens;
mod trailer;

use std::path::Path;

pub use design::Design;
pub use drive::{Level, Row};
pub use layout::{Layout, RowMode};
pub use rate::Scan;
pub use trailer::{FrameTiming, Trailer, VCOM_CODES, vcom_volts};

use crate::error::{Error, Result};
use crate::{files, text};

/// Some drivers keep the opcode that writes the LUT as the array's first byte.
const LEADING_OPCODE: u8 = 0x32;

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
        Self::load_among(&Layout::ALL, path.as_ref(), name)
    }

    /// The same, for a panel that takes only these layouts.
    #[doc(hidden)]
    pub fn load_among(layouts: &[Layout], path: &Path, name: Option<&str>) -> Result<Self> {
        let waveform = source::bytes(&files::read_small(path)?, name).and_then(|bytes| Self::among(layouts, &bytes));
        waveform.map_err(|error| error.in_input(files::input_name(path)))
    }

    /// Checks a LUT's bytes, with or without the voltage trailer.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::among(&Layout::ALL, bytes)
    }

    pub(crate) fn among(layouts: &[Layout], bytes: &[u8]) -> Result<Self> {
        let fits = |layout: &&Layout| [layout.length(), layout.long_length()].contains(&bytes.len());
        let layout = *layouts.iter().find(fits).ok_or_else(|| wrong_length(layouts, bytes.len()))?;
        let bytes = match bytes.split_first() {
            Some((&LEADING_OPCODE, lut)) if lut.len() == Layout::Bytes30.length() => lut,
            _ if bytes.len() == Layout::Bytes30.long_length() => {
                return Err(Error::input("a waveform of 31 bytes must start with its opcode, 0x32")
                    .with_hint("the table itself has 30 bytes"));
            }
            _ => bytes,
        };
        let row_mode = if layout == Layout::Bytes227 { RowMode::guess(bytes) } else { RowMode::Colours };
        Self::assemble(layout, bytes.to_vec(), row_mode).checked()
    }

    /// Says what the rows of a 227-byte waveform stand for, in place of our guess. Other layouts have no choice.
    pub fn with_row_mode(self, row_mode: RowMode) -> Result<Self> {
        if self.layout == Layout::Bytes227 {
            Self::assemble(self.layout, self.bytes, row_mode).checked()
        } else {
            Ok(self)
        }
    }

    fn assemble(layout: Layout, bytes: Vec<u8>, row_mode: RowMode) -> Self {
        let (lut, trailer) = bytes.split_at(layout.length());
        Self { layout, trailer: Trailer::decode(layout, trailer), rows: layout.rows(lut, row_mode), row_mode, bytes }
    }

    fn uses_vsh2(&self) -> bool {
        self.rows[..4].iter().any(|row| row.frames_at(Level::Vsh2) > 0)
    }

    fn checked(self) -> Result<Self> {
        let uses_vsh2 = self.uses_vsh2();
        if self.frames() == 0 {
            return Err(Error::input("the waveform has no frames").with_hint("every phase's length is 0"));
        }
        if uses_vsh2 && self.layout == Layout::Bytes30 {
            return Err(Error::input("the waveform uses level 11, which SSD1607 and SSD1608 do not have"));
        }
        self.trailer.map_or(Ok(()), |trailer| trailer.check(uses_vsh2)).map(|()| self)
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
}

#[doc(hidden)]
impl Waveform {
    pub fn layout(&self) -> Layout {
        self.layout
    }

    pub fn trailer(&self) -> Option<Trailer> {
        self.trailer
    }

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
    let lengths =
        |length: fn(Layout) -> usize| text::alternatives(&layouts.iter().copied().map(length).collect::<Vec<_>>());
    let (short, long) = (lengths(Layout::length), lengths(Layout::long_length));
    Error::input(format!("the waveform has {found} bytes, where {short} would fit"))
        .with_hint(format!("with a voltage trailer or a leading opcode, {long} would fit too"))
}
