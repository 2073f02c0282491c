//! Text as people save it and mistype it.

use std::path::Path;
use std::str::Utf8Chunk;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result};
use crate::files;

/// Decodes UTF-8, UTF-16 or a legacy code page, with every line ending as `\n`. Binary data gives `None`.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let (text, _) = encoding_of(bytes).decode_with_bom_removal(bytes);
    // Old Windows editors end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a').replace("\r\n", "\n").replace('\r', "\n");
    // A stray control character in a comment does not make a file binary.
    let controls = text.chars().filter(|c| c.is_ascii_control() && !c.is_ascii_whitespace()).count();
    (50 * controls <= text.len()).then_some(text)
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    let mostly_ascii_utf16 = |low: usize| {
        let is_ascii = |pair: &&[u8]| pair[1 - low] == 0 && pair[low] != 0;
        bytes.len().is_multiple_of(2) && bytes.chunks_exact(2).filter(is_ascii).count() * 3 > bytes.len()
    };
    match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if mostly_ascii_utf16(0) => UTF_16LE,
        None if mostly_ascii_utf16(1) => UTF_16BE,
        None if is_mostly_utf8(bytes) => UTF_8,
        None => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Deny)
        }
    }
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let tally = |chunk: Utf8Chunk| {
        let beyond_ascii = chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        beyond_ascii as isize - 2 * chunk.invalid().len() as isize
    };
    bytes.utf8_chunks().map(tally).sum::<isize>() >= 0
}

/// Reads a text file of at most 1 MB, or standard input for `-`.
pub fn read(path: &Path) -> Result<String> {
    // Text that was copied from a web page has no-break spaces.
    let text = decode(&files::read_small(path)?).map(|text| text.replace('\u{a0}', " "));
    text.ok_or_else(|| Error::input("not a text file").in_input(files::input_name(path)))
}

/// The line, counted from 1, that holds a byte offset.
pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// A piece of a user's text, short and on one line, for a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() { format!("`{shown}…`") } else { format!("`{shown}`") }
}

/// Whether a character is kept out of XML. XML 1.0 has no way to write most of these, even escaped.
pub fn is_unfit_for_xml(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Bytes as `44 00 0C`.
pub fn spaced_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// Up to three known names that look like `typed`, the nearest first.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let mut scored: Vec<_> = known
        .into_iter()
        .map(|name| (strsim::jaro_winkler(&typed, &name.to_lowercase()), name))
        .filter(|(score, _)| *score > 0.75)
        .collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    let best = scored.first().map_or(0.0, |(score, _)| *score);
    scored.into_iter().take_while(|(score, _)| *score > best - 0.05).take(3).map(|(_, name)| name).collect()
}

/// A hint for a mistyped name: the nearest known ones, or else all of them.
pub fn suggest(typed: &str, known: &[&str]) -> String {
    match nearest(typed, known.iter().copied()).as_slice() {
        [] => format!("use {}", alternatives(known)),
        near => format!("did you mean {}?", alternatives(near)),
    }
}

/// Joins choices as `a, b or c`.
pub fn alternatives(choices: &[impl ToString]) -> String {
    let words: Vec<_> = choices.iter().map(ToString::to_string).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// Looks a word up in a table, in any letter case. `what` names the table in the error.
pub fn choose<T: Copy>(what: &str, typed: &str, table: &[(&str, T)]) -> Result<T> {
    let found = table.iter().find(|(name, _)| name.eq_ignore_ascii_case(typed.trim()));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<_> = table.iter().map(|(name, _)| *name).collect();
        Error::usage(format!("unknown {what} {}", excerpt(typed))).with_hint(suggest(typed, &names))
    })
}

/// Reads a finite number, also with a decimal comma or a typographic minus.
pub fn decimal(typed: &str) -> Option<f64> {
    let plain = |c| match c {
        ',' => '.',
        '\u{2212}' | '\u{2010}'..='\u{2015}' | '\u{ff0d}' => '-',
        other => other,
    };
    let digits: String = typed.trim().chars().map(plain).collect();
    let digits = digits.strip_prefix('-').map_or(digits.clone(), |rest| format!("-{}", rest.trim_start()));
    digits.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Gives an enum the names that users type and read: `FromStr`, `Display`, `Serialize`, `name` and
/// `NAMES`. Further spellings follow the name after `|`.
macro_rules! named {
    ($type:ty, $what:literal, { $($name:literal $(| $alias:literal)* => $variant:ident),+ $(,)? }) => {
        impl $type {
            /// The name of every value.
            #[doc(hidden)]
            pub const NAMES: &[&str] = &[$($name),+];

            /// The name that users type and read.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::error::Error;

            fn from_str(typed: &str) -> $crate::error::Result<Self> {
                $($(if typed.trim().eq_ignore_ascii_case($alias) { return Ok(Self::$variant); })*)+
                $crate::text::choose($what, typed, &Self::NAMES.iter().copied().zip([$(Self::$variant),+]).collect::<Vec<_>>())
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}
pub(crate) use named;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_encoding_and_line_ending_reads_alike() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
        for saved in [
            "at 25 °C\nend".as_bytes().to_vec(),
            "\u{feff}at 25 °C\r\nend".as_bytes().to_vec(),
            b"at 25 \xb0C\rend\x1a".to_vec(),
            utf16("\u{feff}at 25 °C\r\nend", u16::to_le_bytes),
            utf16("\u{feff}at 25 °C\r\nend", u16::to_be_bytes),
            utf16("at 25 °C\nend", u16::to_le_bytes),
            utf16("at 25 °C\nend", u16::to_be_bytes),
        ] {
            assert_eq!(decode(&saved).as_deref(), Some("at 25 °C\nend"), "{saved:02x?}");
        }
    }

    #[test]
    fn a_vendors_code_page_is_told_from_its_text() {
        // The second byte of the first character is a backslash in ASCII.
        for (encoding, text) in [(encoding_rs::SHIFT_JIS, "表示パネルの設定"), (encoding_rs::GBK, "全局刷新的波形表")]
        {
            assert_eq!(decode(&encoding.encode(text).0).as_deref(), Some(text));
        }
    }

    #[test]
    fn binary_data_is_not_text() {
        assert_eq!(decode(&[0x66, 0x99, 0, 0, 0, 0]), None);
    }

    #[test]
    fn a_typing_mistake_gets_the_nearest_name_and_nonsense_gets_them_all() {
        assert_eq!(suggest("hieght", &["width", "height"]), "did you mean height?");
        assert_eq!(suggest("zzz", &["width", "height", "inks"]), "use width, height or inks");
    }

    #[test]
    fn decimals_as_they_are_pasted() {
        assert_eq!(decimal("\u{2212} 1,5"), Some(-1.5));
        assert_eq!(decimal("NaN"), None);
        assert_eq!(decimal("inf"), None);
    }
}
