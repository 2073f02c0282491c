//! What each station's job came to, and the one report that is made of them all.

use epd::{Error, ErrorKind, Result};
use serde::Serialize;

use crate::printing::{Json, Report, StationId, reworded};

pub struct StationResult<T> {
    /// What the station is called in messages.
    pub label: String,
    pub origin: StationId,
    pub outcome: Result<T>,
    pub warnings: Vec<String>,
}

pub struct Results<T> {
    pub stations: Vec<StationResult<T>>,
    /// Whether several stations were asked for, however many were found.
    pub is_gang: bool,
    /// The signal that asked the jobs to stop, if one came.
    pub signal: Option<u8>,
}

#[derive(Serialize)]
struct Gang<'a> {
    results: Vec<Json<'a>>,
}

impl<T> Results<T> {
    /// `describe` makes the report of one station whose job gave a result.
    pub fn into_report(self, describe: impl Fn(T) -> Report) -> Report {
        let labels: Vec<_> = self.stations.iter().map(|station| station.label.clone()).collect();
        let mut reports: Vec<_> = self.stations.into_iter().map(|station| station.into_report(&describe)).collect();
        let mut report = reports.pop_if(|_| !self.is_gang).unwrap_or_else(|| combined(&labels, &reports));
        report.signal = self.signal;
        // A job's own failure says more than that it was interrupted.
        if self.signal.is_some() && report.failure.is_none() {
            let message = "interrupted; the job was finished first, and the panel is asleep";
            report.failure = Some(Error::new(ErrorKind::Interrupted, message));
        }
        report
    }
}

impl<T> StationResult<T> {
    fn into_report(self, describe: impl Fn(T) -> Report) -> Report {
        let mut report = self.outcome.map_or_else(Report::failed, describe);
        if self.origin.simulated && !report.text.is_empty() {
            let gap = if report.is_table { '\n' } else { ' ' };
            report.text = format!("[simulated]{gap}{}", report.text);
        }
        Report { origin: Some(self.origin), warnings: Some(self.warnings), ..report }
    }
}

fn combined(labels: &[String], reports: &[Report]) -> Report {
    let labelled = || labels.iter().zip(reports);
    let section = |(label, report): (&String, &Report)| match report.text.lines().collect::<Vec<_>>().as_slice() {
        [] => String::new(),
        [line] if !report.is_table => format!("{label}: {line}\n"),
        lines => format!("{label}:\n  {}\n", lines.join("\n  ")),
    };
    let failures: Vec<_> = labelled().filter_map(|(label, report)| Some((label, report.failure.as_ref()?))).collect();
    let failure = failures.first().map(|(_, first)| {
        let list: String = failures.iter().map(|(label, error)| format!("\n  {label}: {error}")).collect();
        match reports.len() {
            1 => (*first).clone(),
            all => reworded(first, format!("{} of {all} stations failed:{list}", failures.len())),
        }
    });
    let results = reports.iter().map(Report::json).collect();
    let text: String = labelled().map(section).collect();
    let is_answer = reports.iter().any(|report| report.is_answer);
    Report { text, failure, is_answer, ..Report::done("", Gang { results }) }
}
