//! Runs a job on every chosen station, side by side.

use std::sync::mpsc;
use std::thread;

use epd::{Device, Display, Error, ErrorKind, Event, Panel, Result};

use super::results::{Results, StationResult};
use super::{Bench, Mounted, Station, no_panel};
use crate::arguments::Globals;
use crate::printing::progress::Progress;
use crate::printing::{self, Report, StationId, crash};
use crate::signals::Signals;

/// What a job gives when it ran to its end.
pub trait Outcome {
    /// Whether the station's bar ends as done, and not as failed.
    fn is_success(&self) -> bool;
}

impl Outcome for Report {
    fn is_success(&self) -> bool {
        self.failure.is_none()
    }
}

enum Message {
    Event(Event),
    Ended { is_success: bool },
}

/// A station's way to the main thread, which does all the printing. Output that blocks, as into a full pipe, then
/// holds no panel awake.
#[derive(Clone)]
struct Reporter {
    number: usize,
    sender: mpsc::Sender<(usize, Message)>,
}

impl Reporter {
    fn send(&self, message: Message) {
        self.sender.send((self.number, message)).ok();
    }
}

/// Runs a job that needs the panel. `prepare` runs once for each kind of panel, before any bridge is opened.
pub fn on_panels<I: Sync>(
    flags: &Globals,
    prepare: impl FnMut(&Panel) -> Result<I>,
    job: impl Fn(&mut Display, &I) -> Result<Report> + Sync,
) -> anyhow::Result<Report> {
    Ok(results_on_panels(flags, prepare, job)?.into_report(|report| report))
}

/// Runs a job as [`on_panels`] does, and gives each station's own result.
pub fn results_on_panels<I: Sync, T: Outcome + Send>(
    flags: &Globals,
    mut prepare: impl FnMut(&Panel) -> Result<I>,
    job: impl Fn(&mut Display, &I) -> Result<T> + Sync,
) -> anyhow::Result<Results<T>> {
    results_on_mounted(flags, |mounted| prepare(&mounted.panel), job)
}

/// The same, for a job whose input depends on how each panel hangs.
pub fn results_on_mounted<I: Sync, T: Outcome + Send>(
    flags: &Globals,
    mut prepare: impl FnMut(&Mounted) -> Result<I>,
    job: impl Fn(&mut Display, &I) -> Result<T> + Sync,
) -> anyhow::Result<Results<T>> {
    let bench = Bench::choose(flags)?;
    let mut prepared: Vec<(Mounted, I)> = Vec::new();
    for station in &bench.stations {
        let mounted = match (station.mounted(), &station.device) {
            (Some(mounted), _) => mounted,
            // Which station describes a bridge, and so its panel, is unknown while it is missing.
            (None, Err(_)) if bench.is_gang => continue,
            (None, _) => return Err(no_panel().into()),
        };
        if prepared.iter().all(|(known, _)| *known != mounted) {
            let input = prepare(&mounted).inspect_err(|_| warn_of_panels_left_awake(&bench))?;
            prepared.push((mounted, input));
        }
    }
    results(flags, bench, |station, display| {
        let (_, input) =
            prepared.iter().find(|(mounted, _)| station.mounted().as_ref() == Some(mounted)).ok_or_else(no_panel)?;
        job(display, input)
    })
}

/// A run that ends before its jobs cannot make safe what a killed one left.
fn warn_of_panels_left_awake(bench: &Bench) {
    for station in &bench.stations {
        let display = station.device.clone().and_then(|device| Display::new(device, None, station.settings.clone()));
        display.iter().filter_map(Display::warning_if_left_awake).for_each(printing::warn);
    }
}

/// Runs a job that works with or without a panel's name.
pub fn on_bridges(flags: &Globals, job: impl Fn(&mut Display) -> Result<Report> + Sync) -> anyhow::Result<Report> {
    run(flags, Bench::choose(flags)?, job)
}

/// Runs a job on a bench that has already been chosen.
pub fn run(
    flags: &Globals,
    bench: Bench,
    job: impl Fn(&mut Display) -> Result<Report> + Sync,
) -> anyhow::Result<Report> {
    Ok(results(flags, bench, |_, display| job(display))?.into_report(|report| report))
}

fn results<T: Outcome + Send>(
    flags: &Globals,
    bench: Bench,
    job: impl Fn(&Station, &mut Display) -> Result<T> + Sync,
) -> anyhow::Result<Results<T>> {
    let label_width =
        bench.stations.iter().map(|station| station.label.chars().count()).max().filter(|_| bench.is_gang);
    let signals = Signals::catch()?;
    let progress = Progress::new(flags.output, label_width);
    if bench.is_gang {
        bench.stations.iter().flat_map(|station| &station.device).for_each(Device::reserve);
    }
    let stations = thread::scope(|scope| {
        let bars: Vec<_> = bench.stations.iter().map(|station| progress.bar(&station.label)).collect();
        let (sender, messages) = mpsc::channel();
        let mut workers = Vec::new();
        for (number, station) in bench.stations.iter().enumerate() {
            let reporter = Reporter { number, sender: sender.clone() };
            let signals = &signals;
            let job = &job;
            workers
                .push(thread::Builder::new().spawn_scoped(scope, move || run_station(station, reporter, signals, job)));
        }
        drop(sender);
        for (number, message) in messages {
            match message {
                Message::Event(event) => bars[number].show(&event),
                Message::Ended { is_success } => bars[number].finish(is_success),
            }
        }
        let mut finished = Vec::new();
        for (worker, station) in workers.into_iter().zip(&bench.stations) {
            let failed = |error: Error| result_of(station, Err(error), Vec::new());
            finished.push(match worker {
                Ok(worker) => worker.join().unwrap_or_else(|_| failed(crash::error())),
                Err(cause) => {
                    failed(Error::new(ErrorKind::Other, format!("no thread could be started for it: {cause}")))
                }
            });
        }
        finished
    });
    progress.clear();
    signals.suspend_if_asked();
    Ok(Results { stations, is_gang: bench.is_gang, signal: signals.received() })
}

fn run_station<T: Outcome>(
    station: &Station,
    reporter: Reporter,
    signals: &Signals,
    job: impl Fn(&Station, &mut Display) -> Result<T>,
) -> StationResult<T> {
    let (warn, warnings) = mpsc::channel();
    let mut settings = station.settings.clone();
    settings.stop = signals.stop();
    let outcome = station.device.clone().and_then(|device| {
        let mut display = Display::new(device, station.panel.clone(), settings)?;
        let reporter = reporter.clone();
        display.on_event(move |event| {
            if let Event::Warning(warning) = &event {
                warn.send(warning.clone()).ok();
            }
            reporter.send(Message::Event(event));
        });
        job(station, &mut display)
    });
    reporter.send(Message::Ended { is_success: outcome.as_ref().is_ok_and(Outcome::is_success) });
    result_of(station, outcome, warnings.try_iter().collect())
}

fn result_of<T>(station: &Station, outcome: Result<T>, warnings: Vec<String>) -> StationResult<T> {
    let device = station.device.as_ref().ok();
    let origin = StationId {
        station: station.name.clone(),
        port: device.map(|device| device.port().to_owned()),
        serial: device.and_then(Device::serial).map(str::to_owned),
        simulated: device.is_some_and(Device::is_simulated),
        panel: station.panel.as_ref().map(|panel| panel.name().to_owned()),
    };
    StationResult { label: station.label.clone(), origin, outcome, warnings }
}
