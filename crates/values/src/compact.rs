//! Dates and clock times that are written as bare digits, such as 20250314 and 0950.

use jiff::civil::Date;

use crate::time::{self, NANOS};
use crate::{Decimal, Fault, Kind, Style, Value};

/// What a whole number stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digits {
    /// Itself.
    Number,
    /// A date, if it has the form YYYYMMDD, perhaps with HHMM or HHMMSS after it.
    Date,
    /// A clock time of the form HHMM.
    Clock,
}

/// The local midnight of the date that `number` spells, and any time of day; both in nanoseconds.
fn date_of(number: i128) -> Option<(i128, Option<i128>)> {
    let (day, time) = match number.checked_ilog10()? + 1 {
        8 => (number, None),
        12 => (number / 10_000, Some(number % 10_000 * 100)),
        14 => (number / 1_000_000, Some(number % 1_000_000)),
        _ => return None,
    };
    let date = Date::new((day / 10_000) as i16, (day / 100 % 100) as i8, (day % 100) as i8).ok()?;
    let time = match time {
        Some(time) if time > 240_000 || time % 100 >= 60 => return None,
        Some(time) => Some(clock_of(time / 100)? + time % 100 * NANOS),
        None => None,
    };
    Some((time::midnight(date), time))
}

/// The nanoseconds since midnight that `number` spells as HHMM.
fn clock_of(number: i128) -> Option<i128> {
    ((0..10_000).contains(&number) && number % 100 < 60)
        .then(|| (number / 100 * 60 + number % 100) * 60 * NANOS)
}

/// Whether `number` spells a date from 1800 to 2199, with or without a time.
pub fn spells_date(number: i128) -> bool {
    date_of(number).is_some() && (18..22).contains(&(number / 10_i128.pow(number.ilog10() - 1)))
}

impl Style {
    /// The value of a cell that holds this number.
    #[inline]
    pub(crate) fn number(&self, amount: Decimal) -> Result<Value, Fault> {
        let plain = Ok(Value::new(Kind::Number, amount));
        match self.digits {
            Digits::Number => plain,
            Digits::Date => match amount.scaled(0).and_then(date_of) {
                Some((midnight, Some(time))) => self.moment(midnight + time, None),
                Some((midnight, None)) => Ok(self.day(midnight)),
                None => plain,
            },
            Digits::Clock => {
                let nanos = amount.scaled(0).and_then(clock_of).ok_or(Fault::NotHhmm)?;
                Ok(Value::time(Kind::Clock, nanos))
            }
        }
    }
}
