//! Single operations on the transport: each is filtered, traced, and bounded in time.

use std::time::Duration;

use super::clockwork::{Clockwork, RESET_TIME};
use super::deadline::{self, BRIEF_WORK, GRACE};
use super::event::Event;
use super::observer::Observer;
use super::settings::Settings;
use crate::error::Result;
use crate::family::Driver;
use crate::step::{Instruction, NAME_COLUMNS, Step, Wait};
use crate::text;
use crate::transport::{BusyReading, Chips, Clock, PinLevel, Reads, Signal, Transport};

/// Controllers lose commands for about a millisecond after RES# rises, and drivers wait this long.
pub const RESET_RECOVERY: Duration = Duration::from_millis(10);
/// A longer pause is slept on the host.
const LONGEST_QUEUED_PAUSE: Duration = Duration::from_millis(50);
/// A controller may need a pause of up to this length, even as it is shut down. A stop ends only a longer one.
const LONGEST_NEEDED_PAUSE: Duration = Duration::from_secs(1);
/// This is soon enough for Ctrl-C and the progress bar, and seldom enough for a rack of panels.
const SLOWEST_POLL: Duration = Duration::from_millis(50);
/// Even a virtual clock moves on between two looks.
const QUICKEST_POLL: Duration = Duration::from_micros(20);
/// From this length of work on, the transport may spare the host's processor.
const LONG_WORK: Duration = Duration::from_secs(1);

/// BUSY's level while a driver's controller works.
pub fn working_level(driver: &dyn Driver) -> PinLevel {
    PinLevel::high_if(driver.busy_is_high())
}

/// BUSY's level while a driver's controller is idle.
pub fn idle_level(driver: &dyn Driver) -> PinLevel {
    working_level(driver).opposite()
}

/// How a wait for BUSY ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waited {
    /// BUSY showed work, and is idle again.
    Worked,
    NeverWorked,
    StillWorking,
}

/// One wait for BUSY, as the progress bar is told of it.
#[derive(Clone, Copy)]
struct Watch {
    started: Duration,
    limit: Duration,
    /// The usual length of the refresh, if one is running.
    usual: Option<Duration>,
}

pub struct Wire<'a> {
    transport: &'a mut dyn Transport,
    pub clock: Clock,
    pub settings: &'a Settings,
    pub observer: &'a mut Observer,
    /// Gives the likely causes of a slow refresh. It is called only if one is slow.
    pub explain_slowness: Option<Box<dyn Fn() -> String>>,
    /// It times every wait if there is no BUSY wire.
    pub clockwork: Option<Clockwork>,
    /// How long BUSY showed the last refresh or measurement, if it was watched.
    pub work_time: Option<Duration>,
    reset_pulse: Duration,
    /// The chips that commands go to.
    chips: Chips,
    /// Whether a command may have started work that nothing has waited for yet.
    has_unwaited_command: bool,
    has_announced_stop: bool,
}

impl<'a> Wire<'a> {
    pub fn new(
        transport: &'a mut dyn Transport,
        settings: &'a Settings,
        observer: &'a mut Observer,
        reset_pulse: Duration,
    ) -> Self {
        Self {
            clock: transport.clock(),
            transport,
            settings,
            observer,
            explain_slowness: None,
            clockwork: None,
            work_time: None,
            reset_pulse,
            chips: Chips::Both,
            has_unwaited_command: false,
            has_announced_stop: false,
        }
    }

    pub fn pin_name(&self, signal: Signal) -> String {
        self.transport.pin_name(signal)
    }

    pub fn reads(&self) -> Reads {
        self.transport.reads()
    }

    pub fn undriven_level(&self) -> PinLevel {
        self.transport.undriven_level()
    }

    /// Sets the user's clock or else the panel's, as far as the controller allows.
    pub fn set_clocks(&mut self, driver: &dyn Driver) {
        let limits = driver.clock_limits();
        let asked = self.settings.clock.unwrap_or(limits.usual_hertz.min(limits.write_hertz));
        if asked > limits.write_hertz {
            let megahertz = f64::from(limits.write_hertz) / 1e6;
            self.observer.warn(format!("the clock is lowered to {megahertz} MHz, the most that the controller allows"));
        }
        self.transport.set_clocks(asked.min(limits.write_hertz), asked.min(limits.read_hertz));
    }

    /// Pulses RES#, and looks at BUSY once the controller has had time to recover.
    pub fn pulse_reset(&mut self) -> Result<BusyReading> {
        self.pulse_reset_for(None)
    }

