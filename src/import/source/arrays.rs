//! The arrays of a driver's source, each as the compiler or the interpreter would leave it.

use std::collections::HashMap;
use std::ops::Range;

use super::literals::{self, Bare};
use super::tokens::{Kind, Token};
use crate::error::{Error, Result};

/// How many tokens of a declaration are searched for its name.
const LONGEST_DECLARATION: usize = 32;

/// A declared size past this is no waveform's, and is not filled in.
const LONGEST_ARRAY: usize = 256;

pub struct Array {
    pub name: String,
    pub line: usize,
    /// The line of its name, which may come before that of its first value.
    pub(super) declared_on: usize,
    indent: usize,
    /// How many values it has, even if they cannot be read.
    pub length: usize,
    pub bytes: Result<Vec<u8>>,
}

struct ArrayFinder<'a> {
    tokens: &'a [Token<'a>],
    /// For each opening bracket, where it closes.
    closers: Vec<Option<usize>>,
    /// The names that stand for a number, as in `#define SIZE 70`.
    constants: HashMap<&'a str, usize>,
}

pub(super) fn find(tokens: &[Token]) -> Vec<Array> {
    let source = ArrayFinder { tokens, closers: closers(tokens), constants: constants(tokens) };
    let mut arrays = Vec::<Array>::new();
    let mut latest = HashMap::new();
    let mut at = 0;
    while at < tokens.len() {
        if let Some(&index) = tokens[at].word().and_then(|word| latest.get(word))
            && let Some(end) = source.apply_change(&mut arrays[index], at)
        {
            at = end;
        } else if let Some((array, end)) = source.definition(at) {
            latest.insert(array.name.clone(), arrays.len());
            arrays.push(array);
            at = end;
        } else {
            at += 1;
        }
    }
    arrays
}

/// For each opening bracket, where it closes, unless it holds assignments or keys of its own. One
/// that never closes runs to the end of the file.
fn closers(tokens: &[Token]) -> Vec<Option<usize>> {
    let (mut closers, mut open) = (vec![None; tokens.len()], Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        if token.is("{[(") {
            open.push(at);
        } else if token.is("}])") {
            open.pop().into_iter().for_each(|start| closers[start] = Some(at));
        } else if token.is("=:") {
            open.clear();
        }
    }
    open.into_iter().for_each(|start| closers[start] = Some(tokens.len() - 1));
    closers
}

pub(super) fn constants<'a>(tokens: &[Token<'a>]) -> HashMap<&'a str, usize> {
    let mut constants = HashMap::new();
    for (at, token) in tokens.iter().enumerate() {
        let mut rest =
            tokens[at + 1..].iter().take(4).take_while(|next| next.line == token.line).filter(|next| !next.is("=();"));
        if let (Some(name), Some(value), None) = (token.word(), rest.next(), rest.next())
            && let Some(number) = value.word().and_then(literals::number)
        {
            constants.insert(name, number.into());
        }
    }
    constants
}

/// The name that a declaration gives, which comes before a Rust or Python type, or a C array's size.
fn declared_name(declaration: &[Token]) -> Option<String> {
    let is_mark = |at: usize, marks| declaration.get(at).is_some_and(|token| token.is(marks));
    let starts_type = |at: usize| is_mark(at, ":") && !is_mark(at + 1, ":") && !is_mark(at.wrapping_sub(1), ":");
    let end = (0..declaration.len()).find(|&at| starts_type(at) || is_mark(at, "[")).unwrap_or(declaration.len());
    let mut parts = Vec::new();
    for (at, token) in declaration[..end].iter().enumerate().rev() {
        match token.kind {
            Kind::Word("PROGMEM") => {}
            // Devicetree names have hyphens.
            Kind::Word(word) if is_mark(at.wrapping_sub(1), "-") => parts.insert(0, word),
            Kind::Word(word) => return Some([&[word], parts.as_slice()].concat().join("-")),
            _ => {}
        }
    }
    None
}

/// Appends zeros up to a declared size, as C does.
fn fill(mut bytes: Vec<u8>, size: Option<usize>, line: usize) -> Result<Vec<u8>> {
    match size.filter(|&size| size <= LONGEST_ARRAY) {
        Some(size) if bytes.len() > size => {
            let message = format!("an array of {size} is given {} values", bytes.len());
            return Err(Error::input(message).in_input(format_args!("line {line}")));
        }
        Some(size) => bytes.resize(size, 0),
        None => {}
    }
    Ok(bytes)
}

