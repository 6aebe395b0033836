//! One column in memory, borrowed where the caller holds it in a plain form.

use std::borrow::Cow;

use tersegraph_values::{Cell, Hole, Interner, Message, Place, Strings, Ticks, quote, trim};

use crate::Number;

/// The ticks that stand for a missing time, as in NumPy.
pub(crate) const NOT_A_TIME: i64 = i64::MIN;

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
pub enum Values<'a> {
    /// Numbers of any type, from a Rust caller.
    Numbers(Vec<Number>),
    /// Whole numbers.
    Signed(&'a [i64]),
    /// Whole numbers from 0.
    Unsigned(&'a [u64]),
    /// Floats of 64 bits.
    Doubles(&'a [f64]),
    /// Floats of 32 bits.
    Singles(&'a [f32]),
    /// Counts of ticks; the least `i64` is missing. Instants may come with the name of their zone.
    Times(&'a [i64], Ticks, Option<&'a str>),
    /// Text.
    Text(Coded<'a>),
}

/// Text as a code for each row and a label for each code. A code with no label is a null.
#[derive(Clone, Debug)]
pub struct Coded<'a> {
    pub(crate) codes: Cow<'a, [u32]>,
    pub(crate) labels: Strings,
}

impl<'a> Coded<'a> {
    /// Labels may repeat, or go unused.
    pub fn new<'b>(codes: &'a [u32], labels: impl IntoIterator<Item = &'b str>) -> Self {
        Self { codes: codes.into(), labels: labels.into_iter().collect() }
    }

    pub(crate) fn of(texts: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut labels = Interner::default();
        let codes = texts.into_iter().map(|text| labels.intern(text.as_ref()).0).collect();
        Self { codes, labels: labels.into_strings() }
    }

    pub(crate) fn get(&self, row: usize) -> Option<&str> {
        let code = self.codes[row] as usize;
        (code < self.labels.len()).then(|| self.labels.get(code))
    }
}

impl<'a> Array<'a> {
    pub(crate) fn untitled(values: Values<'a>) -> Self {
        Self { title: None, values, missing: None }
    }

    pub(crate) fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(values) => values.len(),
            Values::Signed(values) | Values::Times(values, ..) => values.len(),
            Values::Unsigned(values) => values.len(),
            Values::Doubles(values) => values.len(),
            Values::Singles(values) => values.len(),
            Values::Text(text) => text.codes.len(),
        }
    }

    pub(crate) fn text(&self) -> Option<&Coded<'a>> {
        if let Values::Text(text) = &self.values { Some(text) } else { None }
    }

    pub(crate) fn ticks(&self) -> Option<Ticks> {
        if let Values::Times(_, ticks, _) = self.values { Some(ticks) } else { None }
    }

    pub(crate) fn cell(&self, row: usize) -> Cell<'_> {
        const NULL: Cell<'_> = Cell::Hole(Hole::Null);
        let number = |number: Number| number.0.map_or_else(Cell::Hole, Cell::Number);
        match self.values {
            _ if self.missing.is_some_and(|missing| missing[row]) => NULL,
            Values::Numbers(ref values) => number(values[row]),
            Values::Signed(values) => number(values[row].into()),
            Values::Unsigned(values) => number(values[row].into()),
            Values::Doubles(values) => number(values[row].into()),
            Values::Singles(values) => number(values[row].into()),
            Values::Times(values, ..) if values[row] == NOT_A_TIME => NULL,
            Values::Times(values, ticks, _) => Cell::Time(ticks, values[row]),
            Values::Text(ref text) => text.get(row).map(trim).map_or(NULL, Cell::Text),
        }
    }

    /// Completes a `fault` such as "is missing" for a row whose value is the record's `role`.
    pub(crate) fn blame(&self, row: usize, role: &str, fault: Message) -> Message {
        let text = self.text().and_then(|text| text.get(row));
        let shown = text.map(|text| format!(" {}", quote(text))).unwrap_or_default();
        fault.said_of(format!("the {role}{shown}")).placed(self.place(row), self.title)
    }

    pub(crate) fn place(&self, row: usize) -> Place {
        if self.title.is_some() { Place::Row(row) } else { Place::Index(row) }
    }
}
