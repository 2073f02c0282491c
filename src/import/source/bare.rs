//! A list of bytes that is in no language: `80 6B`, `80h 6Bh` or `0x80, 107`.

use crate::error::{Error, Result};
use crate::import::code::{self, without_comments};
use crate::text::{excerpt, pattern};

struct Word<'a> {
    line: usize,
    text: &'a str,
}

impl Word<'_> {
    fn refusal(&self, problem: &str) -> Error {
        Error::input(format!("{} {problem}", excerpt(self.text))).in_input(format_args!("line {}", self.line))
    }

    fn is_hex(&self) -> bool {
        let length = self.text.len();
        (length == 1 || length.is_multiple_of(2)) && self.text.bytes().all(|digit| digit.is_ascii_hexdigit())
    }

    fn is_plain_decimal(&self) -> bool {
        self.text.parse::<u8>().is_ok_and(|byte| byte.to_string() == self.text)
    }
}

/// The text without its comments. A directive of C is no comment, and nor is what may be Python's division.
fn uncommented(text: &str) -> String {
    let text = if text.contains('[') {
        pattern(r"([\w)] *)//( *\w+ *[,\]])").replace_all(text, "$1 ÷ $2")
    } else {
        text.into()
    };
    let text = pattern(r"(?m)^[ \t]*#[ \t]*(if(n?def)? +\S+|elif.*|else|endif|include.*)[ \t]*$")
        .replace_all(&without_comments(&text), "§$1")
        .into_owned();
    pattern("#.*").replace_all(&text, "").replace('§', "#").replace('÷', "//")
}

fn words(list: &str) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    for (line, text) in (1..).zip(list.trim_end().trim_end_matches(';').lines()) {
        let parts = text.split(|mark: char| mark.is_whitespace() || ",{}[]()\\".contains(mark));
        words.extend(parts.filter(|text| !text.is_empty()).map(|text| Word { line, text }));
    }
    words
}

/// Whether a text holds nothing but numbers, brackets and comments.
pub(super) fn is_list(text: &str) -> bool {
    let is_numeric = |word: &Word| word.is_hex() || code::byte(word.text).is_some();
    words(&uncommented(text)).iter().all(is_numeric)
}

pub(super) fn bytes(text: &str) -> Result<Vec<u8>> {
    let list = uncommented(text);
    let words = words(&list);
    let is_in_a_language = list.trim_start().starts_with(['{', '[', '(']) && list.contains(',');
    let are_hex = match are_bare_numbers_hex(&words, list.contains(',')) {
        Err(_) if is_in_a_language => false,
        guess => guess?,
    };
    let mut bytes = Vec::new();
    for word in words {
        let more = match word.text.len() {
            1 if are_hex => u8::from_str_radix(word.text, 16).ok().map(|byte| vec![byte]),
            _ if are_hex => hex::decode(word.text).ok(),
            _ => code::byte(word.text).map(|byte| vec![byte]),
        };
        bytes.extend(
            more.ok_or_else(|| word.refusal("is not a byte").with_hint("write the bytes themselves, from 0 to 255"))?,
        );
    }
    Ok(bytes)
}

/// Fails if the numbers with no prefix read as hex and as decimal alike.
fn are_bare_numbers_hex(words: &[Word], has_commas: bool) -> Result<bool> {
    let has_suffixes = words.iter().any(|word| word.text.ends_with(['h', 'H']));
    let all_could_be_hex = words.iter().all(Word::is_hex);
    if all_could_be_hex && !words.iter().all(Word::is_plain_decimal) {
        return Ok(true);
    }
    // A row of C has commas, and pads no decimal with a zero. A decimal dump has no 0x.
    let has_padding = words.iter().any(|word| word.text.len() == 2 && word.text.starts_with('0'));
    let has_prefixes = words.iter().any(|word| word.text.to_lowercase().starts_with("0x"));
    let is_in_doubt = all_could_be_hex || has_suffixes || has_padding || (has_prefixes && !has_commas);
    match words.iter().find(|word| is_in_doubt && word.text.len() == 2 && word.is_plain_decimal()) {
        Some(doubtful) => Err(doubtful.refusal("could be hex or decimal").with_hint(
            "write hex with two digits each or all with 0x; put decimals in an array, as in lut = [80, 5, 0]",
        )),
        None => Ok(false),
    }
}
