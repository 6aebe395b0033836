//! The way back from a model's integers to the file's own notation.

mod amount;
mod doubts;
mod facts;
mod written;

use std::ops::RangeInclusive;

use jiff::{Timestamp, tz::TimeZone};

use tersegraph_values::{DAY, Digits, Kind, Notation, Style, Value};

pub use amount::{Amount, Quantity};
pub use doubts::AxisDoubts;
pub(crate) use doubts::Hint;
pub use facts::AxisFacts;
pub use written::Written;

/// The steps, in seconds, at which a time axis below a day is marked.
const TIME_STEPS: [i128; 17] =
    [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/// What the positions of a model stand for, enough to read and to write them.
#[derive(Clone, Debug)]
pub struct Axis {
    /// `None` if the positions keep only the order of the values.
    pub(crate) kind: Option<Kind>,
    /// A position is a number, or seconds, times ten to this power.
    pub(crate) places: u32,
    pub(crate) style: Style,
    pub(crate) notation: Notation,
    pub(crate) ends: EndConvention,
    /// The greatest absolute value of a position, or `None` if there are no records.
    pub(crate) largest: Option<i128>,
    /// Whether the file leaves open if the values are a thousand times larger. The same records
    /// meet either way, until a length or another file comes in.
    pub(crate) has_doubtful_scale: bool,
    /// A sign that the values were meant in another way.
    pub(crate) hint: Option<Hint>,
}

/// How the file's starts and ends became the model's half-open ones.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct EndConvention {
    /// What was added to each end: 0, unless the file's ends are closed.
    pub added: i128,
    /// Whether a value stands for a whole unit, a base or a day, and not for a point.
    pub in_units: bool,
    /// The number of a sequence's first base, in the formats on sequences.
    pub first: Option<u8>,
    /// The position that stands in for an open start, before all others.
    pub always: Option<i128>,
    /// The position that stands in for an open end, after all others.
    pub never: Option<i128>,
}

impl EndConvention {
    /// Whether a reader could have made it. A saved one is checked by this.
    #[cfg(feature = "serde")]
    pub fn is_possible(&self) -> bool {
        let is_position = |at: &i128| at.unsigned_abs() < 2 * tersegraph_values::MAX_SCALED;
        [0, 1, DAY].contains(&self.added)
            && self.first.is_none_or(|first| first <= 1)
            && self.always.iter().chain(&self.never).all(is_position)
    }
}

impl Axis {
    pub(crate) fn new(kind: Kind, places: u32, mut style: Style) -> Self {
        if kind == Kind::Number {
            style.digits = Digits::Number;
        }
        Self { kind: Some(kind), places, style, ..Self::unlabelled() }
    }

    pub(crate) fn unlabelled() -> Self {
        Self {
            kind: None,
            places: 0,
            style: Style::PLAIN,
            notation: Notation::default(),
            ends: EndConvention::default(),
            largest: None,
            has_doubtful_scale: false,
            hint: None,
        }
    }

    /// Whether it holds the whole numbers of `--point`. Like those that `find` takes, they count from 1
    /// beside a sequence. No other axis has numbers in units with no first one.
    pub(crate) fn is_of_points(&self) -> bool {
        self.kind == Some(Kind::Number) && self.ends.in_units && self.ends.first.is_none()
    }

    /// Whether no record lies on it.
    pub(crate) fn is_unused(&self) -> bool {
        self.largest.is_none()
    }

    /// An axis whose positions are the whole numbers themselves.
    pub fn integers() -> Self {
        Self::new(Kind::Number, 0, Style::PLAIN)
    }

    /// The position of a value written as in the file, rounded down.
    pub fn position(&self, text: &str) -> Option<i128> {
        let value = self.value(text)?;
        let extra = value.amount.places().saturating_sub(self.places);
        Some(value.amount.scaled(self.places + extra)?.div_euclid(10_i128.checked_pow(extra)?))
    }

    /// A value written as in the file, if it is of the file's kind.
    pub(crate) fn value(&self, text: &str) -> Option<Value> {
        let value = self.style.parse(text.trim()).ok()?;
        (self.kind?.name() == value.kind.name()).then_some(value)
    }

    /// At most `most` round positions within `range`, each with its label.
    pub fn ticks(&self, range: RangeInclusive<i128>, most: usize) -> Vec<(i128, String)> {
        let (from, to) = range.into_inner();
        let marks = || -> Option<Vec<_>> {
            let (kind, unit) = (self.kind?, 10_i128.checked_pow(self.places)?);
            let least = to.checked_sub(from)? / i128::try_from(most).ok().filter(|&m| m > 0)? + 1;
            let step = match TIME_STEPS.iter().find(|&&step| step.saturating_mul(unit) >= least) {
                _ if kind == Kind::Number || least < unit => round_up(least),
                Some(step) if kind != Kind::Date => step.checked_mul(unit)?,
                _ => {
                    let day = unit.checked_mul(DAY)?;
                    round_up((least - 1) / day + 1).checked_mul(day)?
                }
            };
            let first = from.checked_add((step - from.rem_euclid(step)) % step)?;
            let positions = std::iter::successors(Some(first), |at| at.checked_add(step));
            let labelled = |at| Some((at, self.label(kind, at, step, unit)?));
            positions.take_while(|&at| at <= to).map(labelled).collect()
        };
        marks().unwrap_or_default()
    }

    fn label(&self, kind: Kind, at: i128, step: i128, unit: i128) -> Option<String> {
        let fraction = |rest: i128| {
            let digits = format!(".{rest:0width$}", width = self.places as usize);
            digits.trim_end_matches('0').trim_end_matches('.').to_owned()
        };
        if kind == Kind::Number {
            let (sign, size) = (if at < 0 { "-" } else { "" }, at.checked_abs()?);
            return Some(format!("{sign}{}{}", size / unit, fraction(size % unit)));
        }
        let (seconds, rest) = (at.div_euclid(unit), fraction(at.rem_euclid(unit)));
        let tail = if step / unit >= 60 {
            String::new()
        } else {
            format!(":{:02}{rest}", seconds.rem_euclid(60))
        };
        if kind == Kind::Clock {
            return Some(format!("{}:{:02}{tail}", seconds / 3600, seconds / 60 % 60));
        }
        let zone = self.style.zone_of_instants();
        let clock = zone.cloned().unwrap_or(TimeZone::UTC);
        let time = clock.to_datetime(Timestamp::from_second(seconds.try_into().ok()?).ok()?);
        if step / unit >= DAY && zone.is_none() {
            return Some(time.date().to_string());
        }
        let utc = if kind == Kind::Zoned && zone.is_none() { "Z" } else { "" };
        Some(format!("{} {:02}:{:02}{tail}{utc}", time.date(), time.hour(), time.minute()))
    }
}

/// The least of 1, 2, 5, 10, 20, ... that reaches `least`.
fn round_up(least: i128) -> i128 {
    let power = 10_i128.pow(least.max(1).ilog10());
    let steps = [1, 2, 5, 10].map(|factor| power.saturating_mul(factor));
    steps.into_iter().find(|&step| step >= least).unwrap_or(least)
}
