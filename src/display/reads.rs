//! Reading the controller.

use std::ops::RangeInclusive;

use super::readings::{Otp, Status};
use super::runner::Runner;
use super::silicon::{self, IDENTIFY_HINT};
use crate::error::{Error, Parameter, Result};
use crate::family::{Driver, Silicon, StatusAnswer};
use crate::panel::Sensor;
use crate::session::Session;
use crate::waveform::Layout;

/// The temperature that is assumed where there is no sensor.
const ROOM_CELSIUS: i8 = 25;

/// The range that is searched for waveforms. Factories park their fast ones at its top.
const SWEPT_CELSIUS: RangeInclusive<i8> = -40..=120;

/// The temperatures that one of the factory's waveforms serves.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Band {
    /// The lowest, in whole degrees.
    pub from_celsius: i8,
    /// The highest.
    pub to_celsius: i8,
    /// The LUT's bytes.
    pub lut: Vec<u8>,
}

pub(super) fn no_temperature(sensor: Sensor) -> Error {
    match sensor {
        Sensor::External => Error::no_reads("the external sensor gives no temperature")
            .with_hint("check the I2C sensor on the panel's TSCL and TSDA pins, or use the internal one")
            .about_value(Parameter::Sensor, "internal"),
        Sensor::Internal => {
            Error::no_reads("the controller answers, but gives no temperature: it has no working sensor")
                .with_hint("some have none; give draw the room's temperature")
                .about(Parameter::Temperature)
        }
    }
}

/// Runs `work` on a controller that answers reads and has been woken. It gets the driver for the silicon
/// that was found. `ability` fails for a driver that cannot do the work.
fn on_probed_silicon<T>(
    runner: &mut Runner,
    ability: impl Fn(&dyn Driver) -> Result<()>,
    work: impl FnOnce(&mut Session, &dyn Driver, Silicon) -> Result<T>,
) -> Result<T> {
    runner.require(&ability)?;
    let panel = runner.named_panel().map(|panel| panel.spec.clone());
    runner.job(|session| {
        ability(session.driver().as_ref())?;
        silicon::confirm_reads(session)?;
        let found = silicon::probe(session)?;
        if let Some(problem) = found.problem {
            session.observer().warn(format!("the probe is unclear: {problem}"));
        }
        if let Some(mismatch) = panel.as_deref().and_then(|panel| silicon::mismatch(panel, &found)) {
            session.observer().warn(format!("{mismatch}; {IDENTIFY_HINT}"));
        }
        let driver = silicon::wake_as_found(session, panel.as_deref(), &found)?;
        work(session, driver.as_ref(), found)
    })
}

fn can_read(driver: &dyn Driver) -> Result<()> {
    driver.reading().map(drop)
}

fn can_read_waveforms(driver: &dyn Driver) -> Result<()> {
    driver.factory_waveforms().map(drop)
}

pub(super) fn status(runner: &mut Runner) -> Result<Status> {
    let report = on_probed_silicon(runner, can_read, |session, driver, _| session.ask(driver.reading()?.status()))?;
    if matches!(report.answer, StatusAnswer::SupplyTest(_)) && !runner.has_busy_wire() {
        return Err(Error::no_reads(
            "this controller has no status register, and there is no BUSY wire to tell instead",
        )
        .with_hint("wire BUSY; `epd check` tests the supply without it"));
    }
    Ok(Status::new(report))
}

pub(super) fn otp(runner: &mut Runner) -> Result<Otp> {
    on_probed_silicon(runner, can_read, |session, driver, found| {
        let otp = Otp::new(session.ask(driver.reading()?.otp())?);
        Ok(Otp { lut_bytes: found.layout.map(Layout::length), controllers: found.controllers, ..otp })
    })
}

pub(super) fn waveform_crc(runner: &mut Runner) -> Result<u16> {
    let can_sum = |driver: &dyn Driver| driver.waveform_crc().map(drop);
    on_probed_silicon(runner, can_sum, |session, driver, _| session.ask(driver.waveform_crc()?.crc()))
}

pub(super) fn temperature(runner: &mut Runner) -> Result<f64> {
    let sensor = runner.sensor()?;
    let can_sense = |driver: &dyn Driver| driver.check_sensor(sensor).and_then(|()| can_read(driver));
    on_probed_silicon(runner, can_sense, |session, driver, _| session.ask(driver.reading()?.temperature(sensor)))?
        .ok_or_else(|| no_temperature(sensor))
}

/// The waveform for one temperature, as a band of one degree.
pub(super) fn factory_waveform(runner: &mut Runner, celsius: Option<i8>) -> Result<Band> {
    let sensor = runner.sensor()?;
    on_probed_silicon(runner, can_read_waveforms, |session, driver, found| {
        let celsius = celsius.map_or_else(|| sensed_or_room(session, driver, sensor), Ok)?;
        read_bands(session, driver, &found, celsius..=celsius)?.pop().ok_or_else(|| {
            Error::no_reads(format!("the OTP holds no waveform for {celsius} °C"))
                .with_hint("try another temperature")
                .about(Parameter::Temperature)
                .and_hint("; some panels leave the waveform to the host")
        })
    })
}

fn sensed_or_room(session: &mut Session, driver: &dyn Driver, sensor: Sensor) -> Result<i8> {
    let reading = driver.reading()?;
    if sensor == Sensor::Internal && !reading.has_sensor() {
        return Ok(ROOM_CELSIUS);
    }
    match session.ask(reading.temperature(sensor))? {
        Some(sensed) => Ok(sensed.round() as i8),
        None if sensor == Sensor::Internal => Ok(ROOM_CELSIUS),
        None => Err(no_temperature(sensor)),
    }
}

pub(super) fn factory_bands(runner: &mut Runner) -> Result<Vec<Band>> {
    on_probed_silicon(runner, can_read_waveforms, |session, driver, found| {
        let bands = read_bands(session, driver, &found, SWEPT_CELSIUS)?;
        if bands.is_empty() {
            return Err(Error::no_reads("the OTP holds no waveform").with_hint("some panels leave that to the host"));
        }
        Ok(bands)
    })
}

fn read_bands(
    session: &mut Session,
    driver: &dyn Driver,
    found: &Silicon,
    celsius: RangeInclusive<i8>,
) -> Result<Vec<Band>> {
    let mut bands = Vec::<Band>::new();
    for query in driver.factory_waveforms()?.read_luts(found, celsius)? {
        session.observer().check_stop()?;
        for read in session.ask(query)? {
            match bands.last_mut() {
                Some(band) if band.lut == read.bytes && band.to_celsius + 1 == read.celsius => band.to_celsius += 1,
                _ => bands.push(Band { from_celsius: read.celsius, to_celsius: read.celsius, lut: read.bytes }),
            }
        }
    }
    Ok(bands)
}

pub(super) fn sense_vcom(runner: &mut Runner) -> Result<u8> {
    let driver = runner.panel()?.driver();
    runner.require(|driver| driver.vcom_sensing().map(drop))?;
    let sensing = driver.vcom_sensing()?;
    let sensor = runner.sensor()?;
    runner.job(|session| {
        silicon::confirm_reads(session)?;
        session.run(&sensing.prepare(sensor))?;
        let measure = sensing.measure();
        (measure.decode)(session.drive(&measure.steps, None)?)
    })
}
