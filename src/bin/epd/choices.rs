//! The settings that a flag, the environment or `epd.toml` can give.

use std::path::Path;
use std::time::Duration;

use epd::internal::text::{self, excerpt};
use epd::{Bus, Error, Panel, Pins, Result};

use crate::options::Globals;
use crate::values;

/// One source's settings. What it leaves open falls to the next.
#[derive(Clone, Default)]
pub struct Choices {
    pub panel: Option<Panel>,
    pub device: Option<String>,
    pub pins: Option<Pins>,
    pub bus: Option<Bus>,
    pub clock: Option<u32>,
    pub timeout: Option<Duration>,
}

impl Choices {
    /// The flags, and the environment where they are silent.
    pub fn from_command_line(flags: &Globals) -> Result<Self> {
        let Globals { pins, bus, clock, timeout, .. } = *flags;
        let panel = flags.panel.as_deref().map(Panel::find).transpose()?;
        let mut choices = Self { panel, device: flags.device.clone(), pins, bus, clock, timeout };
        let given = [
            ("panel", flags.panel.is_some()),
            ("device", flags.device.is_some()),
            ("pins", pins.is_some()),
            ("bus", bus.is_some()),
        ];
        for (key, _) in given.into_iter().filter(|(_, given)| !given) {
            let variable = format!("EPD_{}", key.to_uppercase());
            if let Some(value) = std::env::var_os(&variable).filter(|value| !value.is_empty()) {
                choices
                    .set(key, value.to_string_lossy().trim(), Path::new(""))
                    .map_err(|error| prefixed(&variable, &error))?;
            }
        }
        Ok(choices)
    }

    /// Sets one choice from text. The path of a panel file starts from `folder`.
    pub fn set(&mut self, key: &str, value: &str, folder: &Path) -> Result<()> {
        match key {
            "panel" if Panel::is_path(value) => self.panel = Some(Panel::load(folder.join(value))?),
            "panel" => self.panel = Some(Panel::find(value)?),
            "device" => self.device = Some(value.to_owned()),
            "pins" => self.pins = Some(value.parse()?),
            "bus" => self.bus = Some(value.parse()?),
            "clock" => self.clock = Some(values::hertz(value)?),
            "timeout" => self.timeout = Some(values::seconds(value)?),
            _ => {
                let hint = text::suggest(key, &["panel", "device", "pins", "bus", "clock", "timeout", "stations"]);
                return Err(values::usage(format!("unknown key {}", excerpt(key))).with_hint(hint));
            }
        }
        Ok(())
    }

    pub fn or(self, weaker: &Self) -> Self {
        Self {
            panel: self.panel.or_else(|| weaker.panel.clone()),
            device: self.device.or_else(|| weaker.device.clone()),
            pins: self.pins.or(weaker.pins),
            bus: self.bus.or(weaker.bus),
            clock: self.clock.or(weaker.clock),
            timeout: self.timeout.or(weaker.timeout),
        }
    }
}

fn prefixed(source: &str, error: &Error) -> Error {
    crate::report::reworded(error, format!("{source}: {error}"))
}
