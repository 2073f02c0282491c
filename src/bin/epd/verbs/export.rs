use std::path::PathBuf;

use clap::Args;
use epd::Refresh;
use epd::export::{self, Language};
use serde::Serialize;

use crate::arguments::parsers::usage;
use crate::arguments::{Globals, PanelSettings, RefreshChoice};
use crate::printing::{self, Destination, Report};
use crate::stations;

#[derive(Args)]
pub struct Export {
    /// C99 (.c or .h), Python and MicroPython (.py), Rust on embedded-hal (.rs), or a script for `epd raw` (.txt or `-`)
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    settings: PanelSettings,
    #[command(flatten)]
    choice: RefreshChoice,
}

#[derive(Serialize)]
struct ExportResult<'a> {
    panel: &'a str,
    refresh: Refresh,
    output: String,
}

impl Export {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        if flags.sensor.is_some() {
            return Err(usage("a driver takes its sensor from the panel's file, and not from --sensor").into());
        }
        let destination = Destination::new(&self.output, flags.output)?;
        let language = if destination.is_standard_output() { Language::Script } else { Language::of(&self.output)? };
        let panel = stations::panel(flags)?.ok_or_else(stations::no_panel)?;
        let options = self.choice.added_to(self.settings.options(), &panel, false)?;
        let driver = export::driver(&panel, &options, language, &destination.stem())?;
        driver.warnings.iter().for_each(printing::warn);

        let output = self.output.display().to_string();
        let text = format!("wrote {output}, a {} refresh of {}", options.refresh, panel.name());
        let mut report = Report::done(text, ExportResult { panel: panel.name(), refresh: options.refresh, output });
        destination.deliver(driver.bytes, &mut report)?;
        Ok(report.with_warnings())
    }
}
