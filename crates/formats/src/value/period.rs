//! Lengths: of a circle, of a record, and in a rule for meeting.

use jiff::{Span, SpanRelativeTo};

use super::time::{self, DAY};
use super::{Axis, Decimal, Kind};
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
        among(kind, "--period", self.amount, self.timed)
    }
}

/// What a length that `option` gives, with a unit of time or without, is among positions of a kind.
fn among(kind: Kind, option: &str, amount: Decimal, timed: bool) -> Result<Decimal> {
    match (kind, timed) {
        (Kind::Number, true) => Err(Error::new(format!(
            "the positions are plain numbers, so {option} must be one too, as in {option} 24"
        ))),
        (Kind::Number, false) | (_, true) => Ok(amount),
        (Kind::Date, false) => amount.times(DAY).ok_or_else(too_many_digits),
        _ if amount == Decimal::ZERO => Ok(amount),
        (_, false) => Err(Error::new(format!(
            "the positions are times, so {option} needs a unit, as in {option} 24h"
        ))),
    }
}

/// The length that `option` gives on `axis`. It is written as a period is, and may be zero.
pub(crate) fn length(option: &str, text: &str, axis: &Axis) -> Result<Decimal> {
    let text = text.trim();
    let has_commas = axis.style.comma && axis.kind == Some(Kind::Number);
    let plain = Decimal::parse(text, has_commas).or_else(|| Decimal::parse(text, !has_commas));
    let amount = plain.or_else(|| seconds(text, &Options::default()));
    let amount = amount.filter(|amount| !amount.is_negative()).ok_or_else(|| {
        let text = quote(text);
        Error::new(format!(
            "{option} {text} is neither a number from 0 nor a duration such as 90m or 7d"
        ))
    })?;
    match axis.kind {
        _ if axis.is_unused() => Ok(amount),
        // Dates stay dates in a zone.
        Some(Kind::Zoned) if axis.ends.in_units => {
            among(Kind::Date, option, amount, plain.is_none())
        }
        kind => among(kind.unwrap_or(Kind::Number), option, amount, plain.is_none()),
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
