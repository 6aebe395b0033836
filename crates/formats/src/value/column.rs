//! Reads a whole column in the one style that fits it.

use std::cmp::Reverse;

use super::{Decimal, Fault, Kind, Known, Notation, Style, Value, notation, zone};
use crate::error::{Error, Result};
use crate::text::Strings;
use crate::{DateOrder, DecimalMark, Options};

/// Makes the error for a cell from the rest of a sentence about it.
pub(super) type Blame<'a> = &'a dyn Fn(usize, &str) -> Error;

/// The values of one or two columns, all of one kind.
pub(crate) struct Column {
    pub(super) values: Vec<Value>,
    pub(super) kind: Kind,
    pub(super) style: Style,
    pub(super) notation: Notation,
    /// Whether every number might as well be a thousand times larger or smaller.
    pub(super) has_doubtful_scale: bool,
}

impl Column {
    /// Reads the `cells` but those that are `absent`, by their number and text. `semicolons` says that
    /// the file comes from where 1.234 may be a whole number.
    pub fn read(
        cells: &Strings,
        absent: impl Fn(usize, &str) -> bool,
        options: &Options,
        semicolons: bool,
        blame: Blame<'_>,
    ) -> Result<Self> {
        Self::read_after(&Known::default(), cells, absent, options, semicolons, blame)
    }

    /// As [`read`](Self::read), where the first cells are `known` already, and may have lost their text.
    pub fn read_after(
        known: &Known,
        cells: &Strings,
        absent: impl Fn(usize, &str) -> bool,
        options: &Options,
        semicolons: bool,
        blame: Blame<'_>,
    ) -> Result<Self> {
        let [first, second] = styles(options)?;
        let read = |style: &Style, is_ruled_out: bool| {
            if is_ruled_out {
                // Its fault lies before any of the other style, so it is never the one to be told.
                return Err((0, Fault::Unreadable));
            }
            let mut values = Vec::with_capacity(cells.len());
            values.extend(known.values());
            for (i, text) in cells.iter().enumerate().skip(values.len()) {
                let value = if absent(i, text) { Ok(Value::ABSENT) } else { style.parse(text) };
                values.push(value.map_err(|fault| (i, fault))?);
            }
            Ok(values)
        };
        let holds = |mark| {
            cells.iter().enumerate().any(|(i, text)| text.contains(mark) && !absent(i, text))
        };
        let mut has_doubtful_scale = false;
        let (values, style) = match read(&first, known.ruled_out[0]) {
            Ok(values) if ![',', '.', '/', '-', ' '].into_iter().any(holds) => (values, first),
            one => match (one, read(&second, known.ruled_out[1])) {
                (Ok(one), Ok(other)) => {
                    let differs = |&i: &usize| one[i] != other[i];
                    let (commas, points) = (holds(','), holds('.'));
                    // If every number grows a thousandfold, the same records meet.
                    let alike = || {
                        commas != points
                            && options.period.is_none()
                            && options.duration.is_none()
                            && (0..one.len()).all(|i| differs(&i) || one[i].is_absent())
                    };
                    match (0..one.len()).find(differs) {
                        None => (one, first),
                        Some(i) if one[i].kind != Kind::Number => {
                            // Nobody writes the month first with dots.
                            if cells.get(i).matches('.').count() < 2 {
                                return Err(blame(i, AMBIGUOUS_DATE));
                            }
                            (one, first)
                        }
                        Some(_) if !commas && !semicolons => (one, first),
                        Some(_) if alike() => {
                            has_doubtful_scale = true;
                            if commas { (other, second) } else { (one, first) }
                        }
                        Some(i) => return Err(blame(i, AMBIGUOUS_NUMBER)),
                    }
                }
                (Ok(one), Err(_)) => (one, first),
                (Err(_), Ok(other)) => (other, second),
                (Err(one), Err(other)) => {
                    let (i, fault) = if other.0 > one.0 { other } else { one };
                    let text = cells.get(i);
                    let clash = first.parse(text).is_ok() || second.parse(text).is_ok();
                    return Err(blame(i, if clash { MIXED_STYLES } else { explain(fault, text) }));
                }
            },
        };
        let given = values.iter().enumerate().filter(|(_, value)| !value.is_absent());
        let mut kind = given.clone().next().map_or(Kind::Number, |(_, value)| value.kind);
        for (i, value) in given {
            kind = common_kind(kind, value.kind).map_err(|cause| blame(i, &cause))?;
        }
        let sample = cells.iter().take(if kind == Kind::Number { 0 } else { notation::SAMPLE });
        let notation = Notation::of(sample, &style);
        Ok(Self { values, kind, style, notation, has_doubtful_scale })
    }

