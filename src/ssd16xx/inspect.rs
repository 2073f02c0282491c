//! Plans the reads. None of them changes the glass.

use std::time::Duration;

use super::command::{self, Command, Plane, stage};
use super::setup;
use super::step::{Step, Wait};
use crate::panel::{Controller, Spec};
use crate::waveform::Layout;

pub(super) const USER_ID_BYTES: usize = 10;
pub(super) const LONGEST_OPTIONS: usize = 11;

/// Longer than any LUT, and unlike an undriven wire.
const PROBE: [u8; 250] = [0xA5; 250];

const SENSE_SECONDS: u8 = 10;

/// Reads the status byte as it stands, which shows whether reads work at all.
pub fn bare_status() -> Vec<Step> {
    vec![Step::read(command::READ_STATUS, 1)]
}

/// Fills the LUT register and reads it back. Reset afterwards: this must never drive the glass.
pub fn probe() -> Vec<Step> {
    vec![Command::Lut(&PROBE).into(), Step::read(command::READ_LUT, PROBE.len())]
}

/// The layout that is as long as what the LUT register kept.
pub fn probed_layout(reply: &[u8]) -> Option<Layout> {
    let kept = reply.iter().zip(PROBE).take_while(|(read, written)| **read == *written).count();
    Layout::ALL.into_iter().find(|layout| layout.length() == kept)
}

fn with_analog_on(wait: Wait, steps: impl IntoIterator<Item = Step>) -> Vec<Step> {
    let on = setup::activate(stage::CLOCK_ON | stage::ANALOG_ON, wait);
    on.into_iter().chain(steps).chain(setup::activate(stage::ANALOG_OFF | stage::CLOCK_OFF, Wait::Brief)).collect()
}

/// Makes BUSY rise and fall, by starting and stopping the analog supply.
pub fn pulse_busy() -> Vec<Step> {
    with_analog_on(Wait::Pulse, [])
}

/// Runs both detections, without which their bits mean nothing, and reads the status.
pub fn status(controller: Option<&Controller>) -> Vec<Step> {
    let takes_argument = controller.is_none_or(|controller| controller.layout != Layout::Bytes70);
    let detect = [Command::DetectHv { takes_argument }, Command::DetectVci];
    with_analog_on(
        Wait::Brief,
        detect.into_iter().flat_map(|test| [test.into(), Step::Wait(Wait::Brief)]).chain(bare_status()),
    )
}

/// Reads the OTP options, then the user ID.
pub fn otp(controller: Option<&Controller>) -> Vec<Step> {
    let length = controller.map_or(LONGEST_OPTIONS, |controller| controller.option_bytes);
    vec![Step::read(command::READ_OPTIONS, length), Step::read(command::READ_USER_ID, USER_ID_BYTES)]
}

/// Reads the sensor. With an unknown controller, only the whole degrees.
pub fn temperature(controller: Option<&Controller>) -> Vec<Step> {
    let sense = setup::activate(stage::CLOCK_ON | stage::READ_SENSOR | stage::CLOCK_OFF, Wait::Brief);
    let read = Step::read(command::READ_TEMPERATURE, controller.map_or(1, |controller| controller.temperature_bytes));
    [&[Command::InternalSensor.into()], &sense[..], &[read]].concat()
}

/// Loads the factory waveform for a temperature and reads it.
pub fn factory_waveform(layout: Layout, celsius: i8) -> Vec<Step> {
    [setup::load_otp(Some(celsius), 0), vec![Step::read(command::READ_LUT, layout.length())]].concat()
}

/// Measures VCOM on a loaded controller. The result is where the OTP options have VCOM.
pub fn sense_vcom() -> Vec<Step> {
    let wait = Step::Wait(Wait::Work(Duration::from_secs(SENSE_SECONDS.into())));
    let read = Step::read(command::READ_OPTIONS, 2);
    with_analog_on(Wait::Brief, [Command::SenseSeconds(SENSE_SECONDS).into(), Command::SenseVcom.into(), wait, read])
}

/// Reads both planes. [`plane_bytes`] takes each from its reply.
pub fn ram(panel: &Spec) -> Vec<Step> {
    let length = (panel.row_bytes() * panel.height) as usize;
    let read = |plane| {
        [&[Command::ReadFrom(plane).into()], &setup::rewind(panel)[..], &[Step::read(command::READ_RAM, 1 + length)]]
            .concat()
    };
    [read(Plane::First), read(Plane::Second)].concat()
}

/// A RAM read starts with a dummy byte.
pub fn plane_bytes(reply: &[u8]) -> &[u8] {
    reply.get(1..).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::super::step::notation;
    use super::*;

    #[test]
    fn detections_and_sensing_run_with_the_analog_supply_on_and_then_stop_it() {
        let ssd1675 = Controller::named("SSD1675").ok();
        assert_eq!(notation(&status(ssd1675)), "22 C0; 20; B; 14; B; 15 04; B; read 2F 1; 22 03; 20; B");
        assert_eq!(notation(&sense_vcom()), "22 C0; 20; B; 29 49; 28; B; read 2D 2; 22 03; 20; B");
    }

    #[test]
    fn only_a_known_length_settles_the_probe() {
        let reply = |kept| [vec![0xA5; kept], vec![0; 250 - kept]].concat();
        assert_eq!(probed_layout(&reply(153)), Some(Layout::Bytes153));
        assert_eq!([0, 152, 250].map(|kept| probed_layout(&reply(kept))), [None; 3]);
    }
}
