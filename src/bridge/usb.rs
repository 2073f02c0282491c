//! Bridges as USB describes them. Listing through D2XX would open and reset every FTDI device.

use std::fmt;
use std::path::PathBuf;

use nusb::{DeviceInfo, MaybeFuture};

use crate::error::Error;

const FT232H: (u16, u16) = (0x0403, 0x6014);

/// Lets the logged-in user and the `plugdev` group use every FT232H.
pub const UDEV_RULE: &str = r#"SUBSYSTEM=="usb", ATTR{idVendor}=="0403", ATTR{idProduct}=="6014", GROUP="plugdev", MODE="0660", TAG+="uaccess""#;

/// An FT232H that is plugged in.
#[derive(Clone, Debug)]
pub struct UsbBridge {
    /// Where it is plugged in, such as `1-3.2`.
    pub port: String,
    /// `None` if its EEPROM is blank.
    pub serial: Option<String>,
    /// Its device node, on systems that have one.
    pub node: Option<PathBuf>,
    pub(super) info: DeviceInfo,
}

impl UsbBridge {
    /// `describe` gives the system's name for a device's bus, and its node.
    pub(super) fn list_with(describe: fn(&DeviceInfo) -> (String, Option<PathBuf>)) -> Vec<Self> {
        // A machine with no USB, such as a container, simply has no bridges.
        let Ok(devices) = nusb::list_devices().wait() else { return Vec::new() };
        let mut found: Vec<_> = devices.filter(|info| (info.vendor_id(), info.product_id()) == FT232H).collect();
        found.sort_by_key(|info| (info.bus_id().to_owned(), info.port_chain().to_vec()));
        let bridge = |info: DeviceInfo| {
            let (bus, node) = describe(&info);
            let chain: Vec<_> = info.port_chain().iter().map(u8::to_string).collect();
            let serial = info.serial_number().map(|serial| serial.trim().replace(char::is_control, "?"));
            Self {
                port: format!("{bus}-{}", chain.join(".")),
                serial: serial.filter(|serial| !serial.is_empty()),
                node,
                info,
            }
        };
        found.into_iter().map(bridge).collect()
    }

    /// Its address on the bus, which changes each time that it is plugged in.
    pub fn address(&self) -> u8 {
        self.info.device_address()
    }
}

impl fmt::Display for UsbBridge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({})", self.port, self.serial.as_deref().unwrap_or("no serial"))
    }
}

/// Why a bridge cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// This user may not open it.
    NoPermission,
    /// Another program has it.
    InUse,
    /// It has gone.
    Unplugged,
}

impl Obstacle {
    /// The obstacle in a few words.
    pub fn reason(self) -> &'static str {
        match self {
            Self::NoPermission => "no permission",
            Self::InUse => "in use",
            Self::Unplugged => "unplugged",
        }
    }

    /// The failure that it causes, with its remedy.
    pub fn error(self, bridge: &UsbBridge) -> Error {
        let (message, hint) = match self {
            Self::NoPermission => (
                format!("no permission to open the FT232H at {bridge}"),
                "install the rule that `epd udev-rule` prints, then plug the bridge in again",
            ),
            Self::InUse => (
                format!("the FT232H at {bridge} is in use by another program"),
                "let that program finish, or choose another bridge with --device",
            ),
            Self::Unplugged => (
                format!("the FT232H at {bridge} was unplugged, or stopped answering"),
                "check its cable and hub, plug it in again, and draw again so that the panel ends in deep sleep",
            ),
        };
        Error::bridge(message).with_hint(hint)
    }
}
