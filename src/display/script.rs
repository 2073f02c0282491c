//! Running a script.

use super::runner::Runner;
use super::silicon;
use crate::error::{Error, Result};
use crate::family::FAMILIES;
use crate::step::{Script, Step, Wait};

/// What one of a script's reads gave.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// The opcode that was read.
    pub command: u8,
    /// Its answer.
    pub data: Vec<u8>,
}

pub(super) fn run(runner: &mut Runner, script: &Script) -> Result<Vec<Reply>> {
    let has_two_selects = runner.named_panel().is_some_and(|panel| panel.spec.uses_cs2());
    if let Some(line) = script.line_with_select().filter(|_| !has_two_selects) {
        let refusal = Error::input("`CS` chooses among two chip selects").with_hint("name a panel that has two");
        return Err(refusal.in_input(format_args!("line {line}")));
    }
    let possible = match runner.named_panel() {
        Some(panel) => vec![panel.driver()],
        None => FAMILIES.map(|entry| entry.driver(None)).into(),
    };
    // What is a row's length to one family may be a value to another.
    if possible.iter().all(|driver| script.check_rows(driver.as_ref()).is_err()) {
        script.check_rows(possible[0].as_ref())?;
    }
    for driver in possible {
        if !script.plan(driver.as_ref())?.reads.is_empty() {
            runner.require(|driver| driver.reading().map(drop))?;
        }
    }
    let blind_time = runner.named_panel().filter(|_| !runner.has_busy_wire()).map(|panel| panel.spec.refresh_time);
    let replies = runner.job(|session| {
        let driver = session.driver();
        script.check_rows(driver.as_ref())?;
        let mut plan = script.plan(driver.as_ref())?;
        for warning in plan.warnings {
            session.observer().warn(warning);
        }
        if !plan.reads.is_empty() {
            silicon::confirm_reads(session)?;
        }
        // With no BUSY wire each wait lasts its whole length, so it is this panel's refresh and not any panel's.
        for step in &mut plan.steps {
            if let (Step::Wait(Wait::Unknown(length)), Some(time)) = (step, blind_time) {
                *length = time;
            }
        }
        if !plan.slept {
            plan.steps.extend(driver.make_safe());
        }
        session.run(&[Step::Reset])?;
        let answers = session.drive(&plan.steps, None)?;
        Ok(plan.reads.into_iter().zip(answers).map(|(command, data)| Reply { command, data }).collect())
    })?;
    if let Some(glass) = runner.save_simulated_glass()? {
        runner.observer.note(format!("a picture of the simulated panel is in {}", glass.path.display()));
    }
    Ok(replies)
}
