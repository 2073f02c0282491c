//! The settings that a flag, the environment or `epd.toml` can give.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

use epd::text::{self, excerpt};
use epd::{Board, Bus, Orientation, Panel, Pins, Result, Sensor};
use serde::Serialize;

use crate::arguments::{Globals, parsers};
use crate::printing;

pub const KEYS: [&str; 10] =
    ["panel", "device", "orientation", "board", "pins", "bus", "clock", "timeout", "wait", "sensor"];
const KEYS_WITH_A_VARIABLE: [&str; 5] = ["panel", "device", "pins", "board", "bus"];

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

/// A setting as it was written, and where.
#[derive(Clone, Serialize)]
pub struct Written {
    pub value: Option<String>,
    pub from: String,
}

/// One source's settings. What it leaves open falls to the next.
#[derive(Clone, Default)]
pub struct Layer {
    pub panel: Option<NamedPanel>,
    pub device: Option<String>,
    pub orientation: Option<Orientation>,
    pub pins: Option<Pins>,
    pub board: Option<Board>,
    pub bus: Option<Bus>,
    pub clock: Option<u32>,
    pub timeout: Option<Duration>,
    pub wait: Option<Duration>,
    pub sensor: Option<Sensor>,
    /// All of those that it gives, by their keys.
    pub written: BTreeMap<String, Written>,
}

impl Layer {
    pub fn from_flags(flags: &Globals) -> Result<Self> {
        let mut layer = Self::default();
        for key in KEYS {
            if let Some(value) = flags.setting(key) {
                layer.set(key, &value, Path::new(""), &format!("--{key}"))?;
            }
        }
        Ok(layer)
    }

    /// The flags, and the environment where they are silent.
    pub fn from_command_line(flags: &Globals) -> Result<Self> {
        let mut layer = Self::from_flags(flags)?;
        for key in KEYS_WITH_A_VARIABLE.into_iter().filter(|key| flags.setting(key).is_none()) {
            let variable = format!("EPD_{}", key.to_uppercase());
            if let Some(value) = std::env::var_os(&variable).filter(|value| !value.is_empty()) {
                layer
                    .set(key, value.to_string_lossy().trim(), Path::new(""), &variable)
                    .map_err(|error| error.prefixed(&variable))?;
            }
        }
        Ok(layer)
    }

    /// Sets one choice from text. The path of a panel file starts from `folder`.
    pub fn set(&mut self, key: &str, value: &str, folder: &Path, from: &str) -> Result<()> {
        match key {
            "panel" => self.panel = Some(NamedPanel::find(value, folder)?),
            "device" => self.device = Some(value.to_owned()),
            "orientation" => self.orientation = Some(value.parse()?),
            "pins" => self.pins = Some(value.parse()?),
            "board" => self.board = Some(value.parse()?),
            "bus" => self.bus = Some(value.parse()?),
            "clock" => self.clock = Some(parsers::hertz(value)?),
            "timeout" => self.timeout = Some(parsers::seconds(value)?),
            "wait" => self.wait = Some(parsers::wait_limit(value)?),
            "sensor" => self.sensor = Some(value.parse()?),
            _ => {
                let hint = text::suggest(key, &[&KEYS[..], &["stations"]].concat());
                return Err(parsers::usage(format!("unknown key {}", excerpt(key))).with_hint(hint));
            }
        }
        self.written.insert(key.into(), Written { value: Some(value.into()), from: from.into() });
        Ok(())
    }

    pub fn or(self, weaker: &Self) -> Self {
        let mut written = weaker.written.clone();
        written.extend(self.written);
        Self {
            panel: self.panel.or_else(|| weaker.panel.clone()),
            device: self.device.or_else(|| weaker.device.clone()),
            orientation: self.orientation.or(weaker.orientation),
            pins: self.pins.or(weaker.pins),
            board: self.board.or(weaker.board),
            bus: self.bus.or(weaker.bus),
            clock: self.clock.or(weaker.clock),
            timeout: self.timeout.or(weaker.timeout),
            wait: self.wait.or(weaker.wait),
            sensor: self.sensor.or(weaker.sensor),
            written,
        }
    }
}
