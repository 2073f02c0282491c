//! A draw's steps as rows that hold no frame, so that firmware can repeat them with any.

use std::time::Duration;

use crate::catalogue::Panel;
use crate::display::OfflineDraw;
use crate::error::{Error, Result};
use crate::family::Planes;
use crate::session::{RESET_RECOVERY, wait_limit};
use crate::step::{Instruction, Step, Wait};

/// One thing for a driver's interpreter to do.
#[derive(Clone, Debug, PartialEq)]
pub enum Row {
    Reset { low_ms: u16 },
    Delay { ms: u16 },
    Wait { limit_seconds: u16 },
    Send(Instruction),
    Plane { opcode: u8, sources: Sources },
}

/// What a plane on the wire is the exclusive or of. That covers a copy, an inversion, a plain plane, and any
/// renumbering of four greys.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sources {
    pub first: bool,
    pub second: bool,
    /// The first plane of the previous frame.
    pub previous: bool,
    pub ones: bool,
}

impl Sources {
    /// The templates' names for them.
    pub fn names(self) -> Vec<&'static str> {
        let all = [(self.first, "FIRST"), (self.second, "SECOND"), (self.previous, "PREVIOUS"), (self.ones, "ONES")];
        let names: Vec<_> = all.into_iter().filter_map(|(is_used, name)| is_used.then_some(name)).collect();
        if names.is_empty() { vec!["ZEROS"] } else { names }
    }
}

/// Plans the draw with empty planes, and again with each of them filled. What changes shows where that plane goes.
pub fn rows(panel: &Panel, draw: &OfflineDraw, plane_bytes: usize, frame_bytes: usize) -> Result<Vec<Row>> {
    // The second plane of black-and-white glass is always empty, and is no part of its frame.
    let filled_second = if frame_bytes > plane_bytes { 0xFF } else { 0 };
    let plan = |first: u8, second: u8, previous: u8| {
        let planes = Planes { first: vec![first; plane_bytes], second: vec![second; plane_bytes] };
        draw.steps(&planes, &vec![previous; plane_bytes])
    };
    let empty = plan(0, 0, 0)?;
    let (with_first, with_second, with_previous) = (plan(0xFF, 0, 0)?, plan(0, filled_second, 0)?, plan(0, 0, 0xFF)?);

    let driver = panel.driver();
    let mut rows = Vec::new();
    for (place, step) in empty.iter().enumerate() {
        match step {
            Step::Reset => rows.extend(reset(panel.spec.reset_pulse)?),
            Step::ResetFor(pulse) => rows.extend(reset(*pulse)?),
            Step::Pause(time) => rows.push(Row::Delay { ms: millis(*time)? }),
            // This was the wait for a read's answer.
            Step::Wait(Wait::Brief) if matches!(rows.last(), Some(Row::Wait { .. })) => {}
            Step::Wait(kind) => rows.push(wait(*kind)?),
            Step::Read { .. } | Step::Receive(_) => {}
            Step::Send(sent) if driver.answer(sent.opcode).is_some() => {}
            Step::Send(sent) => {
                driver.check_command(sent)?;
                let changes = |steps: &[Step]| steps.get(place) != Some(step);
                let sources = Sources {
                    first: changes(&with_first),
                    second: changes(&with_second),
                    previous: changes(&with_previous),
                    ones: sent.data.first() == Some(&0xFF),
                };
                let plain = vec![if sources.ones { 0xFF } else { 0 }; plane_bytes];
                if sent.data == plain {
                    rows.push(Row::Plane { opcode: sent.opcode, sources });
                } else if sources.first || sources.second || sources.previous {
                    return Err(beyond_a_table("a plane that is not laid out as its frame is"));
                } else {
                    sixteen_bits(sent.data.len() as u128)?;
                    rows.push(Row::Send(sent.clone()));
                }
            }
            Step::Burn(_) | Step::Select(_) => return Err(beyond_a_table(&format!("the step `{step}`"))),
        }
    }
    Ok(rows)
}

fn reset(pulse: Duration) -> Result<[Row; 3]> {
    let recovery = Row::Delay { ms: millis(RESET_RECOVERY.max(pulse))? };
    Ok([Row::Reset { low_ms: millis(pulse)? }, recovery, wait(Wait::Brief)?])
}

fn wait(kind: Wait) -> Result<Row> {
    Ok(Row::Wait { limit_seconds: sixteen_bits(wait_limit(kind).as_millis().div_ceil(1000))? })
}

fn millis(time: Duration) -> Result<u16> {
    sixteen_bits(time.as_micros().div_ceil(1000))
}

fn sixteen_bits(amount: u128) -> Result<u16> {
    amount.try_into().map_err(|_| beyond_a_table(&format!("a length of {amount}")))
}

fn beyond_a_table(what: &str) -> Error {
    Error::usage(format!("a driver's table cannot hold {what}"))
}
