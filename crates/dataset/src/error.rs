//! The one error type.

use std::path::Path;
use std::{fmt, io};

use tersegraph_store as store;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why there is no dataset, or no answer. The message names the file, the record and the cause.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    warnings: Vec<String>,
}

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be opened or written.
    Io(io::ErrorKind),
    /// The input is malformed, or does not fit the options.
    Input,
    /// No record has the name that was asked for.
    NoSuchRecord,
    /// The graph's family, or what was kept of the input, cannot answer the question.
    Unsupported,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self { kind, message: message.to_string(), warnings: Vec::new() }
    }

    pub(crate) fn input(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn no_intervals() -> Self {
        Self::new(
            ErrorKind::Unsupported,
            "only intervals and arcs have positions, and this holds neither",
        )
    }

    /// `option` is what needs them.
    pub(crate) fn saved_without_positions(option: Option<&str>) -> Self {
        let need = option.map(|option| format!(", which {option} needs")).unwrap_or_default();
        let message =
            format!("it was saved without positions{need}; build it again with --keep-positions");
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn invalid(cause: &str) -> Self {
        Self::from_store(store::Error::Invalid(cause.into()))
    }

    pub(crate) fn other_positions() -> Self {
        Self::invalid("the positions do not fit the graph")
    }

    pub(crate) fn from_store(error: store::Error) -> Self {
        match error {
            store::Error::Io(cause) => Self::new(ErrorKind::Io(cause.kind()), cause),
            other => Self::input(other),
        }
    }

    pub(crate) fn writing(path: &Path, error: store::Error) -> Self {
        Self::from_store(error).within(format_args!("cannot write {}", path.display()))
    }

    /// Puts the place in front of the message.
    pub(crate) fn within(mut self, place: impl fmt::Display) -> Self {
        self.message = format!("{place}: {}", self.message);
        self
    }

    pub(crate) fn after(mut self, warnings: &[String]) -> Self {
        self.warnings = warnings.to_vec();
        self
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What had been guessed or dropped before the error, which may be its cause.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
