//! The public face of the library. Each method hands over to its job's own module.

use super::burn::{self, BurnReport, Intent, OtpValue};
use super::check::{self, CheckReport, Expectations, Finding};
use super::device::Device;
use super::draw;
use super::draw_options::DrawOptions;
use super::drawn::Drawn;
use super::identify::{self, Identity};
use super::overrides;
use super::readings::{Otp, Status};
use super::reads::{self, Band};
use super::runner::Runner;
use super::script::{self, Reply};
use crate::catalogue::Panel;
use crate::error::{ErrorKind, Result};
use crate::frame::Frame;
use crate::panel::{Refresh, Vcom};
use crate::session::{Event, Settings};
use crate::step::Script;
use crate::waveform::Waveform;

/// A panel behind a bridge.
///
/// The first job opens the bridge, once all that the host can check has been checked. The bridge is then
/// held until this is dropped, and is opened again if it has been unplugged. Every job proves the wiring
/// before it sends a frame, and ends with the high voltages off and the panel in deep sleep.
///
/// ```
/// use epd::{Device, Display, DrawOptions, Frame, Ink, Panel, Settings};
///
/// let panel = Panel::find("2in13-rbw")?;
/// let mut frame = Frame::filled(panel.width(), panel.height(), Ink::White);
/// frame.set(10, 20, Ink::Red);
///
/// let mut settings = Settings::default();
/// # let folder = tempfile::tempdir().unwrap();
/// # settings.state_folder = Some(folder.path().into());
/// let mut display = Display::new(Device::find("sim")?, Some(panel), settings)?;
/// let drawn = display.draw(&frame, &DrawOptions::default())?;
/// assert_eq!(drawn.simulated.unwrap().frame, frame);
/// assert_eq!(display.read_temperature()?, 23.0);
/// # Ok::<(), epd::Error>(())
/// ```
pub struct Display {
    runner: Runner,
}

impl Display {
    /// Moves no pin. With no panel, an Inky's EEPROM gives one, and elsewhere only reads and scripts work. A panel
    /// that the EEPROM contradicts is refused.
    pub fn new(device: Device, panel: Option<Panel>, settings: Settings) -> Result<Self> {
        Runner::new(device, panel, settings).map(|runner| Self { runner })
    }

    /// Calls `observer` with progress, notes and warnings. If it panics, the job stops at its next safe
    /// point, and the panic goes on once the panel has been shut down.
    pub fn on_event(&mut self, observer: impl FnMut(Event) + Send + 'static) {
        self.runner.observer.set_callback(observer);
    }

    /// The bridge.
    pub fn device(&self) -> &Device {
        self.runner.device()
    }

    /// The panel. Fails if none is known.
    pub fn panel(&self) -> Result<&Panel> {
        self.runner.panel()
    }

    /// Resets the panel, sends a frame of its size, refreshes, and puts it to sleep.
    pub fn draw(&mut self, frame: &Frame, options: &DrawOptions) -> Result<Drawn> {
        self.run(|runner| draw::draw(runner, frame, options))
    }

    /// Leaves the glass white, as the datasheets ask for storage. Each of `cycles` first shows black,
    /// which flushes ghosts out.
    pub fn clear(&mut self, cycles: u32, options: &DrawOptions) -> Result<Drawn> {
        self.run(|runner| draw::clear(runner, cycles, options))
    }

    /// Resets and configures the controller without changing the glass, and forgets the VCOM and
    /// waveform remembered for this bridge and panel. Says whether there were any. A
    /// [vendor's waveform](Panel::vendor_waveform), without which the panel cannot draw, is kept.
    pub fn init(&mut self) -> Result<bool> {
        self.run(overrides::init)
    }

    /// Writes VCOM, and remembers it for later draws. Gives the code that it was rounded to.
    pub fn set_vcom(&mut self, vcom: Vcom) -> Result<u8> {
        self.run(|runner| overrides::set_vcom(runner, vcom))
    }

    /// Uploads a waveform as [`upload_waveform_for`](Self::upload_waveform_for) does, for the refresh that it
    /// [seems made for](Panel::likely_refresh).
    pub fn upload_waveform(&mut self, waveform: &Waveform, force: bool) -> Result<()> {
        self.upload_waveform_for(self.panel()?.likely_refresh(waveform), waveform, force)
    }

    /// Checks and uploads a waveform, and remembers it for later refreshes of this kind. `force` lets through a
    /// [hazard](Waveform::hazard), and silicon that is in doubt and cannot be probed.
    pub fn upload_waveform_for(&mut self, refresh: Refresh, waveform: &Waveform, force: bool) -> Result<()> {
        self.run(|runner| overrides::upload_waveform(runner, waveform, refresh, force))
    }

