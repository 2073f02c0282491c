//! The options for reading a waveform file.

use std::path::Path;

use clap::Args;
use epd::{Panel, RowMode, Waveform};

use super::parsers::named;

/// How to read a waveform file.
#[derive(Args)]
pub struct WaveformOptions {
    /// Which array of a file with several, by its name or line, or which devicetree node
    #[arg(long, value_name = "ARRAY")]
    pub name: Option<String>,
    /// What the rows of a 227-byte waveform stand for [default: guessed from its bytes]
    #[arg(long, value_parser = named!(RowMode))]
    rows: Option<RowMode>,
}

impl WaveformOptions {
    /// With a panel, only what that takes is read.
    pub fn load(&self, path: &Path, panel: Option<&Panel>) -> epd::Result<Waveform> {
        self.load_called(self.name.as_deref(), path, panel)
    }

    pub fn load_called(&self, name: Option<&str>, path: &Path, panel: Option<&Panel>) -> epd::Result<Waveform> {
        let waveform = match panel {
            Some(panel) => panel.load_waveform(path, name)?,
            None => Waveform::load(path, name)?,
        };
        match self.rows {
            Some(rows) => waveform.with_row_mode(rows),
            None => Ok(waveform),
        }
    }
}
