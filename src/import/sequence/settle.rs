//! Finds which family some steps are for, and does what only then can be done.

use super::Sequence;
use super::found::{Found, Habit, PlacedStep};
use crate::error::{Error, Parameter, Result};
use crate::family::{self, Driver, FAMILIES};
use crate::panel::Family;
use crate::step::{ANY_WORK, Step};

pub(super) fn settle(mut found: Found, named: Option<&dyn Driver>, source: String) -> Result<Sequence> {
    let family = family_of(&found.steps, named.map(Driver::family))?;
    let any = family::for_any(family);
    let driver = named.unwrap_or(any.as_ref());
    let reading = family::entry(family).sequences();
    if let Habit::Scripted(script) = &found.habit {
        script.check_rows(driver)?;
    }
    let is_captured = matches!(found.habit, Habit::Captured);
    let mut steps = Vec::new();
    let mut is_asleep = false;
    let mut is_wait_due = false;
    for PlacedStep { place, step } in std::mem::take(&mut found.steps) {
        let step = match step {
            Step::Send(sent) if is_captured && sent.opcode == reading.status_opcode() => Step::Wait(ANY_WORK),
            Step::Send(sent) if is_captured && !sent.data.is_empty() && driver.answer(sent.opcode).is_some() => {
                Step::Read { opcode: sent.opcode, length: sent.data.len() }
            }
            step => step,
        };
        if is_wait_due && !matches!(step, Step::Pause(_)) {
            steps.push(Step::Wait(ANY_WORK));
            is_wait_due = false;
        }
        let burn = match &step {
            Step::Send(sent) => driver.burns(sent).then_some(sent.opcode),
            Step::Read { opcode, .. } => driver.may_burn(*opcode).then_some(*opcode),
            _ => None,
        };
        if let Some(opcode) = burn {
            found.warn(place, &format!("command {opcode:02X} can program the OTP for good, so it is left out"));
            continue;
        }
        match &step {
            // A sleeping controller's BUSY never comes to rest.
            Step::Wait(_) if is_asleep || (is_captured && matches!(steps.last(), Some(Step::Wait(_)))) => continue,
            Step::Send(sent) => {
                is_asleep = driver.puts_to_sleep(sent);
                is_wait_due = matches!(found.habit, Habit::WaitsAlways) && reading.starts_work(sent.opcode);
            }
            Step::Reset | Step::ResetFor(_) => is_asleep = false,
            _ => {}
        }
        steps.push(step);
    }
    steps.extend(is_wait_due.then_some(Step::Wait(ANY_WORK)));
    Ok(Sequence { family, steps, source, warnings: found.warnings })
}

/// One family's settings burn the other's OTP, so it is never guessed.
fn family_of(steps: &[PlacedStep], named: Option<Family>) -> Result<Family> {
    if !steps.iter().any(|placed| matches!(placed.step, Step::Send(_) | Step::Read { .. })) {
        return Err(Error::input("it sends no command"));
    }
    let gives_data = |opcode: &u8| {
        steps
            .iter()
            .any(|placed| matches!(&placed.step, Step::Send(sent) if sent.opcode == *opcode && !sent.data.is_empty()))
    };
    let shown = FAMILIES.into_iter().filter(|entry| entry.sequences().signs().iter().any(gives_data));
    match (&shown.map(|entry| entry.family()).collect::<Vec<_>>()[..], named) {
        (&[shown], Some(named)) if shown != named => {
            Err(Error::input(format!("its commands are those of the {shown} family, and the named panel's is {named}"))
                .with_hint("name another panel, or none")
                .about(Parameter::Panel))
        }
        (_, Some(family)) | (&[family], None) => Ok(family),
        _ => Err(Error::usage("its commands do not show which family of controllers they are for")
            .with_hint("name a panel of that family")
            .about(Parameter::Panel)),
    }
}
