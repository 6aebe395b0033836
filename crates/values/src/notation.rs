//! How a file writes dates and times, so that answers can be written in the same way.

use std::fmt::{self, Write};

use jiff::civil::DateTime;
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Timestamp};

use crate::time::{self, DAY, EPOCH};
use crate::{Kind, Style};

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

/// How a file writes dates and times.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Notation {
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
    pub offset: Option<i32>,
    /// For dates on a circle: the multiple of the period at or before the earliest date. It is
    /// added back to write a position.
    pub first_turn: i128,
}

impl Notation {
    /// How many of the first cells show the notation.
    pub const SAMPLE: usize = 200;

    /// The notation of these cells, read in `style`. Those that are no date or time are passed over.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, style: &Style) -> Self {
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
                clock = rest.trim_start_matches(['T', ',', ' ', ':']);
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
    pub fn on_days(&self, days: &Self) -> Self {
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

    /// Whether its dates start with the day or the month, so that their order had to be settled.
    pub fn has_day_or_month_first(&self) -> bool {
        self.date.as_deref().is_some_and(|date| !date.starts_with("%Y"))
    }

    /// Whether a reader could have made it. A saved one is checked by this.
    pub fn is_possible(&self) -> bool {
        self.date.as_deref().is_none_or(|date| DATES.contains(&date))
            && self.offset.is_none_or(|offset| i128::from(offset).abs() < DAY)
            && self.first_turn.unsigned_abs() < 2 * crate::MAX_SCALED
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

impl Notation {
    /// Writes a time of some kind: whole `seconds`, and a `fraction` such as `.25` or an empty one.
    /// With `is_whole_day` it stands for a day, which needs no time of day.
    pub fn write(
        &self,
        f: &mut impl Write,
        (kind, style): (Kind, &Style),
        (seconds, fraction): (i128, &str),
        is_whole_day: bool,
    ) -> fmt::Result {
        if kind == Kind::Clock {
            return self.write_clock(f, seconds, fraction);
        }
        let (offset, stated) = match kind {
            Kind::Zoned => self.offset_at(seconds, style.zone_of_instants()),
            _ => (Offset::UTC, false),
        };
        let local = seconds + i128::from(offset.seconds());
        let since_epoch = SignedDuration::from_secs(local.clamp(-1 << 40, 1 << 40) as i64);
        let date = DateTime::saturating_add(EPOCH, since_epoch).date();
        write!(f, "{}", date.strftime(self.date.as_deref().unwrap_or(DATES[0])))?;

        let time = local.rem_euclid(DAY);
        let is_date = is_whole_day || (time == 0 && fraction.is_empty());
        if is_date && !self.has_clock && !stated {
            return Ok(());
        }
        f.write_char(if self.joined_by_t { 'T' } else { ' ' })?;
        self.write_clock(f, time, fraction)?;
        match offset.seconds() / 60 {
            _ if !stated => Ok(()),
            0 => f.write_char('Z'),
            minutes => {
                let sign = if minutes < 0 { '-' } else { '+' };
                write!(f, "{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
            }
        }
    }

    /// The first offset that the input stated, or else UTC.
    pub fn offset(&self) -> Offset {
        Offset::from_seconds(self.offset.unwrap_or(0)).unwrap_or(Offset::UTC)
    }

    /// The offset to show an instant in, and whether the text is to state it.
    fn offset_at(&self, seconds: i128, zone: Option<&TimeZone>) -> (Offset, bool) {
        let Some(zone) = zone else { return (self.offset(), true) };
        let limit = if seconds < 0 { Timestamp::MIN } else { Timestamp::MAX };
        let instant = i64::try_from(seconds).ok().and_then(|at| Timestamp::from_second(at).ok());
        let instant = instant.unwrap_or(limit);
        let is_repeated = zone.to_ambiguous_timestamp(zone.to_datetime(instant)).is_ambiguous();
        (zone.to_offset(instant), self.offset.is_some() || is_repeated)
    }
}
