//! Choosing a bridge, or the simulator.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::sim;
use crate::text::excerpt;
use crate::transport::{self, Host, INKY_NODE, Obstacle, OtherChip};

#[derive(Clone, Debug)]
pub(super) enum Backend {
    Host(Arc<dyn Host>),
    Simulator { port: String, options: sim::SimOptions },
}

/// What a panel is attached to: an FT232H, a channel of an FT2232H or FT4232H, a Linux board's SPI node, or the
/// simulator.
#[derive(Clone, Debug)]
pub struct Device(pub(super) Backend);

impl Device {
    /// Every FT232H on the machine. Nothing is opened or reset.
    pub fn list() -> Vec<Self> {
        transport::hosts().into_iter().map(|host| Self(Backend::Host(host))).collect()
    }

    /// The one FT232H on the machine, or with none the SPI node of an Inky. Fails if there is neither, or more than
    /// one FT232H.
    pub fn only() -> Result<Self> {
        match Self::list().as_slice() {
            [] => {
                let node = transport::named_host(INKY_NODE).ok().flatten().map(|host| Self(Backend::Host(host)));
                node.filter(|node| node.panel().is_some()).ok_or_else(none_found)
            }
            [only] => Ok(only.clone()),
            several => {
                Err(Error::bridge(format!("{} FT232H bridges are plugged in:{}", several.len(), listing(several)))
                    .with_hint("choose one by its port or serial")
                    .about(Parameter::Device)
                    .and_hint(", or all of them")
                    .about_value(Parameter::Device, "all"))
            }
        }
    }

    /// Every FT232H on the machine. Fails if there is none.
    pub fn all() -> Result<Vec<Self>> {
        let devices = Self::list();
        if devices.is_empty() { Err(none_found()) } else { Ok(devices) }
    }

    /// The FT232H with this serial, port (`1-3`) or device node. Other hosts are used only when named here: a
    /// channel as `1-3/B` or `SERIAL/B`, and a Linux board as `/dev/spidev0.0`. `sim` is the simulator, and takes
    /// faults and settings, as in `sim:low-vci+temperature=-5`.
    pub fn find(name: &str) -> Result<Self> {
        Self::find_among(name, &Self::list())
    }

    /// Finds a bridge as [`find`](Self::find) does, among bridges that have been [listed](Self::list), which is quicker for many names.
    pub fn find_among(name: &str, devices: &[Self]) -> Result<Self> {
        let name = name.trim();
        let (port, options) = name.split_once(':').unwrap_or((name, ""));
        let port = port.to_lowercase();
        if port == "sim" || port.strip_prefix("sim-").is_some_and(|number| number.parse::<u16>().is_ok()) {
            return Ok(Self(Backend::Simulator { port, options: options.parse()? }));
        }
        let matching: Vec<_> = devices.iter().filter(|device| device.is_called(name)).cloned().collect();
        match matching.as_slice() {
            [only] => Ok(only.clone()),
            [] => match transport::named_host(name)? {
                Some(host) => Ok(Self(Backend::Host(host))),
                None if devices.is_empty() => Err(none_found()),
                None => {
                    let name = excerpt(name);
                    let listed = listing(devices) + &listing_of_others();
                    Err(Error::bridge(format!("no FT232H is called {name}; these are plugged in:{listed}"))
                        .with_hint("give a port, a serial or a device node")
                        .about(Parameter::Device))
                }
            },
            clones => {
                Err(Error::bridge(format!("{} bridges share the serial {name}:{}", clones.len(), listing(clones)))
                    .with_hint("give the port instead")
                    .about(Parameter::Device))
            }
        }
    }

    /// The panel that it says is on it. Only an Inky, whose board has an EEPROM, can say so.
    pub fn panel(&self) -> Option<Panel> {
        Panel::of_inky(self.host()?.inky_eeprom()?)
    }

    /// Whether this is its serial, its port or its device node.
    pub fn is_called(&self, name: &str) -> bool {
        transport::is_name_of(name, self.port(), self.serial(), self.node())
    }

