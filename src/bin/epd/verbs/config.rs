use std::collections::BTreeMap;

use clap::Args;
use epd::{Board, Bus, Ink, Panel, text};
use serde::Serialize;

use crate::arguments::Globals;
use crate::printing::{self, Report, table};
use crate::stations::{self, KEYS, Mounted, Written};

#[derive(Args)]
pub struct Config {
    /// Write the settings that these flags give to your own epd.toml
    #[arg(long)]
    save: bool,
}

#[derive(Serialize)]
struct ConfigResult {
    settings: BTreeMap<&'static str, Written>,
    /// With `height`, the size of an upright picture that fills the glass.
    width: Option<u32>,
    height: Option<u32>,
    inks: Option<Vec<Ink>>,
    saved: Option<String>,
}

impl Config {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let saved = self.save.then(|| stations::save(flags)).transpose()?.map(|path| path.display().to_string());
        // What was saved is shown as the next run will find it, with no flags.
        let bare = Globals::none(flags.output);
        let effective = stations::effective(if self.save { &bare } else { flags })?;
        let panel = effective.mounted.as_ref().map(|mounted| &mounted.panel);
        let setting = |key| effective.written.get(key).cloned().unwrap_or_else(|| default_of(key, panel));

        let mut rows = vec![["SETTING", "VALUE", "FROM"].map(String::from)];
        for key in KEYS {
            let Written { value, from } = setting(key);
            if saved.as_ref().is_some_and(|path| *path != from && flags.setting(key).is_some()) {
                printing::warn(format!("the saved {key} has no effect while {from} gives another"));
            }
            rows.push([key, value.as_deref().unwrap_or("-"), &from].map(text::fit_for_one_line));
        }
        let heading = saved.as_ref().map(|path| format!("saved in {path}\n\n")).unwrap_or_default();
        let size = effective.mounted.as_ref().map(Mounted::upright_size);
        let fields = ConfigResult {
            settings: KEYS.into_iter().map(|key| (key, setting(key))).collect(),
            width: size.map(|[width, _]| width),
            height: size.map(|[_, height]| height),
            inks: panel.map(|panel| panel.inks().iter().collect()),
            saved,
        };
        let text = heading + &table(rows);
        let report = if self.save { Report::done(text, fields) } else { Report::answer(text, fields) };
        Ok(report.with_warnings())
    }
}

/// A default that depends on the host or on the picture has no value to show.
fn default_of(key: &str, panel: Option<&Panel>) -> Written {
    let value = match (key, panel) {
        // A panel that nothing names is the one that an Inky tells.
        ("panel", Some(panel)) => {
            return Written { value: Some(panel.name().into()), from: "the board's EEPROM".into() };
        }
        ("board", _) => Some(Board::default().to_string()),
        ("bus", _) => Some(Bus::default().to_string()),
        ("clock", Some(panel)) => Some(format!("{}MHz", f64::from(panel.clock()) / 1e6)),
        ("sensor", _) => Some(panel.map(Panel::sensor).unwrap_or_default().to_string()),
        _ => None,
    };
    Written { value, from: "default".into() }
}
