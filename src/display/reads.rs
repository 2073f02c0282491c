//! Reading the controller, and running scripts.

use super::session::Session;
use super::silicon::{self, Silicon, no_reads};
use super::{Display, Event};
use crate::error::{Error, ErrorKind, Result};
use crate::panel::Spec;
use crate::ssd16xx::update::Update;
use crate::ssd16xx::{self, Otp, Script, Status, inspect, setup};
use crate::waveform::Layout;

impl Session<'_> {
    pub(super) fn status(&mut self, silicon: Silicon) -> Result<Status> {
        silicon::decode_status(&self.read(&inspect::status(silicon.like))?, None)
    }

    pub(super) fn otp(&mut self, silicon: Silicon) -> Result<Otp> {
        let mut replies = self.run(&inspect::otp(silicon.like))?.into_iter();
        let otp = replies.next().zip(replies.next()).and_then(|(raw, user_id)| Otp::decode(raw, user_id, silicon.like));
        let otp =
            otp.ok_or_else(|| no_reads("the controller gives its status, but does not answer for its OTP options"))?;
        Ok(Otp { lut_bytes: silicon.layout.map(Layout::length), ..otp })
    }

    /// `None` if the controller has no working sensor.
    pub(super) fn temperature(&mut self, silicon: Silicon) -> Result<Option<f64>> {
        Ok(ssd16xx::celsius(&self.read(&inspect::temperature(silicon.like))?))
    }

    /// Reads both planes back, and fails at the first pixel that is not what was written.
    pub(super) fn verify_ram(&mut self, panel: &Spec, written: &[Vec<u8>]) -> Result<()> {
        let (replies, row_bytes) = (self.run(&inspect::ram(panel))?, panel.row_bytes() as usize);
        for ((plane, reply), written) in ["black and white", "red"].iter().zip(&replies).zip(written) {
            let pairs = inspect::plane_bytes(reply).iter().zip(written);
            if let Some((at, (read, wrote))) = pairs.enumerate().find(|(_, (read, wrote))| read != wrote) {
                let (x, y) = (8 * (at % row_bytes) + (read ^ wrote).leading_zeros() as usize, at / row_bytes);
                let message =
                    format!("the {plane} RAM differs at x {x}, y {y} (byte {at}): wrote {wrote:02X}, read {read:02X}");
                return Err(Error::new(ErrorKind::Check, message).with_hint(
                    "try shorter wires or --clock 1MHz; if the place stays the same, the controller is faulty",
                ));
            }
        }
        Ok(())
    }
}

impl Display {
    /// Runs the high-voltage and supply detections, and reads the status.
    pub fn read_status(&mut self) -> Result<Status> {
        self.reading(|session, silicon| session.status(silicon))
    }

    /// Reads what the factory wrote: VCOM, the waveform's version and the user ID.
    pub fn read_otp(&mut self) -> Result<Otp> {
        self.reading(|session, silicon| session.otp(silicon))
    }

    /// Reads the controller's sensor, in degrees Celsius.
    pub fn read_temperature(&mut self) -> Result<f64> {
        self.reading(|session, silicon| session.temperature(silicon))?.ok_or_else(|| {
            no_reads("the controller answers, but gives no temperature: it has no working sensor")
                .with_hint("SSD1675 may have none; give draw the room's temperature with --temperature")
        })
    }

    /// Reads the factory's waveform for a temperature, or else for the sensor's. Gives the LUT's
    /// bytes and the temperature.
    pub fn read_factory_waveform(&mut self, celsius: Option<i8>) -> Result<(Vec<u8>, i8)> {
        self.reading(|session, silicon| {
            let layout = silicon.layout.ok_or_else(|| no_reads("this controller's waveform cannot be read back"))?;
            let celsius = match celsius {
                Some(given) => given,
                None => session.temperature(silicon)?.map_or(setup::ROOM_CELSIUS, |sensed| sensed.round() as i8),
            };
            let lut = session.read(&inspect::factory_waveform(layout, celsius))?;
            if lut.iter().all(|&byte| byte == lut[0]) {
                return Err(no_reads(format!("the OTP holds no waveform for {celsius} °C"))
                    .with_hint("try another --temperature; some panels leave the waveform to the host"));
            }
            Ok((lut, celsius))
        })
    }

    /// Runs the controller's own VCOM measurement, which takes 10 s, and gives the register's code.
    /// Nothing is remembered or burnt.
    pub fn sense_vcom(&mut self) -> Result<u8> {
        let panel = self.panel()?.spec().clone();
        silicon::require_readable(&panel)?;
        self.job(|session, _| {
            session.confirm_reads(Some(&panel))?;
            session.run(&Update::plain(&panel, &Default::default()).load())?;
            let replies = session.drive(&inspect::sense_vcom(), None)?;
            Otp::decode(replies.concat(), Vec::new(), None)
                .map(|otp| otp.vcom_code)
                .ok_or_else(|| no_reads("the controller does not give the result of its measurement"))
        })
    }

    /// Resets the controller, runs a script, and gives each read's opcode and reply.
    #[doc(hidden)]
    pub fn run_script(&mut self, script: &Script) -> Result<Vec<(u8, Vec<u8>)>> {
        let reads = script.reads().next().is_some();
        let panel = if reads { self.readable_panel()? } else { None };
        let replies = self.job(|session, _| {
            if reads {
                session.confirm_reads(panel.as_ref())?;
            }
            session.run(&setup::hardware_reset())?;
            session.drive(script.steps(), None)
        })?;
        if let Some(glass) = self.save_simulated_glass()? {
            self.emit(Event::Note(format!("the simulated glass is in {}", glass.path.display())));
        }
        Ok(script.reads().zip(replies).collect())
    }
}
