//! The library's one error type.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

/// The result of every fallible call in this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// What went wrong, as far as a program needs to tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value out of range, an unknown name, or a mode that the panel lacks.
    Usage,
    /// A bad input file. No pin has moved.
    Input,
    /// The bridge is absent, ambiguous, in use, not permitted or unplugged.
    Bridge,
    /// BUSY stuck, never showed work, or is the other family's.
    Panel,
    /// The controller or its wiring cannot be read.
    NoReads,
    /// What was read is not what was expected, or the simulator objected.
    Check,
    /// The job was asked to stop, and stopped at a safe point.
    Interrupted,
    /// Anything else, such as a file that could not be written.
    Other,
}

/// A choice of the caller's that a hint is about. A program can put its own name for it beside the hint, as the
/// `epd` command puts a flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parameter {
    /// The [`Panel`](crate::Panel).
    Panel,
    /// The [`Device`](crate::Device).
    Device,
    /// [`Settings::pins`](crate::Settings::pins).
    Pins,
    /// [`Settings::bus`](crate::Settings::bus).
    Bus,
    /// [`Settings::clock`](crate::Settings::clock).
    Clock,
    /// [`Settings::timeout`](crate::Settings::timeout).
    Timeout,
    /// [`Settings::wait`](crate::Settings::wait).
    Wait,
    /// [`Settings::sensor`](crate::Settings::sensor).
    Sensor,
    /// The kind of [`Refresh`](crate::Refresh).
    Refresh,
    /// A temperature in place of the sensor's.
    Temperature,
    /// [`DrawOptions::verify`](crate::DrawOptions::verify).
    Verify,
    /// [`DrawOptions::force`](crate::DrawOptions::force).
    Force,
    /// The file of a waveform to upload.
    Upload,
    /// The name that chooses among a file's arrays.
    Name,
    /// A label's QR code.
    Qr,
    /// A label's barcode.
    Barcode,
    /// Which channel of a capture carries which signal.
    Channels,
    /// The size of a frame whose file does not give it.
    FrameSize,
    /// The waveform of one draw.
    Lut,
}

/// A place in a hint that speaks of a parameter.
#[derive(Clone, Debug)]
struct Mention {
    at: usize,
    parameter: Parameter,
    value: Option<String>,
}

/// What failed, and what to do about it.
///
/// The message already includes the reason that the system or a decoder gave. That underlying error is
/// also kept as the [`source`](std::error::Error::source), for a program that needs its type.
/// Two errors are equal if their kind, message and hint are.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    hint: Option<String>,
    mentions: Vec<Mention>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        let source: &(dyn std::error::Error + 'static) = self.source.as_deref()?;
        Some(source)
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.message == other.message && self.hint == other.hint
    }
}

impl Eq for Error {}

// The source is only ever read, so a panic cannot leave it half changed.
impl UnwindSafe for Error {}
impl RefUnwindSafe for Error {}

impl Error {
    /// An error with no hint yet.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), hint: None, mentions: Vec::new(), source: None }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn bridge(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Bridge, message)
    }

    pub(crate) fn panel(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Panel, message)
    }

    pub(crate) fn no_reads(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::NoReads, message)
    }

    pub(crate) fn no_panel() -> Self {
        Self::usage("this job needs to know the panel")
    }

    pub(crate) fn check(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Check, message)
    }

    /// The same error, with where it arose before its message.
    #[must_use]
    pub fn prefixed(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Gives it the remedy: the wire, value or file to look at.
    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), mentions: Vec::new(), ..self }
    }

    /// Goes on with its hint. The text brings its own punctuation.
    #[must_use]
    pub(crate) fn and_hint(mut self, more: impl AsRef<str>) -> Self {
        self.hint.get_or_insert_default().push_str(more.as_ref());
        self
    }

    /// Puts a remedy before those that it has.
    #[must_use]
    pub(crate) fn with_first_hint(mut self, first: &str) -> Self {
        let Some(hint) = &mut self.hint else { return self.with_hint(first) };
        let first = format!("{first}; ");
        hint.insert_str(0, &first);
        self.mentions.iter_mut().for_each(|mention| mention.at += first.len());
        self
    }

    /// Says that the last words of the hint so far are about a parameter.
    #[must_use]
    pub(crate) fn about(self, parameter: Parameter) -> Self {
        self.mention(parameter, None)
    }

    /// Says that they are about giving a parameter this value.
    #[must_use]
    pub(crate) fn about_value(self, parameter: Parameter, value: impl Into<String>) -> Self {
        self.mention(parameter, Some(value.into()))
    }

    fn mention(mut self, parameter: Parameter, value: Option<String>) -> Self {
        self.mentions.push(Mention { at: self.hint().map_or(0, str::len), parameter, value });
        self
    }

    /// The same error, with the caller's own name for each parameter in brackets where its hint speaks of one.
    #[must_use]
    pub fn naming(mut self, name: impl Fn(Parameter) -> &'static str) -> Self {
        let words = |mention: &Mention| {
            let name = name(mention.parameter);
            mention.value.as_ref().map_or(name.to_owned(), |value| format!("{name} {value}"))
        };
        for together in std::mem::take(&mut self.mentions).chunk_by(|a, b| a.at == b.at).rev() {
            let words: Vec<_> = together.iter().map(words).collect();
            self.hint.get_or_insert_default().insert_str(together[0].at, &format!(" ({})", words.join(" ")));
        }
        self
    }

    /// Keeps the underlying error as this one's [`source`](std::error::Error::source).
    #[must_use]
    pub fn with_source(self, source: impl std::error::Error + Send + Sync + 'static) -> Self {
        Self { source: Some(Arc::new(source)), ..self }
    }

    /// The underlying error, if it is of this type.
    pub(crate) fn source_as<T: std::error::Error + 'static>(&self) -> Option<&T> {
        self.source.as_deref()?.downcast_ref()
    }

    /// The same error with a further clause after its message.
    #[must_use]
    pub(crate) fn suffixed(self, clause: impl fmt::Display) -> Self {
        Self { message: format!("{}; {clause}", self.message), ..self }
    }

    /// Blames an input, such as a file or a line of one: its name goes before the message.
    #[must_use]
    pub fn in_input(self, place: impl fmt::Display) -> Self {
        Self { kind: ErrorKind::Input, ..self.prefixed(place) }
    }

    /// The class of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What to do about it, where we know.
    pub fn hint(&self) -> Option<&str> {
        self.hint.as_deref()
    }

    /// The message and the hint as one text.
    pub fn in_full(&self) -> String {
        self.hint().map_or(self.message.clone(), |hint| format!("{}; {hint}", self.message))
    }
}

#[cfg(test)]
mod tests {
    use std::error::Error as _;
    use std::io;

    #[test]
    fn a_hint_speaks_of_values_until_a_program_names_them() {
        let error = crate::Device::find_among("nowhere", &[]).unwrap_err().with_first_hint("look");
        assert!(!error.hint().unwrap().contains("--"));
        let named = error.naming(|_| "--device");
        assert!(named.hint().unwrap().ends_with("use the simulator (--device sim)"), "{:?}", named.hint());
    }

    #[test]
    fn a_file_that_is_missing_keeps_the_systems_error() {
        let error = crate::Panel::load("no/such/panel.json").unwrap_err();
        let source = error.source().and_then(|source| source.downcast_ref::<io::Error>());
        assert_eq!(source.map(io::Error::kind), Some(io::ErrorKind::NotFound));
    }
}