    /// Tests the high voltages and the supply, and reads the status.
    pub fn read_status(&mut self) -> Result<Status> {
        self.run(reads::status)
    }

    /// Reads what the factory wrote: as the family has them, VCOM, versions and the user ID.
    pub fn read_otp(&mut self) -> Result<Otp> {
        self.run(reads::otp)
    }

    /// Reads the controller's own sum of its waveforms, which tells one lot of panels from another.
    /// Its polynomial is not public, so it can be compared and not computed.
    pub fn read_waveform_crc(&mut self) -> Result<u16> {
        self.run(reads::waveform_crc)
    }

    /// Reads the chosen sensor, in degrees Celsius.
    pub fn read_temperature(&mut self) -> Result<f64> {
        self.run(reads::temperature)
    }

    /// Reads the factory's waveform for a temperature, or else for the sensor's. Gives the LUT's
    /// bytes and the temperature.
    pub fn read_factory_waveform(&mut self, celsius: Option<i8>) -> Result<(Vec<u8>, i8)> {
        self.run(|runner| reads::factory_waveform(runner, celsius)).map(|band| (band.lut, band.from_celsius))
    }

    /// Reads the factory's waveform for each degree from -40 to 120 °C. Gives the bands from the
    /// coldest up, with gaps where the OTP has none.
    pub fn read_factory_bands(&mut self) -> Result<Vec<Band>> {
        self.run(reads::factory_bands)
    }

    /// Runs the controller's own VCOM measurement, which takes up to 10 s, and gives the register's code.
    /// Nothing is remembered or burned.
    pub fn sense_vcom(&mut self) -> Result<u8> {
        self.run(reads::sense_vcom)
    }

    /// Finds out the family and the controller, whatever panel was named. The glass is left alone.
    pub fn identify(&mut self) -> Result<Identity> {
        self.run(identify::identify)
    }

    /// Tests the wiring, the supply, RAM, the OTP and the sensor. A faulty panel is no error: it gives
    /// findings with [`Verdict::Fail`](crate::Verdict::Fail). A panel of another family is an error.
    pub fn check(&mut self, expected: &Expectations) -> Result<Vec<Finding>> {
        self.check_with_report(expected).map(|report| report.findings)
    }

    /// Runs [`check`](Self::check), and also gives what it read of the panel.
    pub fn check_with_report(&mut self, expected: &Expectations) -> Result<CheckReport> {
        self.run(|runner| check::check(runner, expected))
    }

    /// Resets the controller, runs a script, and gives the reply to each read. A script that could
    /// burn the OTP is refused before a pin moves: with no panel, one that could on any controller.
    pub fn run_script(&mut self, script: &Script) -> Result<Vec<Reply>> {
        self.run(|runner| script::run(runner, script))
    }

    /// Reads the OTP and plans a burn, with every check that [`burn`](Self::burn) makes. Nothing is burned.
    pub fn plan_burn(&mut self, value: &OtpValue) -> Result<BurnReport> {
        self.run(|runner| burn::burn(runner, value, Intent::DryRun))
    }

    /// Burns a value into the OTP, resets the controller, and reads it back. **This cannot be undone.**
    ///
    /// The panel's VPP pin needs a supply of 7.5 V. The sequence comes from the datasheets, and has not
    /// been tried on glass. A value that the OTP already holds is a success that burns nothing.
    pub fn burn(&mut self, value: &OtpValue) -> Result<BurnReport> {
        self.run(|runner| burn::burn(runner, value, Intent::ForGood))
    }

    /// Says to unplug the panel if an earlier job moved its pins, and was not seen to put it to sleep. A job that is
    /// refused gives this as a warning, and any that runs makes the panel safe.
    pub fn warning_if_left_awake(&self) -> Option<String> {
        let device = self.device();
        let is_left_awake = !device.is_simulated() && self.runner.store.is_left_awake();
        is_left_awake.then(|| {
            format!(
                "an earlier run did not put the panel at {device} to sleep, so its high voltages may still be on: run \
                 `epd init`, or unplug it"
            )
        })
    }

    fn run<T>(&mut self, job: impl FnOnce(&mut Runner) -> Result<T>) -> Result<T> {
        self.runner.follow_replugging();
        self.runner.has_moved_pins = false;
        let outcome = job(&mut self.runner);
        let is_refused =
            outcome.as_ref().is_err_and(|error| error.kind() != ErrorKind::Bridge) && !self.runner.has_moved_pins;
        if is_refused && let Some(warning) = self.warning_if_left_awake() {
            self.runner.observer.warn(warning);
        }
        self.runner.observer.resume_panic();
        outcome
    }
}
