//! A script of `epd raw`, and the steps that it becomes on one kind of controller.

use super::notation::{self, ANY_WORK, Statement};
use super::{Instruction, Step, Vocabulary};
use crate::error::{Error, Result};

/// Commands, waits and reads to send as they are, parsed from the notation of `epd raw`.
///
/// What its opcodes mean is judged when it is run, since that depends on the controller.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script(Vec<Statement>);

impl std::str::FromStr for Script {
    type Err = Error;

    fn from_str(source: &str) -> Result<Self> {
        notation::parse(source).map(Self)
    }
}

/// A script as steps for one kind of controller. It holds nothing that burns the OTP.
#[derive(Debug, Default)]
pub struct ScriptPlan {
    /// They end once the last command has finished, or with a reset if it was deep sleep.
    pub steps: Vec<Step>,
    /// The opcode of each read.
    pub reads: Vec<u8>,
    pub warnings: Vec<String>,
    /// Whether the script left the controller asleep, so that its steps end in a reset.
    pub slept: bool,
}

impl Script {
    pub(crate) fn statements(&self) -> &[Statement] {
        &self.0
    }

    /// Fails if this is a table whose rows hold their own lengths, as this kind of controller would read it.
    pub(crate) fn check_rows(&self, vocabulary: &dyn Vocabulary) -> Result<()> {
        let Some(line) = self.line_with_length_byte(vocabulary) else { return Ok(()) };
        Err(Error::input("the byte after the opcode is the length of the row, and would be sent as a value")
            .with_hint("remove each row's length byte, as in `04 41 00 32` for `0x04, 3, 0x41, 0x00, 0x32`")
            .in_input(format_args!("line {line}")))
    }

    pub(crate) fn plan(&self, vocabulary: &dyn Vocabulary) -> Result<ScriptPlan> {
        let needs_waits = self.is_simulators_log();
        let mut plan = ScriptPlan::default();
        for (at, Statement { line, step }) in self.0.iter().enumerate() {
            let next = self.0[at + 1..].iter().take(2).find(|later| !matches!(later.step, Step::Wait(_)));
            let is_answered_later = next.is_some_and(|next| matches!(next.step, Step::Receive(_)));
            let added = match step {
                Step::Send(sent) if is_answered_later => plan.add_question(sent, vocabulary),
                _ => plan.add(step, *line, vocabulary),
            };
            added.map_err(|error| error.in_input(format_args!("line {line}")))?;
            if needs_waits && matches!(step, Step::Send(_)) && !plan.slept {
                plan.steps.push(Step::Wait(ANY_WORK));
            }
        }
        plan.steps.push(if plan.slept { Step::Reset } else { Step::Wait(ANY_WORK) });
        Ok(plan)
    }

    /// The simulator logs what arrives at the controller's pins, so its log times each reset and shows no wait.
    fn is_simulators_log(&self) -> bool {
        let has_wait = self.0.iter().any(|statement| matches!(statement.step, Step::Wait(_) | Step::Pause(_)));
        matches!(self.0[0].step, Step::ResetFor(_)) && !has_wait
    }

    /// The first line that chooses among two chip selects.
    pub(crate) fn line_with_select(&self) -> Option<usize> {
        self.0.iter().find(|statement| matches!(statement.step, Step::Select(_))).map(|statement| statement.line)
    }

    /// One row can count its own data by chance. It is taken for a row of an init table only if the
    /// command's length shows that, or if every other row does the same.
    fn line_with_length_byte(&self, vocabulary: &dyn Vocabulary) -> Option<usize> {
        let mut rows = Vec::new();
        for Statement { line, step } in &self.0 {
            match step {
                Step::Send(sent) if vocabulary.has_length_byte(sent) => return Some(*line),
                Step::Send(sent) if sent.data.len() > 1 => rows.push((*line, sent.counts_its_own_data())),
                _ => {}
            }
        }
        let all_count = rows.len() > 1 && rows.iter().all(|(_, counts)| *counts);
        all_count.then(|| rows[0].0)
    }
}

impl ScriptPlan {
    fn add(&mut self, step: &Step, line: usize, vocabulary: &dyn Vocabulary) -> Result<()> {
        match step {
            Step::Reset | Step::ResetFor(_) => self.slept = false,
            Step::Pause(_) => {}
            Step::Read { opcode, length } => return self.add_read(*opcode, *length, vocabulary),
            Step::Send(sent) if sent.data.is_empty() && vocabulary.answer(sent.opcode).is_some() => {
                return self.add_read(sent.opcode, 0, vocabulary);
            }
            Step::Send(sent) => {
                self.require_awake()?;
                vocabulary.check_command(sent)?;
                if let Some(surprise) = vocabulary.surprising_length(sent) {
                    self.warnings.push(format!("line {line}: {surprise}"));
                }
                self.slept = vocabulary.puts_to_sleep(sent);
            }
            Step::Receive(_) => {
                let last = self.steps.iter().rfind(|step| !matches!(step, Step::Wait(_)));
                let Some(Step::Send(question)) = last else {
                    return Err(Error::input("there is no command before this read"));
                };
                vocabulary.check_read(question.opcode)?;
                self.reads.push(question.opcode);
            }
            Step::Wait(_) | Step::Select(_) | Step::Burn(_) => self.require_awake()?,
        }
        self.steps.push(step.clone());
        Ok(())
    }

    /// Adds a command whose answer a later statement reads.
    fn add_question(&mut self, sent: &Instruction, vocabulary: &dyn Vocabulary) -> Result<()> {
        self.require_awake()?;
        vocabulary.check_read(sent.opcode)?;
        self.steps.push(Step::Send(sent.clone()));
        Ok(())
    }

    fn add_read(&mut self, opcode: u8, given_length: usize, vocabulary: &dyn Vocabulary) -> Result<()> {
        self.require_awake()?;
        vocabulary.check_read(opcode)?;
        let answer = vocabulary.answer(opcode).unwrap_or_default();
        let Some(length) = Some(given_length).filter(|&length| length > 0).or(answer.length) else {
            return Err(Error::input(format!("say how many bytes to read, as in `read {opcode:02X} 4`")));
        };
        self.reads.push(opcode);
        if answer.after_wait {
            self.steps.extend(Step::read_after_wait(opcode, length));
        } else {
            self.steps.push(Step::Read { opcode, length });
        }
        Ok(())
    }

    fn require_awake(&self) -> Result<()> {
        if self.slept {
            return Err(Error::input("the controller is in deep sleep here").with_hint("only `reset` wakes it"));
        }
        Ok(())
    }
}
