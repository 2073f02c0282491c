//! A Linux board's own SPI controller and GPIO lines, as on a Raspberry Pi.

mod busy;
mod eeprom;
mod gpio;
mod lines;
mod link;
mod spi;

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::lines::{Header, Lines};
use self::link::SpidevLink;
use super::board::InkyEeprom;
use super::host::{Host, Obstacle};
use super::interface::Transport;
use super::wiring::Wiring;
use super::{INKY_NODE, spi_nodes};
use crate::error::Result;

/// A node such as `/dev/spidev0.0`, which need not exist.
#[derive(Debug)]
pub struct SpiNode {
    path: String,
}

impl SpiNode {
    pub fn new(path: PathBuf) -> Self {
        Self { path: path.to_string_lossy().replace(char::is_control, "?") }
    }
}

impl fmt::Display for SpiNode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.path)
    }
}

impl Host for SpiNode {
    fn kind(&self) -> &'static str {
        "SPI bus"
    }

    fn port(&self) -> &str {
        &self.path
    }

    fn serial(&self) -> Option<&str> {
        None
    }

    fn node(&self) -> Option<&Path> {
        Some(Path::new(&self.path))
    }

    fn address(&self) -> u8 {
        0
    }

    fn obstacle(&self) -> Option<Obstacle> {
        spi::open(&self.path).err()?.source_as().copied()
    }

    fn replugged(&self) -> Option<Arc<dyn Host>> {
        None
    }

    /// Every Inky is on the first chip select of the first bus.
    fn inky_eeprom(&self) -> Option<InkyEeprom> {
        let is_inkys_node = self.path == INKY_NODE && spi_nodes().iter().any(|node| node == Path::new(INKY_NODE));
        if is_inkys_node { *eeprom::CONTENTS } else { None }
    }

    /// Lines that are named by their chips clash with none of a HAT's, so this refuses nothing that suits another board.
    fn check(&self, wiring: &Wiring) -> Result<()> {
        let header = Header { has_the_bus: self.path.starts_with("/dev/spidev0."), ..Header::default() };
        Lines::on_header(wiring, header).map(drop)
    }

    fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>> {
        Ok(Box::new(SpidevLink::open(&self.path, wiring)?))
    }
}
