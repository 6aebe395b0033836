//! An error or a warning, as data.

use std::{fmt, io};

use crate::{Phrase, phrase};

/// The result of any step from a file to a model.
pub type Result<T> = std::result::Result<T, Message>;

/// Where in an input something lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A line of a file, from 1.
    Line(u64),
    /// A row of a data frame, from 0.
    Row(usize),
    /// An entry of a bare array, from 0.
    Index(usize),
}

impl From<u64> for Place {
    fn from(line: u64) -> Self {
        Self::Line(line)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Row(row) => write!(f, "row {row}"),
            Self::Index(index) => write!(f, "index {index}"),
        }
    }
}

/// An error or a warning: where it lies, its cause, and any remedies.
///
/// It reads `INPUT: PLACE: CAUSE; REMEDY`. `Display` spells its options as the command line does,
/// and another front end spells the parts of [`to_phrase`](Self::to_phrase) in its own way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message(Box<Content>);

/// Boxed, because the readers return a `Result` for every row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Content {
    /// The name of the input with `: ` after it, once that is known.
    input: String,
    /// With the text that joins it to the cause.
    place: Option<(Place, String)>,
    cause: Phrase,
    remedies: Vec<Phrase>,
}

impl Message {
    /// One about the input as a whole, or about the options.
    #[cold]
    pub fn new(cause: impl Into<Phrase>) -> Self {
        Self(Box::new(Content { cause: cause.into(), ..Content::default() }))
    }

    /// One that reads `line 3: CAUSE`.
    pub fn at(place: impl Into<Place>, cause: impl Into<Phrase>) -> Self {
        Self::new(cause).placed(place, None)
    }

    /// One whose place is the subject of its sentence, as in `line 3 looks like a header`.
    pub fn about(place: impl Into<Place>, predicate: impl Into<Phrase>) -> Self {
        let mut message = Self::new(predicate);
        message.0.place = Some((place.into(), " ".into()));
        message
    }

    /// Sets the place, with the title of a data frame's column if there is one.
    pub fn placed(mut self, place: impl Into<Place>, column: Option<&str>) -> Self {
        let column = column.map(|title| format!(", column {}", quote(title))).unwrap_or_default();
        self.0.place = Some((place.into(), column + ": "));
        self
    }

    /// Puts a subject before a cause such as `is not a date`.
    pub fn said_of(mut self, subject: impl Into<Phrase>) -> Self {
        self.0.cause = phrase!("{} {}", subject.into(), self.0.cause);
        self
    }

    /// Adds a way to mend it.
    pub fn remedy(mut self, remedy: impl Into<Phrase>) -> Self {
        self.0.remedies.push(remedy.into());
        self
    }

    /// Ends it with a remark in parentheses.
    pub fn noting(mut self, remark: impl Into<Phrase>) -> Self {
        let last = self.0.remedies.last_mut().unwrap_or(&mut self.0.cause);
        last.0.extend(phrase!(" ({})", remark.into()).0);
        self
    }

    /// Puts the name of the input in front.
    pub fn within(mut self, input: impl fmt::Display) -> Self {
        self.0.input.insert_str(0, &format!("{input}: "));
        self
    }

    /// The line or row at fault, if one is.
    pub fn place(&self) -> Option<Place> {
        self.0.place.as_ref().map(|&(place, _)| place)
    }

    /// The whole sentence.
    pub fn to_phrase(&self) -> Phrase {
        let Content { input, place, cause, remedies } = *self.0.clone();
        let place = place.map(|(place, joint)| phrase!("{}{}", place, joint));
        let head = phrase!("{}{}{}", input, place.unwrap_or_default(), cause);
        remedies.into_iter().fold(head, |head, remedy| phrase!("{}; {}", head, remedy))
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(f)
    }
}

impl std::error::Error for Message {}

impl From<io::Error> for Message {
    fn from(error: io::Error) -> Self {
        Self::new(format!("cannot read: {error}"))
    }
}

/// Text from the input as a message shows it: quoted, short, and harmless to a terminal.
pub fn quote(text: &str) -> String {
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
