use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use epd::export::{self, Format, WaveformFormat};
use epd::{Band, Display, Error, ErrorKind, Refresh, Result, Waveform, files};
use serde::Serialize;

use crate::arguments::Globals;
use crate::arguments::parsers::{self, usage};
use crate::printing::{Destination, Report, table};
use crate::stations::{Bench, gang};

#[derive(Args)]
pub struct Dump {
    /// A .toml, .h, .py, .rs or .dtsi file, `-`, or under any other name the bytes alone; a gang adds each port to the name
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The temperature whose waveform to read [default: the sensor's, or 25]
    #[arg(long, value_name = "C", value_parser = parsers::celsius, allow_hyphen_values = true)]
    temperature: Option<i8>,
    /// Read every waveform from -40 to 120 °C, into the folder that --output names
    #[arg(long, conflicts_with = "temperature", requires = "output")]
    all: bool,
}

#[derive(Serialize)]
struct DumpResult {
    output: Option<String>,
    /// What a .bin file would hold, in hex.
    lut: String,
    lut_bytes: usize,
    celsius: i8,
}

#[derive(Serialize)]
struct BandsResult {
    output: String,
    lut_bytes: Option<usize>,
    bands: Vec<BandEntry>,
}

#[derive(Serialize)]
struct BandEntry {
    from_celsius: i8,
    to_celsius: i8,
    file: String,
}

impl Dump {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let bench = Bench::choose(flags)?;
        let Some(output) = &self.output else {
            if !flags.output.json {
                return Err(usage("where is the waveform to go?").with_hint("add --output FILE, or --json").into());
            }
            return gang::run(flags, bench, |display| self.read_one(display, None, ""));
        };
        let (named, is_gang) = (Destination::new(output, flags.output)?, bench.is_gang);
        if named.is_standard_output() && (is_gang || self.all) {
            return Err(usage("standard output holds only one waveform").with_hint("name a file or a folder").into());
        }
        gang::run(flags, bench, |display| {
            let path = if is_gang { with_port(output, &named.stem(), display.device().port()) } else { output.clone() };
            if self.all {
                return save_bands(&display.read_factory_bands()?, &path);
            }
            self.read_one(display, Some(&path), &named.stem())
        })
    }

    /// `name` is that of the arrays, if `path` is a file of source code.
    fn read_one(&self, display: &mut Display, path: Option<&Path>, name: &str) -> Result<Report> {
        let (lut, celsius) = display.read_factory_waveform(self.temperature)?;
        let output = path.map(|path| path.display().to_string());
        let text =
            format!("wrote the {} bytes for {celsius} °C to {}", lut.len(), output.as_deref().unwrap_or_default());
        let mut report =
            Report::done(text, DumpResult { output, lut: hex::encode(&lut), lut_bytes: lut.len(), celsius });
        if let Some(path) = path {
            let bytes = match WaveformFormat::of(path) {
                Ok(format @ (WaveformFormat::Text | WaveformFormat::Rust | WaveformFormat::Devicetree)) => {
                    export::waveform(&decoded(&lut, display)?, Refresh::Full, None, format, name)?.bytes
                }
                _ => export::lut(&lut, celsius..=celsius, Format::of(path).unwrap_or(Format::Binary), name),
            };
            Destination { path }.deliver(bytes, &mut report)?;
        }
        Ok(report)
    }
}

/// Only the panel tells whether a row is for a third ink.
fn decoded(lut: &[u8], display: &Display) -> Result<Waveform> {
    let waveform = Waveform::from_bytes(lut)?;
    Ok(display.panel().and_then(|panel| panel.fit_waveform(&waveform)).unwrap_or(waveform))
}

fn with_port(output: &Path, name: &str, port: &str) -> PathBuf {
    let extension = output.extension().map(|extension| format!(".{}", extension.to_string_lossy()));
    output.with_file_name(format!("{name}-{}{}", port.replace('/', "-"), extension.unwrap_or_default()))
}

/// A waveform that serves several bands is saved once, under the name of the coldest.
fn save_bands(bands: &[Band], folder: &Path) -> Result<Report> {
    fs::create_dir_all(folder).map_err(|cause| {
        Error::new(ErrorKind::Other, format!("cannot make the folder {}: {cause}", folder.display()))
    })?;
    let (mut rows, mut fields) = (Vec::new(), Vec::new());
    for band in bands {
        let coldest = bands.iter().find(|other| other.lut == band.lut).unwrap_or(band);
        let file = folder.join(format!("lut_{}_to_{}.bin", coldest.from_celsius, coldest.to_celsius));
        if coldest == band {
            files::replace(&file, &band.lut)?;
        }
        rows.push([format!("{} to {} °C", band.from_celsius, band.to_celsius), file.display().to_string()]);
        fields.push(BandEntry {
            from_celsius: band.from_celsius,
            to_celsius: band.to_celsius,
            file: file.display().to_string(),
        });
    }
    let lut_bytes = bands.first().map(|band| band.lut.len());
    Ok(Report::answer(table(rows), BandsResult { output: folder.display().to_string(), lut_bytes, bands: fields }))
}
