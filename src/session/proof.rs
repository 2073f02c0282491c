//! Proves that the controller is of the expected family, and that it acts on commands.
//!
//! One family's register values are another's burn opcodes, and so are a family's own on the wrong bus.
//! So no register value goes out until BUSY has moved or a read has answered, and no plan until a command
//! has been seen to act. Any one sign will do, so that a healthy panel is never refused. Only a user who
//! says that there is no BUSY wire goes without the proof.

use std::rc::Rc;
use std::time::Duration;

use super::clockwork;
use super::deadline::{BRIEF_LIMIT, BRIEF_WORK, GRACE, LONGEST_LIMIT};
use super::faults;
use super::guard::Guard;
use super::proved::{RegisterState, Session};
use super::wire::{Waited, idle_level};
use crate::error::{Error, Result};
use crate::family::{BusProbe, Driver, FAMILIES};
use crate::step::Step;
use crate::store::Time;
use crate::transport::PinLevel;

/// By this long after a reset, every controller's BUSY has come to rest.
const SETTLING: Duration = Duration::from_millis(100);

/// Where BUSY came to rest after the first reset.
struct Rest {
    level: PinLevel,
    /// An open or shorted pin rests too, so only a pin that has moved proves a family.
    has_moved: bool,
}

/// A session in which nothing is known of the controller yet. It has no way to send a plan.
pub struct Unproved<'a> {
    guard: Guard<'a>,
}

/// The family-wide drivers of the controllers whose BUSY idles at a level.
fn drivers_idle_at(level: PinLevel) -> impl Iterator<Item = Box<dyn Driver>> {
    FAMILIES.into_iter().map(|entry| entry.driver(None)).filter(move |driver| idle_level(driver.as_ref()) == level)
}

impl<'a> Unproved<'a> {
    pub fn new(guard: Guard<'a>) -> Self {
        Self { guard }
    }

