//! A Linux board's own SPI controller and GPIO lines, as on a Raspberry Pi.

mod busy;
mod gpio;
mod lines;
mod link;
mod spi;

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::lines::Lines;
use self::link::SpidevLink;
use super::host::{Host, Obstacle};
use super::interface::Transport;
use super::wiring::Wiring;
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

    fn lines(&self, wiring: &Wiring) -> Result<Lines> {
        Lines::of(wiring, self.path.starts_with("/dev/spidev0."))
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

    fn check(&self, wiring: &Wiring) -> Result<()> {
        self.lines(wiring).map(drop)
    }

    fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>> {
        Ok(Box::new(SpidevLink::open(&self.path, self.lines(wiring)?, wiring)?))
    }
}
