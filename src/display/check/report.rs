//! The findings of a check, as they are gathered.

use std::time::{Duration, Instant};

use crate::display::readings::Otp;
use crate::error::{Error, ErrorKind, Result};
use crate::panel::Controller;
use crate::text::named;

/// How one test ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It ran, and all was well.
    Pass,
    /// It ran and found a fault, or an expectation could not be confirmed.
    Fail,
    /// It could not run.
    Skipped,
}

named!(Verdict, "verdict", { "pass" => Pass, "fail" => Fail, "skipped" => Skipped });

/// One line of a check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What was tested, such as `busy` or `ram`.
    pub name: &'static str,
    /// How it ended.
    pub verdict: Verdict,
    /// What was seen, or why it failed or was skipped.
    pub detail: String,
    /// How long the test took.
    pub duration: Duration,
    /// The error that failed it, if one did. The detail is its message and its hint.
    pub cause: Option<Error>,
}

impl Finding {
    pub(super) fn new(name: &'static str, verdict: Verdict, detail: String) -> Self {
        Self { name, verdict, detail, duration: Duration::ZERO, cause: None }
    }
}

/// A check's findings, and what it read of the panel on the way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CheckReport {
    /// Each test in order, then each expectation.
    pub findings: Vec<Finding>,
    /// The controllers that answer as this one does. None if that cannot be told.
    pub controllers: Vec<Controller>,
    /// What the OTP holds, if it could be read.
    pub otp: Option<Otp>,
    /// The sensor's temperature, if it gave one.
    pub celsius: Option<f64>,
}

const TESTS: [&str; 9] = ["busy", "reset", "reads", "controller", "supply", "hv", "ram", "otp", "temperature"];

#[derive(Default)]
pub(super) struct Findings {
    findings: Vec<Finding>,
    /// Why the tests that have no finding were not run, unless that is a failure among the others.
    pub reason_to_stop: Option<String>,
    pub otp: Option<Otp>,
    pub crc: Option<u16>,
    pub controllers: Vec<Controller>,
    pub celsius: Option<f64>,
    /// When the test that is running began.
    pub lap: Option<Instant>,
}

impl Findings {
    pub fn add(&mut self, name: &'static str, verdict: Verdict, detail: impl Into<String>) {
        let duration = self.lap.replace(Instant::now()).map_or(Duration::ZERO, |began| began.elapsed());
        self.findings.push(Finding { name, verdict, detail: detail.into(), duration, cause: None });
    }

    pub fn judge(&mut self, name: &'static str, passed: bool, detail: impl Into<String>) {
        self.add(name, if passed { Verdict::Pass } else { Verdict::Fail }, detail);
    }

    /// A fault of the panel fails the test and gives `None`. A fault of the host or the bridge ends the check.
    pub fn attempt<T>(&mut self, name: &'static str, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if matches!(error.kind(), ErrorKind::Panel | ErrorKind::NoReads | ErrorKind::Check) => {
                self.judge(name, false, error.in_full());
                if let Some(finding) = self.findings.last_mut() {
                    finding.cause = Some(error);
                }
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    /// Records a test that passes unless it gave an error, and says whether it passed.
    pub fn test<T>(&mut self, name: &'static str, outcome: Result<T>, seen: &str) -> Result<bool> {
        let passed = self.attempt(name, outcome)?.is_some();
        if passed {
            self.judge(name, true, seen);
        }
        Ok(passed)
    }

    pub fn find(&self, name: &str) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.name == name)
    }

    pub fn last_failure(&self) -> Option<&Finding> {
        self.findings.iter().rfind(|finding| finding.verdict == Verdict::Fail)
    }

    /// Every test in order, with those that did not run as skipped.
    pub fn complete(&self) -> Vec<Finding> {
        let after_failure = self.last_failure().map(|failure| format!("the {} test failed", failure.name));
        let reason = self.reason_to_stop.clone().or(after_failure).unwrap_or_default();
        let finding = |name| match self.find(name) {
            Some(finding) => finding.clone(),
            None => Finding::new(name, Verdict::Skipped, reason.clone()),
        };
        TESTS.map(finding).into()
    }
}
