//! Works out from flags, environment and `epd.toml` which panels on which bridges a run is for.

use epd::internal::text::{self, excerpt};
use epd::{Device, Error, ErrorKind, Panel, Result, Settings};

use crate::choices::Choices;
use crate::config::Config;
use crate::options::Globals;
use crate::values::usage;

/// A panel on a bridge.
pub struct Station {
    /// Its name in `epd.toml`.
    pub name: Option<String>,
    /// What it is called in messages.
    pub label: String,
    /// A bridge that is missing fails its own station, and only after the input has been checked.
    pub device: Result<Device>,
    pub panel: Option<Panel>,
    pub settings: Settings,
}

pub struct Bench {
    pub stations: Vec<Station>,
    /// Whether several were asked for, however many were found.
    pub is_gang: bool,
}

pub fn no_panel() -> Error {
    usage("which panel is it?").with_hint("add --panel NAME, or set EPD_PANEL; `epd panels` lists the names")
}

/// The panel, for a verb that needs no bridge.
pub fn panel(flags: &Globals) -> Result<Option<Panel>> {
    let (given, config) = (Choices::from_command_line(flags)?, Config::load()?);
    let station = asked_for(flags, &given, &config).and_then(|name| config.station(name));
    Ok(layered(&given, station, &config).panel)
}

impl Bench {
    pub fn choose(flags: &Globals) -> Result<Self> {
        let (given, config) = (Choices::from_command_line(flags)?, Config::load()?);
        let asked = asked_for(flags, &given, &config);
        let mut names: Vec<_> =
            asked.iter().flat_map(|list| list.split(',')).map(str::trim).filter(|name| !name.is_empty()).collect();
        let all = names.iter().any(|name| name.eq_ignore_ascii_case("all"));
        if flags.station.is_some() {
            names = if all { config.stations.iter().map(|(name, _)| name.as_str()).collect() } else { names };
            require_stations(&names, &config)?;
        }
        let found = match names.as_slice() {
            _ if all && flags.station.is_none() => match Device::all() {
                Ok(devices) => devices.into_iter().map(|device| ("", Ok(device))).collect(),
                Err(none) => vec![("all", Err(none))],
            },
            [] => vec![("", Device::only())],
            names => find_each(names, &config)?,
        };
        let station = |(name, device): (&str, Result<Device>)| {
            let described = config.station(name).or_else(|| describing(device.as_ref().ok()?, &config));
            let choices = layered(&given, described, &config);
            let label = match (described, &device) {
                (Some((name, _)), _) => name,
                (None, Ok(device)) => device.port(),
                (None, Err(_)) => name,
            };
            let (name, label) = (described.map(|(name, _)| name.clone()), label.to_owned());
            Station { name, label, device, settings: settings(&choices, flags.trace), panel: choices.panel }
        };
        let is_gang = all || asked.is_some_and(|list| list.contains(','));
        Ok(Self { stations: found.into_iter().map(station).collect(), is_gang })
    }
}

/// The stations or bridges that were named, as one text.
fn asked_for<'a>(flags: &'a Globals, given: &'a Choices, config: &'a Config) -> Option<&'a String> {
    flags.station.as_ref().or(given.device.as_ref()).or(config.defaults.device.as_ref())
}

/// The command line beats the station, which beats the files' defaults.
fn layered(given: &Choices, station: Option<&(String, Choices)>, config: &Config) -> Choices {
    let own = station.map(|(_, choices)| choices.clone()).unwrap_or_default();
    given.clone().or(&own).or(&config.defaults)
}

fn require_stations(names: &[&str], config: &Config) -> Result<()> {
    let known: Vec<_> = config.stations.iter().map(|(name, _)| name.as_str()).collect();
    match names.iter().find(|name| config.station(name).is_none()) {
        _ if known.is_empty() => {
            Err(usage("there are no stations").with_hint("describe them in epd.toml, each under [stations.NAME]"))
        }
        Some(name) => Err(usage(format!("unknown station {}", excerpt(name))).with_hint(text::suggest(name, &known))),
        None => Ok(()),
    }
}

fn find_each<'a>(names: &[&'a str], config: &Config) -> Result<Vec<(&'a str, Result<Device>)>> {
    let mut found: Vec<(_, Result<Device>)> = Vec::new();
    for &name in names {
        let wanted = config.station(name).and_then(|(_, choices)| choices.device.as_deref()).unwrap_or(name);
        let device = Device::find(wanted);
        match &device {
            Err(error) if error.kind() == ErrorKind::Usage => return Err(error.clone()),
            Ok(device) if found.iter().flat_map(|(_, other)| other).any(|other| other.port() == device.port()) => {
                return Err(usage(format!("{device} is chosen twice"))
                    .with_hint("name each bridge once; further simulators are sim-2, sim-3 and so on"));
            }
            _ => found.push((name, device)),
        }
    }
    Ok(found)
}

/// The station whose `device` is this bridge, however the bridge was chosen.
fn describing<'a>(device: &Device, config: &'a Config) -> Option<&'a (String, Choices)> {
    let is_it =
        |name: &String| Device::find(name).is_ok_and(|found| !found.is_simulated() && found.port() == device.port());
    config.stations.iter().find(|(_, choices)| choices.device.as_ref().is_some_and(is_it))
}

fn settings(choices: &Choices, trace: bool) -> Settings {
    let mut settings = Settings::default();
    (settings.pins, settings.bus) = (choices.pins.unwrap_or_default(), choices.bus.unwrap_or_default());
    (settings.clock, settings.timeout, settings.trace) = (choices.clock, choices.timeout, trace);
    settings
}
