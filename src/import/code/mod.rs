//! Source code in C, C++, Python or Rust, as tree-sitter parses it.
//!
//! The parser recovers from whatever it is given. So nothing is taken from a part of the tree that has an error in it.

mod arrays;
mod changes;
pub mod conditions;
mod constants;
mod dialect;
mod evaluate;
mod literals;
mod preprocess;
mod runs;
mod syntax;
mod uses;

use std::ops::{ControlFlow, RangeInclusive};
use std::time::{Duration, Instant};

use tree_sitter::{ParseOptions, Parser, Tree};

pub use self::arrays::Array;
pub use self::changes::targets;
pub use self::constants::parameter_name;
pub use self::dialect::Dialect;
pub use self::evaluate::{Evaluator, Locals};
pub use self::literals::byte;
pub use self::preprocess::without_comments;
pub use self::syntax::Syntax;
use crate::error::{Error, Result};

/// Recovery from errors can take quadratic time. The largest vendor's driver parses in a hundredth of this.
const LONGEST_PARSE: Duration = Duration::from_secs(10);

pub struct Code {
    pub dialect: Dialect,
    /// What was parsed. Its lines have their numbers in the file.
    text: String,
    tree: Tree,
    /// The bytes of each [run](runs) that a name stands in for.
    runs: Vec<Vec<u8>>,
    /// The lines of each `#if` that may go either way, and of each `#include`.
    conditionals: Vec<RangeInclusive<usize>>,
    /// Each `#define` as a declaration on its own line.
    macros: Option<Box<Self>>,
}

impl Code {
    /// A fragment that could be in several languages is taken in the one that has the fewest errors.
    pub fn parse(source: &str) -> Result<Self> {
        let runs::Shortened { text, runs } = runs::shorten(source);
        let mut best: Option<(usize, Self)> = None;
        for dialect in Dialect::possible_for(&text) {
            let code = Self::parse_as(dialect, &text)?;
            let errors = code.root().count_errors();
            if best.as_ref().is_none_or(|(fewest, _)| errors < *fewest) {
                best = Some((errors, code));
            }
            if errors == 0 {
                break;
            }
        }
        let Some((_, code)) = best else { unreachable!("some dialect is always possible") };
        Ok(Self { runs, ..code })
    }

    /// For a file that is known to be C, however little it holds.
    pub fn parse_c(source: &str) -> Result<Self> {
        Self::parse_as(Dialect::C, source)
    }

    fn parse_as(dialect: Dialect, text: &str) -> Result<Self> {
        match dialect {
            Dialect::Python => Self::of_plain_text(dialect, dialect::python_without_prose(text)),
            Dialect::Rust => Self::of_plain_text(dialect, dialect::rust_as_python(text)),
            Dialect::C => {
                let preprocess::Preprocessed { code, macros, conditionals } = preprocess::run(text);
                let macros = Some(Box::new(Self::of_plain_text(dialect, macros)?));
                Ok(Self { conditionals, macros, ..Self::of_plain_text(dialect, dialect::without_prose(&code))? })
            }
        }
    }

    fn of_plain_text(dialect: Dialect, text: String) -> Result<Self> {
        let grammar = if dialect == Dialect::C { tree_sitter_cpp::LANGUAGE } else { tree_sitter_python::LANGUAGE };
        let mut parser = Parser::new();
        parser.set_language(&grammar.into()).unwrap_or_else(|error| unreachable!("a test loads each grammar: {error}"));
        let started = Instant::now();
        let mut go_on =
            |_: &_| if started.elapsed() < LONGEST_PARSE { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        let mut read = |offset: usize, _| text.as_bytes().get(offset..).unwrap_or_default();
        let tree = parser.parse_with_options(&mut read, None, Some(ParseOptions::new().progress_callback(&mut go_on)));
        let tree = tree.ok_or_else(|| {
            Error::input(format!("it takes more than the limit of {} s to parse", LONGEST_PARSE.as_secs()))
                .with_hint("copy the part that you want to a file of its own")
        })?;
        Ok(Self { dialect, text, tree, runs: Vec::new(), conditionals: Vec::new(), macros: None })
    }

    pub fn root(&self) -> Syntax<'_> {
        Syntax::new(self.tree.root_node(), self)
    }

    /// Every array, as the compiler or the interpreter would leave it.
    pub fn arrays(&self, evaluator: &Evaluator) -> Vec<Array> {
        let mut arrays = arrays::find(self, evaluator);
        uses::note_opcodes(self, evaluator, &mut arrays);
        arrays
    }

    pub fn functions(&self) -> Vec<Syntax<'_>> {
        self.root().descendants(|syntax| syntax.kind() == "function_definition")
    }

    /// The outermost `#if` or `#include` that starts within `outer` and reaches into `inner`.
    pub fn conditional_over(
        &self,
        outer: &RangeInclusive<usize>,
        inner: &RangeInclusive<usize>,
    ) -> Option<RangeInclusive<usize>> {
        let first = self.conditionals.partition_point(|lines| lines.start() < outer.start());
        let mut earlier = self.conditionals[first..].iter().take_while(|lines| lines.start() <= inner.end());
        earlier.find(|lines| lines.end() >= inner.start()).cloned()
    }
}
