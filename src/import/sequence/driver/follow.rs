//! Runs the statements of a function and of those that it calls, and notes what they send.

use std::collections::HashSet;
use std::time::Duration;

use super::calls::{self, Meaning};
use super::{Function, Program};
use crate::error::{Error, Result};
use crate::import::code::{self, Evaluator, Locals, Syntax};
use crate::import::sequence::found::{Found, Habit, Place};
use crate::step::{ANY_WORK, Step};

/// Calls and blocks may nest this deep.
const DEEPEST: usize = 32;
/// A few functions that each call the next many times would otherwise run for years.
const MOST_STATEMENTS: usize = 200_000;
const LONGEST_PAUSE_MILLIS: u64 = 60_000;

const TABLE_HINT: &str = "if it sends a waveform's table, take it out, and give this file to `epd lut upload`";

const BRANCHES: [&str; 5] = ["if_statement", "switch_statement", "try_statement", "match_statement", "with_statement"];
const LOOPS: [&str; 4] = ["for_statement", "for_range_loop", "while_statement", "do_statement"];

struct Follower<'a, 'p> {
    program: &'p Program<'a>,
    found: Found,
    /// The functions that are running, the innermost last.
    running: Vec<usize>,
    depth: usize,
    statements: usize,
}

/// A function that is running.
struct Activation<'a, 'p> {
    function: &'p Function<'a>,
    locals: Locals,
    has_returned: bool,
}

pub(super) fn from<'a>(program: &Program<'a>, function: &Function<'a>) -> Result<Found> {
    let mut follower =
        Follower { program, found: Found::new(Habit::Plain), running: Vec::new(), depth: 0, statements: 0 };
    let unknown =
        function.parameters.iter().filter_map(|parameter| Some((code::parameter_name(*parameter)?.to_owned(), None)));
    follower.run(function, unknown.collect())?;
    Ok(follower.found)
}

impl<'a, 'p> Follower<'a, 'p> {
    fn run(&mut self, function: &'p Function<'a>, locals: Locals) -> Result<()> {
        let definition = function.definition;
        let Some(body) = definition.field("body").filter(|body| !body.has_error()) else {
            return Err(definition.not_understood());
        };
        self.running.push(definition.id());
        self.statement(body, &mut Activation { function, locals, has_returned: false })?;
        self.running.pop();
        Ok(())
    }

    fn statement(&mut self, statement: Syntax<'a>, activation: &mut Activation<'a, 'p>) -> Result<()> {
        self.statements += 1;
        if self.depth == DEEPEST || self.statements > MOST_STATEMENTS {
            return Err(statement
                .blame(format!("the code passes the limit of {DEEPEST} levels or {MOST_STATEMENTS} statements")));
        }
        self.depth += 1;
        let kind = statement.kind();
        match kind {
            "compound_statement" | "block" => self.block(statement, activation)?,
            "pass_statement" | "global_statement" | "import_statement" | "import_from_statement" => {}
            "expression_statement" | "declaration" | "return_statement" => {
                for part in statement.children() {
                    self.expression(part, statement, activation)?;
                }
                activation.has_returned = kind == "return_statement";
            }
            _ if BRANCHES.contains(&kind) || LOOPS.contains(&kind) => {
                self.skip(statement, statement.line(), activation)?
            }
            _ => return Err(statement.not_understood()),
        }
        self.depth -= 1;
        Ok(())
    }

    fn block(&mut self, block: Syntax<'a>, activation: &mut Activation<'a, 'p>) -> Result<()> {
        let code = block.code;
        let within = activation.function.definition.lines();
        for statement in block.children() {
            // A directive within a branch goes with that branch, which is skipped whole.
            let lines = if statement.field("condition").is_some() {
                statement.line()..=statement.line()
            } else {
                statement.lines()
            };
            match code.conditional_over(&within, &lines) {
                _ if activation.has_returned => break,
                Some(directive) => self.skip(statement, *directive.start(), activation)?,
                None => self.statement(statement, activation)?,
            }
        }
        Ok(())
    }

