//! The commands that a script, an init table, a driver or a capture sends.

mod capture;
mod driver;
mod found;
mod in_code;
mod settle;
mod table;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::Path;

pub use self::capture::Channels;
use self::found::{Found, Habit, Place};
use super::waveforms::sent;
use crate::error::{Error, Parameter, Result};
use crate::family::sequences::{ImpliedGlass, last_value, last_values};
use crate::family::{self, Driver, solomon, ultrachip};
use crate::panel::Family;
use crate::step::{Instruction, NAME_COLUMNS, Script, Step};
use crate::waveform::Waveform;
use crate::{files, text};

/// A driver with a picture or two in it is smaller.
const LONGEST_SOURCE: u64 = 8 << 20;
/// A pipe cannot be read twice, so it is held in memory.
const LONGEST_PIPE: u64 = 64 << 20;

/// Which part of a file to read, and how.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SequenceOptions {
    /// The table or the function, by its name or its line.
    pub name: Option<String>,
    /// Which of a capture's channels carry the bus, where their names do not tell.
    pub channels: Channels,
}

/// What someone else's code sends to a panel. It holds nothing that burns the OTP.
#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    family: Family,
    pub(crate) steps: Vec<Step>,
    /// The name of the file that it is from.
    pub(crate) source: String,
    warnings: Vec<String>,
}

/// `named` is the driver of the panel that the sequence is known to be for. `progress` gets the share that is done.
pub fn read(
    path: &Path,
    options: &SequenceOptions,
    named: Option<&dyn Driver>,
    progress: &mut dyn FnMut(f64),
) -> Result<Sequence> {
    let name = files::input_name(path);
    let found = if path.is_file() {
        File::open(path).map_err(files::unreadable).and_then(|file| find(file, path, options, progress))
    } else {
        find(Cursor::new(files::read_at_most(path, LONGEST_PIPE)?), path, options, progress)
    };
    let source = text::fit_for_one_line(&path.file_name().unwrap_or_default().to_string_lossy());
    found.and_then(|found| settle::settle(found, named, source)).map_err(|error| error.prefixed(name))
}

fn find(
    mut file: impl Read + Seek,
    path: &Path,
    options: &SequenceOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Found> {
    let mut head = Vec::new();
    file.by_ref()
        .take(capture::HEAD_BYTES)
        .read_to_end(&mut head)
        .and_then(|_| file.rewind())
        .map_err(files::unreadable)?;
    if let Some(format) = capture::CaptureFormat::of(&head) {
        return capture::decode(format, file, &options.channels, progress);
    }
    let text = text::decode(&files::read_limited(file, LONGEST_SOURCE)?).ok_or_else(|| {
        Error::input("it is not text, and no capture")
            .with_hint("epd reads sigrok's .sr, DSView's .dsl and Saleae's raw .csv")
    })?;
    let text = text.replace('\u{a0}', " ");
    match text.parse::<Script>() {
        Ok(script) => {
            let mut found = Found::new(Habit::Scripted(script.clone()));
            script
                .statements()
                .iter()
                .try_for_each(|statement| found.push(Place::Line(statement.line), statement.step.clone()))?;
            Ok(found)
        }
        Err(not_a_script) => in_code::find(&text, path, options.name.as_deref())?.ok_or_else(|| {
            not_a_script.prefixed("it holds no init table and no function that sends a command, and as a script")
        }),
    }
}

impl Sequence {
    /// The family of the controller that it is for.
    pub fn family(&self) -> Family {
        self.family
    }

    /// What of its file was left out.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// A line for each step, with its command's name, and with a frame as its length.
    pub fn listing(&self) -> String {
        let line = |step: &Step| format!("{:NAME_COLUMNS$}{step}\n", self.name_of(step));
        self.steps.iter().map(line).collect()
    }

    /// Fails unless it changes the glass.
    pub fn require_refresh(&self) -> Result<()> {
        if self.refreshes().is_empty() {
            return Err(Error::input("the sequence has no refresh, so it shows no picture").prefixed(&self.source));
        }
        Ok(())
    }

    /// The waveform that it uploads last. That has its voltages if the sequence sends them all.
    pub fn waveform(&self) -> Result<Waveform> {
        let commands = self.commands();
        let tables: &[u8] =
            if self.family == Family::Solomon { &[solomon::command::LUT] } else { &ultrachip::lut::OPCODES };
        let last_upload =
            commands.iter().rposition(|command| tables.contains(&command.opcode) && !command.data.is_empty());
        let end = self.refreshes().into_iter().find(|&place| Some(place) > last_upload).unwrap_or(commands.len());
        let mut settings = last_values(&commands[..end]);
        let found = match self.family {
            Family::Solomon => {
                sent::lut_among(&settings).map(|lut| solomon::lut::decode(solomon::lut::LAYOUTS, &lut, None))
            }
            Family::UltraChip => {
                let registers = ultrachip::lut::REGISTERS;
                if registers.iter().any(|&opcode| last_value(&settings, opcode).is_none()) {
                    settings.retain(|setting| !registers.contains(&setting.opcode));
                }
                sent::tables_among(ultrachip::lut::LAYOUTS, &settings)
            }
        };
        let missing =
            || Error::input("the sequence uploads no whole waveform").with_hint("its panel may use the one in the OTP");
        found.unwrap_or_else(|| Err(missing())).map_err(|error| error.prefixed(&self.source))
    }

    pub(crate) fn name_of(&self, step: &Step) -> &'static str {
        match *step {
            Step::Send(Instruction { opcode, .. }) | Step::Read { opcode, .. } | Step::Burn(opcode) => {
                family::for_any(self.family).name(opcode)
            }
            Step::Reset | Step::ResetFor(_) => "hardware reset",
            Step::Select(_) => "chip select",
            Step::Wait(_) => "wait for BUSY",
            Step::Pause(_) => "pause",
            Step::Receive(_) => "answer",
        }
    }

    fn commands(&self) -> Vec<Instruction> {
        self.steps
            .iter()
            .filter_map(|step| if let Step::Send(sent) = step { Some(sent.clone()) } else { None })
            .collect()
    }

    /// The places among its commands of those that change the glass.
    pub(crate) fn refreshes(&self) -> Vec<usize> {
        family::entry(self.family).sequences().refreshes(&self.commands())
    }

    /// Its commands before the first refresh.
    pub(crate) fn setup(&self) -> Vec<Instruction> {
        let mut commands = self.commands();
        commands.truncate(self.refreshes().first().map_or(usize::MAX, |first| *first));
        commands
    }

    pub(crate) fn glass(&self) -> ImpliedGlass {
        family::entry(self.family).sequences().glass(&self.setup())
    }

    /// The refusal of a job that needs a panel, where none is named and the sequence gives no size.
    pub fn no_size(&self) -> Error {
        Error::usage(format!("{}: the sequence gives no size that a known panel can have", self.source))
            .with_hint("name the nearest panel")
            .about(Parameter::Panel)
    }
}
