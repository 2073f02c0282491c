//! Where two waveforms drive the glass differently, whatever their bytes are.

use std::collections::BTreeSet;
use std::fmt;

use super::conditions::Rail;
use super::drive::{Drive, RowName, Segment};
use super::model::Waveform;
use super::row::{Level, Phase};
use crate::text::excerpt;

/// A controller's nearest rate is about this far from the one that was asked for.
const RATE_TOLERANCE: f64 = 0.01;

/// One way in which two waveforms differ. Each pair has the first one's value first.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Difference {
    /// A row's levels differ.
    Row {
        /// The row.
        name: RowName,
        /// The first frame where they do, from 0.
        frame: u64,
        /// The levels in that frame.
        levels: [Level; 2],
    },
    /// Both give a frame rate, and these differ.
    Hertz([f64; 2]),
    /// Both give a voltage, and these differ.
    Volts(Rail, [f64; 2]),
    /// Both are in one layout, and differ in this code of it.
    Code(String),
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Row { name, frame, levels: [first, second] } => {
                write!(f, "{name} differs from frame {frame}: {first} against {second}")
            }
            Self::Hertz([first, second]) => write!(f, "the rate is {first} Hz against {second} Hz"),
            Self::Volts(rail, [first, second]) => write!(f, "{rail} is {first} V against {second} V"),
            Self::Code(key) => write!(f, "the code {} differs", excerpt(key)),
        }
    }
}

impl Waveform {
    /// Compares what each kind of pixel gets, frame for frame, and the rate and the voltages that both give.
    pub fn differences(&self, other: &Self) -> Vec<Difference> {
        // Bytes do not say what their rows are for, so both are read for the same kind of refresh.
        let refresh =
            other.written().filter(|_| self.written().is_none()).map_or(self.likely_refresh(), Drive::refresh);
        let drives = [self.drive(refresh), other.drive(refresh)];
        let names: BTreeSet<_> = drives.iter().flat_map(|drive| drive.rows.keys().copied()).collect();
        let mut differences: Vec<_> = names.into_iter().filter_map(|name| first_difference(name, &drives)).collect();

        let [first, second] = drives.each_ref().map(|drive| &drive.conditions);
        if let (Some(first), Some(second)) = (first.hertz(), second.hertz())
            && (first / second - 1.0).abs() > RATE_TOLERANCE
        {
            differences.push(Difference::Hertz([first, second]));
        }
        for &rail in first.millivolts.keys() {
            if let (Some(first), Some(second)) = (first.volts(rail), second.volts(rail))
                && first != second
            {
                differences.push(Difference::Volts(rail, [first, second]));
            }
        }
        // A LUT always has rate codes, and its drive leaves out only the usual ones.
        let gives_rates = |waveform: &Self| waveform.written().is_none_or(|drive| drive.hertz().is_some());
        let own_rates = (self.layout == other.layout && gives_rates(self) && gives_rates(other))
            .then(|| self.layout.code_key("rates"));
        let shared = first.codes.keys().filter(|key| second.codes.contains_key(*key));
        let keys: BTreeSet<_> = shared.chain(&own_rates).collect();
        let differing = keys.into_iter().filter(|key| first.codes.get(*key) != second.codes.get(*key));
        differences.extend(differing.cloned().map(Difference::Code));
        differences
    }
}

fn first_difference(name: RowName, drives: &[Drive; 2]) -> Option<Difference> {
    let mut rows = drives.each_ref().map(|drive| Segment::unrolled(drive.row(name)).into_iter());
    let mut running = rows.each_mut().map(Iterator::next);
    let mut frame = 0;
    // A row that has ended rests at ground.
    while let Some(step) = running.iter().flatten().map(|phase| phase.frames).min() {
        let levels = running.map(|phase| phase.map_or(Level::Ground, |phase| phase.level));
        if levels[0] != levels[1] {
            return Some(Difference::Row { name, frame, levels });
        }
        frame += u64::from(step);
        for (phase, row) in running.iter_mut().zip(&mut rows) {
            let rest = phase.map(|phase| Phase { frames: phase.frames - step, ..phase });
            *phase = rest.filter(|rest| rest.frames > 0).or_else(|| row.next());
        }
    }
    None
}
