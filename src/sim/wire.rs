//! A log of what the simulated controller hears at its pins, in the notation of steps.

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::error::Result;
use crate::files;
use crate::step::Step;
use crate::transport::Chips;

pub(super) struct WireLog {
    path: PathBuf,
    file: File,
    /// What has been heard and not yet written. The last step may still grow.
    steps: Vec<Step>,
    /// Whether CS# has stayed low since the last step began.
    is_in_transfer: bool,
    chips: Option<Chips>,
}

impl WireLog {
    pub fn create(path: &Path) -> Result<Self> {
        let file = File::create(path).map_err(|error| files::cannot_write(path, error))?;
        Ok(Self { path: path.to_owned(), file, steps: Vec::new(), is_in_transfer: false, chips: None })
    }

    pub fn reset(&mut self, pulse: Duration) {
        self.steps.push(Step::ResetFor(Duration::from_millis(pulse.as_secs_f64().mul_add(1e3, 0.5) as u64)));
    }

    pub fn select(&mut self, chips: Chips) {
        if self.chips.replace(chips) != Some(chips) {
            self.steps.push(Step::Select(chips));
        }
    }

    pub fn command(&mut self, opcode: u8) {
        self.steps.push(Step::send(opcode, []));
        self.is_in_transfer = true;
    }

    pub fn data(&mut self, byte: u8) {
        if let Some(Step::Send(instruction)) = self.steps.last_mut() {
            instruction.data.push(byte);
        }
    }

    pub fn answered(&mut self) {
        let was_in_transfer = std::mem::replace(&mut self.is_in_transfer, true);
        let Some(last) = self.steps.last_mut().filter(|_| was_in_transfer) else {
            return self.steps.push(Step::Receive(1));
        };
        match last {
            Step::Send(question) => *last = Step::Read { opcode: question.opcode, length: 1 },
            Step::Read { length, .. } | Step::Receive(length) => *length += 1,
            _ => {}
        }
    }

    pub fn end_transfer(&mut self) {
        self.is_in_transfer = false;
    }

    /// Writes what has been heard. The host must have finished its command, as it has when it looks at BUSY.
    pub fn flush(&mut self) -> Result<()> {
        let lines: String = self.steps.drain(..).map(|step| format!("{step}\n")).collect();
        self.file.write_all(lines.as_bytes()).map_err(|error| files::cannot_write(&self.path, error))
    }
}