    /// Proves the wiring for the named panel's driver, or with `None` for whichever family is attached.
    pub fn prove(mut self, named: Option<Box<dyn Driver>>) -> Result<Session<'a>> {
        self.wait_for_earlier_refresh()?;
        let Some(named) = named else {
            let rest = self.settle_unknown()?;
            return self.prove_one_of(drivers_idle_at(rest.level), &rest);
        };
        if self.guard.wire.clockwork.is_some() {
            self.guard.wire.observer.warn(clockwork::WARNING);
            self.guard.wire.set_clocks(named.as_ref());
            return Session::new(self.guard, Rc::from(named), RegisterState::Unknown);
        }
        let rest = self.settle_as(named.as_ref())?;
        if rest.level == idle_level(named.as_ref()) {
            return self.prove_one_of([named], &rest);
        }
        // The way out must speak the attached family's language, so that family is proved first.
        let attached = self.prove_one_of(drivers_idle_at(rest.level), &rest)?;
        let mismatch = faults::other_family(rest.level, attached.family(), named.family());
        attached.finish(Err(mismatch))
    }

    /// Lets the refresh of a run that was killed come to its end.
    fn wait_for_earlier_refresh(&mut self) -> Result<()> {
        let Guard { wire, claim, .. } = &mut self.guard;
        let Some(deadline) = claim.record.refreshing_until else { return Ok(()) };
        let idle = PinLevel::high_if(claim.record.busy_is_low);
        if let Some(left) = deadline.since(Time::now())
            && (wire.clockwork.is_some() || wire.busy_level()? != idle)
        {
            wire.observer.note("waiting for the refresh that an earlier run began");
            wire.outlast_refresh(idle, left.min(LONGEST_LIMIT))?;
        }
        claim.record.end_refresh(None);
        self.guard.save_history();
        Ok(())
    }

    /// Resets the controller and finds where BUSY rests, as quickly as the expected family allows.
    ///
    /// Every family is at work as RES# rises. So BUSY that starts at the expected idle level may be the
    /// other family at work, and is watched for longer.
    fn settle_as(&mut self, named: &dyn Driver) -> Result<Rest> {
        let wire = &mut self.guard.wire;
        let idle = idle_level(named);
        let working = idle.opposite();
        let first = wire.pulse_reset()?;
        if first.level == idle && (first.has_changed || !wire.reaches(working, SETTLING)?) {
            return Ok(Rest { level: idle, has_moved: first.has_changed });
        }
        if first.has_been(idle) {
            // A controller of the expected family that starts work late comes back.
            let level = if wire.reaches(idle, GRACE)? { idle } else { working };
            return Ok(Rest { level, has_moved: true });
        }
        let limit = wire.settings.timeout.unwrap_or(BRIEF_LIMIT);
        if wire.reaches(idle, limit)? {
            return Ok(Rest { level: idle, has_moved: true });
        }
        let resting = drivers_idle_at(working).next().map(|driver| driver.family());
        Err(faults::stuck_or_other_family(wire, named, limit, resting))
    }

    /// Resets a controller of any family, and finds where BUSY rests.
    fn settle_unknown(&mut self) -> Result<Rest> {
        let wire = &mut self.guard.wire;
        let first = wire.pulse_reset()?;
        let mut rest = Rest { level: first.level, has_moved: first.has_changed };
        if !rest.has_moved && wire.reaches(rest.level.opposite(), SETTLING)? {
            rest = Rest { level: rest.level.opposite(), has_moved: true };
        }
        // A controller that starts work late goes there and back.
        if rest.has_moved && wire.reaches(rest.level.opposite(), BRIEF_WORK)? {
            rest.level = rest.level.opposite();
        }
        Ok(rest)
    }

    fn prove_one_of(mut self, drivers: impl IntoIterator<Item = Box<dyn Driver>>, rest: &Rest) -> Result<Session<'a>> {
        let mut failure = Error::panel(format!("no known controller's BUSY rests {}", rest.level));
        for driver in drivers {
            self.guard.wire.set_clocks(driver.as_ref());
            for (number, probe) in driver.bus_probes(rest.has_moved).into_iter().enumerate() {
                let registers = match self.try_probe(driver.as_ref(), probe)? {
                    Waited::NeverWorked => continue,
                    Waited::Worked if number == 0 => RegisterState::JustWoken,
                    Waited::Worked | Waited::StillWorking => RegisterState::Unknown,
                };
                return Session::new(self.guard, Rc::from(driver), registers);
            }
            failure = faults::unproved_bus(&self.guard.wire, driver.as_ref());
        }
        Err(failure)
    }

    /// Gives [`Waited::NeverWorked`] if the probe showed nothing.
    fn try_probe(&mut self, driver: &dyn Driver, probe: BusProbe) -> Result<Waited> {
        match probe {
            BusProbe::Busy(steps) => self.watch_busy(driver, &steps),
            BusProbe::Read(query) => {
                let mut replies = Vec::new();
                for step in &query.steps {
                    match *step {
                        Step::Read { opcode, length } if !self.could_burn_on_other_bus(driver, step) => {
                            replies.push(self.guard.wire.read(driver, Some(opcode), length)?);
                        }
                        _ => return Ok(Waited::NeverWorked),
                    }
                }
                Ok(if (query.decode)(replies)? { Waited::Worked } else { Waited::NeverWorked })
            }
        }
    }

    /// Runs steps for as long as their waits show work that then ends.
    fn watch_busy(&mut self, driver: &dyn Driver, steps: &[Step]) -> Result<Waited> {
        let mut outcome = Waited::NeverWorked;
        for step in steps {
            if outcome == Waited::NeverWorked && self.could_burn_on_other_bus(driver, step) {
                continue;
            }
            let wire = &mut self.guard.wire;
            match *step {
                Step::Send(ref instruction) => wire.send(driver, instruction)?,
                Step::Select(chips) => wire.select(chips),
                Step::Pause(time) => wire.pause(time)?,
                Step::Wait(wait) => match wire.wait(driver, wait, BRIEF_LIMIT)? {
                    Waited::Worked => outcome = Waited::Worked,
                    Waited::NeverWorked => return Ok(outcome),
                    Waited::StillWorking => return Ok(Waited::StillWorking),
                },
                Step::Reset | Step::ResetFor(_) | Step::Burn(_) | Step::Read { .. } | Step::Receive(_) => {
                    return Ok(outcome);
                }
            }
        }
        Ok(outcome)
    }

    /// Whether a panel that is set for the other bus would hear a burn opcode in this step.
    fn could_burn_on_other_bus(&self, driver: &dyn Driver, step: &Step) -> bool {
        let bus = self.guard.wire.settings.bus;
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
}
