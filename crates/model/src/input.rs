//! What reading gives: a model or an error.

use std::{fmt, io};

use tersegraph_values::{Message, Place};

use crate::{Findings, Model, Records};

/// An [`Input`] whose warnings are still data.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// What the input describes.
    pub model: Model,
    /// Where each record came from.
    pub records: Records,
    /// What was guessed or dropped.
    pub warnings: Vec<Message>,
    /// How it was read.
    pub findings: Findings,
}

/// One model, as read from a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    /// What the file describes.
    pub model: Model,
    /// Where each record came from.
    pub records: Records,
    /// What was guessed or dropped, for the user to see.
    pub warnings: Vec<String>,
}

impl From<Parsed> for Input {
    fn from(Parsed { model, records, warnings, .. }: Parsed) -> Self {
        Self { model, records, warnings: warnings.iter().map(Message::to_string).collect() }
    }
}

/// Why an input could not be read.
///
/// Where an option mends it, the message names that option as the `tersegraph` command spells it:
/// `--date-order` stands for [`Options::date_order`](crate::Options::date_order).
#[derive(Debug)]
pub struct Error(Message);

impl Error {
    /// The line at fault, counted from 1, if one line is.
    pub fn line(&self) -> Option<u64> {
        if let Some(Place::Line(line)) = self.0.place() { Some(line) } else { None }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self(message)
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self(error.into())
    }
}
