use std::path::{Path, PathBuf};

use clap::Args;
use epd::export::{self, Format, WaveformFormat};
use epd::waveform::Design;
use epd::waveform::plot::{self, Titled};
use epd::{Panel, Result};

use super::description;
use super::source::Source;
use crate::arguments::parsers::{named, usage};
use crate::arguments::{Globals, WaveformOptions};
use crate::printing::{self, Destination, Report};
use crate::stations;

#[derive(Args)]
pub struct Show {
    /// A .toml waveform, a driver's source in C, Python, Rust or devicetree, a list or dump of bytes, or raw binary
    #[arg(required_unless_present = "built_in")]
    file: Option<PathBuf>,
    /// A second waveform, to compare the first with
    other: Option<PathBuf>,
    /// Show one of epd's own waveforms instead, in the layout of --panel
    #[arg(long, value_name = "WAVEFORM", conflicts_with = "file", value_parser = named!(Design))]
    built_in: Option<Design>,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// Also plot it, as a .png or else as SVG; `-` for standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Show {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        if let Some(path) = self.output.as_ref().filter(|path| WaveformFormat::of(path).is_ok()) {
            let error = usage(format!("{} is named as a waveform, and `lut show` writes only a plot", path.display()));
            return Err(error
                .with_hint("`epd lut convert` writes a waveform; for a plot, end the name in .svg or .png")
                .into());
        }
        let panel = stations::panel(flags)?;
        let first = match (&self.file, self.built_in) {
            (Some(path), _) => self.load(path, panel.as_ref())?,
            (None, design) => Source::built_in(design.unwrap_or(Design::Full), panel.as_ref())?,
        };
        let second = self.other.as_ref().map(|path| self.load(path, panel.as_ref())).transpose()?;
        let mut report = match &second {
            Some(second) => description::compare(&first, second),
            None => description::describe(&first, panel.as_ref()),
        };
        if let Some(path) = &self.output {
            let sources = [&first].into_iter().chain(&second);
            let charts: Vec<_> =
                sources.map(|source| Titled { title: &source.title, waveform: &source.waveform }).collect();
            let plot = match Format::of(path) {
                Ok(Format::Png) => export::stacked_plots(&charts)?,
                _ => plot::stacked_svg(&charts).into_bytes(),
            };
            Destination::new(path, flags.output)?.deliver(plot, &mut report)?;
        }
        Ok(report.with_warnings())
    }

    /// Text is for any controller, so that it does not fit the panel's is a mistake.
    fn load(&self, path: &Path, panel: Option<&Panel>) -> Result<Source> {
        let source = Source::load(path, &self.waveform, panel)?;
        if let Some(panel) = panel.filter(|_| source.waveform.written().is_some() && !source.is_fitted) {
            panel.fit_waveform(&source.waveform).map_err(|error| error.prefixed(&source.title))?;
        }
        source.waveform.warnings().iter().for_each(printing::warn);
        Ok(source)
    }
}