    pub fn to_floats(&self) -> Vec<f64> {
        self.values.iter().map(|value| value.amount.to_float()).collect()
    }

    pub fn is_clock(&self) -> bool {
        self.kind == Kind::Clock
    }

    pub fn is_numeric(&self) -> bool {
        self.kind == Kind::Number
    }

    /// The values on one scale, if they fit in 64 bits there. These sort faster than any other keys.
    pub fn small_keys(&self) -> Option<Vec<i64>> {
        let amounts = self.values.iter().map(|value| value.amount);
        let places = amounts.clone().map(Decimal::places).max()?;
        amounts.map(|amount| amount.scaled(places)?.try_into().ok()).collect()
    }

    pub fn sort_keys(&self) -> impl Iterator<Item = (i32, i32, i128)> {
        self.values.iter().map(|value| value.amount.sort_key())
    }
}

/// The two styles that are tried, which differ in all that the options leave open.
pub(super) fn styles(options: &Options) -> Result<[Style; 2]> {
    let zone = options.timezone.as_deref().map(zone::named).transpose()?;
    Ok([(false, DateOrder::Dmy), (true, DateOrder::Mdy)].map(|(comma, order)| Style {
        comma: options.decimal.map_or(comma, |mark| mark == DecimalMark::Comma),
        order: options.date_order.unwrap_or(order),
        short_years: options.date_order.is_some(),
        zone: zone.clone(),
        wall_clock: options.period.is_some(),
    }))
}

const AMBIGUOUS_DATE: &str = "may have the day or the month first, and no other date settles it; \
    add --date-order dmy or --date-order mdy";
const AMBIGUOUS_NUMBER: &str = "may hold a decimal mark or a thousands separator, and no other \
    number settles it; add --decimal point or --decimal comma";
const MIXED_STYLES: &str = "has another decimal mark or date order than the values above it; \
    write them all one way";

pub(super) fn explain(fault: Fault, text: &str) -> &'static str {
    match fault {
        Fault::Unreadable if text.is_empty() => "is empty; fill it in or remove the row",
        Fault::Unreadable if super::is_value(text) => "does not fit --decimal or --date-order",
        Fault::Unreadable => "is not a number, a date or a time",
        Fault::NoSuchDate => "is not a date of the calendar; --date-order sets how dates are read",
        Fault::ShortYear => "has a year of two digits; add --date-order dmy, mdy or ymd",
        Fault::OtherWeekday => "names a day of the week that the date does not fall on",
        Fault::ZoneName => {
            "ends in letters that several zones may share; write an offset such as -05:00, \
             or leave them out and add --timezone"
        }
        Fault::ClockChange => {
            "is skipped or repeated by a clock change in that --timezone; add its offset, as in +01:00"
        }
    }
}

pub(super) fn common_kind(so_far: Kind, next: Kind) -> std::result::Result<Kind, String> {
    let name = Kind::name;
    match (so_far, next) {
        _ if so_far == next => Ok(next),
        _ if name(so_far) != name(next) => {
            Err(format!("is a {}, but the values before it are {}s", name(next), name(so_far)))
        }
        (Kind::Zoned, _) | (_, Kind::Zoned) => Err("mixes times with and without a zone; \
            say which zone the latter are in, as in --timezone UTC"
            .into()),
        _ => Ok(Kind::DateTime),
    }
}

/// For each key, the number of distinct smaller ones.
pub(crate) fn ranks<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<u32> {
    let mut sorted: Vec<(K, u32)> = keys.zip(0..).collect();
    sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    let mut ranks = vec![0; sorted.len()];
    for (run, rank) in sorted.chunk_by(|a, b| a.0 == b.0).zip(0..) {
        run.iter().for_each(|&(_, index)| ranks[index as usize] = rank);
    }
    ranks
}

/// The [`ranks`] of the keys, with all those of a group below those of the next.
pub(crate) fn grouped_ranks<K: Ord>(
    group_of: &[u32],
    keys: impl Iterator<Item = K>,
    descending: bool,
) -> Vec<u32> {
    let groups = group_of.iter().copied();
    if descending { ranks(groups.zip(keys.map(Reverse))) } else { ranks(groups.zip(keys)) }
}
