//! Works out from flags, environment and `epd.toml` which panels on which bridges a run is for, and runs jobs on them.

mod file;
pub mod gang;
mod layer;
mod mounted;
pub mod results;
mod save;

use std::collections::{BTreeMap, BTreeSet};

use epd::text::{self, excerpt};
use epd::{Board, Device, Error, ErrorKind, Orientation, Panel, Result, Settings};

use self::file::{Config, Described};
pub use self::layer::{KEYS, Written};
use self::layer::{Layer, NamedPanel};
pub use self::mounted::Mounted;
pub use self::save::save;
use crate::arguments::Globals;
use crate::arguments::parsers::usage;
use crate::printing;

/// Each takes a thread and several open files. USB itself ends at 127 a bus.
const MOST_STATIONS: usize = 256;

/// A panel on a bridge.
pub struct Station {
    /// Its name in `epd.toml`.
    pub name: Option<String>,
    /// What it is called in messages.
    pub label: String,
    /// A bridge that is missing fails its own station, and only after the input has been checked.
    pub device: Result<Device>,
    pub panel: Option<Panel>,
    pub orientation: Option<Orientation>,
    pub settings: Settings,
    written: BTreeMap<String, Written>,
}

pub struct Bench {
    pub stations: Vec<Station>,
    /// Whether several were asked for, however many were found.
    pub is_gang: bool,
}

pub fn no_panel() -> Error {
    usage("which panel is it?").with_hint("add --panel NAME, or keep it with `epd config --save --panel NAME`, or set EPD_PANEL; `epd panels` lists the names")
}

/// The panel, for a verb that needs no bridge.
pub fn panel(flags: &Globals) -> Result<Option<Panel>> {
    Ok(mounted(flags)?.map(|mounted| mounted.panel))
}

/// The same, with how it hangs.
pub fn mounted(flags: &Globals) -> Result<Option<Mounted>> {
    let sources = Sources::read(flags)?;
    let station = sources.asked_for().and_then(|name| sources.config.station(name));
    let Layer { panel, orientation, .. } = sources.layered(station);
    Ok(panel.map(|named| Mounted { panel: named.confirmed(), orientation }))
}

/// The settings that a run would have.
pub struct Effective {
    pub written: BTreeMap<String, Written>,
    pub mounted: Option<Mounted>,
}

/// For several stations, it is what they have in common.
pub fn effective(flags: &Globals) -> Result<Effective> {
    let bench = Bench::choose(flags)?;
    if let ([station], false) = (&bench.stations[..], bench.is_gang) {
        return Ok(Effective { mounted: station.mounted(), written: station.written.clone() });
    }
    Ok(Effective { mounted: mounted(flags)?, written: Sources::read(flags)?.layered(None).written })
}

impl Station {
    pub fn mounted(&self) -> Option<Mounted> {
        self.panel.clone().map(|panel| Mounted { panel, orientation: self.orientation })
    }
}

/// A bridge that was asked for.
struct Found<'a> {
    /// The name that it was asked for by, if any.
    name: &'a str,
    device: Result<Device>,
}

/// Everything that can give a setting.
struct Sources<'a> {
    flags: &'a Globals,
    given: Layer,
    config: Config,
}

impl Bench {
    pub fn choose(flags: &Globals) -> Result<Self> {
        let sources = Sources::read(flags)?;
        let asked = sources.asked_for().unwrap_or_default();
        let names: Vec<_> = asked.split(',').map(str::trim).filter(|name| !name.is_empty()).collect();
        // A variable that is not set must not turn a bench's test into a pass.
        if names.is_empty() && (flags.station.is_some() || asked.contains(',')) {
            return Err(usage("the list of stations is empty").with_hint("name at least one, or give `all`"));
        }
        let others: Vec<_> = names.iter().copied().filter(|name| !name.eq_ignore_ascii_case("all")).collect();
        let all = others.len() < names.len();
        let found = match (flags.station.is_some(), all) {
            (true, true) => {
                sources.require_stations(&others).and_then(|()| sources.find_each(&sources.station_names()))?
            }
            (true, false) => sources.require_stations(&names).and_then(|()| sources.find_each(&names))?,
            (false, true) => every_bridge_and(sources.find_each(&others)?),
            (false, false) if names.is_empty() => vec![Found { name: "", device: Device::only() }],
            (false, false) => sources.find_each(&names)?,
        };
        let stations = found.into_iter().map(|found| sources.station(found)).collect();
        Ok(Self { stations, is_gang: all || asked.contains(',') })
    }
}

fn every_bridge_and(others: Vec<Found>) -> Vec<Found> {
    let is_named =
        |bridge: &Device| others.iter().flat_map(|other| &other.device).any(|named| named.port() == bridge.port());
    let mut found: Vec<_> = match Device::all() {
        Ok(bridges) => bridges
            .into_iter()
            .filter(|bridge| !is_named(bridge))
            .map(|bridge| Found { name: "", device: Ok(bridge) })
            .collect(),
        Err(none) => vec![Found { name: "all", device: Err(none) }],
    };
    found.extend(others);
    found
}

