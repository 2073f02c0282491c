//! Finds arrays of bytes in a file as people have it: a driver, a post, a dump or a capture.
//!
//! What cannot be read for certain is refused, since a misread waveform drives the glass all the same.

mod arrays;
pub mod devicetree;
mod dump;
mod literals;
mod macros;
mod post;
#[cfg(test)]
mod tests;
mod tokens;
mod uses;

pub use self::arrays::Array;
use self::literals::Bare;
use self::tokens::Token;
pub use self::uses::Used;
use super::code::conditions;
use crate::error::{Error, Parameter, Result};
use crate::text::{self, excerpt};

/// Shorter arrays in a driver are its other business.
const SHORTEST_CANDIDATE: usize = 16;

/// The bytes of the file's one array, or of the one with this name. Binary data stands for itself.
pub fn bytes(file: &[u8], name: Option<&str>) -> Result<Vec<u8>> {
    let Some(text) = text::decode(file) else { return Ok(file.to_vec()) };
    let source = post::code(&text);
    if let Some(dumped) = dump::bytes(&source) {
        return dumped;
    }
    let live = conditions::live_code(&source);
    let tokens = macros::resolve(&live, tokens::split(&live));
    let mut arrays = arrays::find(&tokens);
    let is_candidate = |array: &Array| array.length >= SHORTEST_CANDIDATE;
    if !arrays.iter().any(is_candidate)
        && let Some(dead) = arrays::find(&tokens::split(&source)).into_iter().find(is_candidate)
    {
        return Err(Error::input(format!("`{}` is inside `#if 0`, so the driver does not use it", dead.name))
            .with_hint("if it is the waveform that you want, remove the `#if`")
            .in_input(format_args!("line {}", dead.line)));
    }
    if arrays.iter().any(is_candidate) {
        arrays.retain(is_candidate);
    } else if arrays.iter().all(|array| array.bytes.is_ok()) && has_functions(&tokens) {
        return Err(Error::input("this driver holds no waveform as an array, so its panel uses the one in the OTP")
            .with_hint("`epd draw` uses that already, and `epd lut dump` reads it"));
    }
    if arrays.is_empty() {
        return bare_list(&tokens);
    }
    choose(&arrays, name)?.bytes.clone()
}

/// Every array of a source file, in order.
pub fn arrays(text: &str) -> Vec<Array> {
    arrays::find(&tokens::split(&conditions::live_code(text)))
}

/// Every array of a file, with how the driver uses it. Binary data has none.
pub fn used_arrays(file: &[u8]) -> Vec<Used> {
    let Some(text) = text::decode(file) else { return Vec::new() };
    let live = conditions::live_code(&post::code(&text));
    uses::find(&macros::resolve(&live, tokens::split(&live)))
}

/// The nodes of a file, if it is taken as devicetree. Binary data has none.
pub fn devicetree_nodes(file: &[u8]) -> Vec<devicetree::Node> {
    text::decode(file).map(|text| devicetree::nodes(&conditions::live_code(&post::code(&text)))).unwrap_or_default()
}

fn has_functions(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| matches!(token.word(), Some("def" | "void" | "fn" | "return")))
}

fn bare_list(tokens: &[Token]) -> Result<Vec<u8>> {
    let list = match tokens {
        [list @ .., last] if last.is(";") => list,
        list => list,
    };
    if let Some(at) = list.iter().take(3).position(Token::decodes_hex) {
        return literals::hex_strings(&list[at + 1..]);
    }
    let is_in_a_language = list.first().is_some_and(|first| first.is("{[(")) && list.iter().any(|token| token.is(","));
    let bare = match Bare::guess(list) {
        Err(_) if is_in_a_language => Bare::Decimal,
        guess => guess?,
    };
    literals::bytes(list, bare)
}

fn choose<'a>(arrays: &'a [Array], name: Option<&str>) -> Result<&'a Array> {
    let called = |same: fn(&str, &str) -> bool| -> Vec<&Array> {
        let matches = |array: &Array, name| same(&array.name, name) || array.line.to_string() == name;
        arrays.iter().filter(|array| name.is_none_or(|name| matches(array, name))).collect()
    };
    let exact = called(|a, b| a == b);
    let found = if exact.is_empty() { called(str::eq_ignore_ascii_case) } else { exact };
    let (problem, listed) = match (found.as_slice(), name) {
        ([only], _) => return Ok(only),
        ([], Some(name)) => (format!("no array is called {}", excerpt(name)), arrays.iter().collect()),
        _ => (format!("{} arrays could be the waveform", found.len()), found),
    };
    let describe = |array: &&Array| format!("\n  {} (line {}, {} values)", array.name, array.line, array.length);
    let list: String = listed.iter().take(40).map(describe).collect();
    Err(Error::input(format!("{problem}; it holds:{list}"))
        .with_hint("choose one by its name or its line")
        .about(Parameter::Name))
}
