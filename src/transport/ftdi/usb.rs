//! FTDI's chips as USB describes them. Listing through D2XX would open and reset every one.

use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use libftd2xx::Ftdi;
use nusb::{DeviceInfo, MaybeFuture};

use super::model::{CHANNELS, FtdiModel, Unusable};
use crate::transport::host::is_name_of;

const FTDI: u16 = 0x0403;

/// Gives the system's name for a device's bus, and its node.
type Describe = fn(&DeviceInfo) -> (String, Option<PathBuf>);

/// In the order of their ports. A machine with no USB, such as a container, simply has none.
fn ftdi_devices() -> Vec<DeviceInfo> {
    let devices = nusb::list_devices().wait().into_iter().flatten();
    let mut found: Vec<_> = devices.filter(|info| info.vendor_id() == FTDI).collect();
    found.sort_by_key(|info| (info.bus_id().to_owned(), info.port_chain().to_vec()));
    found
}

/// An FTDI chip that is plugged in.
#[derive(Clone, Debug)]
pub struct UsbChip {
    /// Where it is plugged in, such as `1-3.2`.
    pub port: String,
    /// `None` if its EEPROM is blank.
    pub serial: Option<String>,
    /// Its device node, on systems that have one.
    pub node: Option<PathBuf>,
    pub info: DeviceInfo,
}

impl UsbChip {
    pub fn list_with(describe: Describe) -> Vec<Self> {
        let chip = |info: DeviceInfo| {
            let (bus, node) = describe(&info);
            let chain: Vec<_> = info.port_chain().iter().map(u8::to_string).collect();
            let serial = info.serial_number().map(|serial| serial.trim().replace(char::is_control, "?"));
            let port = format!("{bus}-{}", chain.join("."));
            Self { port, serial: serial.filter(|serial| !serial.is_empty()), node, info }
        };
        ftdi_devices().into_iter().map(chip).collect()
    }

    pub fn model(&self) -> Result<FtdiModel, Unusable> {
        FtdiModel::of(self.info.product_id(), self.info.device_version())
    }

    /// Whether this is its port, its serial or its device node.
    pub fn is_called(&self, name: &str) -> bool {
        is_name_of(name, &self.port, self.serial.as_deref(), self.node.as_deref())
    }

    /// Whether it is still on the bus, and has not been plugged in again since it was listed.
    pub fn is_plugged_in(&self) -> bool {
        ftdi_devices().iter().any(|info| info.id() == self.info.id())
    }

    /// Each part of it that can drive a panel.
    pub fn bridges(&self) -> Vec<UsbBridge> {
        let Ok(model) = self.model() else { return Vec::new() };
        let channels = if model.has_channels() { CHANNELS.map(Some).into() } else { vec![None] };
        let bridge = |(interface, channel): (u8, Option<char>)| {
            let suffix = channel.map(|letter| format!("/{letter}")).unwrap_or_default();
            UsbBridge {
                port: self.port.clone() + &suffix,
                serial: self.serial.clone().map(|serial| serial + &suffix),
                chip: self.clone(),
                model,
                interface,
                reserved: Arc::default(),
            }
        };
        (0..).zip(channels).map(bridge).collect()
    }
}

/// An FT232H, or one channel of a chip that has several.
#[derive(Clone, Debug)]
pub struct UsbBridge {
    /// The chip's port, and for a channel its letter, as in `1-1/B`.
    pub port: String,
    /// The chip's serial, with the same ending.
    pub serial: Option<String>,
    pub chip: UsbChip,
    pub model: FtdiModel,
    pub interface: u8,
    /// D2XX's handle, from when the bridge is reserved until it is opened.
    pub reserved: Arc<Mutex<Option<Ftdi>>>,
}

impl fmt::Display for UsbBridge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({})", self.port, self.serial.as_deref().unwrap_or("no serial"))
    }
}
