//! What every job does first: it takes the bridge's record, queues if it must, and opens the bridge.

use std::thread;
use std::time::{Duration, Instant};

use super::device::{Backend, Device};
use super::hat::{self, Mounted};
use super::remembered;
use super::simulation::{SimulatedGlass, Simulation};
use crate::catalogue::Panel;
use crate::error::{Error, ErrorKind, Parameter, Result};
use crate::family::Driver;
use crate::panel::{Sensor, USUAL_RESET_PULSE};
use crate::session::{self, Observer, Session, Settings};
use crate::store::{self, Claim, Record, Store};
use crate::transport::{Obstacle, SLOWEST_CLOCK, Transport, Wiring};

const QUEUE_POLL: Duration = Duration::from_millis(25);
/// How long a job queues where only the record can be in use: on the simulator, or with the bridge already open.
const RECORD_WAIT_LIMIT: Duration = Duration::from_secs(600);

/// What a job makes of the stored state, before a pin moves.
pub(super) enum Decision<W, T> {
    /// Open the bridge, and do this.
    Run(W),
    /// The job would change nothing, and has this outcome.
    Skip(T),
}

/// What came of queueing for a bridge.
enum Turn<W, T> {
    /// The bridge is open, and the panel is on record as awake.
    Ours { claim: Box<Claim>, decision: Result<Decision<W, T>> },
    /// The job is skipped, and the record shows that the panel sleeps.
    Skipped(T),
}

pub(super) struct Runner {
    device: Device,
    panel: Option<Panel>,
    /// The panel that the HAT's EEPROM gives.
    pub described: Option<Panel>,
    settings: Settings,
    wiring: Wiring,
    pub store: Store,
    pub observer: Observer,
    /// Whether a session has begun since this was last cleared.
    pub has_moved_pins: bool,
    transport: Option<Box<dyn Transport>>,
    simulation: Option<Simulation>,
}

impl Runner {
    pub fn new(device: Device, named: Option<Panel>, mut settings: Settings) -> Result<Self> {
        if settings.clock.is_some_and(|hertz| hertz < SLOWEST_CLOCK) {
            return Err(
                Error::usage("the clock is too slow").with_hint("the slowest is 10kHz; a plain number is in hertz")
            );
        }
        let Mounted { board, panel, described } = hat::settle(&device, named, settings.board)?;
        settings.board = board;
        let mut wiring = settings.wiring(panel.as_ref().map(|panel| &*panel.spec));
        match &device.0 {
            Backend::Host(host) => host.check(&wiring)?,
            Backend::Simulator { .. } => {
                wiring.pins = wiring.pins.without_gpio();
                wiring.pins.on_bridge(wiring.uses_cs2)?;
            }
        }
        let folder = settings.state_folder.clone().map_or_else(store::default_folder, Ok)?;
        let store = Store::new(&folder, device.port(), device.serial());
        let observer = Observer::new(settings.stop.clone());
        Ok(Self {
            device,
            panel,
            described,
            settings,
            wiring,
            store,
            observer,
            has_moved_pins: false,
            transport: None,
            simulation: None,
        })
    }

    pub fn device(&self) -> &Device {
        &self.device
    }

    pub fn named_panel(&self) -> Option<&Panel> {
        self.panel.as_ref()
    }

    /// Fails if no panel was named.
    pub fn panel(&self) -> Result<&Panel> {
        self.named_panel().ok_or_else(Error::no_panel)
    }

    /// Fails, before a pin moves, if a panel was named and its driver refuses a request.
    pub fn require(&self, request: impl FnOnce(&dyn Driver) -> Result<()>) -> Result<()> {
        let Some(panel) = &self.panel else { return Ok(()) };
        request(panel.driver().as_ref()).map_err(|refusal| refusal.prefixed(panel.name()))
    }

    pub fn has_busy_wire(&self) -> bool {
        self.wiring.pins.has_busy()
    }

    /// The sensor that was chosen, unless the controller cannot have it.
    pub fn sensor(&self) -> Result<Sensor> {
        let of_panel = self.panel.as_ref().map(|panel| panel.spec.sensor);
        let sensor = self.settings.sensor.or(of_panel).unwrap_or_default();
        self.require(|driver| driver.check_sensor(sensor)).map(|()| sensor)
    }

