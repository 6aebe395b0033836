//! Values that come with a type, as those of a data frame do, and the way from them to a [`Column`].

use super::column::{Blame, common_kind, explain, styles};
use super::time::{DAY, NANOS};
use super::{Column, Decimal, Kind, Notation, Style, Value, period};
use crate::Options;
use crate::error::Result;
use crate::text::Strings;

/// What a whole number of ticks stands for. A number beside it is the digits of a tick after the
/// second, from 0 to 9.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ticks {
    /// Days from the start of 1970.
    Date,
    /// A reading of some clock, from the start of 1970.
    DateTime(u32),
    /// An instant, from the start of 1970 in UTC.
    Instant(u32),
    /// A length of time, or a time of day.
    Duration(u32),
}

impl Ticks {
    /// The digits of a tick after the second.
    pub(crate) fn places(self) -> u32 {
        match self {
            Self::Date => 0,
            Self::DateTime(places) | Self::Instant(places) | Self::Duration(places) => places,
        }
    }

    /// The seconds in a tick, times ten to the power of its places.
    pub(crate) fn size(self) -> i128 {
        if self == Self::Date { DAY } else { 1 }
    }

    pub(crate) fn nanos(self, count: i64) -> i128 {
        i128::from(count) * self.size() * (NANOS / 10_i128.pow(self.places()))
    }
}

/// One entry of a column.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cell<'a> {
    Absent,
    Text(&'a str),
    Number(Decimal),
    Time(Ticks, i64),
}

impl Column {
    /// The column of `count` cells. Those of text are read as a table's are; `has_text` says whether
    /// there may be any.
    pub fn of_cells<'a>(
        count: usize,
        cell: impl Fn(usize) -> Result<Cell<'a>>,
        has_text: bool,
        options: &Options,
        blame: Blame<'_>,
    ) -> Result<Self> {
        let mut column = if has_text {
            let text = |at| if let Ok(Cell::Text(text)) = cell(at) { Some(text) } else { None };
            let texts: Strings = (0..count).map(|at| text(at).unwrap_or_default()).collect();
            Self::read(&texts, |at, _| text(at).is_none(), options, false, blame)?
        } else {
            let [style, _] = styles(options)?;
            Self {
                values: vec![Value::ABSENT; count],
                kind: Kind::Number,
                style,
                notation: Notation::default(),
                has_doubtful_scale: false,
            }
        };
        let mut kind = None;
        for (at, value) in column.values.iter_mut().enumerate() {
            match cell(at)? {
                Cell::Absent => continue,
                Cell::Text(_) => {}
                Cell::Number(amount) => {
                    *value = Value { kind: Kind::Number, amount, day_length: 0 }
                }
                Cell::Time(ticks, count) => {
                    *value = column.style.time(ticks, count).map_err(|cause| blame(at, cause))?
                }
            }
            let common = common_kind(kind.unwrap_or(value.kind), value.kind);
            kind = Some(common.map_err(|cause| blame(at, &cause))?);
        }
        column.kind = kind.unwrap_or(Kind::Number);
        Ok(column)
    }

    /// Sets each end from the duration that `cell` gives for its record.
    pub fn set_lengths<'a>(
        &mut self,
        cell: impl Fn(usize) -> Result<Cell<'a>>,
        options: &Options,
        blame: Blame<'_>,
    ) -> Result<()> {
        let kind = self.kind;
        for record in 0..self.values.len() / 2 {
            let end = 2 * record + 1;
            let (length, has_unit) = match cell(record)? {
                Cell::Absent => continue,
                Cell::Number(amount) => (Some(amount), false),
                Cell::Time(ticks @ Ticks::Duration(_), count) => {
                    (Some(Decimal::new(ticks.nanos(count), -9)), true)
                }
                Cell::Time(..) => (None, false),
                Cell::Text(text) => match Decimal::parse(text, self.style.comma) {
                    Some(amount) => (Some(amount), false),
                    None => (period::seconds(text, options), true),
                },
            };
            if has_unit && kind == Kind::Number {
                return Err(blame(end, "is not a plain number, as the starts are"));
            }
            let unit = if kind == Kind::Date && !has_unit { DAY } else { 1 };
            self.set_end(end, length.and_then(|length| length.times(unit)), blame)?;
        }
        Ok(())
    }
}

impl Style {
    fn time(&self, ticks: Ticks, count: i64) -> std::result::Result<Value, &'static str> {
        let nanos = ticks.nanos(count);
        let moment = |east| self.moment(nanos, east).map_err(|fault| explain(fault, ""));
        match ticks {
            Ticks::Date => Ok(self.day(nanos)),
            Ticks::DateTime(_) => moment(None),
            Ticks::Instant(_) => moment(Some(0)),
            Ticks::Duration(_) => Ok(Value::time(Kind::Clock, nanos)),
        }
    }
}
