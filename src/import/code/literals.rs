//! Numbers and byte strings, as C, Python and Rust write them.

/// A whole number in any base, with any suffix for its type.
pub(super) fn number(word: &str) -> Option<i64> {
    let word = word.to_ascii_lowercase().replace(['_', '\''], "");
    if let Some(digits) = word.strip_prefix('-') {
        return number(digits).filter(|_| !digits.starts_with('-')).map(|number| -number);
    }
    let word = word.trim_end_matches("u8").trim_end_matches(['u', 'l']);
    let (digits, radix) = match word.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        Some(("0o", digits)) => (digits, 8),
        _ => (word, 10),
    };
    // 010 is eight in C and ten in Rust, and whoever wrote it may have meant either.
    let is_ambiguous = |number: &u32| radix == 10 && word.starts_with('0') && *number >= 8;
    u32::from_str_radix(digits, radix)
        .ok()
        .filter(|number| !is_ambiguous(number) && !digits.starts_with('+'))
        .map(i64::from)
}

/// A [`number`] that is a byte, or one as datasheets write it: `80h`.
pub fn byte(word: &str) -> Option<u8> {
    match word.strip_suffix(['h', 'H']) {
        Some(digits) => u8::from_str_radix(digits, 16).ok(),
        None => number(word)?.try_into().ok(),
    }
}

/// A string's prefix in lower case, and the text between its quotes.
pub(super) fn string_parts(literal: &str) -> Option<(String, &str)> {
    let (prefix, quoted) = literal.split_at(literal.find(['"', '\''])?);
    let quotes = ["\"\"\"", "'''", "\"", "'"]
        .into_iter()
        .find(|quotes| quoted.len() >= 2 * quotes.len() && quoted.starts_with(quotes))?;
    Some((prefix.to_lowercase(), quoted[quotes.len()..].strip_suffix(quotes)?))
}

/// Whether a string is meant as bytes: it has the prefix, or starts as bytes do in C and in Python 2.
pub(super) fn is_bytes(literal: &str) -> bool {
    string_parts(literal).is_some_and(|(prefix, text)| prefix == "b" || (prefix.is_empty() && text.starts_with("\\x")))
}

/// The contents of a string that [is bytes](is_bytes).
pub(super) fn string_bytes(literal: &str, is_c: bool) -> Option<Vec<u8>> {
    let mut rest = string_parts(literal)?.1.as_bytes();
    let mut bytes = Vec::new();
    loop {
        rest = match rest {
            [] => return Some(bytes),
            // In C, an escape takes all the digits that follow it.
            [b'\\', b'x', _, _, third, ..] if is_c && third.is_ascii_hexdigit() => return None,
            [b'\\', b'x', high, low, rest @ ..] => {
                bytes.extend(hex::decode([*high, *low]).ok()?);
                rest
            }
            // Python keeps the next line's indentation and Rust drops it.
            [b'\\', b'\n', b' ' | b'\t', ..] => return None,
            [b'\\', b'\n', rest @ ..] => rest,
            [b'\\', b'0', b'0'..=b'7', ..] => return None,
            [b'\\', letter, rest @ ..] => {
                let at = b"0abfvtnr\\'\"".iter().position(|known| known == letter)?;
                bytes.push(b"\0\x07\x08\x0C\x0B\t\n\r\\'\""[at]);
                rest
            }
            [plain, rest @ ..] => {
                bytes.push(plain.is_ascii().then_some(*plain)?);
                rest
            }
        };
    }
}
