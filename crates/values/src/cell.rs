//! One cell: text from a file, or a typed value from a data frame.

use crate::{DAY, Decimal, Fault, Kind, Length, Message, NANOS, Style, Value};

/// The unit of a data frame's times, each of which is a count of ticks. The number in a variant is
/// the digits of a tick after the second: 0 for seconds, up to 9 for nanoseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ticks {
    /// Days from the start of 1970.
    Date,
    /// A date and time with no zone, from the start of 1970.
    DateTime(u32),
    /// An instant, from the start of 1970 in UTC.
    Instant(u32),
    /// A length of time, or a time of day.
    Duration(u32),
}

impl Ticks {
    /// The digits of a tick after the second.
    pub fn places(self) -> u32 {
        match self {
            Self::Date => 0,
            Self::DateTime(places) | Self::Instant(places) | Self::Duration(places) => places,
        }
    }

    /// The seconds in a tick, times ten to the power of its places.
    pub fn size(self) -> i128 {
        if self == Self::Date { DAY } else { 1 }
    }

    /// The nanoseconds in `count` ticks.
    pub fn nanos(self, count: i64) -> i128 {
        i128::from(count) * self.size() * (NANOS / 10_i128.pow(self.places()))
    }
}

/// One entry of a column.
#[derive(Clone, Copy, Debug)]
pub enum Cell<'a> {
    /// It is not to be read, as an open end is not.
    Absent,
    /// Every cell of a file is text.
    Text(&'a str),
    /// An integer, or a finite float.
    Number(Decimal),
    /// So many ticks.
    Time(Ticks, i64),
    /// No value, where one is needed.
    Hole(Hole),
}

/// What a data frame holds in place of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hole {
    /// A null, or a time that is NaT.
    Null,
    /// A float that is NaN.
    Nan,
    /// A float that is infinite, and whether it is positive.
    Infinity(bool),
}

impl Hole {
    /// What is wrong with it, as a sentence that lacks its subject.
    pub fn explain(self) -> Message {
        Message::new(match self {
            Self::Null => "is missing",
            Self::Nan => "is NaN",
            Self::Infinity(true) => "is inf",
            Self::Infinity(false) => "is -inf",
        })
    }
}

impl<'a> Cell<'a> {
    /// Its text, which is empty for any other kind of cell.
    #[inline]
    pub fn text(self) -> &'a str {
        if let Self::Text(text) = self { text } else { "" }
    }

    /// The same cell, with text that spells an infinity as the hole that a float would be.
    #[inline]
    pub fn with_infinity(self) -> Self {
        let text = self.text();
        let word = text.strip_prefix(['+', '-']).unwrap_or(text);
        let is_infinite = word.eq_ignore_ascii_case("inf") || word.eq_ignore_ascii_case("infinity");
        if is_infinite { Self::Hole(Hole::Infinity(!text.starts_with('-'))) } else { self }
    }

    /// The length that it gives, where text has a decimal `comma` or point.
    pub fn length(self, comma: bool) -> Option<Length> {
        match self {
            Self::Text(text) => Length::parse(text, comma),
            Self::Number(amount) => Some(Length::plain(amount)),
            Self::Time(ticks @ Ticks::Duration(_), count) => {
                Some(Length { amount: Decimal::new(ticks.nanos(count), -9), has_unit: true })
            }
            _ => None,
        }
    }

    /// Its value in a style.
    #[inline]
    pub fn value(self, style: &Style) -> Result<Value, Fault> {
        match self {
            Self::Absent => Ok(Value::ABSENT),
            Self::Text(text) => style.parse(text),
            Self::Number(amount) => style.number(amount),
            Self::Time(ticks, count) => match (ticks, ticks.nanos(count)) {
                (Ticks::Date, nanos) => Ok(style.day(nanos)),
                (Ticks::DateTime(_), nanos) => style.moment(nanos, None),
                (Ticks::Instant(_), nanos) => style.moment(nanos, Some(0)),
                (Ticks::Duration(_), nanos) => Ok(Value::time(Kind::Clock, nanos)),
            },
            Self::Hole(hole) => Err(Fault::Hole(hole)),
        }
    }
}
