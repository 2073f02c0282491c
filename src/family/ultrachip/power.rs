//! Switching the high voltages. Left on, they ruin the film.

use std::time::Duration;

use super::chip::UcChip;
use super::command as op;
use crate::step::{Step, Wait};

/// Pimoroni's driver waits this long where BUSY does not tell (pimoroni/inky#265).
const POWER_OFF_TIME: Duration = Duration::from_millis(200);

/// An open BUSY pin reads as idle, so it must be seen to fall here, before any refresh begins.
pub(super) fn on() -> [Step; 2] {
    [Step::send(op::POWER_ON, []), Step::Wait(Wait::PowerUp)]
}

/// A controller that takes no byte after the command drops it, so an unknown one gets it.
pub(super) fn off(chip: Option<&UcChip>) -> [Step; 2] {
    let argument = chip.is_none_or(|chip| chip.takes_argument).then_some(0x00);
    let wait = match chip {
        Some(chip) if chip.rests_low_after_off => Step::Pause(POWER_OFF_TIME),
        Some(_) => Step::Wait(Wait::Brief),
        None => Step::Wait(Wait::PowerDown),
    };
    [Step::send(op::POWER_OFF, argument.as_slice()), wait]
}

/// BUSY stays low afterwards, so nothing may wait for it.
pub(super) fn off_and_sleep(chip: Option<&UcChip>) -> Vec<Step> {
    off(chip).into_iter().chain([Step::send(op::DEEP_SLEEP, [op::CHECK_CODE])]).collect()
}
