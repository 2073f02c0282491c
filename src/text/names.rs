//! Names as people type and mistype them.

use std::str::FromStr;

use serde::de::{Deserialize, Deserializer, Error as _};

use super::wording::{alternatives, excerpt};
use crate::error::{Error, Result};

/// Compiles a regular expression of our own. No user's text is ever part of one.
pub fn pattern(source: &str) -> regex_lite::Regex {
    regex_lite::Regex::new(source).unwrap_or_else(|error| unreachable!("a test compiles each pattern: {error}"))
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

/// Looks a word up in a table, in any letter case. `what` names the table in the error.
pub fn choose<T: Copy>(what: &str, typed: &str, table: &[(&str, T)]) -> Result<T> {
    let found = table.iter().find(|(name, _)| name.eq_ignore_ascii_case(typed.trim()));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<_> = table.iter().map(|(name, _)| *name).collect();
        Error::usage(format!("unknown {what} {}", excerpt(typed))).with_hint(suggest(typed, &names))
    })
}

/// Reads a string as users type such a value. The hint of a failure is the second line of its message.
pub fn deserialize_typed<'de, T: FromStr<Err = Error>, D: Deserializer<'de>>(
    deserializer: D,
) -> std::result::Result<T, D::Error> {
    let with_hint = |error: Error| error.hint().map_or(error.to_string(), |hint| format!("{error}\n{hint}"));
    String::deserialize(deserializer)?.parse().map_err(|error| D::Error::custom(with_hint(error)))
}

/// Gives an enum the names that users type and read: `FromStr`, `Display`, serde's two traits, `name` and
/// `NAMES`. Further spellings follow the name after `|`.
macro_rules! named {
    ($type:ty, $what:literal, { $($name:literal $(| $alias:literal)* => $variant:ident),+ $(,)? }) => {
        impl $type {
            /// The name of every value.
            #[allow(dead_code, reason = "only some enums are offered to users")]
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

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                $crate::text::deserialize_typed(deserializer)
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
    fn a_typing_mistake_gets_the_nearest_name_and_nonsense_gets_them_all() {
        assert_eq!(suggest("hieght", &["width", "height"]), "did you mean height?");
        assert_eq!(suggest("zzz", &["width", "height", "inks"]), "use width, height or inks");
    }
}
