//! Steps as a reader finds them, before their family is known.

use std::fmt;

use crate::error::{Error, Result};
use crate::step::{Script, Step};

/// With these, a capture of any length stays under 100 MB of memory.
const MOST_STEPS: usize = 200_000;
const MOST_BYTES: usize = 8 << 20;

/// Where a step is in its file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Line(usize),
    Seconds(f64),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Seconds(seconds) => write!(f, "at {seconds:.6} s"),
        }
    }
}

pub struct PlacedStep {
    pub place: Place,
    pub step: Step,
}

/// What a kind of source leaves for whoever knows the family.
pub enum Habit {
    /// Its steps are as they are sent.
    Plain,
    /// It is this script, whose rows may have been pasted with their lengths.
    Scripted(Script),
    /// Its library waits for BUSY after every command.
    WaitsAlways,
    /// It shows an answer as data, and a poll of the status as a command.
    Captured,
}

pub struct Found {
    pub steps: Vec<PlacedStep>,
    pub habit: Habit,
    pub warnings: Vec<String>,
    bytes: usize,
}

impl Found {
    pub fn new(habit: Habit) -> Self {
        Self { steps: Vec::new(), habit, warnings: Vec::new(), bytes: 0 }
    }

    pub fn push(&mut self, place: Place, step: Step) -> Result<()> {
        if self.steps.len() == MOST_STEPS {
            return Err(Error::input(format!("{place}: the sequence has more than the limit of {MOST_STEPS} steps")));
        }
        if let Step::Send(sent) = &step {
            self.count(place, sent.data.len())?;
        }
        self.steps.push(PlacedStep { place, step });
        Ok(())
    }

    /// Adds data to the last command, and says whether there was one. A pause may come between them.
    pub fn add_data(&mut self, place: Place, data: &[u8]) -> Result<bool> {
        self.count(place, data.len())?;
        let last = self.steps.iter_mut().rev().take(8).find(|placed| !matches!(placed.step, Step::Pause(_)));
        let Some(PlacedStep { step: Step::Send(sent), .. }) = last else { return Ok(false) };
        sent.data.extend(data);
        Ok(true)
    }

    /// Many warnings of one kind would only hide the others.
    pub fn warn(&mut self, place: Place, warning: &str) {
        const MOST_ALIKE: usize = 8;
        let warning_here = format!("{place}: {warning}");
        let alike = self.warnings.iter().filter(|given| given.ends_with(warning)).count();
        if alike < MOST_ALIKE && !self.warnings.contains(&warning_here) {
            self.warnings.push(warning_here);
        }
    }

    fn count(&mut self, place: Place, bytes: usize) -> Result<()> {
        self.bytes += bytes;
        if self.bytes > MOST_BYTES {
            return Err(Error::input(format!(
                "{place}: the sequence sends more than the limit of {} MB",
                MOST_BYTES >> 20
            )));
        }
        Ok(())
    }
}
