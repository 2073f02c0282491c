//! Gives someone else's commands to a simulated controller, to see what they draw and what it holds against them.

use super::glass::SharedGlass;
use super::model::{ControllerModel, Fixture};
use super::mpsse::Simulator;
use super::objection::{Objection, Objections, objection, require};
use crate::catalogue::Panel;
use crate::error::Result;
use crate::frame::{Frame, Ink};
use crate::import::Sequence;
use crate::step::{Instruction, Step};

/// A long capture draws the same few pictures again and again, and only its last ones can show.
const MOST_REFRESHES: usize = 64;

/// What a sequence did on the simulator.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replay {
    /// What the glass then shows. It began white.
    pub glass: Frame,
    /// What would have harmed or confused a real controller, by our reading of its datasheet.
    pub objections: Vec<Objection>,
}

impl Simulator {
    /// Runs a sequence on a panel, at the sequence's own size where the panel's controller can drive that. The glass
    /// shows what was sent even where the simulator objects.
    pub fn replay(sequence: &Sequence, panel: &Panel) -> Result<Replay> {
        let panel = panel.extended(&panel.size_keys(sequence)).unwrap_or(panel.clone());
        let glass = SharedGlass::showing(Frame::filled(panel.width(), panel.height(), Ink::White));
        let fixture = Fixture {
            panel: panel.spec,
            setup: panel.setup,
            options: "".parse()?,
            glass: glass.clone(),
            otp_file: None,
            is_forgiving: true,
        };
        let mut chip = super::model(fixture).map_err(Objection::into_error)?;
        let mut objections = Objections::default();
        let refreshes = sequence.refreshes();
        let skipped = &refreshes[..refreshes.len().saturating_sub(MOST_REFRESHES)];
        let mut commands = 0;
        for step in &sequence.steps {
            match step {
                Step::Reset | Step::ResetFor(_) => {
                    objections.note(chip.hardware_reset());
                    chip.activity_mut().finish_work();
                }
                Step::Wait(_) => chip.activity_mut().finish_work(),
                Step::Pause(time) => chip.activity_mut().now += *time,
                Step::Select(chips) => chip.select(*chips),
                Step::Send(sent) => {
                    if skipped.binary_search(&commands).is_err() {
                        send(chip.as_mut(), sent, refreshes.binary_search(&commands).is_ok(), &mut objections);
                    }
                    commands += 1;
                }
                Step::Read { .. } | Step::Receive(_) | Step::Burn(_) => {}
            }
        }
        Ok(Replay { glass: glass.frame(), objections: objections.list })
    }
}

fn send(chip: &mut dyn ControllerModel, sent: &Instruction, is_refresh: bool, objections: &mut Objections) {
    let activity = chip.activity_mut();
    let is_early = activity.is_busy() && !activity.asleep;
    objections.note(require(!is_early, || format!("command {:02X} was sent with no wait for BUSY", sent.opcode)));
    activity.finish_work();
    activity.refreshed_at = None;
    objections.note(chip.command(sent.opcode));
    for &byte in &sent.data {
        objections.note(chip.data(byte));
    }
    if is_refresh && chip.activity().refreshed_at.is_none() {
        objections.note(chip.show_ram().map_err(|_| objection("what is in RAM could not be shown")));
    }
}
