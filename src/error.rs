//! The library's one error type.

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

/// What failed, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    hint: Option<String>,
}

impl Error {
    /// An error with no hint yet.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), hint: None }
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
    pub fn prefixed(self, place: impl std::fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Adds the remedy: the wire, flag or file to look at.
    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Blames an input, such as a file or a line of one: its name goes before the message.
    #[must_use]
    pub fn in_input(self, place: impl std::fmt::Display) -> Self {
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
}