    /// The same, with another length of pulse than the panel's if one is given.
    pub fn pulse_reset_for(&mut self, pulse: Option<Duration>) -> Result<BusyReading> {
        self.trace("hardware reset", || pulse.map_or(Step::Reset, Step::ResetFor).to_string());
        self.has_unwaited_command = false;
        self.transport.reset(pulse.unwrap_or(self.reset_pulse))?;
        // A driver that holds RES# low for long waits as long again.
        let recovery = if self.clockwork.is_some() { RESET_TIME } else { RESET_RECOVERY };
        self.transport.pause(recovery.max(self.reset_pulse))?;
        self.look_at_busy()
    }

    /// With no BUSY wire, each wait has lasted until the controller must be idle.
    fn look_at_busy(&mut self) -> Result<BusyReading> {
        let reading = self.transport.look_at_busy()?;
        Ok(self.clockwork.map_or(reading, |clockwork| BusyReading { level: clockwork.idle, has_changed: false }))
    }

    /// Chooses the chips that later commands go to. On a panel with one, that one is both.
    pub fn select(&mut self, chips: Chips) {
        if std::mem::replace(&mut self.chips, chips) != chips {
            self.trace("chip select", || Step::Select(chips).to_string());
        }
    }

    /// Sends a command, unless it would burn the OTP.
    pub fn send(&mut self, driver: &dyn Driver, instruction: &Instruction) -> Result<()> {
        driver.check_command(instruction)?;
        self.write(driver, instruction)
    }

    /// Sends a command that burns the OTP. No other operation gets past the filter.
    pub fn send_burn(&mut self, driver: &dyn Driver, opcode: u8) -> Result<()> {
        self.write(driver, &Instruction::new(opcode, []))
    }

    fn write(&mut self, driver: &dyn Driver, instruction: &Instruction) -> Result<()> {
        self.trace(driver.name(instruction.opcode), || instruction.to_string());
        self.has_unwaited_command = true;
        // Two chips would answer at once on one line, so only the first is asked.
        let chips = if driver.answer(instruction.opcode).is_some() { Chips::First } else { self.chips };
        self.transport.write(chips, instruction.opcode, &instruction.data)
    }

    /// Reads the answer to `opcode`, or with `None` to the command that was sent last.
    pub fn read(&mut self, driver: &dyn Driver, opcode: Option<u8>, length: usize) -> Result<Vec<u8>> {
        const MOST_TRACED: usize = 16;
        opcode.map_or(Ok(()), |opcode| driver.check_read(opcode))?;
        let reply = self.transport.read(opcode, length)?;
        self.trace(opcode.map_or("answer", |opcode| driver.name(opcode)), || {
            let step = opcode.map_or(Step::Receive(length), |opcode| Step::Read { opcode, length });
            let more = if length > MOST_TRACED { " …" } else { "" };
            format!("{step}: {}{more}", text::spaced_hex(&reply[..length.min(MOST_TRACED)]))
        });
        Ok(reply)
    }

