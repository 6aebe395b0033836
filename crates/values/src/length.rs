//! Lengths: of a circle, of a record, and in a rule for meeting.

use jiff::{Span, SpanRelativeTo};

use crate::{DAY, Decimal, Kind, Message, NANOS, Part, Result, flag, phrase, time};

/// A plain number, or a length of time.
#[derive(Clone, Copy, Debug)]
pub struct Length {
    /// In seconds if it has a unit.
    pub amount: Decimal,
    /// Whether it was written with a unit of time.
    pub has_unit: bool,
}

impl Length {
    /// Reads `1000`, `90m`, `1.5d`, `1D`, `1:30`, `1-02:30:00`, `1h 30min`, `0 days 01:30:00` or `PT1H30M`. The decimal
    /// mark is a `comma` or a point.
    pub fn parse(text: &str, comma: bool) -> Option<Self> {
        let plain = Decimal::parse(text, comma).map(Self::plain);
        plain.or_else(|| Some(Self { amount: seconds(text, comma)?, has_unit: true }))
    }

    /// A number with no unit.
    pub fn plain(amount: Decimal) -> Self {
        Self { amount, has_unit: false }
    }

    /// What it is among positions of this kind, as the value of `option`. Beside dates, a plain
    /// number counts days.
    pub fn among(self, kind: Kind, option: &'static str) -> Result<Decimal> {
        let refuse = |cause, example| {
            let advice =
                phrase!("{} {}, as in {}", Part::Flag(option, None), cause, flag(option, example));
            let positions = if kind == Kind::Number { "plain numbers" } else { "times" };
            Err(Message::new(phrase!("the positions are {}, so {}", positions, advice)))
        };
        match (kind, self.has_unit) {
            (Kind::Number, true) => refuse("must be one too", "24"),
            (Kind::Number, false) | (_, true) => Ok(self.amount),
            (Kind::Date, false) => self.amount.times(DAY).ok_or_else(Self::too_many_digits),
            _ if self.amount == Decimal::ZERO => Ok(self.amount),
            (_, false) => refuse("needs a unit", "24h"),
        }
    }

    /// The error for a period that no one scale holds together with the positions.
    pub fn too_many_digits() -> Message {
        Message::new("the positions and {--period} together span more than 36 digits")
            .remedy("round them")
    }
}

fn seconds(text: &str, comma: bool) -> Option<Decimal> {
    const UNITS: [(&str, i128); 7] =
        [("min", 60), ("s", 1), ("m", 60), ("t", 60), ("h", 3600), ("d", DAY), ("w", 7 * DAY)];
    // pandas has units in capitals, but there a lone M is a month.
    let lower = text.to_ascii_lowercase();
    let is_lowered = !text.contains('M') || lower.contains("min");
    let (given, text) = (text, if is_lowered { &lower } else { text });
    let with_days = || {
        let (days, clock) = text
            .split_once('-')
            .filter(|(days, _)| days.starts_with(|c: char| c.is_ascii_digit()))?;
        let hours = || time::clock(&format!("{clock}:00")).filter(|_| clock.len() == 2);
        Some(
            i128::from(days.parse::<u32>().ok()?) * DAY * NANOS
                + time::clock(clock).or_else(hours)?,
        )
    };
    let in_unit = |&(unit, size): &(&str, i128)| {
        Decimal::parse(text.strip_suffix(unit)?.trim(), comma)?.times(size)
    };
    let spelled_out = || {
        let span = given.parse::<Span>().or_else(|_| text.parse()).ok()?;
        Some(span.to_duration(SpanRelativeTo::days_are_24_hours()).ok()?.as_nanos())
    };
    UNITS.iter().find_map(in_unit).or_else(|| {
        let as_clock =
            time::clock(text).or_else(with_days).filter(|_| !text.contains(char::is_alphabetic));
        Some(Decimal::new(as_clock.or_else(spelled_out)?, -9))
    })
}
