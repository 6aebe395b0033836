//! Dates, date-times and clock times, as seconds.

use jiff::civil::{Date, DateTime};

use crate::{DateOrder, Fault, Kind, Message, Style, Value};

/// The nanoseconds in a second.
pub const NANOS: i128 = 1_000_000_000;
/// The seconds in a day on which the clock does not change.
pub const DAY: i128 = 86_400;
pub(crate) const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

pub(crate) fn parse(text: &str, style: &Style) -> Result<Value, Fault> {
    if let Some(nanos) = clock(text) {
        return Ok(Value::time(Kind::Clock, nanos));
    }
    let (weekday, text) = split_weekday(text);
    let (parts, rest) = compact_date(text).or_else(|| date_parts(text)).ok_or(Fault::Unreadable)?;
    let time = if rest.is_empty() { None } else { Some(time_of_day(rest)?) };
    let date = date(parts, style)?;
    if weekday.is_some_and(|weekday| weekday != date.weekday().to_monday_one_offset().into()) {
        return Err(Fault::OtherWeekday);
    }
    let midnight = midnight(date);
    match time {
        Some((time, east)) => style.moment(midnight + time, east),
        None => Ok(style.day(midnight)),
    }
}

/// The nanoseconds from the start of 1970 to that of `date`.
#[inline]
pub(crate) fn midnight(date: Date) -> i128 {
    i128::from(date.duration_since(EPOCH.date()).as_secs()) * NANOS
}

/// The date that starts `text`, the part of `text` that gives it, and the rest.
pub(crate) fn split_date<'a>(text: &'a str, style: &Style) -> Option<(Date, &'a str, &'a str)> {
    let (_, text) = split_weekday(text);
    let (parts, rest) = compact_date(text).or_else(|| date_parts(text))?;
    Some((date(parts, style).ok()?, &text[..text.len() - rest.len()], rest))
}

/// What follows a date: nanoseconds since midnight, and any seconds east of Greenwich.
fn time_of_day(text: &str) -> Result<(i128, Option<i32>), Fault> {
    let (time, east) = split_zone(text.trim_start_matches(['T', 't', ',', ' ', ':']));
    let compact = || compact_clock(time).filter(|_| text.starts_with(['T', 't']));
    if let Some(time) = clock(time).or_else(compact).filter(|&time| time <= DAY * NANOS) {
        return Ok((time, east));
    }
    let names_zone = time.rsplit_once(' ').is_some_and(|(time, name)| {
        clock(time).is_some() && name.bytes().all(|byte| byte.is_ascii_uppercase())
    });
    Err(if names_zone { Fault::ZoneName } else { Fault::Unreadable })
}

/// The day of the week that starts `text`, from 1 for Monday, and what follows it.
fn split_weekday(text: &str) -> (Option<i32>, &str) {
    let end = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
    match number_among(&WEEKDAYS, &text[..end]) {
        Some(weekday) => (Some(weekday), text[end..].trim_start_matches(['.', ',', ' '])),
        None => (None, text),
    }
}

/// The parts of the date in `20250303T090000Z`, and what follows them.
fn compact_date(text: &str) -> Option<([&str; 3], &str)> {
    let (date, rest) = text.split_at_checked(8).filter(|(_, rest)| rest.starts_with('T'))?;
    digits(date, 8..=8)?;
    Some(([&date[..4], &date[4..6], &date[6..]], rest))
}

/// Nanoseconds since midnight of `0905` or `090530.5`.
fn compact_clock(text: &str) -> Option<i128> {
    let (hours, rest) = text.split_at_checked(2)?;
    let (minutes, seconds) = rest.split_at_checked(2)?;
    clock(&format!("{hours}:{minutes}:{}", if seconds.is_empty() { "00" } else { seconds }))
}

fn digits(text: &str, widths: std::ops::RangeInclusive<usize>) -> Option<i32> {
    let plain = widths.contains(&text.len()) && text.bytes().all(|b| b.is_ascii_digit());
    plain.then(|| text.parse().ok()).flatten()
}

/// Nanoseconds since midnight of `9:05`, `27:40:30.5`, `9:05 PM` or `9am`.
pub(crate) fn clock(text: &str) -> Option<i128> {
    let (text, suffix) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let afternoon = match suffix.to_ascii_lowercase().as_str() {
        "" => None,
        "am" | "a.m." => Some(false),
        "pm" | "p.m." => Some(true),
        _ => return None,
    };
    let mut parts = text.trim_end().splitn(3, ':');
    let mut hours = digits(parts.next()?, 1..=6)?;
    let minutes = parts.next().or(afternoon.map(|_| "00"))?;
    let seconds = parts.next().unwrap_or("00");
    let (seconds, fraction) = seconds.split_once(['.', ',']).unwrap_or((seconds, "0"));
    let (minutes, seconds) = (digits(minutes, 2..=2)?, digits(seconds, 2..=2)?);
    let nanos = digits(fraction, 1..=9)? * 10_i32.pow(9 - fraction.len() as u32);
    if minutes > 59 || seconds > 59 || (afternoon.is_some() && !(1..=12).contains(&hours)) {
        return None;
    }
    if let Some(afternoon) = afternoon {
        hours = hours % 12 + 12 * i32::from(afternoon);
    }
    let seconds = i128::from(hours) * 3600 + i128::from(minutes * 60 + seconds);
    Some(seconds * NANOS + i128::from(nanos))
}

