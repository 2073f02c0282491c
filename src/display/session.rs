//! Runs steps on an open bridge, and on every way out leaves the panel asleep with its supply off.

use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, Instant};

use super::{Event, Settings};
use crate::bridge::Link;
use crate::error::{Error, ErrorKind, Result};
use crate::ssd16xx::{Step, Wait, setup};
use crate::store::{Record, Shown, Store, Time};
use crate::text;

const RESET_RECOVERY: Duration = Duration::from_millis(10);
const BRIEF_LIMIT: Duration = Duration::from_secs(3);
const LONGEST_LIMIT: Duration = Duration::from_secs(600);
/// How late BUSY may rise, and how soon it must fall after the reset that rescues a failed job.
const GRACE: Duration = Duration::from_millis(200);
/// What the datasheets allow for brief work, for when BUSY does not show it.
const BRIEF_WORK: Duration = Duration::from_millis(10);
const SLOWEST_POLL: Duration = Duration::from_millis(10);

/// The default deadline for work of about this length. Cold glass is several times slower.
fn limit_for(expected: Duration) -> Duration {
    (5 * expected).clamp(Duration::from_secs(5), Duration::from_secs(40)).max(2 * expected).min(LONGEST_LIMIT)
}

pub(super) struct Session<'a> {
    pub link: &'a mut Link,
    pub store: &'a Store,
    pub settings: &'a Settings,
    pub observer: &'a mut dyn FnMut(Event),
    pub reset_pulse: Duration,
    pub progress: Progress,
}

/// What a way out must know.
#[derive(Default)]
pub(super) struct Progress {
    awake: bool,
    /// Whether a command has been sent since the last wait.
    commanded: bool,
    /// Set while a refresh may be running, which a reset must not cut short.
    refreshing_until: Option<Instant>,
}

