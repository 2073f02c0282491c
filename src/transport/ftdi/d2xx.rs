//! A bridge behind FTDI's D2XX driver.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use ftdi_embedded_hal::ftdi_mpsse::{MpsseCmdExecutor, MpsseSettings};
use libftd2xx::{DeviceTypeError, Ft232h, Ft2232h, Ft4232h, FtStatus, Ftdi, FtdiMpsse, TimeoutError};

use super::model::FtdiModel;
use super::usb::UsbBridge;
use crate::error::{Error, Result};
use crate::transport::host::{Obstacle, title};
use crate::transport::mpsse::{Engine, Mpsse};

/// D2XX keeps one device table for the process and promises nothing about threads that share it.
static DEVICE_TABLE: Mutex<()> = Mutex::new(());

/// The chip holds a reply back for this long unless told to send it. Opening and closing each wait it out.
const BRISK_LATENCY: Duration = Duration::from_millis(2);
/// An idle chip also wakes D2XX's threads this often, which adds up on a rack. `MpsseLink` asks for each reply at once.
const IDLE_LATENCY: Duration = Duration::from_millis(50);

/// Gets D2XX's handle for a bridge, in the way that this operating system needs.
type OpenHandle = fn(&UsbBridge) -> Result<Ftdi>;

/// What libftd2xx has a type for, one for each model.
trait Handle: FtdiMpsse + MpsseCmdExecutor<Error = TimeoutError> + TryFrom<Ftdi, Error = DeviceTypeError> + Send {}

impl Handle for Ft232h {}
impl Handle for Ft2232h {}
impl Handle for Ft4232h {}

pub(super) fn reserve(bridge: &UsbBridge, open_handle: OpenHandle) {
    let _table = DEVICE_TABLE.lock().unwrap_or_else(PoisonError::into_inner);
    let mut reserved = bridge.reserved.lock().unwrap_or_else(PoisonError::into_inner);
    *reserved = reserved.take().or_else(|| open_handle(bridge).ok());
}

pub(super) fn open(bridge: &UsbBridge, open_handle: OpenHandle) -> Result<Engine> {
    let _table = DEVICE_TABLE.lock().unwrap_or_else(PoisonError::into_inner);
    let reserved = bridge.reserved.lock().unwrap_or_else(PoisonError::into_inner).take();
    let handle = reserved.map_or_else(|| open_handle(bridge), Ok)?;
    match bridge.model {
        FtdiModel::Ft232h => engine::<Ft232h>(handle, bridge),
        FtdiModel::Ft2232h => engine::<Ft2232h>(handle, bridge),
        FtdiModel::Ft4232h => engine::<Ft4232h>(handle, bridge),
    }
}

fn engine<H: Handle + 'static>(handle: Ftdi, bridge: &UsbBridge) -> Result<Engine> {
    let chip = H::try_from(handle).map_err(|cause| {
        Error::bridge(format!("the device at {bridge} does not answer as an {}: {cause}", bridge.model.name()))
    })?;
    Ok(Engine(Box::new(OpenBridge { chip, bridge: bridge.clone(), is_idle: false })))
}

struct OpenBridge<H: Handle> {
    chip: H,
    bridge: UsbBridge,
    is_idle: bool,
}

impl<H: Handle> OpenBridge<H> {
    fn explain(&self, outcome: std::result::Result<(), TimeoutError>) -> Result<()> {
        outcome.map_err(|failure| match failure {
            TimeoutError::Timeout { .. } if !self.bridge.chip.is_plugged_in() => {
                Obstacle::Unplugged.error(&title(&self.bridge))
            }
            failure => explain(&failure, &title(&self.bridge)),
        })
    }
}

/// What one of D2XX's errors means for a bridge, by its programmer's guide.
pub(super) fn explain(failure: &TimeoutError, bridge: &str) -> Error {
    use FtStatus::{DEVICE_NOT_FOUND, DEVICE_NOT_OPENED, INSUFFICIENT_RESOURCES, INVALID_HANDLE, IO_ERROR};
    let (problem, hint) = match failure {
        TimeoutError::FtStatus(DEVICE_NOT_FOUND | INVALID_HANDLE) => return Obstacle::Unplugged.error(bridge),
        TimeoutError::FtStatus(DEVICE_NOT_OPENED) => return Obstacle::InUse.error(bridge),
        TimeoutError::FtStatus(IO_ERROR) => {
            ("was unplugged, or a USB transfer failed".to_owned(), Obstacle::Unplugged.remedy())
        }
        TimeoutError::FtStatus(INSUFFICIENT_RESOURCES) => {
            ("could not be given memory or threads".into(), "run fewer bridges at once, or raise this user's limits")
        }
        TimeoutError::FtStatus(status) => (format!("failed in D2XX with {status:?}"), "plug it in again"),
        TimeoutError::Timeout { actual, expected } => (
            format!("timed out after {actual} of {expected} bytes"),
            "it may have been unplugged, or its supply sagged: check the cable and the hub, and give a large panel its own supply",
        ),
    };
    Error::bridge(format!("{bridge} {problem}")).with_hint(hint).with_source(*failure)
}

impl<H: Handle> MpsseCmdExecutor for OpenBridge<H> {
    type Error = Error;

    fn init(&mut self, settings: &MpsseSettings) -> Result<()> {
        // D2XX addresses every reset to channel A, which may be somebody else's.
        let reset = settings.reset && !self.bridge.model.has_channels();
        let mut outcome = self.chip.init(&MpsseSettings { latency_timer: BRISK_LATENCY, reset, ..*settings });
        // libftd2xx reports so that the engine's echo was not the next thing read, as when an earlier
        // program left a reply behind. A second try drains that first.
        if outcome == Err(TimeoutError::FtStatus(FtStatus::OTHER_ERROR)) {
            outcome = self.chip.synchronize_mpsse().and_then(|()| self.chip.disable_loopback());
        }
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

impl<H: Handle> Mpsse for OpenBridge<H> {
    fn idle(&mut self) {
        // D2XX sleeps for the new latency, so it is not set sooner. A failure only costs processor time.
        if !self.is_idle {
            self.is_idle = self.chip.set_latency_timer(IDLE_LATENCY).is_ok();
        }
    }
}

impl<H: Handle> Drop for OpenBridge<H> {
    fn drop(&mut self) {
        if self.is_idle {
            self.chip.set_latency_timer(BRISK_LATENCY).ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn d2xxs_errors_are_told_apart() {
        let said = |failure| explain(&failure, "the FT232H at 1-1").to_string();
        assert_eq!(said(FtStatus::DEVICE_NOT_FOUND.into()), "the FT232H at 1-1 was unplugged");
        assert_eq!(said(FtStatus::DEVICE_NOT_OPENED.into()), "the FT232H at 1-1 is in use by another program");
        assert_eq!(said(FtStatus::NOT_SUPPORTED.into()), "the FT232H at 1-1 failed in D2XX with NOT_SUPPORTED");
        assert_eq!(
            said(TimeoutError::Timeout { actual: 0, expected: 2 }),
            "the FT232H at 1-1 timed out after 0 of 2 bytes"
        );
    }
}