/// Whether `text` is such as `58:10`, whose hours are too many for a day.
pub fn may_be_minutes(text: &str) -> bool {
    text.split_once(':').is_some_and(|(hours, rest)| {
        digits(hours, 2..=2).is_some_and(|hours| (24..60).contains(&hours))
            && digits(rest, 2..=2).is_some()
    })
}

/// A warning if `cells` look like a stopwatch's times, which leave out an hour of zero.
pub fn stopwatch_warning<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> Option<Message> {
    let short = cells.clone().find(|cell| may_be_minutes(cell))?;
    let long = cells.find(|cell| cell.matches(':').count() == 2 && clock(cell).is_some())?;
    Some(minutes_warning(short, long))
}

/// The warning that a `short` time, beside a `long` one, may be minutes and seconds.
pub fn minutes_warning(short: &str, long: &str) -> Message {
    let doubt = Message::new(format!("{short} is read as hours and minutes, beside {long}"));
    doubt.remedy(format!("write 0:{short} for minutes and seconds, or {short}:00 for hours"))
}

/// Seconds east of Greenwich of `Z`, `UTC`, `+02`, `-0530` or `+02:00`.
pub(crate) fn offset(text: &str) -> Option<i32> {
    if ["Z", "UTC", "GMT"].iter().any(|name| text.eq_ignore_ascii_case(name)) {
        return Some(0);
    }
    let text = text.strip_prefix("UTC").or(text.strip_prefix("GMT")).unwrap_or(text);
    let rest = text.strip_prefix(['+', '-'])?;
    let (hours, minutes) = match rest.split_once(':') {
        Some(parts) => parts,
        None if rest.len() <= 2 => (rest, "00"),
        None => rest.split_at_checked(2)?,
    };
    let (hours, minutes) = (digits(hours, 1..=2)?, digits(minutes, 2..=2)?);
    let sign = if text.starts_with('-') { -1 } else { 1 };
    (hours < 24 && minutes < 60).then_some(sign * (hours * 3600 + minutes * 60))
}

pub(crate) fn split_zone(text: &str) -> (&str, Option<i32>) {
    // In `+01:00[Europe/Paris]` the offset says all.
    let bare = text.strip_suffix(']').and_then(|t| t.split_once('[')).map_or(text, |(t, _)| t);
    let at = bare.find(['Z', 'z', 'U', 'G', '+', '-']);
    match at.and_then(|at| Some((at, offset(&bare[at..])?))) {
        Some((at, seconds)) => (bare[..at].trim_end(), Some(seconds)),
        None => (text, None),
    }
}

/// The three runs of digits or letters that start `text`, and what follows them.
fn date_parts(mut text: &str) -> Option<([&str; 3], &str)> {
    let mut parts = [""; 3];
    let after_day = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_joined = matches!(text.len() - after_day.len(), 1 | 2)
        && after_day.get(..3).and_then(month_name).is_some();
    for (index, part) in parts.iter_mut().enumerate() {
        // SAS and Stata set nothing around the month's name: `14MAR2025`.
        if index > 0 && !is_joined {
            text = text.strip_prefix(['-', '/', '.', ',', ' '])?.trim_start_matches(' ');
        }
        let numeric = text.starts_with(|c: char| c.is_ascii_digit());
        let ends = |c: char| {
            if numeric { !c.is_ascii_digit() } else { !c.is_ascii_alphabetic() }
        };
        (*part, text) = text.split_at(text.find(ends).unwrap_or(text.len()));
    }
    Some((parts, text))
}

/// The number from 1 of the name that `text` spells, or shortens to three letters or more.
fn number_among(names: &[&str], text: &str) -> Option<i32> {
    if text.len() < 3 {
        return None;
    }
    let begins = |name: &&str| name.get(..text.len()).is_some_and(|n| n.eq_ignore_ascii_case(text));
    names.iter().position(begins).map(|index| index as i32 + 1)
}

/// Whether `text` is a day of the week in English, such as `Tuesday` or `Tue`.
pub fn is_weekday(text: &str) -> bool {
    number_among(&WEEKDAYS, text.trim_end_matches('.')).is_some()
}

/// The seconds east of Greenwich that a date-time states, if it states any.
pub fn stated_offset(text: &str) -> Option<i32> {
    split_zone(&text[text.find([':', 'T'])?..]).1
}

fn month_name(text: &str) -> Option<i32> {
    number_among(&MONTHS, text)
}

fn date([a, b, c]: [&str; 3], style: &Style) -> Result<Date, Fault> {
    let (year, month, day) = match style.order {
        _ if digits(a, 4..=4).is_some() => (a, b, c),
        _ if month_name(a).is_some() => (c, a, b),
        DateOrder::Ymd => (a, b, c),
        DateOrder::Mdy if month_name(b).is_none() => (c, a, b),
        DateOrder::Mdy | DateOrder::Dmy => (c, b, a),
    };
    let month = month_name(month).or(digits(month, 1..=2)).ok_or(Fault::Unreadable)?;
    let day = digits(day, 1..=2).ok_or(Fault::Unreadable)?;
    let year = match digits(year, 2..=2) {
        Some(_) if !style.short_years => return Err(Fault::ShortYear),
        // The POSIX rule.
        Some(short) => short + if short < 69 { 2000 } else { 1900 },
        None => digits(year, 4..=4).ok_or(Fault::Unreadable)?,
    };
    Date::new(year as i16, month as i8, day as i8).map_err(|_| Fault::NoSuchDate)
}
