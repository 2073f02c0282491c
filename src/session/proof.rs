//! Proves that the controller is of the expected family, and that it acts on commands and takes data.
//!
//! One family's register values are another's burn opcodes. So are a family's own on the wrong bus, or with D/C#
//! stuck low. So no plan goes out until BUSY has gone there and back for a command, or a read has answered. Any one
//! sign will do, so that a healthy panel is never refused. What BUSY does after a reset only tells which family to
//! try first: real controllers blip, or show nothing.

use std::rc::Rc;
use std::time::Duration;

use super::clockwork;
use super::deadline::{BRIEF_LIMIT, GRACE, LONGEST_LIMIT};
use super::faults;
use super::guard::Guard;
use super::probe::{self, PROBE_LIMIT, Sign};
use super::proved::{RegisterState, Session};
use super::wire::idle_level;
use crate::error::{Error, Result};
use crate::family::{Driver, FAMILIES};
use crate::step::Wait;
use crate::store::Time;
use crate::transport::PinLevel;

/// By this long after a reset, every controller's BUSY has come to rest.
const SETTLING: Duration = Duration::from_millis(100);

/// A controller that has given a sign.
struct Attached {
    driver: Rc<dyn Driver>,
    registers: RegisterState,
}

/// A session in which nothing is known of the controller yet. It has no way to send a plan.
pub struct Unproved<'a> {
    guard: Guard<'a>,
    /// The named panel's driver.
    named: Option<Rc<dyn Driver>>,
}

impl<'a> Unproved<'a> {
    pub fn new(guard: Guard<'a>, named: Option<Rc<dyn Driver>>) -> Self {
        Self { guard, named }
    }

    /// Proves the wiring for the named panel, or with none for whichever family is attached.
    pub fn prove(mut self) -> Result<Session<'a>> {
        self.wait_for_earlier_refresh()?;
        let attached = match self.named.clone() {
            Some(named) if self.guard.wire.clockwork.is_some() => self.find_by_reads(named)?,
            Some(named) => self.settle_as(named.as_ref()).and_then(|rest| self.find_by_probes(rest))?,
            None => self.settle().and_then(|rest| self.find_by_probes(rest))?,
        };
        let mismatch = self.named.filter(|named| named.family() != attached.driver.family());
        let mismatch =
            mismatch.map(|named| faults::other_family(&self.guard.wire, attached.driver.as_ref(), named.family()));
        // Even the way out must speak the attached family's language.
        let session = Session::new(self.guard, attached.driver, attached.registers)?;
        match mismatch {
            Some(mismatch) => session.finish(Err(mismatch)),
            None => Ok(session),
        }
    }

    /// A driver for each family: the named panel's first, and the family-wide ones for the rest.
    fn drivers(&self) -> Vec<Rc<dyn Driver>> {
        let named_family = self.named.as_ref().map(|named| named.family());
        let others = FAMILIES.into_iter().filter(|entry| Some(entry.family()) != named_family);
        self.named.iter().cloned().chain(others.map(|entry| entry.driver(None).into())).collect()
    }

    fn driver_idle_at(&self, level: PinLevel) -> Result<Rc<dyn Driver>> {
        let driver = self.drivers().into_iter().find(|driver| idle_level(driver.as_ref()) == level);
        driver.ok_or_else(|| Error::panel(format!("no known controller's BUSY rests {level}")))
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

    /// Resets the controller and finds where BUSY seems to rest, as quickly as the expected family allows.
    ///
    /// Most controllers are at work as RES# rises. So BUSY that starts at the expected idle level may be the
    /// other family at work, and is watched for longer.
    fn settle_as(&mut self, named: &dyn Driver) -> Result<PinLevel> {
        let idle = idle_level(named);
        let working = idle.opposite();
        let resting = self.driver_idle_at(working).ok().map(|driver| driver.family());
        let wire = &mut self.guard.wire;
        let first = wire.pulse_reset()?;
        if first.level == idle && (first.has_changed || !wire.reaches(working, SETTLING)?) {
            return Ok(idle);
        }
        if first.has_been(idle) {
            // A controller of the expected family that starts work late comes back.
            return Ok(if wire.reaches(idle, GRACE)? { idle } else { working });
        }
        let limit = wire.settings.timeout.unwrap_or(BRIEF_LIMIT);
        if wire.reaches(idle, limit)? {
            return Ok(idle);
        }
        Err(faults::stuck_or_other_family(wire, named, limit, resting))
    }

    /// Resets a controller of any family, and finds where BUSY rests.
    fn settle(&mut self) -> Result<PinLevel> {
        let wire = &mut self.guard.wire;
        wire.pulse_reset()?;
        wire.pause(SETTLING)?;
        wire.busy_level()
    }

    fn find_by_probes(&mut self, rest: PinLevel) -> Result<Attached> {
        let driver = self.driver_idle_at(rest)?;
        let opcode = match probe::run(&mut self.guard.wire, driver.as_ref())? {
            Sign::Acted(registers) => return Ok(Attached { driver, registers }),
            Sign::Nothing => return Err(faults::unproved_bus(&self.guard.wire, driver.as_ref())),
            Sign::BusyLeftItsRest { opcode } => opcode,
        };
        // Either the work is stuck, or the other family has only now come out of its reset.
        let later_rest = self.settle()?;
        if later_rest == rest {
            probe::require_data_line(&mut self.guard.wire, driver.as_ref(), opcode)?;
            return Ok(Attached { driver, registers: RegisterState::Unknown });
        }
        let other = self.driver_idle_at(later_rest)?;
        match probe::run(&mut self.guard.wire, other.as_ref())? {
            Sign::Acted(registers) => Ok(Attached { driver: other, registers }),
            _ => Err(faults::left_powered(faults::stuck(&self.guard.wire, driver.as_ref(), Wait::Brief, PROBE_LIMIT))),
        }
    }

    /// With no BUSY wire, only a read can give a sign. If none does, the user's word is taken.
    fn find_by_reads(&mut self, named: Rc<dyn Driver>) -> Result<Attached> {
        let drivers = self.drivers();
        let wire = &mut self.guard.wire;
        wire.pulse_reset()?;
        for driver in drivers {
            if probe::answers_a_read(wire, driver.as_ref())? {
                wire.clockwork.iter_mut().for_each(|clockwork| clockwork.idle = idle_level(driver.as_ref()));
                wire.observer.warn(clockwork::UNWATCHED);
                return Ok(Attached { driver, registers: RegisterState::Unknown });
            }
        }
        wire.observer.warn(clockwork::UNPROVED);
        wire.set_clocks(named.as_ref());
        Ok(Attached { driver: named, registers: RegisterState::Unknown })
    }
}
