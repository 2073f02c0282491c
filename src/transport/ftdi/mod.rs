//! Finding an FT232H, or a channel of an FT2232H or FT4232H, and opening it.

mod d2xx;
mod model;
#[cfg(target_os = "linux")]
#[path = "linux.rs"]
mod system;
#[cfg(not(target_os = "linux"))]
#[path = "portable.rs"]
mod system;
mod usb;

use std::path::Path;
use std::sync::Arc;

use self::usb::{UsbBridge, UsbChip};
use super::host::{Host, Obstacle, OtherChip, title};
use super::interface::Transport;
use super::mpsse::MpsseLink;
use super::wiring::Wiring;
use crate::error::{Error, Parameter, Result};
use crate::text::excerpt;

fn chips() -> Vec<UsbChip> {
    UsbChip::list_with(system::describe)
}

/// Every FT232H on the machine, in the order of their ports.
pub fn bridges() -> Vec<Arc<dyn Host>> {
    let single = chips().into_iter().flat_map(|chip| chip.bridges()).filter(|bridge| !bridge.model.has_channels());
    single.map(|bridge| Arc::new(bridge) as Arc<dyn Host>).collect()
}

/// Every other FTDI chip.
pub fn other_chips() -> Vec<OtherChip> {
    const ONLY_WHEN_NAMED: &str = "it may be a JTAG probe or a console, so a channel is used only when it is named";
    let other = |chip: UsbChip| {
        let (name, reason) = match chip.model() {
            Ok(model) if model.has_channels() => (model.name().into(), ONLY_WHEN_NAMED),
            Ok(_) => return None,
            Err(unusable) => (unusable.name, unusable.reason),
        };
        let channels = chip.bridges().into_iter().map(|channel| channel.port).collect();
        Some(OtherChip { port: chip.port, name, reason, channels })
    };
    chips().into_iter().filter_map(other).collect()
}

/// The channel that a name such as `1-1/B` or `SERIAL/B` means. `None` if it names no chip.
pub fn channel_called(name: &str) -> Result<Option<Arc<dyn Host>>> {
    let Some((chip_name, letter)) = name.rsplit_once('/') else { return Ok(None) };
    let called: Vec<_> = chips().into_iter().filter(|chip| chip.is_called(chip_name)).collect();
    let chip = match &called[..] {
        [] => return Ok(None),
        [only] => only,
        clones => {
            let ports: String = clones.iter().map(|chip| format!("\n  {}", chip.port)).collect();
            return Err(Error::bridge(format!("{} chips share the serial {chip_name}:{ports}", clones.len()))
                .with_hint("give the port and the channel instead")
                .about(Parameter::Device));
        }
    };
    let port = &chip.port;
    let model = chip.model().map_err(|unusable| {
        Error::bridge(format!("{port} is an {}, which cannot drive a panel: {}", unusable.name, unusable.reason))
            .with_hint("use an FT232H, an FT2232H or an FT4232H")
    })?;
    let channels = chip.bridges();
    let wanted = format!("{port}/{}", letter.to_uppercase());
    if let Some(channel) = channels.iter().find(|channel| channel.port == wanted) {
        return Ok(Some(Arc::new(channel.clone())));
    }
    let names: Vec<_> = channels.into_iter().map(|channel| channel.port).collect();
    let model = model.name();
    let letter = excerpt(letter);
    Err(Error::bridge(format!("the {model} at {port} has no channel {letter} with an MPSSE engine, which SPI needs"))
        .with_hint("name another")
        .about_value(Parameter::Device, names.join(" or ")))
}

impl Host for UsbBridge {
    fn kind(&self) -> &'static str {
        self.model.name()
    }

    fn port(&self) -> &str {
        &self.port
    }

    fn serial(&self) -> Option<&str> {
        self.serial.as_deref()
    }

    fn node(&self) -> Option<&Path> {
        self.chip.node.as_deref()
    }

    fn address(&self) -> u8 {
        self.chip.info.device_address()
    }

    fn obstacle(&self) -> Option<Obstacle> {
        system::obstacle(self)
    }

    fn replugged(&self) -> Option<Arc<dyn Host>> {
        // A node goes when its device does, which spares most jobs a walk of the bus.
        if self.node().is_some_and(Path::exists) {
            return None;
        }
        let mut bridges = chips().into_iter().flat_map(|chip| chip.bridges());
        let now = bridges.find(|other| other.port == self.port && other.serial == self.serial)?;
        (now.address() != self.address()).then(|| Arc::new(now) as Arc<dyn Host>)
    }

    fn check(&self, wiring: &Wiring) -> Result<()> {
        let pins = wiring.pins.on_bridge(wiring.uses_cs2)?;
        let used = [Some(pins.cs), Some(pins.dc), Some(pins.res), pins.busy, pins.pwr, pins.cs2];
        match used.into_iter().flatten().find(|pin| pin.is_upper() && !self.model.has_c_pins()) {
            Some(pin) => Err(Error::usage(format!("{} has no pin {pin}", title(self)))
                .with_hint("its channels have no C pins, so use D3 to D7")),
            None => Ok(()),
        }
    }

    /// As D2XX opens channel B, it sends a reset that means channel A.
    fn reserve(&self) {
        if self.model.has_channels() {
            d2xx::reserve(self, system::open);
        }
    }

    fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>> {
        Ok(Box::new(MpsseLink::new(d2xx::open(self, system::open)?, wiring)?))
    }
}