impl Session<'_> {
    pub fn emit(&mut self, event: Event) {
        (self.observer)(event);
    }

    fn trace(&mut self, name: &str, detail: impl FnOnce() -> String) {
        if self.settings.trace {
            self.emit(Event::Trace(format!("{name:<26}{}", detail())));
        }
    }

    /// Gives the reply to each read.
    pub fn run(&mut self, steps: &[Step]) -> Result<Vec<Vec<u8>>> {
        let mut replies = Vec::new();
        for step in steps {
            match step {
                Step::Reset => {
                    self.trace("hardware reset", || step.to_string());
                    (self.progress.awake, self.progress.commanded) = (true, false);
                    self.link.reset(self.reset_pulse, RESET_RECOVERY);
                }
                Step::Send(instruction) => {
                    self.trace(instruction.name(), || step.to_string());
                    self.progress.commanded = true;
                    self.link.write(instruction.opcode(), instruction.data())?;
                }
                Step::Read(instruction, length) => {
                    let reply = self.link.read(instruction.opcode(), *length)?;
                    let (shown, more) = reply.split_at(reply.len().min(16));
                    let more = if more.is_empty() { "" } else { " …" };
                    self.trace(instruction.name(), || format!("{step}: {}{more}", text::spaced_hex(shown)));
                    replies.push(reply);
                }
                Step::Wait(wait) => self.wait(*wait)?,
                Step::Pause(time) => {
                    self.trace("pause", || step.to_string());
                    self.link.finish()?;
                    self.pause(*time)?;
                }
            }
        }
        Ok(replies)
    }

    /// Runs steps that end in one read, and gives its reply.
    pub fn read(&mut self, steps: &[Step]) -> Result<Vec<u8>> {
        Ok(self.run(steps)?.pop().unwrap_or_default())
    }

    /// Runs steps that may change the glass. No frame is on record until they end, and then `shown` is.
    pub fn drive(&mut self, steps: &[Step], shown: Option<Shown>) -> Result<Vec<Vec<u8>>> {
        self.settings.check_stop()?;
        let limit = |step: &Step| match *step {
            Step::Wait(Wait::Work(expected) | Wait::Unknown(expected)) => limit_for(expected),
            Step::Pause(time) => time,
            _ => Duration::ZERO,
        };
        let limit = steps.iter().map(limit).sum::<Duration>().min(LONGEST_LIMIT);
        let on_record =
            self.remember(|record| (record.shown, record.refreshing_until) = (None, Some(Time::after(limit))))?;
        self.progress.refreshing_until = Some(Instant::now() + limit);
        let replies = self.run(steps);
        // After any other failure the refresh may still be running.
        if replies.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Panel) {
            self.progress.refreshing_until = None;
            if on_record {
                let shown = shown.filter(|_| replies.is_ok());
                self.store.update(|record| (record.shown, record.refreshing_until) = (shown, None))?;
            }
        }
        replies
    }

    /// Where nothing was ever stored, nothing can go stale, so a folder that cannot be written is no failure.
    fn remember(&mut self, change: impl FnOnce(&mut Record)) -> Result<bool> {
        match self.store.update(change) {
            Err(error) if !self.store.exists() => {
                self.emit(Event::Warning(format!("{error}, so this refresh is not remembered")));
                Ok(false)
            }
            outcome => outcome.map(|()| true),
        }
    }

    /// Lets the refresh of a run that was killed come to its end.
    pub fn wait_for_earlier_refresh(&mut self, record: &Record) -> Result<()> {
        let Some(deadline) = record.refreshing_until else { return Ok(()) };
        if let Some(left) = deadline.since(Time::now())
            && self.link.is_busy()?
        {
            self.emit(Event::Note("waiting for the refresh that an earlier run began".into()));
            self.poll_until(false, left.min(LONGEST_LIMIT), None)?;
        }
        self.store.update(|record| record.refreshing_until = None)
    }

    fn pause(&mut self, time: Duration) -> Result<()> {
        let started = Instant::now();
        while let Some(left) = time.checked_sub(started.elapsed()) {
            self.settings.check_stop()?;
            thread::sleep(left.min(SLOWEST_POLL));
        }
        Ok(())
    }

    fn wait(&mut self, wait: Wait) -> Result<()> {
        let (expected, must_rise) = match wait {
            Wait::Brief => (None, false),
            Wait::Pulse => (None, true),
            Wait::Work(expected) => (Some(expected), true),
            Wait::Unknown(expected) => (Some(expected), false),
        };
        let limit = self.settings.timeout.unwrap_or(expected.map_or(BRIEF_LIMIT, limit_for));
        let rose = self.link.is_busy()? || (must_rise && self.poll_until(true, GRACE, None)?);
        let started = Instant::now();
        let fell = !rose || self.poll_until(false, limit, expected)?;
        if std::mem::take(&mut self.progress.commanded) && !rose {
            // The work may be running behind a dead BUSY wire, and must not be cut short.
            thread::sleep(
                expected.filter(|_| must_rise).map_or(BRIEF_WORK, |expected| expected.mul_f64(1.2).min(limit)),
            );
        }
        self.trace("wait for BUSY", || format!("B: {:.1} ms", 1e3 * started.elapsed().as_secs_f64()));
        match (rose || !must_rise, fell) {
            (true, true) => Ok(()),
            (true, false) => Err(self
                .busy_error(&format!("is still high after {} s", limit.as_secs_f64()), "a loose wire reads as busy")),
            (false, _) => {
                Err(self.busy_error("never rose, so the panel did not start work", "it may be shorted to ground"))
            }
        }
    }

    /// Whether BUSY took this level within the limit.
    fn poll_until(&mut self, level: bool, limit: Duration, expected: Option<Duration>) -> Result<bool> {
        let started = Instant::now();
        loop {
            let elapsed = started.elapsed();
            thread::sleep((elapsed / 16).min(SLOWEST_POLL));
            match self.link.is_busy() {
                Ok(busy) if busy != level && elapsed < limit => {}
                outcome => break outcome.map(|busy| busy == level),
            }
            if let Some(expected) = expected {
                self.emit(Event::Working { elapsed, expected });
            }
        }
    }

    fn busy_error(&self, problem: &str, cause: &str) -> Error {
        let pins = self.settings.pins;
        Error::new(ErrorKind::Panel, format!("BUSY (pin {}) {problem}", pins.busy)).with_hint(format!(
            "{cause}: check the BUSY wire to {}, RES# on {}, the flex and the 3.3 V supply; \
             a Waveshare HAT also needs its PWR pin high (--pins pwr=C0)",
            pins.busy, pins.res
        ))
    }

    /// Ends a job whose last step left the controller idle, with the analog supply off.
    pub fn sleep(&mut self) -> Result<()> {
        if self.progress.awake {
            self.run(&[setup::sleep()])?;
            self.link.finish()?;
            self.progress.awake = false;
        }
        Ok(())
    }

    /// Ends a job that stopped anywhere. A reset is what stops the analog supply whatever BUSY says.
    fn rescue(&mut self) -> Result<()> {
        if let Some(deadline) = self.progress.refreshing_until.take() {
            self.poll_until(false, deadline.saturating_duration_since(Instant::now()), None)?;
            self.store.update(|record| record.refreshing_until = None).ok();
        }
        self.run(&[Step::Reset])?;
        self.link.finish()?;
        if self.poll_until(false, GRACE, None)? { self.sleep() } else { Ok(()) }
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        if self.progress.awake {
            // The failure that led here is the one to report.
            self.rescue().ok();
        }
    }
}

impl Settings {
    pub(super) fn check_stop(&self) -> Result<()> {
        let interrupted = || Error::new(ErrorKind::Interrupted, "interrupted before the job was done");
        if self.stop.load(Ordering::Relaxed) { Err(interrupted()) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deadlines_leave_room_for_cold_glass() {
        let limits = [1, 3, 9, 15, 27, 9000].map(|seconds| limit_for(Duration::from_secs(seconds)).as_secs());
        assert_eq!(limits, [5, 15, 40, 40, 54, 600]);
    }
}
