//! The one error type.

use std::sync::OnceLock;
use std::{fmt, io};

use tersegraph_store as store;
use tersegraph_values::{Message, Part, Phrase, debug_with, phrase};

use crate::internal::words::{SAVE_POSITIONS, VERIFY};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why there is no dataset, or no answer. The message names the file, the record and the cause.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: Message,
    warnings: Vec<Message>,
    /// The warnings as text, once they are asked for.
    texts: OnceLock<Vec<String>>,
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
    pub(crate) fn new(kind: ErrorKind, message: Message) -> Self {
        Self { kind, message, warnings: Vec::new(), texts: OnceLock::new() }
    }

    /// One about the input, whose text names no option. The engine's errors are such.
    pub(crate) fn plain(cause: impl fmt::Display) -> Self {
        Message::new(cause.to_string()).into()
    }

    pub(crate) fn no_intervals() -> Self {
        let cause = "only intervals and arcs have positions, and this holds neither";
        Self::new(ErrorKind::Unsupported, Message::new(cause))
    }

    /// `option` is what needs them.
    pub(crate) fn saved_without_positions(option: Option<&'static str>) -> Self {
        let need = option.map(|option| phrase!(", which {} needs", Part::Flag(option, None)));
        let cause = phrase!("it was saved without positions{}", need.unwrap_or_default());
        Self::new(ErrorKind::Unsupported, Message::new(cause).remedy(SAVE_POSITIONS))
    }

    pub(crate) fn invalid(cause: &str) -> Self {
        Self::from_store(store::Error::Invalid(cause.into()))
    }

    pub(crate) fn other_positions() -> Self {
        Self::invalid("the positions do not fit the graph")
    }

    pub(crate) fn from_store(error: store::Error) -> Self {
        match error {
            store::Error::Io(cause) => {
                Self::new(ErrorKind::Io(cause.kind()), Message::new(cause.to_string()))
            }
            other => Self::plain(other),
        }
    }

    /// Puts the name of the input in front of the message.
    pub(crate) fn within(self, input: impl fmt::Display) -> Self {
        Self { message: self.message.within(input), ..self }
    }

    pub(crate) fn remedy(self, remedy: Phrase) -> Self {
        Self { message: self.message.remedy(remedy), ..self }
    }

    pub(crate) fn after(mut self, warnings: &[Message]) -> Self {
        self.warnings = warnings.to_vec();
        self
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What had been guessed or dropped before the error, which may be its cause.
    pub fn warnings(&self) -> &[String] {
        self.texts.get_or_init(|| texts(&self.warnings))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(f)
    }
}

// A `main` that returns the error prints this, so it shows the text and not its parts.
debug_with!(Error, self => kind: self.kind, message: self.to_string(), warnings: self.warnings());

impl std::error::Error for Error {}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::new(ErrorKind::Input, message)
    }
}

pub(crate) fn texts(messages: &[Message]) -> Vec<String> {
    messages.iter().map(Message::to_string).collect()
}

/// An error and the warnings before it, as data.
pub fn messages(error: &Error) -> (&Message, &[Message]) {
    (&error.message, &error.warnings)
}

/// A warning that `--strict` has made an error.
pub fn strict_error(warning: &Message) -> Error {
    warning.clone().noting("{--strict} makes this warning an error").into()
}

/// What a front end makes of a panic while it reads the index of the file `origin` in place.
pub fn damage(origin: &str) -> Error {
    let message = Message::new("a query failed, so its index must be damaged")
        .remedy(phrase!("{} checks the whole file", VERIFY));
    Error::from(message).within(origin)
}
