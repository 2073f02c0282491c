//! The seam to hardware. Nothing here knows an opcode.
//!
//! A [`Host`] is a place where a panel can be attached, such as an FT232H on a USB port. Opening it gives a
//! [`Transport`], which moves bytes and pins in a panel's terms. Each kind of host is a folder, and this
//! file is the one list of them.

mod board;
mod clock;
#[cfg(feature = "ftdi")]
mod ftdi;
mod host;
mod interface;
#[cfg(all(feature = "linux", target_os = "linux"))]
mod linux;
pub mod mpsse;
mod pins;
mod wiring;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use board::{Board, InkyEeprom};
pub use clock::Clock;
pub use host::{Host, Obstacle, OtherChip, UDEV_RULE, is_name_of, title};
pub use interface::{BusyReading, Chips, PinLevel, Reads, Transport};
pub use pins::{BridgePins, Pin, Pins};
pub use wiring::{Bus, SLOWEST_CLOCK, Signal, Wiring};

use crate::error::{Error, Result};

/// The SPI node that every Inky is on.
pub const INKY_NODE: &str = "/dev/spidev0.0";

/// Every host that may be used without being named. Nothing is opened.
pub fn hosts() -> Vec<Arc<dyn Host>> {
    cfg_select! {
        feature = "ftdi" => ftdi::bridges(),
        _ => Vec::new(),
    }
}

/// The host that is used only when it is named, if `name` has the form of one.
pub fn named_host(name: &str) -> Result<Option<Arc<dyn Host>>> {
    if let Some(node) = spi_node_called(name) {
        if is_boot_flash(&node) {
            return Err(Error::usage(format!("{} is a Raspberry Pi 5's boot flash, and no panel", node.display()))
                .with_hint("the header's SPI is /dev/spidev0.0, once /boot/firmware/config.txt has dtparam=spi=on"));
        }
        return cfg_select! {
            all(feature = "linux", target_os = "linux") => Ok(Some(Arc::new(linux::SpiNode::new(node)))),
            _ => Err(Error::usage(format!("this build of epd cannot use {}", node.display()))
                .with_hint("build it on Linux, with the feature `linux`")),
        };
    }
    cfg_select! {
        feature = "ftdi" => ftdi::channel_called(name),
        _ => Ok(None),
    }
}

/// The FTDI chips on the machine that are not among [`hosts`].
pub fn other_chips() -> Vec<OtherChip> {
    cfg_select! {
        feature = "ftdi" => ftdi::other_chips(),
        _ => Vec::new(),
    }
}

/// The machine's own SPI buses.
pub fn spi_nodes() -> Vec<PathBuf> {
    let entries = std::fs::read_dir("/dev").into_iter().flatten().flatten();
    let mut nodes: Vec<_> =
        entries.map(|entry| entry.path()).filter(|path| is_spi_node(path) && !is_boot_flash(path)).collect();
    nodes.sort();
    nodes
}

fn is_spi_node(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"spidev"))
}

/// A write to it could stop the board from booting, so it counts as one unless the board is seen to be another.
fn is_boot_flash(node: &Path) -> bool {
    let is_other_board = || {
        std::fs::read("/proc/device-tree/compatible")
            .is_ok_and(|names| !String::from_utf8_lossy(&names).contains("bcm2712"))
    };
    node == Path::new("/dev/spidev10.0") && !is_other_board()
}

/// A node has one name however it was reached, since its lock and its state go by that name.
fn spi_node_called(name: &str) -> Option<PathBuf> {
    let linked = Path::new(name).canonicalize().ok().filter(|_| name.starts_with('/'));
    let path = linked.unwrap_or_else(|| name.into());
    path.file_name().filter(|_| is_spi_node(&path)).map(|node| Path::new("/dev").join(node))
}
