//! Reads a JSON object into serde structs, with lenient keys, and gathers its mistakes by line.

use std::fmt;
use std::ops::RangeInclusive;

use serde::Deserialize;
use serde::de::value::{self, MapDeserializer};
use serde::de::{DeserializeOwned, Deserializer, Error as _, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{Error, Result};
use crate::text::{self, excerpt};

/// A field of a struct that a file may leave out. Unlike an `Option`, it tells that from `null`.
pub struct Key<T>(pub Option<T>);

impl<T> Default for Key<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Key<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        T::deserialize(deserializer).map(|value| Self(Some(value)))
    }
}

/// Puts each of these keys that a file gives in the field of the same name.
macro_rules! overlay {
    ($keys:ident => $target:ident: $($field:ident),+ $(,)?) => {
        $(if let Some(value) = &$keys.$field.0 {
            $target.$field = Clone::clone(value);
        })+
    };
}
pub(crate) use overlay;

/// An object, and what has been found wrong with it so far.
#[derive(Clone)]
pub struct Object<'a> {
    file: &'a str,
    /// Each value is still a slice of the file, so that its line is known.
    members: Vec<(String, &'a RawValue)>,
    mistakes: Vec<Mistake>,
    warnings: Vec<String>,
}

#[derive(Clone)]
struct Mistake {
    line: usize,
    key: String,
    error: Error,
}

impl<'a> Object<'a> {
    /// Keys match in any letter case, and with `-` for `_`. It fails only if the text is no JSON object.
    pub fn parse(file: &'a str, keys: &[&str]) -> Result<Self> {
        Self::parse_part(file, file, keys)
    }

    fn parse_part(file: &'a str, part: &'a str, keys: &[&str]) -> Result<Self> {
        let mut reader = serde_json::Deserializer::from_str(part);
        let members = reader.deserialize_map(Members).and_then(|members| reader.end().map(|()| members));
        let members = members.map_err(|error| {
            let line = line_of(file, part) + error.line().max(1) - 1;
            cause(error).in_input(format_args!("line {line}"))
        })?;
        let mut object = Self { file, members: Vec::new(), mistakes: Vec::new(), warnings: Vec::new() };
        for (typed, value) in members {
            let key = typed.to_lowercase().replace('-', "_");
            let error = if !keys.contains(&key.as_str()) {
                Error::input(format!("unknown key {}", excerpt(&typed))).with_hint(text::suggest(&key, keys))
            } else if object.has(&key) {
                Error::input(format!("`{key}` is given twice"))
            } else {
                object.members.push((key, value));
                continue;
            };
            object.mistakes.push(Mistake { line: line_of(file, value.get()), key, error });
            if object.mistakes.len() == MOST_MISTAKES {
                break;
            }
        }
        Ok(object)
    }

    /// The struct that the members make. One that does not fit its field is a mistake, and is left out.
    pub fn read<T: DeserializeOwned + Default>(&mut self) -> T {
        let as_struct = |members: &[(String, &'a RawValue)]| -> serde_json::Result<T> {
            T::deserialize(MapDeserializer::new(members.iter().map(|(key, value)| (key.as_str(), *value))))
        };
        let mut fitting = Vec::new();
        for member in self.members.clone() {
            match as_struct(std::slice::from_ref(&member)) {
                Ok(_) => fitting.push(member),
                Err(error) => self.blame(&[&member.0], cause(error)),
            }
        }
        as_struct(&fitting).unwrap_or_default()
    }

    /// The struct that the object at `key` makes, if the file has that key.
    pub fn read_nested<T: DeserializeOwned + Default>(&mut self, key: &str) -> Option<T> {
        let parsed = Self::parse_part(self.file, self.raw(key)?, keys_of::<T>());
        let mut nested = parsed.map_err(|_| self.blame(&[key], Error::input("must be an object in { }"))).ok()?;
        let value = nested.read();
        self.mistakes.extend(nested.mistakes);
        Some(value)
    }

    fn raw(&self, key: &str) -> Option<&'a str> {
        self.members.iter().find(|(name, _)| name == key).map(|(_, value)| value.get())
    }

    pub fn has(&self, key: &str) -> bool {
        self.raw(key).is_some()
    }

    /// Whether none of these keys has been blamed.
    pub fn are_sound(&self, keys: &[&str]) -> bool {
        !self.mistakes.iter().any(|mistake| keys.contains(&mistake.key.as_str()))
    }

    /// Unless a rule holds, blames the first of `keys` that the file gives, or its controller. A rule about a key
    /// that has a mistake already would only repeat that.
    pub fn rule(&mut self, keys: &[&str], holds: bool, rule: impl Into<String>) {
        if !holds && self.are_sound(keys) {
            self.blame(&[keys, &["controller"]].concat(), Error::input(rule));
        }
    }

