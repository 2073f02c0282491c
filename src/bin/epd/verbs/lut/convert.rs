use std::path::PathBuf;

use clap::Args;
use epd::export::{self, WaveformFormat};
use epd::waveform::{Design, Drive};
use epd::{Panel, Refresh, Waveform};
use serde::Serialize;

use super::source::Source;
use crate::arguments::parsers::named;
use crate::arguments::{Globals, WaveformOptions};
use crate::printing::{self, Destination, Report};
use crate::stations;

#[derive(Args)]
pub struct Convert {
    /// A .toml waveform, a driver's source in C, Python, Rust or devicetree, a list or dump of bytes, or raw binary
    #[arg(required_unless_present = "built_in")]
    file: Option<PathBuf>,
    /// Convert one of epd's own waveforms instead
    #[arg(long, value_name = "WAVEFORM", conflicts_with = "file", value_parser = named!(Design))]
    built_in: Option<Design>,
    /// A .toml, .bin, .h, .py, .rs or .dtsi file; `-` prints the text form
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// The refresh that it is for [default: the one that it names or looks made for]
    #[arg(long, value_parser = named!(Refresh))]
    refresh: Option<Refresh>,
    #[command(flatten)]
    waveform: WaveformOptions,
}

#[derive(Serialize)]
struct ConvertResult {
    output: String,
    refresh: Refresh,
    frames: u32,
}

impl Convert {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let destination = Destination::new(&self.output, flags.output)?;
        let format =
            if destination.is_standard_output() { WaveformFormat::Text } else { WaveformFormat::of(&self.output)? };
        let panel = stations::panel(flags)?;
        let source = match (&self.file, self.built_in) {
            (Some(path), _) => Source::load(path, &self.waveform, panel.as_ref())?,
            (None, design) => Source::built_in(design.unwrap_or(Design::Full), panel.as_ref())?,
        };
        let known = self
            .refresh
            .or(source.waveform.written().map(Drive::refresh))
            .or(self.built_in.map(|design| Drive::from(design).refresh()));
        let refresh = known.unwrap_or(source.waveform.likely_refresh());
        source.waveform.require_refresh(refresh)?;
        let waveform =
            if format == WaveformFormat::Text { source.waveform } else { packed(source, refresh, panel.as_ref())? };
        // Text that stays text loses nothing, whatever the panel would make of it.
        if format != WaveformFormat::Text || waveform.written().is_none() {
            waveform.warnings().iter().for_each(printing::warn);
        }
        let exported = export::waveform(&waveform, refresh, panel.as_ref(), format, &destination.stem())?;
        exported.warnings.iter().for_each(printing::warn);

        let output = self.output.display().to_string();
        let frames = waveform.frames();
        let mut text = format!("wrote a {refresh} waveform of {frames} frames to {output}");
        if known.is_none() {
            text += &format!("\nthat it is for a {refresh} refresh is a guess; --refresh names another kind");
        }
        let mut report = Report::done(text, ConvertResult { output, refresh, frames });
        destination.deliver(exported.bytes, &mut report)?;
        Ok(report.with_warnings())
    }
}

/// The waveform in the panel's layout. Bytes for another controller are carried over by their drive.
fn packed(source: Source, refresh: Refresh, panel: Option<&Panel>) -> epd::Result<Waveform> {
    let Source { title, waveform, is_fitted } = source;
    let is_text = waveform.written().is_some();
    let Some(panel) = panel.filter(|_| !is_fitted) else {
        return if is_text && !is_fitted { Err(stations::no_panel()) } else { Ok(waveform) };
    };
    let carried = Waveform::from_drive(&waveform.drive(refresh)).and_then(|text| panel.fit_waveform(&text));
    let carried = carried.map_err(|error| error.prefixed(&title))?;
    if !is_text {
        printing::warn(format!(
            "{title} is for another controller, so its drive is packed anew for {}",
            panel.controller()
        ));
    }
    Ok(carried)
}
