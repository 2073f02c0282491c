//! Finds a waveform's bytes in a file as it stands in a vendor's driver.

use super::literals::{self, Bare};
use super::tokens::{self, Kind, Token};
use crate::error::{Error, Result};
use crate::text::{self, excerpt};

/// Shorter arrays in a driver are its other business.
const SHORTEST_CANDIDATE: usize = 16;

/// How many tokens of a declaration are searched for its name.
const LONGEST_DECLARATION: usize = 32;

struct Array {
    name: String,
    line: usize,
    /// How many values it has, even if they cannot be read.
    length: usize,
    bytes: Result<Vec<u8>>,
}

/// The bytes of the file's one array, or of the one with this name. Binary data stands for itself.
pub(super) fn bytes(file: &[u8], name: Option<&str>) -> Result<Vec<u8>> {
    let Some(source) = text::decode(file) else { return Ok(file.to_vec()) };
    let tokens = tokens::split(&source);
    let mut arrays = arrays(&tokens);
    if arrays.is_empty() {
        let list = tokens.strip_suffix(tokens.last().filter(|last| last.is(";")).cloned().as_slice());
        let list = list.unwrap_or(&tokens);
        return literals::bytes(list, Bare::guess(list));
    }
    if arrays.iter().any(|array| array.length >= SHORTEST_CANDIDATE) {
        arrays.retain(|array| array.length >= SHORTEST_CANDIDATE);
    }
    choose(&arrays, name)?.bytes.clone()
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
        .with_hint("choose one with --name, by its name or its line"))
}

