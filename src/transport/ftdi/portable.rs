//! Opening one chosen bridge on macOS and Windows, where D2XX's locations do not match USB's.

use std::path::PathBuf;

use libftd2xx::{FtStatus, Ftdi};
use nusb::DeviceInfo;

use super::d2xx;
use super::model::CHANNELS;
use super::usb::{UsbBridge, UsbChip};
use crate::error::{Error, Result};
use crate::transport::host::{Obstacle, title};

pub(super) fn describe(info: &DeviceInfo) -> (String, Option<PathBuf>) {
    (info.bus_id().to_owned(), None)
}

/// These systems show nothing without an attempt to open.
pub(super) fn obstacle(_: &UsbBridge) -> Option<Obstacle> {
    None
}

/// USB lists the bridge, and D2XX does not.
fn not_found(bridge: &UsbBridge) -> Error {
    let hint = if cfg!(windows) {
        "it needs FTDI's own driver: if Zadig gave it WinUSB or libusbK, uninstall that in Device Manager and plug it in again"
    } else {
        "plug it in again, and close any program that has it as a serial port"
    };
    Error::bridge(format!("D2XX does not see {}", title(bridge))).with_hint(hint)
}

fn index_of(bridge: &UsbBridge, chip_count: usize) -> Result<i32> {
    let listed = libftd2xx::num_devices().ok().filter(|&listed| listed > 0).ok_or_else(|| not_found(bridge))?;
    bridge.model.index_if_alone(bridge.interface, chip_count, listed).ok_or_else(|| {
        Error::bridge(format!("{} cannot be told from the other FTDI devices", title(bridge)))
            .with_hint("give it a serial number of its own with FTDI's FT_Prog, or unplug the others")
    })
}

pub(super) fn open(bridge: &UsbBridge) -> Result<Ftdi> {
    let chips = UsbChip::list_with(describe);
    let sharing_serial = chips.iter().filter(|chip| chip.serial == bridge.chip.serial).count();
    let has_channels = bridge.model.has_channels();
    let opened = match &bridge.chip.serial {
        // D2XX ends a channel's serial with its letter.
        Some(serial) if sharing_serial == 1 && has_channels => {
            Ftdi::with_serial_number(&format!("{serial}{}", CHANNELS[usize::from(bridge.interface)]))
        }
        Some(serial) if sharing_serial == 1 => Ftdi::with_serial_number(serial),
        _ => Ftdi::with_index(index_of(bridge, chips.len())?),
    };
    opened.map_err(|status| match status {
        FtStatus::DEVICE_NOT_FOUND => not_found(bridge),
        other => d2xx::explain(&other.into(), &title(bridge)),
    })
}
