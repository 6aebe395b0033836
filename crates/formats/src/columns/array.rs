//! One column in memory, borrowed where the caller holds it in a plain form.

use std::borrow::Cow;
use std::fmt;

use super::Number;
use crate::error::{Error, quote};
use crate::text::{Interner, Strings, trim};
use crate::value::{Cell, Ticks};

/// The ticks that stand for a missing time, as in NumPy.
pub(super) const NOT_A_TIME: i64 = i64::MIN;

/// A column of a data frame.
#[derive(Clone, Debug)]
pub struct Array<'a> {
    /// What messages call it.
    pub title: Option<&'a str>,
    /// A value for each row.
    pub values: Values<'a>,
    /// Which rows are null, if any may be.
    pub missing: Option<&'a [bool]>,
}

/// The values of an [`Array`].
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "the types say it")]
pub enum Values<'a> {
    Numbers(Vec<Number>),
    Signed(&'a [i64]),
    Unsigned(&'a [u64]),
    Doubles(&'a [f64]),
    Singles(&'a [f32]),
    /// The least `i64` is missing. Instants may come with the name of their zone.
    Times(&'a [i64], Ticks, Option<&'a str>),
    Text(Coded<'a>),
}

/// Text as a code for each row and a label for each code. A code with no label is a null.
#[derive(Clone, Debug)]
pub struct Coded<'a> {
    pub(super) codes: Cow<'a, [u32]>,
    pub(super) labels: Strings,
}

impl<'a> Coded<'a> {
    /// Labels may repeat, or go unused.
    pub fn new<'b>(codes: &'a [u32], labels: impl IntoIterator<Item = &'b str>) -> Self {
        Self { codes: codes.into(), labels: labels.into_iter().collect() }
    }

    pub(super) fn of(texts: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut labels = Interner::default();
        let codes = texts.into_iter().map(|text| labels.intern(text.as_ref()).0).collect();
        Self { codes, labels: labels.into_strings() }
    }

    pub(super) fn get(&self, row: usize) -> Option<&str> {
        let code = self.codes[row] as usize;
        (code < self.labels.len()).then(|| self.labels.get(code))
    }
}

/// What a row holds in place of a value.
#[derive(Clone, Copy, Debug)]
pub(super) enum Hole {
    Null,
    /// A NaN or an infinity.
    Float(f64),
}

impl fmt::Display for Hole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => f.write_str("is missing"),
            Self::Float(float) => write!(f, "is {float}"),
        }
    }
}

impl<'a> Array<'a> {
    pub(super) fn untitled(values: Values<'a>) -> Self {
        Self { title: None, values, missing: None }
    }

    pub(super) fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(values) => values.len(),
            Values::Signed(values) | Values::Times(values, ..) => values.len(),
            Values::Unsigned(values) => values.len(),
            Values::Doubles(values) => values.len(),
            Values::Singles(values) => values.len(),
            Values::Text(text) => text.codes.len(),
        }
    }

    pub(super) fn text(&self) -> Option<&Coded<'a>> {
        if let Values::Text(text) = &self.values { Some(text) } else { None }
    }

    pub(super) fn cell(&self, row: usize) -> Result<Cell<'_>, Hole> {
        if self.missing.is_some_and(|missing| missing[row]) {
            return Err(Hole::Null);
        }
        let number = |number: Number| number.0.map(Cell::Number).map_err(Hole::Float);
        match self.values {
            Values::Numbers(ref values) => number(values[row]),
            Values::Signed(values) => number(values[row].into()),
            Values::Unsigned(values) => number(values[row].into()),
            Values::Doubles(values) => number(values[row].into()),
            Values::Singles(values) => number(values[row].into()),
            Values::Times(values, ..) if values[row] == NOT_A_TIME => Err(Hole::Null),
            Values::Times(values, ticks, _) => Ok(Cell::Time(ticks, values[row])),
            Values::Text(ref text) => text.get(row).map(trim).map(Cell::Text).ok_or(Hole::Null),
        }
    }

    /// The error for a row, whose value is the record's `role`; `cause` ends the sentence.
    pub(super) fn blame(&self, row: usize, role: &str, cause: impl fmt::Display) -> Error {
        let text = self.text().and_then(|text| text.get(row));
        let shown = text.map(|text| format!(" {}", quote(text))).unwrap_or_default();
        Error::new(format!("{}: the {role}{shown} {cause}", self.place(row)))
    }

    /// A row as messages name it, counted from 0.
    pub(super) fn row(&self, row: usize) -> String {
        format!("{} {row}", if self.title.is_some() { "row" } else { "index" })
    }

    pub(super) fn place(&self, row: usize) -> String {
        match self.title {
            Some(title) => format!("{}, column {}", self.row(row), quote(title)),
            None => self.row(row),
        }
    }
}
