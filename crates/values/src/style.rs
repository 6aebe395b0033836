//! The choices that a cell's text leaves open: the decimal mark, the date order and the zone.

use jiff::tz::TimeZone;

use crate::{Decimal, Digits, Hole, Message, Result, Value, is_value, iso, time, zone};

/// How to read a date such as 03/04/25.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
    /// Year, month, day.
    Ymd,
}

/// The character before a number's fraction. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// One way to read cells.
#[derive(Clone, Debug)]
pub struct Style {
    /// Whether the decimal mark is a comma.
    pub comma: bool,
    /// The order of a date that does not start with its year.
    pub order: DateOrder,
    /// Whether a year may have two digits.
    pub short_years: bool,
    /// The zone of times that state none.
    pub zone: Option<TimeZone>,
    /// Whether times stay as the zone's clock shows them, so that 9:00 is one place on a circle all
    /// year. Otherwise they become instants.
    pub wall_clock: bool,
    /// What a whole number stands for.
    pub digits: Digits,
}

impl Style {
    /// A decimal point, the day before the month, and no zone.
    pub const PLAIN: Self = Self {
        comma: false,
        order: DateOrder::Dmy,
        short_years: false,
        zone: None,
        wall_clock: false,
        digits: Digits::Number,
    };

    /// The number, date or time that `text` spells.
    #[inline]
    pub fn parse(&self, text: &str) -> std::result::Result<Value, Fault> {
        if let Some(value) = iso::parse(text, self) {
            return value;
        }
        match Decimal::parse(text, self.comma) {
            Some(amount) => self.number(amount),
            None => time::parse(text, self),
        }
    }
}

/// The two styles that a column is tried in, and what else helps to choose between them.
#[derive(Clone, Debug)]
pub struct Dialect {
    /// They differ in all that the options leave open.
    pub styles: [Style; 2],
    /// Whether each has failed on an earlier cell of the column. At most one has.
    pub ruled_out: [bool; 2],
    /// Whether fields are set apart by semicolons, as in countries where 1.234 is a whole number.
    pub semicolons: bool,
    /// Whether a period or a duration is measured beside the numbers, so that their scale matters.
    pub has_lengths: bool,
}

impl Dialect {
    /// The styles that agree with what the user has stated. It is an error if the zone is unknown.
    pub fn new(
        decimal: Option<DecimalMark>,
        date_order: Option<DateOrder>,
        timezone: Option<&str>,
        wall_clock: bool,
    ) -> Result<Self> {
        let zone = timezone.map(zone::named).transpose()?;
        let styles =
            [(false, DateOrder::Dmy), (true, DateOrder::Mdy)].map(|(comma, order)| Style {
                comma: decimal.map_or(comma, |mark| mark == DecimalMark::Comma),
                order: date_order.unwrap_or(order),
                short_years: date_order.is_some(),
                zone: zone.clone(),
                wall_clock,
                digits: Digits::Number,
            });
        Ok(Self { styles, ruled_out: [false; 2], semicolons: false, has_lengths: false })
    }

    /// The same, with whole numbers standing for `digits`.
    pub fn reading(mut self, digits: Digits) -> Self {
        self.styles.iter_mut().for_each(|style| style.digits = digits);
        self
    }

    /// The same with no zone.
    pub fn unzoned(&self) -> Self {
        let styles = self.styles.clone().map(|style| Style { zone: None, ..style });
        Self { styles, ..*self }
    }
}

/// Why a cell has no value in some style.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It is no number, date or time.
    Unreadable,
    /// Such as 30 February.
    NoSuchDate,
    /// Its year has two digits.
    ShortYear,
    /// The zone's clock skips or repeats it.
    ClockChange,
    /// It names another day of the week than its date's.
    OtherWeekday,
    /// It names a zone by letters such as CST.
    ZoneName,
    /// It is a number, but no clock time of the form HHMM.
    NotHhmm,
    /// A data frame has no value there.
    Hole(Hole),
}

impl Fault {
    /// What is wrong with a cell of this text, as a sentence that lacks its subject.
    pub fn explain(self, text: &str) -> Message {
        let mended = |cause: &'static str, remedy: &'static str| Message::new(cause).remedy(remedy);
        match self {
            Self::Unreadable if text.is_empty() => {
                mended("is empty", "fill it in or remove the row")
            }
            Self::Unreadable if is_value(text) => {
                Message::new("does not fit {--decimal} or {--date-order}")
            }
            Self::Unreadable => Message::new("is not a number, a date or a time"),
            Self::NoSuchDate => {
                mended("is not a date of the calendar", "{--date-order} sets how dates are read")
            }
            Self::ShortYear => {
                mended("has a year of two digits", "add {--date-order dmy}, mdy or ymd")
            }
            Self::OtherWeekday => {
                Message::new("names a day of the week that the date does not fall on")
            }
            Self::ZoneName => mended(
                "ends in letters that several zones may share",
                "write an offset such as -05:00, or leave them out and add {--timezone}",
            ),
            Self::ClockChange => mended(
                "is skipped or repeated by a clock change in that {--timezone}",
                "add its offset, as in +01:00",
            ),
            Self::NotHhmm => Message::new("is no clock time such as 0950, which {--hhmm} needs"),
            Self::Hole(hole) => hole.explain(),
        }
    }
}
