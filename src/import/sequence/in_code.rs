//! Chooses among the init tables and the functions of a file of source code.

use std::path::Path;

use super::driver::{Function, Program};
use super::found::Found;
use super::table;
use crate::error::{Error, Parameter, Result};
use crate::import::code::{Array, Code, Dialect, Evaluator};
use crate::import::source::post;
use crate::text::{self, excerpt};

/// No driver has more.
const MOST_LISTED: usize = 40;

#[derive(Clone, Copy)]
enum Candidate<'a> {
    Table(&'a Array),
    Function(&'a Function<'a>),
}

impl Candidate<'_> {
    fn name(self) -> String {
        match self {
            Self::Table(array) => array.name.clone(),
            Self::Function(function) => function.full_name(),
        }
    }

    fn line(self) -> usize {
        match self {
            Self::Table(array) => array.line,
            Self::Function(function) => function.definition.line(),
        }
    }

    /// 0 is an exact match, and higher numbers are looser ones.
    fn likeness_to(self, name: &str) -> Option<usize> {
        let full = self.name().replace("::", ".");
        let name = name.replace("::", ".");
        let short = full.rsplit('.').next().unwrap_or_default();
        let matches = [
            full == name,
            short == name,
            full.eq_ignore_ascii_case(&name),
            short.eq_ignore_ascii_case(&name),
            self.line().to_string() == name,
        ];
        matches.into_iter().position(|is_match| is_match)
    }
}

/// Gives `None` if the text has neither.
pub(super) fn find(text: &str, path: &Path, name: Option<&str>) -> Result<Option<Found>> {
    let source = post::code(text);
    let code = Code::parse(&source)?;
    let header = header_beside(path, &code)?;
    let evaluator = Evaluator::new(&[&code].into_iter().chain(&header).collect::<Vec<_>>());
    let arrays = code.arrays(&evaluator);
    let program = Program::new(&code, &evaluator);
    let of_byte_strings = table::format_of_byte_strings(&source);

    // An array that is named as an init table is offered even if it is faulty, so that no other is taken in its place.
    let is_table = |array: &&Array| {
        let lower = array.name.to_lowercase();
        ["init", "seq"].iter().any(|word| lower.contains(word)) || table::read(array, of_byte_strings).is_ok()
    };
    let functions = program.senders().into_iter().map(Candidate::Function);
    let mut offered: Vec<_> = arrays.iter().filter(is_table).map(Candidate::Table).chain(functions).collect();
    if offered.is_empty() {
        offered = arrays.iter().map(Candidate::Table).collect();
    }
    if offered.is_empty() {
        return Ok(None);
    }
    let all = arrays.iter().map(Candidate::Table).chain(program.functions.iter().map(Candidate::Function));
    Ok(Some(match choose(&offered, all.collect(), name)? {
        Candidate::Table(array) => table::read(array, of_byte_strings)?,
        Candidate::Function(function) => program.follow(function)?,
    }))
}

/// A driver in C keeps its constants in the header of the same name.
fn header_beside(path: &Path, code: &Code) -> Result<Option<Code>> {
    let mut headers = ["h", "H"].map(|ending| path.with_extension(ending)).into_iter();
    let is_header = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("h"));
    let Some(header) = headers.find(|header| header.is_file() && !is_header && code.dialect == Dialect::C) else {
        return Ok(None);
    };
    Code::parse_c(&text::read(&header)?).map(Some).map_err(|error| error.in_input(header.display()))
}

fn choose<'a>(offered: &[Candidate<'a>], mut all: Vec<Candidate<'a>>, name: Option<&str>) -> Result<Candidate<'a>> {
    let fitting = match name {
        Some(name) => {
            let best = all.iter().filter_map(|candidate| candidate.likeness_to(name)).min();
            all.retain(|candidate| best.is_some() && candidate.likeness_to(name) == best);
            &all[..]
        }
        None => offered,
    };
    let (problem, listed) = match (fitting, name) {
        ([only], _) => return Ok(*only),
        ([], Some(name)) => (format!("no table or function is called {}", excerpt(name)), offered),
        _ => (format!("{} tables or functions could be the sequence", fitting.len()), fitting),
    };
    let describe = |candidate: &Candidate| {
        format!("\n  {} (line {})", text::fit_for_one_line(&candidate.name()), candidate.line())
    };
    let list: String = listed.iter().take(MOST_LISTED).map(describe).collect();
    Err(Error::input(format!("{problem}; it holds:{list}"))
        .with_hint("choose one by its name or its line")
        .about(Parameter::Name))
}