    /// A part of a statement that has no statements in it.
    fn expression(
        &mut self,
        expression: Syntax<'a>,
        statement: Syntax<'a>,
        activation: &mut Activation<'a, 'p>,
    ) -> Result<()> {
        let is_macro = statement.kind() == "expression_statement" && expression.kind() == "identifier";
        if expression.is_call() || is_macro {
            return self.call(expression, activation);
        }
        let value = expression.field("right").or(expression.field("value"));
        let is_assignment = expression.kind().contains("assignment") || expression.kind() == "init_declarator";
        match value.filter(|value| is_assignment && value.is_call()) {
            Some(call) if self.program.evaluator.value(call, &activation.locals).is_err() => {
                self.call(call, activation)?
            }
            Some(_) => {}
            None => {
                let calls = expression.descendants(Syntax::is_call);
                if let Some(call) = calls.into_iter().find(|call| self.program.meaning(*call) != Meaning::Nothing) {
                    return Err(call.blame(format!("{} is part of an expression, so it may never run", call.shown())));
                }
            }
        }
        let is_plain = is_assignment && expression.field("operator").is_none_or(|operator| operator.text() == "=");
        let known =
            value.filter(|_| is_plain).and_then(|value| self.program.evaluator.value(value, &activation.locals).ok());
        forget_targets(expression, &mut activation.locals);
        // The type of a C variable is known only where it is declared.
        let name = if expression.is_c() { expression.field("declarator") } else { expression.field("left") };
        if let Some(name) = name.filter(|name| name.kind() == "identifier") {
            activation.locals.insert(
                name.text().into(),
                known.and_then(|known| Evaluator::stored_as(known, statement.field("type"))),
            );
        }
        Ok(())
    }

    fn call(&mut self, call: Syntax<'a>, activation: &mut Activation<'a, 'p>) -> Result<()> {
        let evaluator = self.program.evaluator;
        let place = Place::Line(call.line());
        let arguments = call.arguments();
        let inner_calls = arguments.iter().flat_map(|argument| argument.descendants(Syntax::is_call));
        if let Some(inner) = inner_calls.into_iter().find(|inner| self.may_send(*inner)) {
            return Err(inner.not_understood());
        }
        match (self.program.meaning(call), &arguments[..]) {
            (Meaning::Nothing, _) => {}
            (Meaning::Wait, _) => self.found.push(place, Step::Wait(ANY_WORK))?,
            (Meaning::Reset, _) => self.found.push(place, Step::Reset)?,
            (Meaning::Command, &[opcode]) => {
                let number = evaluator.number(opcode, &activation.locals)?;
                let opcode =
                    u8::try_from(number).map_err(|_| opcode.blame(format!("{} is not a byte", opcode.shown())))?;
                self.found.push(place, Step::send(opcode, []))?;
            }
            (Meaning::Data, &[data]) => {
                if !self.found.add_data(place, &evaluator.bytes(data, &activation.locals)?)? {
                    return Err(call.blame("this data does not follow a command"));
                }
            }
            (Meaning::Pause, &[time]) => {
                let millis = u64::try_from(evaluator.number(time, &activation.locals)?)
                    .ok()
                    .filter(|millis| *millis <= LONGEST_PAUSE_MILLIS);
                let millis =
                    millis.ok_or_else(|| time.blame(format!("{} is not a pause of up to a minute", time.shown())))?;
                self.found.push(place, Step::Pause(Duration::from_millis(millis)))?;
            }
            (Meaning::Data, _) => return Err(call.not_understood().with_hint(TABLE_HINT)),
            _ => self.call_function(call, activation)?,
        }
        arguments.into_iter().for_each(|argument| forget_targets(argument, &mut activation.locals));
        Ok(())
    }

    fn call_function(&mut self, call: Syntax<'a>, caller: &Activation<'a, 'p>) -> Result<()> {
        let callee = self.program.callee(call, caller.function).ok_or_else(|| unknown_call(call))?;
        if self.running.contains(&callee.definition.id()) {
            return Err(call.blame(format!("`{}` calls itself", callee.name)));
        }
        let (named, in_order): (Vec<_>, Vec<_>) =
            call.arguments().into_iter().partition(|argument| argument.kind() == "keyword_argument");
        if in_order.iter().any(|argument| argument.kind().ends_with("splat")) {
            return Err(call.not_understood());
        }
        let mut locals = Locals::new();
        for (place, &parameter) in callee.parameters.iter().enumerate() {
            let Some(name) = code::parameter_name(parameter) else { continue };
            let by_name =
                named.iter().find(|argument| argument.field("name").is_some_and(|given| given.text() == name));
            let default = parameter.field("default_value").or(parameter.field("value"));
            let value = match in_order.get(place).copied().or(by_name.and_then(|argument| argument.field("value"))) {
                Some(given) => self.program.evaluator.value(given, &caller.locals).ok(),
                None => default.and_then(|default| self.program.evaluator.value(default, &Locals::new()).ok()),
            };
            let declared_type = parameter.field("type").filter(|_| call.is_c());
            locals.insert(
                name.into(),
                value
                    .filter(|_| !parameter.kind().ends_with("splat_pattern"))
                    .and_then(|value| Evaluator::stored_as(value, declared_type)),
            );
        }
        self.run(callee, locals)
    }

