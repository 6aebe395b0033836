//! The length of the circle that `--period` gives.

use tersegraph_values::{DecimalMark, Length, Message, Result, flag, quote};

use crate::Options;

/// The period in `options`, if there is one. It is an error unless it is a positive length.
pub fn period(options: &Options) -> Result<Option<Length>> {
    let Some(text) = options.period.as_deref().map(str::trim) else { return Ok(None) };
    match Length::parse(text, options.decimal == Some(DecimalMark::Comma)) {
        Some(length) if length.amount.is_positive() => Ok(Some(length)),
        _ => {
            Err(Message::new("is neither a positive number nor a duration such as 24h, 90m or 7d")
                .said_of(flag("period", quote(text))))
        }
    }
}

/// The same for a format whose positions are whole numbers.
pub(super) fn whole_period(options: &Options) -> Result<Option<i128>> {
    let whole = |period: Length| period.amount.scaled(0).filter(|_| !period.has_unit);
    let error = || Message::new("{--period} must be a whole number for positions on a sequence");
    period(options)?.map(|period| whole(period).ok_or_else(error)).transpose()
}
