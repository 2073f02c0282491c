//! Tries a family's harmless commands on a controller that may be of any family, on either bus.

use std::time::Duration;

use super::faults;
use super::proved::RegisterState;
use super::steps::{self, Burns};
use super::wire::{Waited, Wire};
use crate::error::Result;
use crate::family::{BusProbe, Driver};
use crate::step::{Query, Step, Wait};
use crate::transport::Bus;

/// The slowest power-on that a driver reports takes 574 ms.
pub const PROBE_LIMIT: Duration = Duration::from_millis(1500);

/// What a family's probes showed.
pub enum Sign {
    /// The controller is of this family, and tells commands from data.
    Acted(RegisterState),
    /// BUSY moved after this command, and did not come back.
    BusyLeftItsRest {
        opcode: u8,
    },
    Nothing,
}

/// Tries each of a driver's probes on a controller that has just been reset, until one gives a sign.
pub fn run(wire: &mut Wire, driver: &dyn Driver) -> Result<Sign> {
    wire.set_clocks(driver);
    for (number, probe) in driver.bus_probes().into_iter().enumerate() {
        let (opcode, steps) = match probe {
            BusProbe::Busy { opcode, steps } => (opcode, steps),
            BusProbe::Read(query) => {
                // D/C# is high during an answer, so a read proves that wire too.
                if is_answered(wire, driver, query)? {
                    return Ok(Sign::Acted(RegisterState::Unknown));
                }
                continue;
            }
        };
        match watch_busy(wire, driver, &steps)? {
            Waited::NeverWorked => continue,
            Waited::StillWorking => return Ok(Sign::BusyLeftItsRest { opcode }),
            Waited::Worked => {}
        }
        if steps.contains(&Step::Wait(Wait::PowerUp)) {
            // This stops the high voltages, so that the same command would start them again.
            steps::run(wire, driver, &[Step::Reset], Burns::Refused)?;
        }
        require_data_line(wire, driver, opcode)?;
        return Ok(Sign::Acted(if number == 0 { RegisterState::JustWoken } else { RegisterState::Unknown }));
    }
    Ok(Sign::Nothing)
}

/// Tries only a driver's reads.
pub fn answers_a_read(wire: &mut Wire, driver: &dyn Driver) -> Result<bool> {
    wire.set_clocks(driver);
    for probe in driver.bus_probes() {
        if let BusProbe::Read(query) = probe
            && is_answered(wire, driver, query)?
        {
            return Ok(true);
        }
    }
    Ok(false)
}

fn is_answered(wire: &mut Wire, driver: &dyn Driver, query: Query<bool>) -> Result<bool> {
    let mut replies = Vec::new();
    for step in &query.steps {
        match *step {
            Step::Read { opcode, length } if !could_burn_on_other_bus(wire, driver, step) => {
                replies.push(wire.read(driver, Some(opcode), length)?);
            }
            _ => return Ok(false),
        }
    }
    (query.decode)(replies)
}

/// Sends an opcode that has just moved BUSY again, this time as data. If BUSY moves, D/C# did not rise.
pub fn require_data_line(wire: &mut Wire, driver: &dyn Driver, opcode: u8) -> Result<()> {
    if wire.settings.bus == Bus::ThreeWire {
        return Ok(());
    }
    wire.send(driver, &driver.data_probe(opcode))?;
    if wire.wait(driver, Wait::Brief, PROBE_LIMIT)? != Waited::NeverWorked {
        return Err(faults::data_taken_for_commands(wire));
    }
    Ok(())
}

/// Runs steps up to their first wait, and says what BUSY did in it.
fn watch_busy(wire: &mut Wire, driver: &dyn Driver, steps: &[Step]) -> Result<Waited> {
    for step in steps {
        match *step {
            Step::Send(ref instruction) if !could_burn_on_other_bus(wire, driver, step) => {
                wire.send(driver, instruction)?
            }
            Step::Pause(time) => wire.pause(time)?,
            Step::Wait(wait) => return wire.wait(driver, wait, PROBE_LIMIT),
            _ => break,
        }
    }
    Ok(Waited::NeverWorked)
}

/// Whether a panel that is set for the other bus would hear a burn opcode in this step.
fn could_burn_on_other_bus(wire: &Wire, driver: &dyn Driver, step: &Step) -> bool {
    let bus = wire.settings.bus;
    let heard = match *step {
        Step::Send(ref instruction) => bus.misheard_opcodes(instruction.opcode, &instruction.data),
        // An undriven SDA reads as ones on some hosts, and as zeros on others.
        Step::Read { opcode, .. } => {
            [[0x00], [0xFF]].iter().flat_map(|sda| bus.misheard_opcodes(opcode, sda)).collect()
        }
        _ => Vec::new(),
    };
    heard.into_iter().any(|opcode| driver.may_burn(opcode))
}