    fn may_send(&self, call: Syntax) -> bool {
        matches!(self.program.meaning(call), Meaning::Command | Meaning::Data)
            || self.program.sending.contains(call.called_name())
    }

    /// Passes over code that may run never or many times, unless it sends a byte. `line` is where the doubt starts.
    fn skip(&mut self, statement: Syntax<'a>, line: usize, activation: &mut Activation<'a, 'p>) -> Result<()> {
        let mut waits = false;
        if !self.is_silent(statement, activation.function, &mut waits, &mut HashSet::new()) {
            let is_loop = LOOPS.contains(&statement.kind());
            let error = Error::input(format!(
                "what this {} sends is known only at run time",
                if is_loop { "loop" } else { "branch" }
            ));
            let hint = if is_loop { TABLE_HINT } else { "keep only the branch that your panel takes" };
            return Err(error.with_hint(hint).in_input(format_args!("line {line}")));
        }
        let polls_busy = LOOPS.contains(&statement.kind())
            && statement.field("condition").is_some_and(|condition| calls::is_wait(condition.text()));
        let place = Place::Line(line);
        if waits || polls_busy {
            self.found.push(place, Step::Wait(ANY_WORK))?;
        }
        self.found.warn(place, "this branch or loop sends no byte, and is left out but for any wait for BUSY");
        forget_targets(statement, &mut activation.locals);
        Ok(())
    }

    /// Whether no call in some code can send a byte. An unknown call in a condition is taken to be a test, as in
    /// `if module_init() != 0`. `waits` is set if one waits for BUSY.
    fn is_silent(
        &mut self,
        code: Syntax<'a>,
        caller: &Function<'a>,
        waits: &mut bool,
        visited: &mut HashSet<usize>,
    ) -> bool {
        let conditions: Vec<_> = code
            .descendants(|part| part.field("condition").is_some())
            .into_iter()
            .filter_map(|part| part.field("condition"))
            .collect();
        let tests: HashSet<_> = conditions
            .into_iter()
            .flat_map(|condition| condition.descendants(Syntax::is_call))
            .map(Syntax::id)
            .collect();
        let is_macro = |part: Syntax| {
            part.kind() == "expression_statement" && part.first_child().is_some_and(|only| only.kind() == "identifier")
        };
        for part in code.descendants(|part| part.is_call() || is_macro(part)) {
            let call = if part.is_call() { part } else { part.first_child().unwrap_or(part) };
            self.statements += 1;
            let is_silent = match self.program.meaning(call) {
                _ if self.may_send(call) || self.statements > MOST_STATEMENTS => false,
                Meaning::Other => match self.program.callee(call, caller) {
                    Some(callee) if !visited.insert(callee.definition.id()) => true,
                    Some(callee) => {
                        visited.len() < DEEPEST && self.is_silent(callee.definition, callee, waits, visited)
                    }
                    None => tests.contains(&call.id()) || call.called_name() == "range",
                },
                meaning => {
                    *waits |= meaning == Meaning::Wait;
                    true
                }
            };
            if !is_silent {
                return false;
            }
        }
        true
    }
}

fn unknown_call(call: Syntax) -> Error {
    call.blame(format!("what {} sends is not known", call.shown()))
        .with_hint("take the call out if it sends nothing, or join the file that defines it with `cat`")
}

/// Whatever some code writes to has no known value afterwards.
fn forget_targets(code: Syntax, locals: &mut Locals) {
    code.walk(|part, _| {
        let names = code::targets(part).into_iter().filter(|target| target.kind() == "identifier");
        locals.extend(names.map(|target| target.text().to_owned()).map(|name| (name, None)));
    });
}
