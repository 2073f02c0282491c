//! Turns the tokens inside an array into bytes.

use super::tokens::{Kind, Token};
use crate::error::{Error, Result};
use crate::text::excerpt;

/// How numbers with no prefix are meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bare {
    Decimal,
    Hex,
}

impl Bare {
    /// For a list that is in no language's syntax. Fails if it reads as hex and as decimal alike.
    pub fn guess(tokens: &[Token]) -> Result<Self> {
        let words = || tokens.iter().filter_map(Token::word);
        let is_hex = |word: &str| {
            (word.len() == 1 || word.len().is_multiple_of(2)) && word.bytes().all(|digit| digit.is_ascii_hexdigit())
        };
        let is_plain_decimal = |word: &str| word.parse::<u8>().is_ok_and(|byte| byte.to_string() == word);
        let has_suffixes = words().any(|word| word.ends_with(['h', 'H']));
        if !words().all(is_hex) && !has_suffixes {
            return Ok(Self::Decimal);
        }
        if !words().all(is_plain_decimal) && !has_suffixes {
            return Ok(Self::Hex);
        }
        let is_doubtful = |token: &&Token| token.word().is_some_and(|word| word.len() == 2 && is_plain_decimal(word));
        let Some(doubtful) = tokens.iter().find(is_doubtful) else { return Ok(Self::Decimal) };
        Err(Error::input(format!("{} could be hex or decimal", excerpt(doubtful.word().unwrap_or_default())))
            .with_hint("write hex with two digits each or with 0x; put decimals in an array, as in lut = [80, 5, 0]")
            .in_input(format_args!("line {}", doubtful.line)))
    }
}

pub(super) fn refusal(token: &Token) -> Error {
    let shown = match token.kind {
        Kind::Word(text) | Kind::Quoted { text, .. } | Kind::Directive(text) => excerpt(text),
        Kind::Mark(mark) => excerpt(&mark.to_string()),
    };
    Error::input(format!("{shown} is not a byte"))
        .with_hint("only a `#define` of one number is worked out: write the bytes themselves, from 0 to 255")
        .in_input(format_args!("line {}", token.line))
}

/// Inner brackets only group, as in a C array with a line for each row.
pub(super) fn bytes(tokens: &[Token], bare: Bare) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for token in tokens.iter().filter(|token| !token.is(",{}[]()")) {
        let more = match token.kind {
            Kind::Word(word) if bare == Bare::Hex && word.len() == 1 => {
                u8::from_str_radix(word, 16).ok().map(|byte| vec![byte])
            }
            Kind::Word(word) if bare == Bare::Hex => hex::decode(word).ok(),
            Kind::Word(word) => number(word).map(|byte| vec![byte]),
            Kind::Quoted { text, is_bytes: true } => unescape(text),
            _ => None,
        };
        bytes.extend(more.ok_or_else(|| refusal(token))?);
    }
    Ok(bytes)
}

pub(super) fn number(word: &str) -> Option<u8> {
    let word = word.to_ascii_lowercase().replace('_', "");
    if let Some(digits) = word.strip_suffix('h') {
        return u8::from_str_radix(digits, 16).ok();
    }
    let word = word.trim_end_matches("u8").trim_end_matches(['u', 'l']);
    let (digits, radix) = match word.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        Some(("0o", digits)) => (digits, 8),
        _ => (word, 10),
    };
    // 010 is eight in C and ten in Rust.
    let is_ambiguous = |byte: &u8| radix == 10 && word.starts_with('0') && *byte >= 8;
    u8::from_str_radix(digits, radix).ok().filter(|byte| !is_ambiguous(byte))
}

/// The strings that a function such as `bytes.fromhex` is given.
pub(super) fn hex_strings(tokens: &[Token]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for token in tokens.iter().filter(|token| !token.is("()+,")) {
        let Kind::Quoted { text, .. } = token.kind else { return Err(refusal(token)) };
        let digits: String = text.split_whitespace().collect();
        bytes.extend(hex::decode(digits).map_err(|_| refusal(token))?);
    }
    Ok(bytes)
}

/// The contents of a Python or Rust byte string.
fn unescape(text: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut rest = text.as_bytes();
    loop {
        rest = match rest {
            [] => return Some(bytes),
            [b'\\', b'x', high, low, rest @ ..] => {
                bytes.extend(hex::decode([*high, *low]).ok()?);
                rest
            }
            [b'\\', b'\n', rest @ ..] => rest.trim_ascii_start(),
            [b'\\', b'0', b'0'..=b'7', ..] => return None,
            [b'\\', letter, rest @ ..] => {
                let at = b"0tnr\\'\"".iter().position(|known| known == letter)?;
                bytes.push(b"\0\t\n\r\\'\""[at]);
                rest
            }
            [plain, rest @ ..] => {
                bytes.push(plain.is_ascii().then_some(*plain)?);
                rest
            }
        };
    }
}
