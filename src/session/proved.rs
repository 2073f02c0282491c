//! A session whose wiring is proved. It alone can send a plan.

use std::rc::Rc;
use std::time::Duration;

use super::deadline;
use super::faults;
use super::guard::{Guard, State};
use super::observer::Observer;
use super::settings::Settings;
use super::steps::{self, Burns};
use crate::error::{ErrorKind, Result};
use crate::family::{self, Driver};
use crate::panel::Family;
use crate::step::{Instruction, Query, Replies, Step};
use crate::store::{Claim, Shown, Time};
use crate::transport::{Bus, Reads};

/// What the controller's registers hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RegisterState {
    /// Their reset values, as the family's wake leaves them.
    JustWoken,
    Unknown,
}

pub struct Session<'a> {
    guard: Guard<'a>,
    /// The named panel's driver, or else that of the attached family. It filters each step and ends the job.
    driver: Rc<dyn Driver>,
    registers: RegisterState,
    /// What must go before the first steps, to undo the proof of D/C#.
    undo: Option<Instruction>,
}

impl<'a> Session<'a> {
    pub(super) fn new(mut guard: Guard<'a>, driver: Rc<dyn Driver>, registers: RegisterState) -> Result<Self> {
        guard.state = State::Listening(driver.clone());
        let was_probed = registers == RegisterState::JustWoken && guard.wire.settings.bus == Bus::FourWire;
        let undo = driver.undo_data_probe().filter(|_| was_probed);
        let mut session = Self { guard, driver, registers, undo };
        if registers == RegisterState::Unknown {
            // A probe may have left the high voltages on.
            if let Err(error) = session.run(&family::for_any(session.family()).wake()) {
                return session.finish(Err(error));
            }
            session.registers = RegisterState::JustWoken;
        }
        Ok(session)
    }

    pub fn family(&self) -> Family {
        self.driver.family()
    }

    pub fn driver(&self) -> Rc<dyn Driver> {
        self.driver.clone()
    }

    pub fn settings(&self) -> &Settings {
        self.guard.wire.settings
    }

    pub fn reads(&self) -> Reads {
        self.guard.wire.reads()
    }

    pub fn observer(&mut self) -> &mut Observer {
        self.guard.wire.observer
    }

    /// Adds likely causes to the warning that a refresh is slow.
    pub fn explain_slowness(&mut self, explain: impl Fn() -> String + 'static) {
        self.guard.wire.explain_slowness = Some(Box::new(explain));
    }

    /// How long BUSY showed the last refresh, if it was watched.
    pub fn refresh_time(&self) -> Option<Duration> {
        self.guard.wire.work_time
    }

    /// What is remembered about this bridge.
    pub fn claim(&mut self) -> &mut Claim {
        &mut self.guard.claim
    }

    /// Runs the start of a draw, which itself sets the register that the proof wrote.
    pub fn wake_to_draw(&mut self, steps: &[Step]) -> Result<()> {
        self.undo = None;
        self.run(steps).map(drop)
    }

    /// Runs steps that leave the glass alone, and gives the reply to each read.
    pub fn run(&mut self, steps: &[Step]) -> Result<Replies> {
        self.run_steps(steps, Burns::Refused)
    }

    pub fn ask<T>(&mut self, query: Query<T>) -> Result<T> {
        (query.decode)(self.run(&query.steps)?)
    }

    /// Runs steps that may change the glass, and that no later run's reset may cut short. No frame is
    /// on record until they end, and then `shown` is.
    pub fn drive(&mut self, steps: &[Step], shown: Option<Shown>) -> Result<Replies> {
        self.observer().check_stop()?;
        self.run_uninterrupted(steps, Burns::Refused, shown)
    }

    /// Runs steps that burn the OTP. They leave the glass as it is. A stop does not hold them back, since a
    /// burn of two stages must not end between them.
    pub fn burn(&mut self, steps: &[Step]) -> Result<()> {
        let shown = self.guard.claim.record.shown.clone();
        self.run_uninterrupted(steps, Burns::Allowed, shown).map(drop)
    }

    /// Shuts the panel down now, for a job that found a fault and still has a result to give.
    pub fn abort(&mut self) {
        self.guard.shut_down_or_warn();
    }

    /// Puts the panel to sleep. If that cannot be done, the error says so.
    pub(super) fn finish<T>(mut self, outcome: Result<T>) -> Result<T> {
        let error = match outcome {
            Ok(value) if matches!(self.guard.state, State::Ended) => return Ok(value),
            Ok(value) => match self.guard.sleep(self.driver.as_ref()) {
                Ok(()) => return Ok(value),
                Err(error) => error,
            },
            Err(error) => error,
        };
        if self.guard.shut_down().is_ok() {
            return Err(error);
        }
        Err(faults::left_powered(error))
    }

    fn run_steps(&mut self, mut steps: &[Step], burns: Burns) -> Result<Replies> {
        // Every plan starts by waking the controller, which the proof has only just done.
        if std::mem::replace(&mut self.registers, RegisterState::Unknown) == RegisterState::JustWoken {
            steps = steps.strip_prefix(family::for_any(self.family()).wake().as_slice()).unwrap_or(steps);
        }
        if let Some(undo) = self.undo.take() {
            self.guard.wire.send(self.driver.as_ref(), &undo)?;
        }
        let replies = steps::run(&mut self.guard.wire, self.driver.as_ref(), steps, burns);
        if replies.as_ref().is_err_and(|error| error.kind() == ErrorKind::Panel) {
            self.guard.state = State::Unresponsive(self.driver());
        }
        replies
    }

    fn run_uninterrupted(&mut self, steps: &[Step], burns: Burns, shown: Option<Shown>) -> Result<Replies> {
        let clockwork = self.guard.wire.clockwork;
        let limit = clockwork.map_or_else(|| deadline::drive_limit(steps), |clockwork| clockwork.drive_time(steps));
        self.guard.claim.record.begin_refresh(Time::after(limit), self.driver.busy_is_high());
        self.guard.save_history();
        self.guard.state = State::Refreshing { driver: self.driver(), deadline: self.guard.wire.clock.now() + limit };
        let replies = self.run_steps(steps, burns);
        if replies.is_ok() {
            self.guard.state = State::Listening(self.driver());
        }
        // After a failure that is not the panel's own, the refresh may still be running.
        if !matches!(self.guard.state, State::Refreshing { .. }) {
            self.guard.claim.record.end_refresh(shown.filter(|_| replies.is_ok()));
            self.guard.save_history();
        }
        replies
    }
}
