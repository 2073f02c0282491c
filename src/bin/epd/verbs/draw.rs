use std::path::PathBuf;

use clap::Args;
use epd::{DrawOptions, Drawn, Panel, Picture, Refresh};
use serde_json::json;

use crate::options::{DriveOptions, Globals, StyleOptions, WaveformOptions};
use crate::report::Report;
use crate::values::named;
use crate::{gang, preview};

#[derive(Args)]
pub struct Draw {
    /// PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG; `-` for standard input
    picture: PathBuf,
    #[command(flatten)]
    style: StyleOptions,
    #[command(flatten)]
    drive: DriveOptions,
    /// The kind of refresh; `epd panels NAME` lists a panel's
    #[arg(long, default_value_t, value_parser = named!(Refresh))]
    refresh: Refresh,
    /// Make it a full refresh after this many partial or fast ones
    #[arg(long, value_name = "N", default_value_t = DrawOptions::default().full_every)]
    full_every: u32,
    /// Skip the refresh if the glass has shown this frame for less than 24 hours
    #[arg(long)]
    if_changed: bool,
    /// A waveform for this run
    #[arg(long, value_name = "FILE")]
    lut: Option<PathBuf>,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// Send the waveform despite its DC imbalance, or to silicon that is in doubt
    #[arg(long)]
    force: bool,
}

impl Draw {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let picture = std::cell::LazyCell::new(|| Picture::open(&self.picture));
        let prepare = |panel: &Panel| {
            let mut options = self.drive.options();
            (options.refresh, options.full_every) = (self.refresh, self.full_every);
            (options.if_changed, options.force) = (self.if_changed, self.force);
            options.check(panel)?;
            options.waveform =
                self.lut.as_ref().map(|path| self.waveform.load(path, &panel.spec().layouts())).transpose()?;
            let picture = picture.as_ref().map_err(Clone::clone)?;
            Ok((picture.render(&panel.surface(self.refresh)?, &self.style.style())?, options))
        };
        gang::on_panels(flags, prepare, |display, (frame, options)| Ok(report("drawn", &display.draw(frame, options)?)))
    }
}

/// What any verb that refreshes has to say.
pub fn report(done: &str, drawn: &Drawn) -> Report {
    let mut text = match (drawn.refresh, &drawn.full_because) {
        (None, _) => "unchanged, so not refreshed".to_owned(),
        (Some(refresh), None) => format!("{done} with a {refresh} refresh"),
        (Some(refresh), Some(reason)) => format!("{done} with a {refresh} refresh, because {reason}"),
    };
    if let Some(glass) = &drawn.simulated {
        text += &format!(
            "; the glass is in {}\n{}",
            glass.path.display(),
            preview::for_terminal(&glass.frame).unwrap_or_default()
        );
    }
    let fields = json!({
        "refreshed": drawn.refresh.is_some(),
        "refresh": drawn.refresh,
        "full_because": drawn.full_because,
        "vcom_code": drawn.vcom,
        "own_waveform": drawn.own_waveform,
        "glass": drawn.simulated.as_ref().map(|glass| glass.path.to_string_lossy()),
    });
    Report::done(text, fields)
}