    /// The value of a check on a key, or `None` and a mistake.
    pub fn check<T>(&mut self, key: &str, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|error| self.blame(&[key], error)).ok()
    }

    /// A key's value, unless it is out of range, which is a mistake.
    pub fn within<T: PartialOrd + fmt::Display>(
        &mut self,
        key: &str,
        value: Option<T>,
        range: RangeInclusive<T>,
    ) -> Option<T> {
        let fits = value.as_ref().is_none_or(|value| range.contains(value));
        self.rule(&[key], fits, format!("must be from {} to {}", range.start(), range.end()));
        value.filter(|_| fits)
    }

    /// Notes a mistake at the first of `keys` that the file gives.
    pub fn blame(&mut self, keys: &[&str], error: Error) {
        let key = keys.iter().find(|key| self.has(key)).unwrap_or(&keys[0]);
        let line = self.raw(key).map_or(1, |value| line_of(self.file, value));
        let name = format!("`{key}`");
        let error = if error.to_string().contains(&name) { error } else { error.prefixed(name) };
        self.mistakes.push(Mistake { line, key: (*key).into(), error });
    }

    /// Warns if the file gives a key some value, and that cannot act.
    pub fn warn_unless(&mut self, key: &str, acts: bool, reason: &str) {
        if let Some(value) = self.raw(key).filter(|value| !acts && !["null", "false", "0", "[]"].contains(value)) {
            self.warnings.push(format!("line {}: `{key}` has no effect: {reason}", line_of(self.file, value)));
        }
    }

    pub fn mistake_count(&self) -> usize {
        self.mistakes.len()
    }

    /// Gives the last mistake a hint.
    pub fn explain_last(&mut self, hint: String) {
        if let Some(last) = self.mistakes.last_mut() {
            last.error = last.error.clone().with_hint(hint);
        }
    }

    /// Gives the warnings, or else every mistake in the order of their lines.
    pub fn finish(mut self) -> Result<Vec<String>> {
        self.mistakes.sort_by_key(|mistake| mistake.line);
        let at_line = |Mistake { line, error, .. }: Mistake| error.in_input(format_args!("line {line}"));
        let mut errors: Vec<_> = self.mistakes.into_iter().map(at_line).collect();
        if errors.len() <= 1 {
            return errors.pop().map_or(Ok(self.warnings), Err);
        }
        let lines: Vec<_> = errors.iter().map(Error::in_full).collect();
        Err(Error::input(lines.join("\n  ")))
    }
}

/// A file with this many unknown keys is no panel file, and is not read further.
const MOST_MISTAKES: usize = 20;

/// The names of a struct's fields, which serde tells to whatever it is asked to read the struct from.
pub fn keys_of<T: DeserializeOwned>() -> &'static [&'static str] {
    struct Listener<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for Listener<'_> {
        type Error = value::Error;

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> std::result::Result<V::Value, Self::Error> {
            Err(value::Error::custom("only the names are wanted"))
        }

        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &'static str,
            fields: &'static [&'static str],
            visitor: V,
        ) -> std::result::Result<V::Value, Self::Error> {
            *self.0 = fields;
            self.deserialize_any(visitor)
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
            newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut keys: &[&str] = &[];
    drop(T::deserialize(Listener(&mut keys)));
    keys
}

struct Members;

impl<'de> Visitor<'de> for Members {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object in { }")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> std::result::Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

/// serde's names for what it expected, and what a file must then hold.
const KINDS_OF_VALUE: [(&[&str], &str); 8] = [
    (&["u8"], "a whole number from 0 to 255"),
    (&["i8"], "a whole number from -128 to 127"),
    (&["u32", "u64"], "a whole number, with no sign and no quotes"),
    (&["f64"], "a number, with no quotes"),
    (&["a boolean"], "true or false"),
    (&["a string"], "text in quotes"),
    (&["a sequence"], "a list in [ ]"),
    (&["an array of length 2"], "a list of two numbers in [ ]"),
];

/// serde_json's message without the place, which is ours to give, and without Rust's names for types. A second line
/// is a hint.
fn cause(error: serde_json::Error) -> Error {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    let expected = cause.rsplit_once(", expected ").map_or("", |(_, expected)| expected);
    let plain = match (KINDS_OF_VALUE.iter().find(|(names, _)| names.contains(&expected)), cause.split_once('\n')) {
        (Some((_, kind)), _) => Error::input(format!("must be {kind}")),
        (None, Some((problem, hint))) => Error::input(problem).with_hint(hint),
        (None, None) => Error::input(cause),
    };
    plain.with_source(error)
}

fn line_of(file: &str, part: &str) -> usize {
    text::line_at(file, part.as_ptr().addr() - file.as_ptr().addr())
}