    /// Lets go of a bridge that has been unplugged and plugged in again, so that the next job opens it anew.
    pub fn follow_replugging(&mut self) {
        if let Some(replugged) = self.device.replugged() {
            self.transport = None;
            self.device = replugged;
        }
    }

    /// Runs `work` in a session, which then puts the panel to sleep.
    pub fn job<T>(&mut self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        self.job_as_decided(|_| Ok(Decision::Run(())), |session, ()| work(session))
    }

    /// Runs a job that `decide` works out from the stored state, while no other job can change that.
    pub fn job_as_decided<W, T>(
        &mut self,
        decide: impl Fn(&Record) -> Result<Decision<W, T>>,
        work: impl FnOnce(&mut Session, W) -> Result<T>,
    ) -> Result<T> {
        self.job_as(self.panel.clone(), decide, work)
    }

    /// Runs `work` as if no panel had been named.
    pub fn job_on_unknown_panel<T>(&mut self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        self.job_as(None, |_| Ok(Decision::Run(())), |session, ()| work(session))
    }

    /// Edits what is remembered, without opening the bridge. `edit` says whether it changed anything.
    pub fn edit_record(&mut self, edit: impl Fn(&mut Record) -> bool) -> Result<bool> {
        self.queue(|_, mut claim| if edit(&mut claim.record) { claim.save().map(|()| true) } else { Ok(false) })
    }

    /// Saves the simulator's glass, if this is the simulator.
    pub fn save_simulated_glass(&self) -> Result<Option<SimulatedGlass>> {
        self.simulation.as_ref().map_or(Ok(None), Simulation::save_glass)
    }

