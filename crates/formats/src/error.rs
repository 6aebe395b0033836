//! The one error type, and the pieces that messages are made of.

use std::{fmt, io};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why an input could not be read.
///
/// Where an option mends it, the message names that option as the `tersegraph` command spells it:
/// `--date-order` stands for [`Options::date_order`](crate::Options::date_order).
#[derive(Debug)]
pub struct Error {
    line: Option<u64>,
    cause: String,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub(crate) fn at(line: u64, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    /// The same error, with a remark on what may lie behind it.
    pub(crate) fn noting(mut self, remark: &str) -> Self {
        self.cause = format!("{} ({remark})", self.cause);
        self
    }

    /// The line at fault, counted from 1, if one line is.
    pub fn line(&self) -> Option<u64> {
        self.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(format!("cannot read: {error}"))
    }
}

/// Text from the input as a message shows it: quoted, short, and harmless to a terminal.
pub(crate) fn quote(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut chars = text.chars();
    let mut shown = String::from('"');
    for c in chars.by_ref().take(SHOWN) {
        if c.is_control() {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown + if chars.next().is_some() { "...\"" } else { "\"" }
}
