//! Positions back to text, in the manner of the file that they came from.

use std::fmt::{self, Write};

use jiff::civil::DateTime;
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

use super::time::{self, DAY, EPOCH};
use super::{Amount, Axis, Kind, Style};

/// The ways to write a date that are imitated. The first stands in for any other.
const DATES: &[&str] = &[
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%d.%m.%Y",
    "%-d.%-m.%Y",
    "%d/%m/%Y",
    "%-d/%-m/%Y",
    "%m/%d/%Y",
    "%-m/%-d/%Y",
    "%d-%m-%Y",
    "%m-%d-%Y",
    "%d %b %Y",
    "%-d %b %Y",
    "%-d %B %Y",
    "%b %-d, %Y",
    "%B %-d, %Y",
];

/// The cells that a notation is taken from.
pub(super) const SAMPLE: usize = 200;

/// How a file writes dates and times.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Notation {
    /// One of [`DATES`], if one fits.
    date: Option<String>,
    /// Whether any cell has a time of day.
    has_clock: bool,
    /// Whether a `T` comes between date and time, not a space.
    joined_by_t: bool,
    /// Whether nine o'clock is `9:00`, not `09:00`.
    short_hours: bool,
    has_seconds: bool,
    has_meridiem: bool,
    /// The seconds east of Greenwich that the first cell with a zone states.
    offset: Option<i32>,
    /// Where the turn of a circle begins in which the file's first date lies.
    pub(crate) first_turn: i128,
}

impl Notation {
    /// The notation of these cells, each of which `style` reads or is no position.
    pub(crate) fn of<'a>(cells: impl Iterator<Item = &'a str>, style: &Style) -> Self {
        let mut notation = Self::default();
        let mut patterns = DATES.to_vec();
        for cell in cells {
            let mut clock = cell;
            if let Some((date, written, rest)) = time::split_date(cell, style) {
                // With the day and the month swapped, a date such as 04/04 would look the same.
                let reads_back = |pattern: &&str| style.reads_in_order(pattern);
                patterns.retain(|pattern| {
                    reads_back(pattern) && date.strftime(pattern).to_string() == written
                });
                notation.joined_by_t |= rest.starts_with('T');
                clock = rest.trim_start_matches(['T', ',', ' ']);
            }
            notation.note_clock(clock);
        }
        notation.date = patterns
            .first()
            .filter(|_| patterns.len() < DATES.len())
            .map(|&pattern| pattern.into());
        notation
    }

    /// This notation of clock times, on dates that are written as `days` are.
    pub(super) fn on_days(&self, days: &Self) -> Self {
        Self { date: days.date.clone(), ..self.clone() }
    }

    fn note_clock(&mut self, text: &str) {
        let (clock, offset) = time::split_zone(text);
        self.offset = self.offset.or(offset);
        if time::clock(clock).is_some() {
            self.has_clock = true;
            self.short_hours |= !clock.as_bytes().get(1).is_some_and(u8::is_ascii_digit);
            self.has_seconds |= clock.matches(':').count() > 1;
            self.has_meridiem |= clock.contains(char::is_alphabetic);
        }
    }

    /// Whether [`of`](Self::of) could have made it.
    #[cfg(feature = "serde")]
    pub(crate) fn is_possible(&self) -> bool {
        self.date.as_deref().is_none_or(|date| DATES.contains(&date))
            && self.offset.is_none_or(|offset| i128::from(offset).abs() < DAY)
            && self.first_turn.unsigned_abs() < 2 * super::MAX_SCALED
    }

    fn write_clock(&self, f: &mut impl Write, seconds: i128, fraction: &str) -> fmt::Result {
        let hours = seconds / 3600;
        let meridiem = self.has_meridiem && hours < 24;
        let shown = if meridiem { (hours + 11) % 12 + 1 } else { hours };
        let width = if self.short_hours { 1 } else { 2 };
        write!(f, "{shown:0width$}:{:02}", seconds / 60 % 60)?;
        if self.has_seconds || seconds % 60 != 0 || !fraction.is_empty() {
            write!(f, ":{:02}{fraction}", seconds % 60)?;
        }
        match (meridiem, hours) {
            (false, _) => Ok(()),
            (true, ..12) => f.write_str(" AM"),
            (true, _) => f.write_str(" PM"),
        }
    }
}

impl Style {
    /// Whether this reads day and month in the order that a `strftime` pattern writes them.
    fn reads_in_order(&self, pattern: &str) -> bool {
        let month_first = pattern.trim_start_matches(['%', '-']).starts_with('m');
        let by_name = pattern.starts_with("%Y") || pattern.contains(['b', 'B']);
        by_name || month_first == (self.order == crate::DateOrder::Mdy)
    }
}

/// A start or an end, shown as its file would write it. One that is open is `-inf` or `inf`.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    axis: &'a Axis,
    position: Result<i128, &'static str>,
}