    fn job_as<W, T>(
        &mut self,
        panel: Option<Panel>,
        decide: impl Fn(&Record) -> Result<Decision<W, T>>,
        work: impl FnOnce(&mut Session, W) -> Result<T>,
    ) -> Result<T> {
        if panel.is_none() && !self.has_busy_wire() {
            return Err(Error::usage("with no BUSY wire, the controller's family cannot be found out")
                .with_hint("name the panel")
                .about(Parameter::Panel)
                .and_hint("; `epd identify` cannot work without BUSY"));
        }
        let (claim, decision) = match self.queue(|runner, claim| runner.take_turn(claim, &decide))? {
            Turn::Ours { claim, decision } => (*claim, decision),
            Turn::Skipped(outcome) => return Ok(outcome),
        };
        self.has_moved_pins = true;
        if !matches!(decision, Ok(Decision::Run(_))) {
            self.observer.note("an earlier run did not put the panel to sleep, so this one does");
        }
        let reset_pulse = self.panel.as_ref().map_or(USUAL_RESET_PULSE, |panel| panel.spec.reset_pulse);
        let Some(transport) = self.transport.as_deref_mut() else { unreachable!("a turn comes with an open bridge") };
        let work = |session: &mut Session| match decision? {
            Decision::Run(decided) => work(session, decided),
            Decision::Skip(outcome) => Ok(outcome),
        };
        let outcome =
            session::run(transport, claim, panel.as_ref(), reset_pulse, &self.settings, &mut self.observer, work);
        if outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Bridge) {
            self.transport = None;
        }
        outcome
    }

    /// Calls `attempt` with the bridge's record until neither the record nor the bridge is in use.
    fn queue<T>(&mut self, mut attempt: impl FnMut(&mut Self, Claim) -> Result<T>) -> Result<T> {
        let shares_only_the_record = self.transport.is_some() || self.device.is_simulated();
        let wait_limit = self.settings.wait.or(shares_only_the_record.then_some(RECORD_WAIT_LIMIT)).unwrap_or_default();
        let started = Instant::now();
        let mut has_said = false;
        loop {
            self.observer.check_stop()?;
            let in_use = match self.claim().and_then(|claim| attempt(self, claim)) {
                Err(error) if error.source_as() == Some(&Obstacle::InUse) => error,
                outcome => return outcome,
            };
            if started.elapsed() >= wait_limit {
                return Err(in_use);
            }
            if !has_said {
                has_said = true;
                self.observer.note(format!("waiting for {}, which is in use", self.device));
            }
            thread::sleep(QUEUE_POLL);
        }
    }

    fn claim(&self) -> Result<Claim> {
        let mut claim = self.store.claim()?.ok_or_else(|| Obstacle::InUse.error(&self.device.title()))?;
        if let Some(panel) = &self.panel {
            remembered::adopt(panel, &mut claim.record);
        }
        Ok(claim)
    }

    fn take_turn<W, T>(
        &mut self,
        claim: Claim,
        decide: impl Fn(&Record) -> Result<Decision<W, T>>,
    ) -> Result<Turn<W, T>> {
        let was_awake = claim.is_awake();
        // A job that is skipped or refused still puts a panel to sleep that was left awake.
        let decision = match decide(&claim.record) {
            Ok(Decision::Skip(outcome)) if !was_awake => return Ok(Turn::Skipped(outcome)),
            Err(refusal) if !was_awake => return Err(refusal),
            decision => decision,
        };
        // Opening a bridge already drives its pins.
        claim.mark_awake();
        if let Err(error) = self.connect() {
            if !was_awake {
                claim.mark_asleep();
            }
            return Err(error);
        }
        Ok(Turn::Ours { claim: Box::new(claim), decision })
    }

    fn connect(&mut self) -> Result<()> {
        if self.transport.is_some() {
            return Ok(());
        }
        let wiring = self.wiring;
        self.transport = Some(match &self.device.0 {
            Backend::Host(host) => host.open(&wiring)?,
            Backend::Simulator { options, .. } => {
                self.simulation.insert(Simulation::new(self.panel.as_ref(), options, &self.store)?).open(&wiring)?
            }
        });
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::fmt;
    use std::path::Path;
    use std::sync::Arc;
    use std::sync::atomic::{AtomicU8, Ordering};

    use super::*;
    use crate::transport::Host;
    use crate::transport::mpsse::{Engine, MpsseLink};
    use crate::{Display, Simulator};

    /// A host that gets a new address whenever the test plugs it in again.
    #[derive(Clone, Debug, Default)]
    struct Pluggable {
        address: u8,
        address_now: Arc<AtomicU8>,
        times_opened: Arc<AtomicU8>,
    }

    impl fmt::Display for Pluggable {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str(self.port())
        }
    }

    impl Host for Pluggable {
        fn kind(&self) -> &'static str {
            "FT232H"
        }

        fn port(&self) -> &str {
            "1-1"
        }

        fn serial(&self) -> Option<&str> {
            None
        }

        fn node(&self) -> Option<&Path> {
            None
        }

        fn address(&self) -> u8 {
            self.address
        }

        fn obstacle(&self) -> Option<Obstacle> {
            None
        }

        fn replugged(&self) -> Option<Arc<dyn Host>> {
            let address = self.address_now.load(Ordering::SeqCst);
            (address != self.address).then(|| Arc::new(Self { address, ..self.clone() }) as Arc<dyn Host>)
        }

        fn check(&self, _: &Wiring) -> Result<()> {
            Ok(())
        }

        fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>> {
            self.times_opened.fetch_add(1, Ordering::SeqCst);
            let simulator = Simulator::new(&Panel::find("2in13-rbw")?, "")?;
            Ok(Box::new(MpsseLink::new(Engine(Box::new(simulator)), wiring)?))
        }
    }

    #[test]
    fn a_bridge_stays_open_between_jobs_until_it_is_plugged_in_again() {
        let host = Pluggable::default();
        let folder = tempfile::tempdir().unwrap();
        let settings = Settings { state_folder: Some(folder.path().into()), ..Settings::default() };
        let mut display = Display::new(Device(Backend::Host(Arc::new(host.clone()))), None, settings).unwrap();
        let mut openings_after_a_job = || display.read_status().map(|_| host.times_opened.load(Ordering::SeqCst));
        assert_eq!([openings_after_a_job(), openings_after_a_job()], [Ok(1), Ok(1)]);
        host.address_now.store(7, Ordering::SeqCst);
        assert_eq!(openings_after_a_job(), Ok(2));
    }
}