    /// Takes a channel from the system now, and moves no pin. Opening channel B of a chip disturbs channel A, so a
    /// program that drives both calls this on each before it starts either. Other hosts need nothing.
    pub fn reserve(&self) {
        self.host().into_iter().for_each(Host::reserve);
    }

    /// The host as the subject of a sentence.
    pub(super) fn title(&self) -> String {
        self.host().map_or_else(|| format!("the simulator {self}"), transport::title)
    }

    /// A number that changes each time that it is plugged in.
    pub(super) fn address(&self) -> u8 {
        self.host().map_or(0, Host::address)
    }

    /// The same bridge as it is now, if it has been unplugged and plugged in again.
    pub(super) fn replugged(&self) -> Option<Self> {
        self.host()?.replugged().map(|host| Self(Backend::Host(host)))
    }

    /// Whether it is a simulator that refreshes in a moment, whatever its panel is.
    pub(super) fn hastens_refreshes(&self) -> bool {
        matches!(&self.0, Backend::Simulator { options, .. } if options.refresh_time.is_none())
    }

    fn host(&self) -> Option<&dyn Host> {
        match &self.0 {
            Backend::Host(host) => Some(host.as_ref()),
            Backend::Simulator { .. } => None,
        }
    }

    /// Where it is plugged in, such as `1-3`; for the simulator, `sim`.
    pub fn port(&self) -> &str {
        match &self.0 {
            Backend::Host(host) => host.port(),
            Backend::Simulator { port, .. } => port,
        }
    }

    /// Its serial number. Many boards have none.
    pub fn serial(&self) -> Option<&str> {
        self.host()?.serial()
    }

    /// Its device node, on Linux.
    pub fn node(&self) -> Option<&Path> {
        self.host()?.node()
    }

    /// Whether this is the simulator.
    pub fn is_simulated(&self) -> bool {
        self.host().is_none()
    }

    /// Why it cannot be used, as far as can be seen without disturbing it.
    pub fn obstacle(&self) -> Option<Obstacle> {
        self.host()?.obstacle()
    }

    /// The machine's own SPI buses, such as `/dev/spidev0.0`. Each is used only when it is named, or has an Inky on it.
    pub fn spi_nodes() -> Vec<PathBuf> {
        transport::spi_nodes()
    }

    /// The FTDI chips on the machine that are no FT232H. Some have channels that can be named.
    pub fn other_chips() -> Vec<OtherChip> {
        transport::other_chips()
    }
}

impl fmt::Display for Device {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.host() {
            Some(host) => fmt::Display::fmt(host, f),
            None => f.write_str(self.port()),
        }
    }
}

fn listing(devices: &[Device]) -> String {
    devices.iter().map(|device| format!("\n  {device}")).collect()
}

/// The hosts that must be named, and the chips that will not do.
fn listing_of_others() -> String {
    let chips = Device::other_chips().into_iter().map(|chip| {
        let choice =
            if chip.channels.is_empty() { String::new() } else { format!(", as {}", chip.channels.join(" or ")) };
        format!("\n  {} is an {}: {}{choice}", chip.port, chip.name, chip.reason)
    });
    let nodes = Device::spi_nodes()
        .into_iter()
        .map(|node| format!("\n  {} is this board's own SPI, which is used only when it is named", node.display()));
    chips.chain(nodes).collect()
}

fn none_found() -> Error {
    let bridge = if cfg!(feature = "ftdi") {
        "check that it is plugged in with a data cable and shows as USB device 0403:6014"
    } else {
        "this build of epd lacks the feature `ftdi`"
    };
    Error::bridge(format!("no FT232H was found{}", listing_of_others()))
        .with_hint(format!("{bridge}; for a HAT on a Raspberry Pi, name its SPI node"))
        .about_value(Parameter::Device, "/dev/spidev0.0")
        .and_hint("; to try epd with no hardware, use the simulator")
        .about_value(Parameter::Device, "sim")
}