impl Axis {
    /// The start and the end of a span of the model. On a circle it may run past the period.
    #[doc(hidden)]
    #[inline]
    pub fn written(&self, start: i128, end: i128, period: Option<i128>) -> [Written<'_>; 2] {
        let mut first = start + self.notation.first_turn;
        let mut last = end + self.notation.first_turn - self.ends.added;
        if let Some(period) = period {
            let is_dated = !matches!(self.kind, Some(Kind::Number | Kind::Clock));
            if self.ends.first == Some(1) {
                // There is no position 0, and a feature crosses the origin with an end past the length.
                let turn = if start == 0 { period } else { 0 };
                first += turn;
                last += turn;
            } else if last + self.ends.added > period && end - start < period && !is_dated {
                last -= period;
            }
        }
        let first = if Some(start) == self.ends.always { Err("-inf") } else { Ok(first) };
        let last = if Some(end) == self.ends.never { Err("inf") } else { Ok(last) };
        [first, last].map(|position| Written { axis: self, position })
    }

    /// The whole part of `size` positions, and its fraction from the decimal mark on.
    fn split_fraction(&self, size: u128, mark: char) -> (u128, String) {
        let (whole, rest) = match 10_u128.checked_pow(self.places) {
            Some(unit) => (size / unit, size % unit),
            None => (0, size),
        };
        let digits = rest.to_string();
        let zeros = "0".repeat((self.places as usize).saturating_sub(digits.len()));
        let fraction = format!("{mark}{zeros}{}", digits.trim_end_matches('0'));
        (whole, if rest == 0 { String::new() } else { fraction })
    }

    fn write_time(&self, f: &mut fmt::Formatter<'_>, position: i128) -> fmt::Result {
        let unit = 10_i128.checked_pow(self.places).unwrap_or(i128::MAX);
        let seconds = position.div_euclid(unit);
        let (_, fraction) = self.split_fraction(position.rem_euclid(unit).unsigned_abs(), '.');
        let notation = &self.notation;
        if self.kind == Some(Kind::Clock) {
            return notation.write_clock(f, seconds, &fraction);
        }
        let (offset, stated) = self.offset_at(seconds);
        let local = seconds + i128::from(offset.seconds());
        let since_epoch = SignedDuration::from_secs(local.clamp(-1 << 40, 1 << 40) as i64);
        let date = DateTime::saturating_add(EPOCH, since_epoch).date();
        write!(f, "{}", date.strftime(notation.date.as_deref().unwrap_or(DATES[0])))?;

        let time = local.rem_euclid(DAY);
        let is_date = self.ends.in_units || (time == 0 && fraction.is_empty());
        if is_date && !notation.has_clock && !stated {
            return Ok(());
        }
        f.write_char(if notation.joined_by_t { 'T' } else { ' ' })?;
        notation.write_clock(f, time, &fraction)?;
        match offset.seconds() / 60 {
            _ if !stated => Ok(()),
            0 => f.write_char('Z'),
            minutes => {
                let sign = if minutes < 0 { '-' } else { '+' };
                write!(f, "{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
            }
        }
    }

    /// The offset to show an instant in, and whether the text is to state it.
    fn offset_at(&self, seconds: i128) -> (Offset, bool) {
        if self.kind != Some(Kind::Zoned) {
            return (Offset::UTC, false);
        }
        let Some(zone) = self.style.zone_of_instants() else {
            let offset = Offset::from_seconds(self.notation.offset.unwrap_or(0));
            return (offset.unwrap_or(Offset::UTC), true);
        };
        let limit = if seconds < 0 { Timestamp::MIN } else { Timestamp::MAX };
        let instant = i64::try_from(seconds).ok().and_then(|at| Timestamp::from_second(at).ok());
        let instant = instant.unwrap_or(limit);
        let is_repeated = zone.to_ambiguous_timestamp(zone.to_datetime(instant)).is_ambiguous();
        (zone.to_offset(instant), self.notation.offset.is_some() || is_repeated)
    }
}

impl Written<'_> {
    /// The position, unless it is open.
    pub fn amount(&self) -> Option<Amount> {
        Some(Amount { digits: self.position.ok()?, places: self.axis.places })
    }

    /// The position, if it is written as a plain integer and fits.
    #[inline]
    pub fn integer(&self) -> Option<i64> {
        let is_whole = self.axis.kind == Some(Kind::Number) && self.axis.places == 0;
        self.position.ok().filter(|_| is_whole)?.try_into().ok()
    }
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let axis = self.axis;
        let position = match self.position {
            Ok(position) => position,
            Err(open) => return f.write_str(open),
        };
        if !matches!(axis.kind, None | Some(Kind::Number)) {
            return axis.write_time(f, position);
        }
        let mark = if axis.style.comma { ',' } else { '.' };
        let (whole, fraction) = axis.split_fraction(position.unsigned_abs(), mark);
        write!(f, "{}{whole}{fraction}", if position < 0 { "-" } else { "" })
    }
}
