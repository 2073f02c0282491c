//! What a verb has to say, for people and for scripts.

use epd::text::fit_for_terminal;
use epd::{Error, ErrorKind};
use serde::Serialize;
use serde_json::Value;

use super::flags::with_flags;
use super::table::table;

/// The station that a result is from.
#[derive(Clone, Debug, Default, Serialize)]
pub struct StationId {
    pub station: Option<String>,
    pub port: Option<String>,
    pub serial: Option<String>,
    pub simulated: bool,
    pub panel: Option<String>,
}

#[derive(Default)]
pub struct Report {
    /// The constructors spell out its control characters, so a verb adds its own colours afterwards.
    pub text: String,
    /// The verb's own result, serialised from its struct.
    pub result: Option<Value>,
    pub origin: Option<StationId>,
    /// Present for the verbs that can warn, even if there is no warning.
    pub warnings: Option<Vec<String>>,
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

/// The object that `--json` prints.
#[derive(Serialize)]
pub struct Json<'a> {
    ok: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure<'a>>,
    #[serde(flatten)]
    origin: &'a Option<StationId>,
    #[serde(flatten)]
    result: &'a Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    warnings: &'a Option<Vec<String>>,
}

#[derive(Serialize)]
struct Failure<'a> {
    kind: &'static str,
    message: String,
    hint: Option<&'a str>,
}

/// How scripts tell one kind of error from another.
struct Class {
    name: &'static str,
    exit_code: u8,
}

fn classify(kind: ErrorKind) -> Class {
    let (name, exit_code) = match kind {
        ErrorKind::Usage => ("usage", 2),
        ErrorKind::Input => ("input", 3),
        ErrorKind::Bridge => ("bridge", 4),
        ErrorKind::Panel => ("panel", 5),
        ErrorKind::NoReads => ("no-reads", 6),
        ErrorKind::Check => ("check", 7),
        ErrorKind::Interrupted => ("interrupted", 1),
        _ => ("other", 1),
    };
    Class { name, exit_code }
}

/// The same error in other words.
pub fn reworded(error: &Error, message: String) -> Error {
    error.hint().into_iter().fold(Error::new(error.kind(), message), Error::with_hint)
}

impl Report {
    /// Word that something was done. `result` is a struct, whose fields are those of the JSON.
    pub fn done(text: impl Into<String>, result: impl Serialize) -> Self {
        match serde_json::to_value(result) {
            Ok(result) => Self { text: fit_for_terminal(&text.into()), result: Some(result), ..Self::default() },
            Err(cause) => Self::failed(Error::new(ErrorKind::Other, format!("cannot write the result: {cause}"))),
        }
    }

    /// What was asked for.
    pub fn answer(text: impl Into<String>, result: impl Serialize) -> Self {
        let report = Self::done(text, result);
        Self { is_answer: true, is_table: report.text.ends_with('\n'), ..report }
    }

    /// Labelled values that were asked for.
    pub fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>, result: impl Serialize) -> Self {
        Self::answer(table(facts.into_iter().map(|(label, value)| [label.to_owned(), value])), result)
    }

    pub fn failed(error: Error) -> Self {
        Self { failure: Some(with_flags(error)), ..Self::default() }
    }

    /// Gives the JSON its list of warnings, even if that stays empty.
    pub fn with_warnings(mut self) -> Self {
        self.warnings.get_or_insert_default();
        self
    }

    pub fn json(&self) -> Json<'_> {
        let error = self.failure.as_ref().map(|error| Failure {
            kind: classify(error.kind()).name,
            message: error.to_string(),
            hint: error.hint(),
        });
        Json { ok: error.is_none(), error, origin: &self.origin, result: &self.result, warnings: &self.warnings }
    }

    pub fn exit_code(&self) -> u8 {
        match (self.signal, &self.failure) {
            (Some(signal), _) => 128 + signal,
            (None, Some(error)) => classify(error.kind()).exit_code,
            (None, None) => 0,
        }
    }
}

pub fn as_epd_error(error: anyhow::Error) -> Error {
    error.downcast().unwrap_or_else(|other| Error::new(ErrorKind::Other, format!("{other:#}")))
}

impl From<anyhow::Error> for Report {
    fn from(error: anyhow::Error) -> Self {
        Self::failed(as_epd_error(error))
    }
}
