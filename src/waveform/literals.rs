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
    /// Hex bytes come in pairs of digits. Among commas they must also show that they are no decimals.
    pub fn guess(tokens: &[Token]) -> Self {
        let words =
            || tokens.iter().filter_map(|token| if let Kind::Word(word) = token.kind { Some(word) } else { None });
        let all_pairs = words().all(|word| word.len() % 2 == 0 && word.bytes().all(|digit| digit.is_ascii_hexdigit()));
        let no_decimals = words().any(|word| word.starts_with('0') || word.parse::<u8>().is_err());
        let has_commas = tokens.iter().any(|token| token.is(","));
        if all_pairs && (no_decimals || !has_commas) { Self::Hex } else { Self::Decimal }
    }
}

pub(super) fn refusal(token: &Token) -> Error {
    let shown = match token.kind {
        Kind::Word(text) | Kind::Quoted { text, .. } | Kind::Directive(text) => excerpt(text),
        Kind::Mark(mark) => excerpt(&mark.to_string()),
    };
    Error::input(format!("{shown} is not a byte"))
        .with_hint("macros, names and arithmetic are not worked out: write the bytes themselves, from 0 to 255")
        .in_input(format_args!("line {}", token.line))
}

/// Inner brackets only group, as in a C array with a line for each row.
pub(super) fn bytes(tokens: &[Token], bare: Bare) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for token in tokens.iter().filter(|token| !token.is(",{}[]()")) {
        let more = match token.kind {
            Kind::Word(word) if bare == Bare::Hex => hex::decode(word).ok(),
            Kind::Word(word) => number(word).map(|byte| vec![byte]),
            Kind::Quoted { text, is_bytes: true } => unescape(text),
            _ => None,
        };
        bytes.extend(more.ok_or_else(|| refusal(token))?);
    }
    Ok(bytes)
}

fn number(word: &str) -> Option<u8> {
    let word = word.to_ascii_lowercase().replace('_', "");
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

/// The contents of a Python or Rust byte string.
fn unescape(text: &str) -> Option<Vec<u8>> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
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
