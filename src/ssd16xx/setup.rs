//! The steps that every job shares: waking, configuring, loading a waveform, writing RAM and sleeping.

use super::command::{Command, Plane, stage};
use super::step::{Step, Wait};
use crate::panel::{Controller, Spec};

/// Used where there is no sensor and the user gives no temperature.
pub const ROOM_CELSIUS: i8 = 25;

/// The only thing that ends deep sleep.
pub fn hardware_reset() -> Vec<Step> {
    vec![Step::Reset, Step::Wait(Wait::Brief)]
}

/// Brings a controller from any state to its reset values. With `None` it suits every controller.
pub fn wake(controller: Option<&Controller>) -> Vec<Step> {
    let mut steps = hardware_reset();
    steps.extend([Command::SoftwareReset.into(), Step::Wait(Wait::Brief)]);
    if controller.is_some_and(|controller| controller.block_setup) {
        steps.extend([Command::AnalogBlock, Command::DigitalBlock].map(Step::from));
    }
    steps
}

/// Ends a job. BUSY stays high afterwards, so nothing may wait for it.
pub fn sleep() -> Step {
    Command::DeepSleep.into()
}

/// Wakes the controller, and tells it the size of the glass.
pub fn configure(panel: &Spec) -> Vec<Step> {
    let mut commands = vec![Command::GateCount(panel.height)];
    if !panel.controller.second_plane {
        commands.push(Command::SoftStart);
    }
    commands.extend(Command::frame_timing(panel.timing));
    let first = first_column(panel);
    let last = first + panel.row_bytes() as u8 - 1;
    commands.extend([Command::LeftToRightThenDown, Command::Columns { first, last }, Command::Rows(panel.height)]);
    wake(Some(panel.controller)).into_iter().chain(commands.into_iter().map(Step::from)).collect()
}

fn first_column(panel: &Spec) -> u8 {
    (panel.offset / 8) as u8
}

pub(super) fn rewind(panel: &Spec) -> [Step; 2] {
    [Command::Column(first_column(panel)), Command::TopRow].map(Step::from)
}

/// Writes whole planes, the first plane first.
pub fn write(panel: &Spec, planes: &[Vec<u8>]) -> Vec<Step> {
    let write =
        |(plane, bytes): (Plane, &Vec<u8>)| rewind(panel).into_iter().chain([Command::Write(plane, bytes).into()]);
    [Plane::First, Plane::Second].into_iter().zip(planes).flat_map(write).collect()
}

pub(super) fn activate(stages: u8, wait: Wait) -> [Step; 3] {
    [Command::Sequence(stages).into(), Command::Activate.into(), Step::Wait(wait)]
}

/// Loads the factory waveform for a temperature, or for the sensor's. This also reloads the
/// voltages and VCOM, so overrides come after it.
pub(super) fn load_otp(celsius: Option<i8>, mode: u8) -> Vec<Step> {
    let (source, sense) = match celsius {
        Some(celsius) => (Command::Temperature(celsius), 0),
        None => (Command::InternalSensor, stage::READ_SENSOR),
    };
    let stages = stage::CLOCK_ON | sense | stage::LOAD_OTP | mode | stage::CLOCK_OFF;
    [source.into()].into_iter().chain(activate(stages, Wait::Brief)).collect()
}
