//! Resolves the simplest macros of C: a `#define` that gives a name to one number.

use std::collections::HashMap;

use super::literals;
use super::tokens::{Kind, Token};

/// Puts the number in place of each use of such a name. A name that is defined in two ways stays a name,
/// which an array then refuses.
pub(super) fn resolve<'a>(source: &str, mut tokens: Vec<Token<'a>>) -> Vec<Token<'a>> {
    let is_definition: Vec<_> = source.lines().map(|line| line.trim_start().starts_with("#define")).collect();
    let defines = |token: &Token| is_definition.get(token.line - 1) == Some(&true);
    let mut values: HashMap<&str, Option<&str>> = HashMap::new();
    for line in tokens.chunk_by(|a, b| a.line == b.line).filter(|line| defines(&line[0])) {
        let Some(name) = line[0].word() else { continue };
        let value = match &line[1..] {
            [value] => value.word(),
            [open, value, close] if open.is("(") && close.is(")") => value.word(),
            _ => None,
        };
        let value = value.filter(|value| literals::number(value).is_some());
        let held = values.entry(name).or_insert(value);
        if *held != value {
            *held = None;
        }
    }
    let mut last_line = 0;
    for token in &mut tokens {
        let is_being_defined = defines(token) && token.line != last_line;
        last_line = token.line;
        if let Some(&Some(value)) = token.word().filter(|_| !is_being_defined).and_then(|word| values.get(word)) {
            token.kind = Kind::Word(value);
        }
    }
    tokens
}
