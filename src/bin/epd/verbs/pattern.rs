use std::path::PathBuf;

use clap::Args;
use epd::internal::test_card;
use epd::{Panel, Refresh};

use super::{convert, draw};
use crate::options::{DriveOptions, Globals};
use crate::report::Report;
use crate::values::named;
use crate::{bench, gang};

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
            let panel = bench::panel(flags)?.ok_or_else(bench::no_panel)?;
            let surface = panel.surface(self.refresh)?;
            return Ok(convert::save(&test_card(&surface), &panel, &surface, path, false)?);
        }
        let mut options = self.drive.options();
        options.refresh = self.refresh;
        let prepare =
            |panel: &Panel| options.check(panel).and(panel.surface(self.refresh)).map(|surface| test_card(&surface));
        gang::on_panels(flags, prepare, |display, card| Ok(draw::report("drawn", &display.draw(card, &options)?)))
    }
}
