//! The settings that a flag, the environment or `epd.toml` can give.

use std::path::Path;
use std::time::Duration;

use epd::text::{self, excerpt};
use epd::{Board, Bus, Panel, Pins, Result, Sensor};

use crate::arguments::{Globals, parsers};
use crate::printing;

/// A panel, and the name that it was asked for by.
#[derive(Clone)]
pub struct NamedPanel {
    pub typed: String,
    pub panel: Panel,
}

impl NamedPanel {
    /// The path of a panel file starts from `folder`.
    fn find(typed: &str, folder: &Path) -> Result<Self> {
        let panel = if Panel::is_path(typed) { Panel::load(folder.join(typed))? } else { Panel::find(typed)? };
        Ok(Self { typed: typed.to_owned(), panel })
    }

    /// Warns if the name may also mean other glass, or if a key of its file has no effect.
    pub fn confirmed(self) -> Panel {
        self.panel.doubt_about(&self.typed).into_iter().for_each(printing::warn);
        self.panel.warnings().iter().for_each(printing::warn);
        self.panel
    }
}

/// One source's settings. What it leaves open falls to the next.
#[derive(Clone, Default)]
pub struct Layer {
    pub panel: Option<NamedPanel>,
    pub device: Option<String>,
    pub pins: Option<Pins>,
    pub board: Option<Board>,
    pub bus: Option<Bus>,
    pub clock: Option<u32>,
    pub timeout: Option<Duration>,
    pub wait: Option<Duration>,
    pub sensor: Option<Sensor>,
}

impl Layer {
    /// The flags, and the environment where they are silent.
    pub fn from_command_line(flags: &Globals) -> Result<Self> {
        let Globals { pins, board, bus, clock, timeout, wait, sensor, .. } = *flags;
        let panel = flags.panel.as_deref().map(|typed| NamedPanel::find(typed, Path::new(""))).transpose()?;
        let mut layer = Self { panel, device: flags.device.clone(), pins, board, bus, clock, timeout, wait, sensor };
        let given = [
            ("panel", flags.panel.is_some()),
            ("device", flags.device.is_some()),
            ("pins", pins.is_some()),
            ("board", board.is_some()),
            ("bus", bus.is_some()),
        ];
        for (key, _) in given.into_iter().filter(|(_, given)| !given) {
            let variable = format!("EPD_{}", key.to_uppercase());
            if let Some(value) = std::env::var_os(&variable).filter(|value| !value.is_empty()) {
                layer
                    .set(key, value.to_string_lossy().trim(), Path::new(""))
                    .map_err(|error| error.prefixed(&variable))?;
            }
        }
        Ok(layer)
    }

    /// Sets one choice from text. The path of a panel file starts from `folder`.
    pub fn set(&mut self, key: &str, value: &str, folder: &Path) -> Result<()> {
        match key {
            "panel" => self.panel = Some(NamedPanel::find(value, folder)?),
            "device" => self.device = Some(value.to_owned()),
            "pins" => self.pins = Some(value.parse()?),
            "board" => self.board = Some(value.parse()?),
            "bus" => self.bus = Some(value.parse()?),
            "clock" => self.clock = Some(parsers::hertz(value)?),
            "timeout" => self.timeout = Some(parsers::seconds(value)?),
            "wait" => self.wait = Some(parsers::wait_limit(value)?),
            "sensor" => self.sensor = Some(value.parse()?),
            _ => {
                let hint = text::suggest(
                    key,
                    &["panel", "device", "pins", "board", "bus", "clock", "timeout", "wait", "sensor", "stations"],
                );
                return Err(parsers::usage(format!("unknown key {}", excerpt(key))).with_hint(hint));
            }
        }
        Ok(())
    }

    pub fn or(self, weaker: &Self) -> Self {
        Self {
            panel: self.panel.or_else(|| weaker.panel.clone()),
            device: self.device.or_else(|| weaker.device.clone()),
            pins: self.pins.or(weaker.pins),
            board: self.board.or(weaker.board),
            bus: self.bus.or(weaker.bus),
            clock: self.clock.or(weaker.clock),
            timeout: self.timeout.or(weaker.timeout),
            wait: self.wait.or(weaker.wait),
            sensor: self.sensor.or(weaker.sensor),
        }
    }
}
