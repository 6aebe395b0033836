//! A number, a date or a time, and tests of whether some text looks like one.

use crate::{Decimal, Fault, Message, Result, Style, time};

/// What a value stands for. All but numbers are held in seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// Nothing, as for an open end.
    #[default]
    Absent,
    /// A plain number.
    Number,
    /// A time of day, or a length of time.
    Clock,
    /// The midnight that starts a day, from the start of 1970.
    Date,
    /// A date and time with no zone, from the start of 1970.
    DateTime,
    /// An instant, from the start of 1970 in UTC.
    Zoned,
}

impl Kind {
    /// What messages call it. Values of the same name can be compared.
    pub fn name(self) -> &'static str {
        match self {
            Self::Absent | Self::Number => "number",
            Self::Clock => "clock time",
            Self::Date | Self::DateTime | Self::Zoned => "date",
        }
    }

    /// The kind of a column that holds values of this kind and then one of the `next`.
    pub(crate) fn followed_by(self, next: Self) -> Result<Self> {
        let (name, next_name) = (self.name(), next.name());
        match (self, next) {
            _ if self == next => Ok(next),
            _ if name != next_name => {
                Err(Message::new(format!("is a {next_name}, but the values before it are {name}s")))
            }
            (Self::Zoned, _) | (_, Self::Zoned) => {
                Err(Message::new("mixes times with and without a zone")
                    .remedy("say which zone the latter are in, as in {--timezone UTC}"))
            }
            _ => Ok(Self::DateTime),
        }
    }
}

/// A number, or a time in seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    /// What it stands for.
    pub kind: Kind,
    /// The number, or the seconds.
    pub amount: Decimal,
    /// The seconds in that day if the cell is a date alone, and else 0.
    pub day_length: u32,
}

impl Value {
    /// The value of a cell that is not read.
    pub const ABSENT: Self = Self::new(Kind::Absent, Decimal::ZERO);

    /// Any value but a date alone.
    #[inline]
    pub const fn new(kind: Kind, amount: Decimal) -> Self {
        Self { kind, amount, day_length: 0 }
    }

    #[inline]
    pub(crate) fn time(kind: Kind, nanos: i128) -> Self {
        // Most times are whole seconds, which spares them the search for nine zeros.
        let amount = match i64::try_from(nanos) {
            Ok(nanos) if nanos % 1_000_000_000 == 0 => {
                Decimal::new((nanos / 1_000_000_000).into(), 0)
            }
            _ => Decimal::new(nanos, -9),
        };
        Self::new(kind, amount)
    }

    /// Whether the cell was not read.
    #[inline]
    pub fn is_absent(&self) -> bool {
        self.kind == Kind::Absent
    }
}

/// Whether `text` has the shape of a number, a date or a time in some style.
pub fn is_value(text: &str) -> bool {
    Style::PLAIN.parse(text) != Err(Fault::Unreadable) || Decimal::parse(text, true).is_some()
}

/// Whether `text` is a clock time with no date.
pub fn is_clock(text: &str) -> bool {
    time::clock(text).is_some()
}

/// Whether `text` has the shape of a date with no time.
pub fn is_date(text: &str) -> bool {
    match Style::PLAIN.parse(text) {
        Ok(value) if value.kind == Kind::Number => {
            text.len() == 8 && value.amount.scaled(0).is_some_and(crate::spells_date)
        }
        Ok(value) => value.kind == Kind::Date,
        Err(fault) => fault != Fault::Unreadable && !text.contains(':'),
    }
}

/// Whether `text` is how programs write a start or an end that there is not.
pub fn is_open(text: &str) -> bool {
    const MARKS: &[&str] =
        &["\\N", "<na>", "inf", "+inf", "-inf", "infinity", "-infinity", "unknown", "unlimited"];
    is_missing(text) || MARKS.iter().any(|mark| text.eq_ignore_ascii_case(mark))
}

/// Whether `text` is how programs write that a value is missing.
pub fn is_missing(text: &str) -> bool {
    const MARKS: &[&str] = &["", "-", ".", "?", "na", "n/a", "#n/a", "nan", "nat", "null", "none"];
    MARKS.iter().any(|mark| text.eq_ignore_ascii_case(mark))
}

/// Whether `text` could be a column's name, not one of its values.
pub fn is_word(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !is_missing(text) && !is_value(text)
}
