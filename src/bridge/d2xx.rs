//! An FT232H behind FTDI's D2XX driver.

use std::sync::{Mutex, PoisonError};

use ftdi_embedded_hal::ftdi_mpsse::{MpsseCmdExecutor, MpsseSettings};
use libftd2xx::{Ft232h, Ftdi, TimeoutError};

use super::link::Engine;
use super::usb::{Obstacle, UsbBridge};
use crate::error::{Error, Result};

/// D2XX keeps one device table for the process and promises nothing about threads that share it.
static DEVICE_TABLE: Mutex<()> = Mutex::new(());

pub(super) fn open(bridge: &UsbBridge, open_on_host: fn(&UsbBridge) -> Result<Ftdi>) -> Result<Engine> {
    let _table = DEVICE_TABLE.lock().unwrap_or_else(PoisonError::into_inner);
    let chip = Ft232h::try_from(open_on_host(bridge)?)
        .map_err(|cause| Error::bridge(format!("the device at {bridge} does not answer as an FT232H: {cause}")))?;
    Ok(Engine(Box::new(Chip { chip, bridge: bridge.clone() })))
}

struct Chip {
    chip: Ft232h,
    bridge: UsbBridge,
}

impl Chip {
    fn explain(&self, outcome: std::result::Result<(), TimeoutError>) -> Result<()> {
        outcome.map_err(|_| Obstacle::Unplugged.error(&self.bridge))
    }
}

impl MpsseCmdExecutor for Chip {
    type Error = Error;

    fn init(&mut self, settings: &MpsseSettings) -> Result<()> {
        let outcome = self.chip.init(settings);
        self.explain(outcome)
    }

    fn send(&mut self, data: &[u8]) -> Result<()> {
        let outcome = self.chip.send(data);
        self.explain(outcome)
    }

    fn recv(&mut self, data: &mut [u8]) -> Result<()> {
        let outcome = self.chip.recv(data);
        self.explain(outcome)
    }
}