impl<'a> Sources<'a> {
    fn read(flags: &'a Globals) -> Result<Self> {
        Ok(Self { flags, given: Layer::from_command_line(flags)?, config: Config::load()? })
    }

    /// The stations or bridges that were named, as one text.
    fn asked_for(&self) -> Option<&str> {
        self.flags.station.as_deref().or(self.given.device.as_deref()).or(self.config.defaults.device.as_deref())
    }

    fn station_names(&self) -> Vec<&str> {
        self.config.stations.iter().map(|station| station.name.as_str()).collect()
    }

    /// The command line beats the station, which beats the files' defaults.
    fn layered(&self, station: Option<&Described>) -> Layer {
        let own = station.map(|station| station.layer.clone()).unwrap_or_default();
        self.given.clone().or(&own).or(&self.config.defaults)
    }

    fn require_stations(&self, names: &[&str]) -> Result<()> {
        if self.config.stations.is_empty() {
            return Err(
                usage("there are no stations").with_hint("describe them in epd.toml, each under [stations.NAME]")
            );
        }
        if let Some(name) = names.iter().take(MOST_STATIONS).find(|name| self.config.station(name).is_none()) {
            return Err(usage(format!("unknown station {}", excerpt(name)))
                .with_hint(text::suggest(name, &self.station_names())));
        }
        Ok(())
    }

    fn find_each<'n>(&self, names: &[&'n str]) -> Result<Vec<Found<'n>>> {
        if names.len() > MOST_STATIONS {
            return Err(usage(format!("{} stations are past the limit of {MOST_STATIONS} in one run", names.len()))
                .with_hint("split them over several runs"));
        }
        let (plugged_in, mut ports, mut found) = (Device::list(), BTreeSet::new(), Vec::new());
        for &name in names {
            let wanted = self.config.station(name).and_then(|station| station.layer.device.as_deref()).unwrap_or(name);
            match Device::find_among(wanted, &plugged_in) {
                Err(error) if error.kind() == ErrorKind::Usage => return Err(error),
                Ok(device) if !ports.insert(device.port().to_owned()) => {
                    return Err(usage(format!("{device} is chosen twice"))
                        .with_hint("name each bridge once; further simulators are sim-2, sim-3 and so on"));
                }
                device => found.push(Found { name, device }),
            }
        }
        Ok(found)
    }

    /// The station whose `device` is this bridge and no other, however the bridge was chosen.
    fn describing(&self, device: &Device) -> Option<&Described> {
        let is_it = |name: &str| device.is_called(name) && (device.port() == name || Device::find(name).is_ok());
        let mut stations = self.config.stations.iter().filter(|_| !device.is_simulated());
        stations.find(|station| station.layer.device.as_deref().map(str::trim).is_some_and(is_it))
    }

    /// A variable is easily forgotten, and would give every station of a mixed rack one panel's bytes.
    fn warn_of_overridden_panel(&self, station: Option<&Described>) {
        let (Some(given), Some(station), None) = (&self.given.panel, station, &self.flags.panel) else { return };
        if let Some(own) = station.layer.panel.as_ref().filter(|own| own.panel != given.panel) {
            let [given, own] = [given, own].map(|named| named.panel.name());
            printing::warn(format!(
                "EPD_PANEL gives station {} the panel {given}, in place of its own {own}",
                excerpt(&station.name)
            ));
        }
    }

    fn station(&self, Found { name, device }: Found) -> Station {
        let described = self.config.station(name).or_else(|| self.describing(device.as_ref().ok()?));
        self.warn_of_overridden_panel(described);
        let layer = self.layered(described);
        let label = match (described, &device) {
            (Some(station), _) => station.name.clone(),
            (None, Ok(device)) => device.port().to_owned(),
            (None, Err(_)) => name.to_owned(),
        };
        let mut settings = Settings::default();
        settings.pins = layer.pins.unwrap_or_default();
        settings.board = layer.board.unwrap_or_default();
        settings.bus = layer.bus.unwrap_or_default();
        settings.clock = layer.clock;
        settings.timeout = layer.timeout;
        settings.wait = layer.wait;
        settings.sensor = layer.sensor;
        settings.trace = self.flags.trace;
        let name = described.map(|station| station.name.clone());
        let of_eeprom = || device.as_ref().ok().filter(|_| settings.board != Board::Waveshare)?.panel();
        let panel = layer.panel.map(NamedPanel::confirmed).or_else(of_eeprom);
        let label = text::fit_for_one_line(&label);
        Station { name, label, device, settings, panel, orientation: layer.orientation, written: layer.written }
    }
}
