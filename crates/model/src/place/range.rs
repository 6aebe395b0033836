//! A range of positions as a user writes it.

use tersegraph_values::{DAY, Decimal, Kind, Message, Result, Strings, Value, quote};

use super::Domain;
use super::ruler::too_many_digits;
use crate::axis::EndConvention;
use crate::{Axis, Intervals, SpanLog};

/// The parts of `FROM..TO` or `GROUP:FROM..TO`, which may have `-` for `..`.
#[derive(Clone, Copy, Debug)]
pub struct RangeText<'a, T> {
    /// The group, if one is named.
    pub group: Option<&'a str>,
    /// The two positions.
    pub ends: [T; 2],
    dashed: bool,
}

impl<'a, T> RangeText<'a, T> {
    /// Cuts `text` at the first `..` or `-` at which `position` can read both sides.
    pub fn split(text: &'a str, position: impl Fn(&str) -> Option<T>) -> Option<Self> {
        in_any_group(text).find_map(|(group, rest)| {
            rest.match_indices("..").chain(rest.match_indices('-')).find_map(|(at, mark)| {
                let ends = [position(&rest[..at])?, position(&rest[at + mark.len()..])?];
                Some(Self { group, ends, dashed: mark == "-" })
            })
        })
    }
}

/// Each way to take a group from the front of `text`. Clock times hold colons too, so all are tried.
fn in_any_group(text: &str) -> impl Iterator<Item = (Option<&str>, &str)> + Clone {
    let grouped = text.match_indices(':').map(|(at, _)| (Some(&text[..at]), &text[at + 1..]));
    [(None, text)].into_iter().chain(grouped)
}

/// A range as one record, before it is put in its groups.
struct Asked {
    axis: Axis,
    start: i128,
    /// Still closed if the axis says so. It may be less than the start.
    end: i128,
}

impl Domain {
    /// The range in `text` as a record in each group that it names, or in all if it names none.
    ///
    /// It is a group, `[GROUP:]FROM..TO` read as a record of this input is, `GROUP:FROM-TO` in whole
    /// numbers from 1 and closed, or `[GROUP:]POSITION`.
    pub fn range(&self, text: &str) -> Result<Intervals> {
        if self.axis.is_unused() {
            return Ok(Intervals {
                log: SpanLog::default(),
                groups: Strings::default(),
                axis: self.axis.clone(),
            });
        }
        self.axis.kind.ok_or_else(too_many_digits)?;
        let refuse =
            |why: &'static str| Message::new(why).said_of(format!("the range {}", quote(text)));
        let (groups, asked) = match self.groups_called(text) {
            groups if groups.is_empty() => {
                let parts = self.split(text).ok_or_else(|| {
                    refuse("is no group, and not [GROUP:]FROM..TO or a position in the input's notation")
                })?;
                let is_zoned = self.axis.kind == Some(Kind::Zoned);
                if parts.ends.iter().flatten().any(|end| (end.kind == Kind::Zoned) != is_zoned) {
                    return Err(refuse("and the input differ in whether their times have a zone")
                        .remedy("write the range as the input is, or add {--timezone}"));
                }
                let all = || (0..self.group_count() as u32).collect();
                let groups = parts.group.map_or_else(all, |group| self.groups_called(group));
                (groups, self.ask(parts).ok_or_else(|| refuse("has too many digits"))?)
            }
            groups => (groups, self.everything()),
        };

        let Asked { mut axis, start, end } = asked;
        let mut log = SpanLog::default();
        let mut names = Strings::default();
        for (group, number) in groups.into_iter().zip(0..) {
            let period = self
                .period(group)
                .and_then(|period| Decimal::new(period, 0).scaled(axis.places - self.axis.places));
            let length = match period {
                _ if start <= end => end - start,
                Some(period) => (end - start).rem_euclid(period),
                None => return Err(refuse("ends before it starts")),
            };
            log.push(number, start, start + length + axis.ends.added);
            names.push(self.group_name(group));
        }
        axis.largest = log.largest();
        axis.hint = axis.hint_of(&log);
        Ok(Intervals { log, groups: names, axis })
    }

    /// The parts of a range. One position alone has `None` for its end.
    fn split<'a>(&self, text: &'a str) -> Option<RangeText<'a, Option<Value>>> {
        let value = |text: &str| self.axis.value(text).or_else(|| self.time_of_day(text));
        let single = |(group, rest)| {
            Some(RangeText { group, ends: [Some(value(rest)?), None], dashed: false })
        };
        // In `2025-03-14 09:00-05:00` the dash is a zone's, and in `1:10:30` the 1 may be a group.
        let is_known = |parts: &RangeText<'_, _>| {
            parts.group.is_none_or(|group| !self.groups_called(group).is_empty())
        };
        let range = RangeText::split(text, |text| value(text).map(Some));
        let mut readings = range.into_iter().chain(in_any_group(text).filter_map(single));
        readings.clone().find(is_known).or_else(|| readings.next())
    }

    /// A clock time as a date-time, if the positions are those and lie on circles of one day.
    fn time_of_day(&self, text: &str) -> Option<Value> {
        let day = Decimal::new(DAY, 0).scaled(self.axis.places);
        let is_daily = || (0..self.group_count() as u32).all(|group| self.period(group) == day);
        let clock =
            self.axis.style.parse(text.trim()).ok().filter(|value| value.kind == Kind::Clock)?;
        (self.axis.kind == Some(Kind::DateTime) && is_daily())
            .then_some(Value { kind: Kind::DateTime, ..clock })
    }

    fn ask(&self, parts: RangeText<'_, Option<Value>>) -> Option<Asked> {
        let own = &self.axis.ends;
        let is_single = parts.ends[1].is_none();
        let from = parts.ends[0]?;
        let to = parts.ends[1].unwrap_or(from);
        let places = self.axis.places.max(from.amount.places()).max(to.amount.places());
        let mut start = from.amount.scaled(places)?;
        let mut end = to.amount.scaled(places)?;
        let mut closed = is_single || own.added > 0;

        // Where the input counts from 1 or is closed, the samtools form is its own already.
        let counts_from_0 = own.first.map_or(own.added == 0, |first| first == 0);
        let is_samtools =
            if is_single { own.first.is_some() } else { parts.dashed && parts.group.is_some() };
        if is_samtools && counts_from_0 && from.kind == Kind::Number && places == 0 {
            start -= 1;
            end -= 1;
            closed = true;
        } else if closed && to.day_length > 0 {
            end += Decimal::new(to.day_length.into(), 0).scaled(places)?;
            closed = false;
        }
        let in_units =
            own.in_units && if from.kind == Kind::Number { places == 0 } else { !closed };
        let ends = EndConvention {
            added: closed.into(),
            in_units,
            first: own.first,
            ..EndConvention::default()
        };
        Some(Asked { axis: Axis { places, ends, ..self.axis.clone() }, start, end })
    }

    fn everything(&self) -> Asked {
        let ends = EndConvention { always: Some(0), never: Some(1), ..EndConvention::default() };
        Asked { axis: Axis { ends, ..self.axis.clone() }, start: 0, end: 1 }
    }
}
