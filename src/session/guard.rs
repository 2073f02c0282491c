//! Shuts the panel down on every way out of a session.

use std::rc::Rc;
use std::time::Duration;

use super::deadline::GRACE;
use super::faults::{self, MAY_BE_POWERED, UNPLUG};
use super::steps::{self, Burns};
use super::wire::{Wire, idle_level};
use crate::error::Result;
use crate::family::Driver;
use crate::step::Wait;
use crate::store::Claim;

/// The controller's state, which decides how an aborted job is shut down.
pub enum State {
    /// No command has been seen to act. On the wrong bus even deep sleep would arrive as a burn, so the
    /// controller gets only a reset.
    Unproved,
    /// The controller hears commands whenever BUSY is idle.
    Listening(Rc<dyn Driver>),
    /// The glass may be driven until the deadline on the wire's clock, and a reset must not cut that short.
    Refreshing { driver: Rc<dyn Driver>, deadline: Duration },
    /// BUSY has failed, so it no longer tells whether the controller would hear a command.
    Unresponsive(Rc<dyn Driver>),
    /// A shutdown has run, whether or not it worked.
    Ended,
}

pub struct Guard<'a> {
    pub wire: Wire<'a>,
    pub claim: Claim,
    pub state: State,
    has_warned_of_store: bool,
}

impl<'a> Guard<'a> {
    pub fn new(wire: Wire<'a>, claim: Claim) -> Self {
        Self { wire, claim, state: State::Unproved, has_warned_of_store: false }
    }

    /// A disk that cannot be written costs the history, and not the job.
    pub fn save_history(&mut self) {
        if let Err(error) = self.claim.save()
            && !self.has_warned_of_store
        {
            self.has_warned_of_store = true;
            self.wire.observer.warn(format!("{error}, so this refresh is not remembered"));
        }
    }

    /// Ends a job whose last step left the controller idle, with the high voltages off.
    pub fn sleep(&mut self, driver: &dyn Driver) -> Result<()> {
        steps::run(&mut self.wire, driver, &driver.sleep(), Burns::Refused)?;
        self.wire.flush()?;
        self.state = State::Ended;
        self.claim.mark_asleep();
        Ok(())
    }

    /// Ends a job that stopped anywhere. If this fails, the high voltages may still be on.
    pub fn shut_down(&mut self) -> Result<()> {
        // Nothing else can stop them then. The first failure is the one to report.
        self.stop().inspect_err(|_| drop(self.wire.cut_power()))
    }

    fn stop(&mut self) -> Result<()> {
        match std::mem::replace(&mut self.state, State::Ended) {
            State::Ended => Ok(()),
            // The caller reports why the proof failed. No step has raised the high voltages on purpose.
            State::Unproved => {
                self.wire.pulse_reset().ok();
                Ok(())
            }
            State::Listening(driver) => self.stop_by_command(driver.as_ref()),
            State::Unresponsive(driver) => self.stop_by_reset(driver.as_ref()),
            State::Refreshing { driver, deadline } => {
                let left = deadline.saturating_sub(self.wire.clock.now());
                self.wire.outlast_refresh(idle_level(driver.as_ref()), left)?;
                self.claim.record.end_refresh(None);
                self.save_history();
                self.stop_by_command(driver.as_ref())
            }
        }
    }

    /// Shuts down where no error can be returned.
    pub fn shut_down_or_warn(&mut self) {
        if self.shut_down().is_err() {
            self.wire.observer.warn(format!("{MAY_BE_POWERED}: {UNPLUG}"));
        }
    }

    fn stop_by_command(&mut self, driver: &dyn Driver) -> Result<()> {
        let is_idle = self.wire.busy_level()? == idle_level(driver);
        if is_idle && steps::run(&mut self.wire, driver, &driver.make_safe(), Burns::Refused).is_ok() {
            return self.sleep(driver);
        }
        self.stop_by_reset(driver)
    }

    /// A reset stops the high voltages whatever BUSY says. Only BUSY coming to rest shows that it arrived.
    fn stop_by_reset(&mut self, driver: &dyn Driver) -> Result<()> {
        self.wire.pulse_reset()?;
        if !self.wire.reaches(idle_level(driver), GRACE)? {
            return Err(faults::stuck(&self.wire, driver, Wait::Brief, GRACE));
        }
        self.sleep(driver)
    }
}

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        self.shut_down_or_warn();
    }
}
