//! Opening one chosen bridge on macOS and Windows, where D2XX's locations do not match USB's.

use std::path::PathBuf;

use libftd2xx::{FtStatus, Ftdi};
use nusb::DeviceInfo;

use super::usb::{Obstacle, UsbBridge};
use crate::error::{Error, Result};

pub(super) fn describe(info: &DeviceInfo) -> (String, Option<PathBuf>) {
    (info.bus_id().to_owned(), None)
}

/// These systems show nothing without an attempt to open.
pub(super) fn obstacle(_: &UsbBridge) -> Option<Obstacle> {
    None
}

pub(super) fn open(bridge: &UsbBridge) -> Result<Ftdi> {
    let sharing_serial = UsbBridge::list_with(describe).iter().filter(|other| other.serial == bridge.serial).count();
    let opened = match &bridge.serial {
        Some(serial) if sharing_serial == 1 => Ftdi::with_serial_number(serial),
        _ if libftd2xx::num_devices() == Ok(1) => Ftdi::with_index(0),
        _ => {
            return Err(Error::bridge(format!("the FT232H at {bridge} cannot be told from the other FTDI devices"))
                .with_hint("give it a serial number of its own with FTDI's FT_Prog, or unplug the others"));
        }
    };
    opened.map_err(|status| match status {
        FtStatus::DEVICE_NOT_OPENED => Obstacle::InUse.error(bridge),
        _ => Obstacle::Unplugged.error(bridge),
    })
}
