use std::path::PathBuf;

use clap::Args;
use epd::internal::export::{self, Array, Format};
use epd::internal::files;
use serde_json::json;

use crate::bench::Bench;
use crate::gang;
use crate::options::Globals;
use crate::report::Report;
use crate::values;

#[derive(Args)]
pub struct Dump {
    /// A .h or .py file, or under any other name the bytes alone; a gang adds each port to the name
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// The temperature whose waveform to read [default: the sensor's, or 25]
    #[arg(long, value_name = "C", value_parser = values::celsius, allow_hyphen_values = true)]
    temperature: Option<i8>,
}

impl Dump {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let bench = Bench::choose(flags)?;
        let (is_gang, name) = (bench.is_gang, self.output.file_stem().unwrap_or_default().to_string_lossy());
        gang::run(flags, bench, |display| {
            let (lut, celsius) = display.read_factory_waveform(self.temperature)?;
            let path = if is_gang { self.path_for(&name, display.device().port()) } else { self.output.clone() };
            let format = Format::of(&path).unwrap_or(Format::Binary);
            let array = Array { suffix: "_lut", meaning: &format!("For {celsius} C."), bytes: &lut };
            files::replace(
                &path,
                &export::source(format, &name, "A factory waveform, without its voltages.", &[], &[array]),
            )?;
            let text = format!("wrote the {} bytes for {celsius} °C to {}", lut.len(), path.display());
            Ok(Report::done(
                text,
                json!({ "output": path.to_string_lossy(), "lut_bytes": lut.len(), "celsius": celsius }),
            ))
        })
    }

    fn path_for(&self, name: &str, port: &str) -> PathBuf {
        let extension = self.output.extension().map(|extension| format!(".{}", extension.to_string_lossy()));
        self.output.with_file_name(format!("{name}-{port}{}", extension.unwrap_or_default()))
    }
}
