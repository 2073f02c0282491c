//! `epd.toml`: defaults and named stations.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use epd::text::{self, excerpt};
use epd::{Error, Result};
use etcetera::BaseStrategy;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::layer::Layer;
use crate::arguments::parsers::usage;

const FILE_NAME: &str = "epd.toml";

#[derive(Default)]
pub struct Config {
    pub defaults: Layer,
    pub stations: Vec<Described>,
}

/// A station as the file describes it. It has a device.
pub struct Described {
    pub name: String,
    pub layer: Layer,
}

/// The file that applies in every folder.
pub fn users_path() -> Option<PathBuf> {
    etcetera::choose_base_strategy().ok().map(|folders| folders.config_dir().join("epd").join(FILE_NAME))
}

impl Config {
    /// This folder's file, and the user's where that is silent.
    pub fn load() -> Result<Self> {
        let mut config = Self::default();
        for path in [PathBuf::from(FILE_NAME)].into_iter().chain(users_path()).filter(|path| path.exists()) {
            let weaker = Self::parse(&text::read(&path)?, &path)?;
            let taken: HashSet<_> = config.stations.iter().map(|station| station.name.to_lowercase()).collect();
            config
                .stations
                .extend(weaker.stations.into_iter().filter(|station| !taken.contains(&station.name.to_lowercase())));
            config.defaults = config.defaults.or(&weaker.defaults);
        }
        Ok(config)
    }

    pub fn parse(text: &str, path: &Path) -> Result<Self> {
        File { text, path }.parse().map_err(|error| error.in_input(path.display()))
    }

    /// The station with this very name, or else the only one that has it in another letter case.
    pub fn station(&self, name: &str) -> Option<&Described> {
        let lower = name.to_lowercase();
        let alike: Vec<_> = self.stations.iter().filter(|station| station.name.to_lowercase() == lower).collect();
        match alike[..] {
            [only] => Some(only),
            _ => alike.into_iter().find(|station| station.name == name),
        }
    }
}

struct File<'a> {
    text: &'a str,
    path: &'a Path,
}

impl File<'_> {
    fn blame(&self, offset: usize, error: Error) -> Error {
        error.in_input(format_args!("line {}", text::line_at(self.text, offset)))
    }

    fn parse(&self) -> Result<Config> {
        let table = DeTable::parse(self.text)
            .map_err(|error| self.blame(error.span().unwrap_or_default().start, usage(error.message())))?;
        let mut config = Config::default();
        for (key, value) in table.get_ref() {
            if key.get_ref().eq_ignore_ascii_case("stations") {
                for (name, station) in self.table(value)? {
                    let layer = self.station(name.get_ref(), station)?;
                    config.stations.push(Described { name: name.get_ref().to_string(), layer });
                }
            } else {
                self.set(&mut config.defaults, key.get_ref(), value, &self.path.display().to_string())?;
            }
        }
        Ok(config)
    }

    fn table<'v, 'i>(&self, value: &'v Spanned<DeValue<'i>>) -> Result<&'v DeTable<'i>> {
        let misplaced = || {
            self.blame(value.span().start, usage("a station is a table").with_hint("start each with [stations.NAME]"))
        };
        value.get_ref().as_table().ok_or_else(misplaced)
    }

    fn station(&self, name: &str, value: &Spanned<DeValue>) -> Result<Layer> {
        let mut layer = Layer::default();
        let from = format!("station {name} in {}", self.path.display());
        self.table(value)?.iter().try_for_each(|(key, value)| self.set(&mut layer, key.get_ref(), value, &from))?;
        let problem = match &layer.device {
            _ if name.contains(',') || name.eq_ignore_ascii_case("all") => "cannot have that name",
            Some(device) if !device.contains(',') && !device.eq_ignore_ascii_case("all") => return Ok(layer),
            _ => "needs one `device`: a port or a serial",
        };
        Err(self.blame(value.span().start, usage(format!("station {} {problem}", excerpt(name)))))
    }

    /// What is neither a string nor a number is taken as it is written.
    fn set(&self, layer: &mut Layer, key: &str, value: &Spanned<DeValue>, from: &str) -> Result<()> {
        let written = value.get_ref().as_str().or(self.text.get(value.span())).unwrap_or_default();
        let key = key.to_lowercase();
        // TOML has its own ways to write a number, such as 2_000_000. A serial stays as it is written.
        let number = match value.get_ref() {
            _ if key == "device" => None,
            DeValue::Integer(whole) => {
                i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|whole| whole.to_string())
            }
            DeValue::Float(fraction) => Some(fraction.as_str().to_owned()),
            _ => None,
        };
        layer
            .set(&key, number.as_deref().unwrap_or(written), self.path.parent().unwrap_or(Path::new("")), from)
            .map_err(|error| self.blame(value.span().start, error))
    }
}