impl ArrayFinder<'_> {
    fn is(&self, at: usize, marks: &str) -> bool {
        self.tokens.get(at).is_some_and(|token| token.is(marks))
    }

    /// The tokens of the declaration that ends before `at`.
    fn declaration(&self, at: usize) -> &[Token<'_>] {
        let before = &self.tokens[at.saturating_sub(LONGEST_DECLARATION)..at];
        let line = before.last().map_or(0, |last| last.line);
        let start = before.iter().rposition(|token| token.line != line || token.is("={}")).map_or(0, |at| at + 1);
        &before[start..]
    }

    /// The array that the token at `at` gives a value, and where that ends. The token is `=`, a
    /// dictionary's `:`, or the brace of C++'s initialiser.
    fn definition(&self, at: usize) -> Option<(Array, usize)> {
        let token = &self.tokens[at];
        if !token.is("=:{") {
            return None;
        }
        let declaration = self.declaration(at);
        let last = declaration.last()?;
        let is_array_type = last.is("]") || (last.word().is_some() && self.is(at.wrapping_sub(2), ">"));
        let (name, start) = match (&token.kind, &last.kind) {
            (Kind::Mark('='), _) => (declared_name(declaration)?, at + 1),
            (Kind::Mark(':'), Kind::Quoted { text, .. }) => ((*text).to_owned(), at + 1),
            (Kind::Mark('{'), _) if is_array_type => (declared_name(declaration)?, at),
            _ => return None,
        };
        let value = self.value(start)?;
        let inside = &self.tokens[value.clone()];
        let line = self.tokens[value.start].line;
        let bytes = match self.dimensions(declaration)[..] {
            [rows, Some(columns)] if self.is(value.start + 1, "{") => self.read_rows(value.clone(), rows, columns),
            [Some(rows), Some(columns)] => {
                self.read(value.clone()).and_then(|bytes| fill(bytes, Some(rows * columns), line))
            }
            [size] if inside[0].is("{") => self.read(value.clone()).and_then(|bytes| fill(bytes, size, line)),
            _ => self.read(value.clone()),
        };
        let length = bytes.as_ref().map_or_else(|_| inside.iter().filter_map(Token::word).count(), Vec::len);
        Some((Array { name, line, declared_on: last.line, indent: last.indent, length, bytes }, value.end))
    }

    /// The sizes in a C array's brackets or in `std::array<uint8_t, 70>`, with `None` for one that is not plain.
    fn dimensions(&self, declaration: &[Token]) -> Vec<Option<usize>> {
        let size = |token: &Token| {
            let word = token.word()?;
            literals::number(word).map(usize::from).or(self.constants.get(word).copied())
        };
        let mut dimensions = Vec::new();
        for (at, token) in declaration.iter().enumerate() {
            match &declaration[at + 1..] {
                [inner, close, ..] if (token.is("[") && close.is("]")) || (token.is(",") && close.is(">")) => {
                    dimensions.push(size(inner));
                }
                _ if token.is("[") => dimensions.push(None),
                _ => {}
            }
        }
        dimensions
    }

    /// The bracketed list or the byte strings that start at `at`, after any words that only wrap them.
    fn value(&self, at: usize) -> Option<Range<usize>> {
        const WRAPPERS: [&str; 7] = ["bytes", "bytearray", "binascii", "const", "vec", "list", "tuple"];
        let is_wrapper = |token: &&Token| {
            token.is("&*!.") || token.decodes_hex() || token.word().is_some_and(|word| WRAPPERS.contains(&word))
        };
        let is_string = |token: &&Token| matches!(token.kind, Kind::Quoted { is_bytes: true, .. });
        let start = at + self.tokens.get(at..)?.iter().take_while(is_wrapper).count();
        match self.tokens[start..].iter().take_while(is_string).count() {
            0 => self.closers.get(start)?.map(|end| start..end + 1),
            strings => Some(start..start + strings),
        }
    }

    /// Whether an operator, a slice, a method or a condition follows a value that ends before `at`.
    fn is_worked_on(&self, at: usize) -> bool {
        const COPIES: [&str; 5] = ["to_vec", "into", "as_slice", "copy", "clone"];
        let on_its_line = |next: &&Token| next.line == self.tokens[at - 1].line;
        let Some(next) = self.tokens.get(at).filter(on_its_line) else { return self.is(at, "+*") };
        let method = self.tokens.get(at + 1).and_then(Token::word).filter(|_| next.is(".") && self.is(at + 2, "("));
        next.is("+*[%|&^") || next.word() == Some("if") || method.is_some_and(|method| !COPIES.contains(&method))
    }

    fn read(&self, value: Range<usize>) -> Result<Vec<u8>> {
        let inside = &self.tokens[value.clone()];
        if self.is_worked_on(value.end) {
            return Err(literals::refusal(&self.tokens[value.end]));
        }
        if self.tokens[value.start - 1].decodes_hex() {
            return literals::hex_strings(inside);
        }
        // Only devicetree has bare hex in an array, and it has no commas.
        let is_devicetree = inside[0].is("[") && inside.len() > 3 && !inside.iter().any(|token| token.is(",;"));
        literals::bytes(inside, if is_devicetree { Bare::guess(inside)? } else { Bare::Decimal })
    }

    /// A C array of arrays, each of which may be given short.
    fn read_rows(&self, value: Range<usize>, rows: Option<usize>, columns: usize) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut at = value.start + 1;
        while at + 1 < value.end && bytes.len() <= LONGEST_ARRAY {
            let token = &self.tokens[at];
            let end = self.closers[at].filter(|_| token.is("{")).ok_or_else(|| literals::refusal(token))?;
            bytes.extend(fill(self.read(at..end + 1)?, Some(columns), token.line)?);
            at = end + 1 + usize::from(self.is(end + 1, ","));
        }
        fill(bytes, rows.map(|rows| rows * columns), self.tokens[value.start].line)
    }

    /// If the statement at `at` changes `array`, makes the change or spoils the array, and gives where to go on.
    fn apply_change(&self, array: &mut Array, at: usize) -> Option<usize> {
        let token = &self.tokens[at];
        let method = self.tokens.get(at + 2).filter(|_| self.is(at + 1, ".")).and_then(Token::word);
        let appends = (self.is(at + 1, "+") && self.is(at + 2, "=")) || matches!(method, Some("extend" | "append"));
        // Under an `if` or in a loop, it may happen never or many times.
        let starts_line = self
            .declaration(at + 1)
            .iter()
            .all(|before| before.is(".") || before.word().is_some_and(|word| word != "if" && word != "for"));
        let always_runs = token.indent == array.indent && starts_line;
        if let Some(value) = self.value(at + 3).filter(|_| appends && always_runs) {
            match (&mut array.bytes, self.read(value.clone())) {
                (Ok(bytes), Ok(more)) => {
                    array.length += more.len();
                    bytes.extend(more);
                }
                (Ok(_), refusal) => array.bytes = refusal,
                (Err(_), _) => {}
            }
            return Some(value.end);
        }
        if !appends && !matches!(method, Some("insert" | "pop" | "remove" | "reverse")) && !self.assigns_to(at) {
            return None;
        }
        let changed = Error::input(format!("`{}` is changed here, after it is given", array.name))
            .with_hint("code is not run: write out the bytes as they end up");
        array.bytes = Err(changed.in_input(format_args!("line {}", token.line)));
        // The `=` of `+=` starts no array of its own.
        Some(at + if appends { 3 } else { 1 })
    }

    /// Whether the name at `at` starts `name[3] = 5`, `name *= 2` or `name = name + more`.
    fn assigns_to(&self, at: usize) -> bool {
        let name = &self.tokens[at];
        let is_declared = at
            .checked_sub(1)
            .map(|before| &self.tokens[before])
            .is_some_and(|before| before.line == name.line && before.word().is_some());
        let item_end = self.closers.get(at + 1).copied().flatten().filter(|_| self.is(at + 1, "["));
        let after = item_end.unwrap_or(at) + 1;
        let has_operator = self.is(after, "+-*|&^");
        let equals = after + usize::from(has_operator);
        let uses_itself = || self.tokens.iter().skip(equals + 1).take(3).any(|token| token.kind == name.kind);
        !is_declared
            && self.is(equals, "=")
            && !self.is(equals + 1, "=")
            && (item_end.is_some() || has_operator || uses_itself())
    }
}