fn arrays(tokens: &[Token]) -> Vec<Array> {
    let closers = closers(tokens);
    let (mut arrays, mut at) = (Vec::new(), 0);
    while at < tokens.len() {
        match name_before(tokens, at).zip(value_after(tokens, &closers, at)) {
            Some((name, value)) => {
                arrays.push(read_array(name, tokens, value.clone()));
                at = value.end;
            }
            None => at += 1,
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

/// The name that the `=`, or a dictionary's `:`, at `at` gives a value to.
fn name_before(tokens: &[Token], at: usize) -> Option<String> {
    let before = &tokens[at.saturating_sub(LONGEST_DECLARATION)..at];
    let last = before.last()?;
    if tokens[at].is(":") {
        return if let Kind::Quoted { text, .. } = last.kind { Some(text.to_owned()) } else { None };
    }
    if !tokens[at].is("=") {
        return None;
    }
    let start = before.iter().rposition(|token| token.line != last.line || token.is("={}")).map_or(0, |at| at + 1);
    let declaration = &before[start..];
    let is_mark = |at: usize, marks| declaration.get(at).is_some_and(|token| token.is(marks));
    // The name comes before a Rust or Python type, or before a C array's size.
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

/// The bracketed list or the byte strings that follow the `=` or `:` at `at`.
fn value_after(tokens: &[Token], closers: &[Option<usize>], at: usize) -> Option<std::ops::Range<usize>> {
    let is_wrapper = |token: &&Token| {
        token.is("&*!") || matches!(token.kind, Kind::Word("bytes" | "bytearray" | "const" | "vec" | "list" | "tuple"))
    };
    let is_string = |token: &&Token| matches!(token.kind, Kind::Quoted { is_bytes: true, .. });
    let start = at + 1 + tokens[at + 1..].iter().take_while(is_wrapper).count();
    match tokens[start..].iter().take_while(is_string).count() {
        0 => closers.get(start)?.map(|end| start..end + 1),
        strings => Some(start..start + strings),
    }
}

fn read_array(name: String, tokens: &[Token], value: std::ops::Range<usize>) -> Array {
    let (inside, after) = (&tokens[value.clone()], tokens.get(value.end));
    let has_commas = inside.iter().any(|token| token.is(","));
    // Only devicetree has bare hex in an array, and it has no commas.
    let bare = if inside[0].is("[") && !has_commas { Bare::guess(inside) } else { Bare::Decimal };
    let bytes = match after.filter(|token| token.is("+*")) {
        Some(operator) => Err(literals::refusal(operator)),
        None => literals::bytes(inside, bare),
    };
    let words = || inside.iter().filter(|token| matches!(token.kind, Kind::Word(_))).count();
    Array { name, line: inside[0].line, length: bytes.as_ref().map_or_else(|_| words(), Vec::len), bytes }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(source: &str) -> Result<Vec<u8>> {
        bytes(source.as_bytes(), None)
    }

    #[test]
    fn every_shape_of_driver_gives_the_same_bytes() {
        for source in [
            "const uint8_t Epd::lut[4] PROGMEM =\n{\n 0x80, /* 15 */ 96, // 3 phases\n 0x5, 0,\n};",
            "static const unsigned char lut[2][2] = {{0X80U, 0x60}, {05, 00}};",
            "#include <x.h>\n#define N 4\nuint8_t lut[N] = {0x80,0x60,0x05,0x00};",
            "class Epd:\n    '''It's 2.13\"'''\n    lut = [  # 1, 2\n  0b10000000, 0x60, 5, 0]",
            "luts = {\n  \"black\": [0x80, 0x60, 5, 0],\n}",
            "LUT = (\n  b\"\\x80`\"  # VS\n  b'\\x05\\0'\n)",
            "LUT = bytes([128, 96, 5, 0])",
            "#[rustfmt::skip]\npub(crate) const LUT: [u8; 4] = [0x80u8, 0b0110_0000, 5, 0];",
            "static LUT: &'static [u8] = &[0x80, 0x60, 5, 0];",
            "full { lut = [\n 80 60 /* 12 */\n 0500 ]; };",
            "0x80, 0x60,\n0x05, 0x00,\n",
            "{0x80, 0x60, 0x05, 0x00};",
            "80 60\n05 00\n",
            "80,60,05,00",
            "128, 96, 5, 0",
            "80600500",
        ] {
            assert_eq!(read(source), Ok(vec![0x80, 0x60, 0x05, 0x00]), "{source}");
        }
    }

    #[test]
    fn what_is_no_plain_byte_is_refused_by_line() {
        for (source, message) in [
            ("lut[] = {\n 1,\n L(1, 2),\n};", "line 3: `L` is not a byte"),
            ("lut[] = {\n 0x40 | 2 };", "line 2: `|` is not a byte"),
            ("lut[] = { 1,\n#if COLD\n 2,\n#endif\n};", "line 2: `#if` is not a byte"),
            ("lut = [1, 256]", "line 1: `256` is not a byte"),
            ("lut = [1, -2]", "line 1: `-` is not a byte"),
            ("lut[] = {1, 010};", "line 1: `010` is not a byte"),
            ("lut = [1, 2] + [0] * 68", "line 1: `+` is not a byte"),
            ("const LUT: [u8; 70] = [0; 70];", "line 1: `;` is not a byte"),
        ] {
            assert_eq!(read(source).unwrap_err().to_string(), message, "{source}");
        }
    }

    #[test]
    fn several_arrays_are_listed_and_chosen_by_name_or_line() {
        let values = |byte: &str| [byte; 16].join(", ");
        let source = format!("pins = [1, 2]\nself.full = [{}]\nconst PART: [u8; 16] = [{}];", values("1"), values("2"));
        assert_eq!(
            read(&source).unwrap_err().to_string(),
            "2 arrays could be the waveform; it holds:\n  full (line 2, 16 values)\n  PART (line 3, 16 values)"
        );
        assert_eq!(bytes(source.as_bytes(), Some("part")), Ok(vec![2; 16]));
        assert_eq!(bytes(source.as_bytes(), Some("2")), Ok(vec![1; 16]));
        assert!(bytes(source.as_bytes(), Some("fast")).unwrap_err().to_string().starts_with("no array is called"));
    }
}
