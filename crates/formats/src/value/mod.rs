//! What the text of a cell means: a number, a date or a time.
//!
//! One cell may not say (1,234 or 03/04/2025), so [`Column`] reads all the cells in both styles and
//! keeps the one that fits them all.

mod amount;
mod axis;
mod cell;
mod column;
mod ends;
mod iso;
mod known;
mod notation;
mod number;
mod period;
mod steady;
mod time;
pub(crate) mod zone;

use jiff::tz::TimeZone;

pub use amount::{Amount, Quantity};
pub use axis::Axis;
pub(crate) use axis::Ends;
pub(crate) use cell::Cell;
pub use cell::Ticks;
pub(crate) use column::{Column, grouped_ranks, ranks};
pub(crate) use ends::Scaled;
pub(crate) use known::Known;
pub(crate) use notation::Notation;
#[cfg(feature = "serde")]
pub(crate) use number::MAX_SCALED;
pub(crate) use number::{Decimal, integer};
pub(crate) use period::{Period, length};
pub(crate) use steady::{Steady, Verdict};
pub(crate) use time::stopwatch_warning;

use crate::DateOrder;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A cell that is not read, such as an open end.
    #[default]
    Absent,
    Number,
    Clock,
    Date,
    DateTime,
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
}

/// A number, or a time in seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Value {
    pub kind: Kind,
    pub amount: Decimal,
    /// The seconds in that day if the cell is a date alone, and else 0.
    pub day_length: u32,
}

impl Value {
    const ABSENT: Self = Self { kind: Kind::Absent, amount: Decimal::ZERO, day_length: 0 };

    fn time(kind: Kind, nanos: i128) -> Self {
        // Most times are whole seconds, which spares them the search for nine zeros.
        let amount = match i64::try_from(nanos) {
            Ok(nanos) if nanos % 1_000_000_000 == 0 => {
                Decimal::new((nanos / 1_000_000_000).into(), 0)
            }
            _ => Decimal::new(nanos, -9),
        };
        Self { kind, amount, day_length: 0 }
    }

    fn is_absent(&self) -> bool {
        self.kind == Kind::Absent
    }
}

/// One way to read cells.
#[derive(Clone, Debug)]
pub(crate) struct Style {
    pub comma: bool,
    pub order: DateOrder,
    pub short_years: bool,
    pub zone: Option<TimeZone>,
    /// Times are kept as the zone's clock shows them, so that 9:00 is one place on a circle all year.
    pub wall_clock: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    Unreadable,
    NoSuchDate,
    ShortYear,
    ClockChange,
    OtherWeekday,
    ZoneName,
}

impl Style {
    const PLAIN: Self = Self {
        comma: false,
        order: DateOrder::Dmy,
        short_years: false,
        zone: None,
        wall_clock: false,
    };

    fn parse(&self, text: &str) -> Result<Value, Fault> {
        if let Some(value) = iso::parse(text, self) {
            return value;
        }
        match Decimal::parse(text, self.comma) {
            Some(amount) => Ok(Value { kind: Kind::Number, amount, day_length: 0 }),
            None => time::parse(text, self),
        }
    }
}

/// Whether `text` has the shape of a number, a date or a time in some style.
pub(crate) fn is_value(text: &str) -> bool {
    Style::PLAIN.parse(text) != Err(Fault::Unreadable) || Decimal::parse(text, true).is_some()
}

/// Whether `text` is a clock time with no date.
pub(crate) fn is_clock(text: &str) -> bool {
    time::clock(text).is_some()
}

/// Whether `text` has the shape of a date with no time.
pub(crate) fn is_date(text: &str) -> bool {
    match Style::PLAIN.parse(text) {
        Ok(value) => value.kind == Kind::Date,
        Err(fault) => fault != Fault::Unreadable && !text.contains(':'),
    }
}

/// Whether `text` is how programs write a start or an end that there is not.
pub(crate) fn is_open(text: &str) -> bool {
    const MARKS: &[&str] = &["\\N", "<na>", "inf", "-inf", "infinity", "-infinity"];
    is_missing(text) || MARKS.iter().any(|mark| text.eq_ignore_ascii_case(mark))
}

/// Whether `text` is how programs write that a value is missing.
pub(crate) fn is_missing(text: &str) -> bool {
    const MARKS: &[&str] = &["", "-", ".", "?", "na", "n/a", "#n/a", "nan", "nat", "null", "none"];
    MARKS.iter().any(|mark| text.eq_ignore_ascii_case(mark))
}

/// Whether `text` could be a column's name, not one of its values.
pub(crate) fn is_word(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !is_missing(text) && !is_value(text)
}
