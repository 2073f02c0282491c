//! Runs steps on a controller whose family and bus are proved.

use std::time::Duration;

use super::deadline::{self, BRIEF_LIMIT, BRIEF_WORK, BURN_LIMIT, POWER_DOWN_LIMIT};
use super::faults;
use super::wire::{Waited, Wire, idle_level};
use crate::error::{Error, Result};
use crate::family::Driver;
use crate::step::{Replies, Step, Wait};
use crate::transport::Chips;

/// Whether a list of steps may hold one that burns the OTP.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Burns {
    Refused,
    Allowed,
}

/// Gives the reply to each read.
pub fn run(wire: &mut Wire, driver: &dyn Driver, steps: &[Step], burns: Burns) -> Result<Replies> {
    let mut replies = Vec::new();
    // An earlier list may have stopped half way, and a shutdown must reach every chip.
    wire.select(Chips::Both);
    for step in steps {
        match *step {
            Step::Reset => reset(wire, driver, None)?,
            Step::ResetFor(pulse) => reset(wire, driver, Some(pulse))?,
            Step::Send(ref instruction) => wire.send(driver, instruction)?,
            Step::Burn(opcode) if burns == Burns::Allowed => burn(wire, driver, opcode)?,
            Step::Burn(opcode) => return Err(Error::usage(format!("only a burn may send command {opcode:02X}"))),
            Step::Read { opcode, length } => replies.push(wire.read(driver, Some(opcode), length)?),
            Step::Receive(length) => replies.push(wire.read(driver, None, length)?),
            Step::Select(chips) => wire.select(chips),
            Step::Wait(kind) => wait(wire, driver, kind)?,
            Step::Pause(time) => wire.pause(time)?,
        }
    }
    Ok(replies)
}

fn reset(wire: &mut Wire, driver: &dyn Driver, pulse: Option<Duration>) -> Result<()> {
    let idle = idle_level(driver);
    let limit = wire.settings.timeout.unwrap_or(BRIEF_LIMIT);
    let first = wire.pulse_reset_for(pulse)?;
    // A controller that has shown no work yet may be about to.
    let is_done = first.level == idle && (first.has_changed || !wire.reaches(idle.opposite(), BRIEF_WORK)?);
    if is_done || wire.reaches(idle, limit)? {
        return Ok(());
    }
    Err(faults::stuck(wire, driver, Wait::Brief, limit))
}

fn wait(wire: &mut Wire, driver: &dyn Driver, wait: Wait) -> Result<()> {
    if wait == Wait::PowerDown {
        return wire.wait(driver, wait, POWER_DOWN_LIMIT).map(drop);
    }
    let limit = wire.settings.timeout.unwrap_or(deadline::wait_limit(wait));
    match wire.wait(driver, wait, limit)? {
        Waited::NeverWorked if wait.must_show() => Err(faults::never_worked(wire, driver)),
        Waited::Worked | Waited::NeverWorked => Ok(()),
        Waited::StillWorking => {
            if wait.usual_length().is_some() {
                wire.observer.warn(
                    "the panel is reset in mid-drive, which leaves charge in the ink: give it a full refresh soon",
                );
            }
            Err(faults::stuck(wire, driver, wait, limit))
        }
    }
}

/// A burn that is cut short cannot be repeated, so the user's timeout does not count here.
fn burn(wire: &mut Wire, driver: &dyn Driver, opcode: u8) -> Result<()> {
    wire.send_burn(driver, opcode)?;
    wire.pause(BRIEF_WORK)?;
    if wire.wait(driver, Wait::Brief, BURN_LIMIT)? == Waited::StillWorking {
        return Err(faults::stuck(wire, driver, Wait::Brief, BURN_LIMIT));
    }
    Ok(())
}