    pub fn pause(&mut self, time: Duration) -> Result<()> {
        self.trace("pause", || Step::Pause(time).to_string());
        if time >= BRIEF_WORK {
            self.has_unwaited_command = false;
        }
        if time <= LONGEST_QUEUED_PAUSE {
            return self.transport.pause(time);
        }
        self.transport.flush()?;
        let started = self.clock.now();
        while let Some(left) = time.checked_sub(self.clock.now() - started).filter(|left| !left.is_zero()) {
            if time > LONGEST_NEEDED_PAUSE {
                self.observer.check_stop()?;
            }
            self.clock.sleep(left.min(SLOWEST_POLL));
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.transport.flush()
    }

    pub fn cut_power(&mut self) -> Result<()> {
        self.transport.cut_power()
    }

    pub fn busy_level(&mut self) -> Result<PinLevel> {
        Ok(self.look_at_busy()?.level)
    }

    /// Waits for the work that the last command started, for at most `limit`.
    pub fn wait(&mut self, driver: &dyn Driver, wait: Wait, limit: Duration) -> Result<Waited> {
        if let Some(clockwork) = self.clockwork {
            let time = clockwork.time_for(wait);
            self.trace("wait by the clock", || format!("B: {} ms", time.as_millis()));
            let watch = Watch { usual: wait.usual_length().map(|_| time), ..self.watch(time) };
            return self.sit_out(watch).map(|()| Waited::Worked);
        }
        let working = working_level(driver);
        let mut reading = self.look_at_busy()?;
        let has_unwaited_command = std::mem::take(&mut self.has_unwaited_command);
        if !reading.has_been(working) && (wait.must_show() || has_unwaited_command) {
            let lag = if wait.must_show() { GRACE } else { BRIEF_WORK };
            reading = self.poll(|reading| reading.has_been(working), self.watch(lag), lag)?;
        }
        let started = self.clock.now();
        let waited = if reading.level == working {
            if wait.usual_length().is_some_and(|usual| usual >= LONG_WORK) {
                self.transport.idle();
            }
            self.wait_for_rest(working, wait, limit)?
        } else if reading.has_changed {
            Waited::Worked
        } else {
            if let Wait::Work(usual) = wait {
                // The work may be running behind a dead BUSY wire, and must not be cut short.
                self.clock.sleep(usual.mul_f64(1.2).min(limit));
            }
            Waited::NeverWorked
        };
        let elapsed = self.clock.now() - started;
        if matches!((wait, &waited), (Wait::Work(_), Waited::Worked)) {
            self.work_time = Some(elapsed);
        }
        let millis = 1e3 * elapsed.as_secs_f64();
        self.trace("wait for BUSY", || format!("B: {millis:.1} ms"));
        Ok(waited)
    }

    /// Waits for work that BUSY shows to end, and warns once if it is slow.
    fn wait_for_rest(&mut self, working: PinLevel, wait: Wait, limit: Duration) -> Result<Waited> {
        let watch = Watch { usual: wait.usual_length(), ..self.watch(limit) };
        let has_ended = |reading: BusyReading| reading.level != working;
        if let Some(slow) = deadline::warning_limit(wait).filter(|slow| *slow < limit) {
            if has_ended(self.poll(has_ended, watch, slow)?) {
                return Ok(Waited::Worked);
            }
            let causes = self.explain_slowness.as_ref().map(|explain| format!(": {}", explain())).unwrap_or_default();
            let seconds = slow.as_secs_f64();
            self.observer
                .warn(format!("the panel has worked for {seconds:.1} s, which is twice as long as usual{causes}"));
        }
        let last = self.poll(has_ended, watch, limit)?;
        Ok(if has_ended(last) { Waited::Worked } else { Waited::StillWorking })
    }

    /// Waits for a refresh that has at most `left` to run, and whose start this wire may not have seen.
    pub fn outlast_refresh(&mut self, idle: PinLevel, left: Duration) -> Result<()> {
        if self.clockwork.is_some() { self.sit_out(self.watch(left)) } else { self.reaches(idle, left).map(drop) }
    }

    /// Lets the whole of a wait pass, from when all that was sent has arrived. A stop does not shorten it.
    fn sit_out(&mut self, watch: Watch) -> Result<()> {
        self.transport.flush()?;
        let watch = Watch { started: self.clock.now(), ..watch };
        self.poll(|_| false, watch, watch.limit).map(drop)
    }

    /// Says whether BUSY is at a level within the limit.
    pub fn reaches(&mut self, level: PinLevel, limit: Duration) -> Result<bool> {
        Ok(self.poll(|reading| reading.level == level, self.watch(limit), limit)?.level == level)
    }

    fn watch(&self, limit: Duration) -> Watch {
        Watch { started: self.clock.now(), limit, usual: None }
    }

    /// Looks at BUSY until a reading is wanted or the wait has lasted for `until`, and gives the last reading.
    fn poll(&mut self, is_wanted: impl Fn(BusyReading) -> bool, watch: Watch, until: Duration) -> Result<BusyReading> {
        let Watch { started, limit, usual } = watch;
        loop {
            let elapsed = self.clock.now() - started;
            let reading = self.look_at_busy()?;
            if is_wanted(reading) || elapsed >= until {
                return Ok(reading);
            }
            if self.observer.is_stopping() && !self.has_announced_stop {
                self.has_announced_stop = true;
                let expected = usual.unwrap_or_default().saturating_sub(elapsed);
                self.observer.emit(Event::Stopping { expected, limit: limit - elapsed });
            }
            if let Some(expected) = usual {
                self.observer.emit(Event::Working { elapsed, expected });
            }
            self.clock.sleep((elapsed / 32).clamp(QUICKEST_POLL, SLOWEST_POLL));
        }
    }

    fn trace(&mut self, name: &str, detail: impl FnOnce() -> String) {
        if self.settings.trace {
            self.observer.emit(Event::Trace(format!("{name:<NAME_COLUMNS$}{}", detail())));
        }
    }
}
