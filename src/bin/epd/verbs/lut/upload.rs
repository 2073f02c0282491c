use std::path::PathBuf;

use clap::Args;
use epd::{Display, Refresh, Waveform};
use serde::Serialize;

use crate::arguments::parsers::named;
use crate::arguments::{Globals, WaveformOptions};
use crate::printing::Report;
use crate::stations::gang;

#[derive(Args)]
pub struct Upload {
    /// A .toml waveform, a driver's source in C, Python, Rust or devicetree, a list or dump of bytes, or raw binary
    file: PathBuf,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// The refresh that it is for; one is remembered for each kind [default: the one that it names or looks made for]
    #[arg(long, value_parser = named!(Refresh))]
    refresh: Option<Refresh>,
    /// Send it despite its length or DC imbalance, or when the controller is in doubt
    #[arg(long)]
    force: bool,
}

#[derive(Serialize)]
struct UploadResult {
    lut_bytes: usize,
    has_trailer: bool,
    frames: u32,
    refresh: Refresh,
}

impl Upload {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let job = |display: &mut Display, waveform: &Waveform| {
            let refresh = self.refresh.unwrap_or(display.panel()?.likely_refresh(waveform));
            display.upload_waveform_for(refresh, waveform, self.force)?;
            let (length, frames, has_trailer) = (waveform.lut().len(), waveform.frames(), waveform.has_trailer());
            let what = if waveform.layout().is_table_set() { "the tables".into() } else { format!("{length} bytes") };
            let voltages = if has_trailer { " and their voltages" } else { "" };
            let is_kept = refresh == Refresh::Full && display.panel()?.vendor_waveform().is_some();
            let until = if is_kept { "from now on" } else { "until `epd init`" };
            let mut text =
                format!("uploaded {what}{voltages}, {frames} frames; each {refresh} refresh uses them {until}");
            if self.refresh.is_none() && waveform.written().is_none() {
                text += &format!("\nthat they are for a {refresh} refresh is a guess; --refresh names another kind");
            }
            Ok(Report::done(text, UploadResult { lut_bytes: length, has_trailer, frames, refresh }))
        };
        gang::on_panels(flags, |panel| self.waveform.load(&self.file, Some(panel)), job)
    }
}
