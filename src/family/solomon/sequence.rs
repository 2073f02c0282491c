//! The steps that every job shares: waking, configuring, loading a waveform, writing RAM and sleeping.

use std::sync::Arc;
use std::time::Duration;

use super::chip::SolomonChip;
use super::command::{Column, Command, GATE_VOLTAGE, RamPlane, stage};
use super::setup::SolomonSetup;
use crate::panel::{Sensor, Spec};
use crate::step::{Step, Wait};

/// Used where there is no sensor and the user gives no temperature.
pub(super) const ROOM_CELSIUS: i8 = 25;

/// The operation flow in section 9 of SSD1680's datasheet waits this long after a software reset.
const AFTER_SOFTWARE_RESET: Duration = Duration::from_millis(10);

pub(super) fn software_reset() -> Vec<Step> {
    software_reset_lasting(AFTER_SOFTWARE_RESET)
}

fn software_reset_lasting(time: Duration) -> Vec<Step> {
    vec![Command::SoftwareReset.into(), Step::Pause(time), Step::Wait(Wait::Brief)]
}

/// Brings a controller from any state to its reset values. With `None` it suits every controller.
pub(super) fn wake(chip: Option<&SolomonChip>) -> Vec<Step> {
    wake_with_pause(chip, AFTER_SOFTWARE_RESET)
}

fn wake_with_pause(chip: Option<&SolomonChip>, after_software_reset: Duration) -> Vec<Step> {
    let mut steps = vec![Step::Reset];
    steps.extend(software_reset_lasting(after_software_reset));
    if chip.is_some_and(|chip| chip.block_setup) {
        steps.extend([Command::AnalogBlock, Command::DigitalBlock].map(Step::from));
    }
    steps
}

pub(super) fn sleep(chip: Option<&SolomonChip>) -> Step {
    Command::DeepSleep { keeps_ram: chip.is_none_or(|chip| chip.sleep_keeps_ram) }.into()
}

pub(super) fn activate(stages: u8, wait: Wait) -> [Step; 3] {
    [Command::Sequence(stages).into(), Command::Activate.into(), Step::Wait(wait)]
}

/// Runs steps that need the oscillator, with the analog supply off.
pub(super) fn with_clock_on(steps: impl IntoIterator<Item = Step>) -> Vec<Step> {
    let on = activate(stage::CLOCK_ON, Wait::Brief);
    on.into_iter().chain(steps).chain(activate(stage::CLOCK_OFF, Wait::Brief)).collect()
}

const LOAD: u8 = stage::CLOCK_ON | stage::LOAD_OTP | stage::CLOCK_OFF;

/// Loads the factory waveform for a temperature. This also reloads the voltages and VCOM.
pub(super) fn load_for(celsius: i8, mode: u8) -> Vec<Step> {
    [Command::Temperature(celsius).into()].into_iter().chain(activate(LOAD | mode, Wait::Brief)).collect()
}

/// Loads the factory waveform for a sensor's temperature, which is then in the temperature register.
pub(super) fn load_for_sensor(sensor: Sensor, mode: u8) -> Vec<Step> {
    [Command::Sensor(sensor).into()]
        .into_iter()
        .chain(activate(LOAD | stage::READ_SENSOR | mode, Wait::Brief))
        .collect()
}

/// The address of the byte of RAM that holds a pixel.
pub(super) fn column(chip: &SolomonChip, pixel: u32) -> Column {
    if chip.pixel_columns { Column::Pixel(pixel as u16) } else { Column::Byte((pixel / 8) as u8) }
}

/// A panel of this family.
pub(super) struct SolomonPanel {
    pub spec: Arc<Spec>,
    pub setup: SolomonSetup,
}

impl SolomonPanel {
    /// The bytes of RAM that a row takes.
    pub fn row_bytes(&self) -> u32 {
        self.spec.width.div_ceil(8)
    }

    /// Wakes the controller, and tells it the size of the glass.
    pub fn wake_and_configure(&self) -> Vec<Step> {
        let setup = &self.setup;
        let rows = self.spec.height;
        let mut steps =
            wake_with_pause(Some(setup.chip), self.spec.software_reset_time.unwrap_or(AFTER_SOFTWARE_RESET));
        if self.is_cascade() {
            return [steps, self.configure_cascade()].concat();
        }
        steps.push(Command::GateCount { rows, interlaced: setup.interlaced_gates }.into());
        if setup.chip.needs_soft_start {
            steps.push(Command::SoftStart.into());
        }
        steps
            .extend(setup.registers.iter().filter(|register| register.opcode != GATE_VOLTAGE).cloned().map(Step::Send));
        steps.extend(Command::frame_timing(setup.timing).map(Step::from));
        let first = column(setup.chip, setup.offset);
        let last = column(setup.chip, setup.offset + 8 * self.row_bytes() - 1);
        steps.extend(
            [Command::LeftToRightThenDown, Command::Columns { first, last }, Command::Rows(rows)].map(Step::from),
        );
        steps
    }

    pub fn rewind(&self) -> [Step; 2] {
        [Command::Column(column(self.setup.chip, self.setup.offset)), Command::Row(0)].map(Step::from)
    }

    /// Writes whole planes, the first plane first.
    pub fn write(&self, planes: &[Vec<u8>]) -> Vec<Step> {
        if self.is_cascade() {
            return self.write_cascade(planes);
        }
        let mut steps = Vec::new();
        for (plane, bytes) in [RamPlane::First, RamPlane::Second].into_iter().zip(planes) {
            steps.extend(self.rewind());
            steps.push(Command::Write(plane, bytes).into());
        }
        steps
    }
}
