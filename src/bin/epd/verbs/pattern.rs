use std::path::PathBuf;

use clap::Args;
use epd::{Panel, Refresh, test_card};

use super::convert::FrameFile;
use super::draw;
use crate::arguments::parsers::named;
use crate::arguments::{DriveOptions, Globals};
use crate::printing::{Destination, Report};
use crate::stations::{self, gang};

#[derive(Args)]
pub struct Pattern {
    /// Write the card to a file to compare the glass with, and touch no hardware
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    drive: DriveOptions,
    /// The kind of refresh; grey adds a bar of the four levels
    #[arg(long, default_value_t, value_parser = named!(Refresh))]
    refresh: Refresh,
}

impl Pattern {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        if let Some(path) = &self.output {
            let panel = stations::panel(flags)?.ok_or_else(stations::no_panel)?;
            let file = FrameFile::new(Destination::new(path, flags.output)?, None, false)?;
            return Ok(file.save(&test_card(&panel.surface(self.refresh)?), &panel, self.refresh)?);
        }
        let mut options = self.drive.options();
        options.refresh = self.refresh;
        let prepare = |panel: &Panel| {
            options.check(panel)?;
            Ok(test_card(&panel.surface_for_any_waveform(self.refresh)?))
        };
        gang::on_panels(flags, prepare, |display, card| Ok(draw::report("drawn", &display.draw(card, &options)?)))
    }
}
