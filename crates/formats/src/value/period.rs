//! Lengths: of a circle, and of a record.

use jiff::{Span, SpanRelativeTo};

use super::time::{self, DAY};
use super::{Decimal, Kind};
use crate::error::{Error, Result, quote};
use crate::{DecimalMark, Options};

/// The length of a circle, as `--period` gives it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Period {
    /// In seconds if `timed`.
    pub(super) amount: Decimal,
    timed: bool,
}

impl Period {
    pub fn of(options: &Options) -> Result<Option<Self>> {
        let Some(text) = options.period.as_deref().map(str::trim) else {
            return Ok(None);
        };
        let plain = Decimal::parse(text, options.decimal == Some(DecimalMark::Comma));
        match plain.or_else(|| seconds(text, options)).filter(|amount| amount.is_positive()) {
            Some(amount) => Ok(Some(Self { amount, timed: plain.is_none() })),
            None => Err(Error::new(format!(
                "--period {} is neither a positive number nor a duration such as 24h, 90m or 7d",
                quote(text)
            ))),
        }
    }

    /// The period of a format whose positions are whole numbers.
    pub fn whole(options: &Options) -> Result<Option<i128>> {
        let whole = |period: Self| period.amount.scaled(0).filter(|_| !period.timed);
        let error = || Error::new("--period must be a whole number for positions on a sequence");
        Self::of(options)?.map(|period| whole(period).ok_or_else(error)).transpose()
    }

    /// The length among positions of this kind.
    pub(super) fn on(self, kind: Kind) -> Result<Decimal> {
        match (kind, self.timed) {
            (Kind::Number, true) => Err(Error::new(
                "the positions are plain numbers, so --period must be one too, as in --period 24",
            )),
            (Kind::Number, false) | (_, true) => Ok(self.amount),
            (Kind::Date, false) => self.amount.times(DAY).ok_or_else(too_many_digits),
            (_, false) => Err(Error::new(
                "the positions are times, so --period needs a unit, as in --period 24h",
            )),
        }
    }
}

pub(super) fn too_many_digits() -> Error {
    Error::new("the positions and --period together span more than 36 digits; round them")
}

/// The seconds in `90m`, `1.5d`, `1:30`, `1h 30min`, `0 days 01:30:00` or `PT1H30M`.
pub(super) fn seconds(text: &str, options: &Options) -> Option<Decimal> {
    const UNITS: [(&str, i128); 6] =
        [("min", 60), ("s", 1), ("m", 60), ("h", 3600), ("d", DAY), ("w", 7 * DAY)];
    let in_unit = |&(unit, size): &(&str, i128)| {
        let number = text.strip_suffix(unit)?.trim();
        Decimal::parse(number, options.decimal == Some(DecimalMark::Comma))?.times(size)
    };
    let spelled_out = || {
        let span = text.parse::<Span>().ok()?;
        Some(span.to_duration(SpanRelativeTo::days_are_24_hours()).ok()?.as_nanos())
    };
    UNITS.iter().find_map(in_unit).or_else(|| {
        let as_clock = time::clock(text).filter(|_| !text.contains(char::is_alphabetic));
        Some(Decimal::new(as_clock.or_else(spelled_out)?, -9))
    })
}
