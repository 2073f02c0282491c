//! What a verb has to say, for people and for scripts.

use epd::{Error, ErrorKind};
use serde_json::{Map, Value, json};

use super::table;

#[derive(Default)]
pub struct Report {
    pub text: String,
    pub fields: Map<String, Value>,
    /// Whether the text is what was asked for, which `--quiet` keeps, and not just word of success.
    pub is_answer: bool,
    /// Whether the text must start on a line of its own.
    pub is_table: bool,
    /// A file that goes to standard output, in place of the text.
    pub file: Option<Vec<u8>>,
    pub failure: Option<Error>,
    /// The signal that interrupted the run.
    pub signal: Option<u8>,
}

/// The same error in other words.
pub fn reworded(error: &Error, message: String) -> Error {
    error.hint().into_iter().fold(Error::new(error.kind(), message), Error::with_hint)
}

/// Each kind's name in JSON, and its exit code.
fn classify(kind: ErrorKind) -> (&'static str, u8) {
    match kind {
        ErrorKind::Usage => ("usage", 2),
        ErrorKind::Input => ("input", 3),
        ErrorKind::Bridge => ("bridge", 4),
        ErrorKind::Panel => ("panel", 5),
        ErrorKind::NoReads => ("no-reads", 6),
        ErrorKind::Check => ("check", 7),
        ErrorKind::Interrupted => ("interrupted", 1),
        _ => ("other", 1),
    }
}

fn members(object: Value) -> Map<String, Value> {
    if let Value::Object(members) = object { members } else { Map::new() }
}

impl Report {
    /// Word that something was done.
    pub fn done(text: impl Into<String>, fields: Value) -> Self {
        Self { text: text.into(), fields: members(fields), ..Self::default() }
    }

    /// What was asked for.
    pub fn answer(text: impl Into<String>, fields: Value) -> Self {
        let report = Self::done(text, fields);
        Self { is_answer: true, is_table: report.text.ends_with('\n'), ..report }
    }

    /// Labelled values that were asked for.
    pub fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>, fields: Value) -> Self {
        Self::answer(table(facts.into_iter().map(|(label, value)| [label.to_owned(), value])), fields)
    }

    pub fn failed(error: Error) -> Self {
        Self { failure: Some(error), ..Self::default() }
    }

    /// Puts warnings that arose before any job, and have been printed, at the head of `warnings`.
    pub fn warned(mut self, earlier: &[String]) -> Self {
        let later = self.fields.get("warnings").and_then(Value::as_array).cloned().unwrap_or_default();
        self.fields.insert("warnings".into(), earlier.iter().map(|warning| json!(warning)).chain(later).collect());
        self
    }

    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.fields.insert(name.into(), value.into());
        self
    }

    /// Puts fields before its own.
    pub fn led_by(self, fields: Value) -> Self {
        Self { fields: members(fields).into_iter().chain(self.fields).collect(), ..self }
    }

    pub fn json(&self) -> Value {
        let describe = |error: &Error| json!({ "kind": classify(error.kind()).0, "message": error.to_string(), "hint": error.hint() });
        let verdict = [("ok".to_owned(), self.failure.is_none().into())];
        let error = self.failure.as_ref().map(|error| ("error".to_owned(), describe(error)));
        Value::Object(verdict.into_iter().chain(error).chain(self.fields.clone()).collect())
    }

    pub fn exit_code(&self) -> u8 {
        match (self.signal, &self.failure) {
            (Some(signal), _) => 128 + signal,
            (None, Some(error)) => classify(error.kind()).1,
            (None, None) => 0,
        }
    }
}

impl From<anyhow::Error> for Report {
    fn from(error: anyhow::Error) -> Self {
        Self::failed(error.downcast().unwrap_or_else(|other| Error::new(ErrorKind::Other, format!("{other:#}"))))
    }
}
