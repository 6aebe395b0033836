//! A column that holds each record's start and then its end: how days and durations complete it,
//! and how it is scaled to integers.

use super::column::{Blame, explain};
use super::period::{self, too_many_digits};
use super::time::{DAY, NANOS};
use super::{Axis, Column, Decimal, Kind, Period, Style, Value, ranks};
use crate::Options;
use crate::error::Result;
use crate::text::Strings;

/// Starts and ends as integers.
pub(crate) struct Scaled {
    pub positions: Vec<i128>,
    pub period: Option<i128>,
    /// What to add to a closed end to make it an open one.
    step: i128,
    pub axis: Axis,
}

impl Column {
    /// Puts each clock time on the day in the same cell of `days`. An end with no day of its own is
    /// on that of its start, or on the next if it is the earlier of the two.
    pub fn set_days(&mut self, days: Self, blame: Blame<'_>, blame_day: Blame<'_>) -> Result<()> {
        let nanos = |value: Value| value.amount.scaled(9).unwrap_or_default();
        let midnight = |cell: usize| match days.values[cell] {
            day if matches!(day.kind, Kind::Date | Kind::DateTime)
                && nanos(day) % (DAY * NANOS) == 0 =>
            {
                Ok(nanos(day))
            }
            _ => Err(blame_day(cell, "is not a date")),
        };
        let Style { zone, wall_clock, .. } = self.style.clone();
        self.style = Style { zone, wall_clock, ..days.style.clone() };
        self.notation = self.notation.on_days(&days.notation);
        self.kind =
            if self.style.zone_of_instants().is_some() { Kind::Zoned } else { Kind::DateTime };
        let mut start = Value::ABSENT;
        for (cell, value) in self.values.iter_mut().enumerate() {
            let clock = *value;
            let is_end = cell % 2 == 1;
            if !is_end {
                start = clock;
            }
            let day = match clock.kind {
                Kind::Absent => continue,
                Kind::Clock if is_end && days.values[cell].is_absent() => {
                    midnight(cell - 1)? + i128::from(nanos(clock) < nanos(start)) * DAY * NANOS
                }
                Kind::Clock => midnight(cell)?,
                _ => return Err(blame(cell, "is not a clock time, so it cannot go with --date")),
            };
            *value = (self.style.moment(day + nanos(clock), None))
                .map_err(|fault| blame(cell, explain(fault, "")))?;
        }
        Ok(())
    }

    /// Sets each end from the duration in its cell. `numbers` holds those that have no unit.
    pub fn set_durations(
        &mut self,
        cells: &Strings,
        numbers: &Self,
        options: &Options,
        blame: Blame<'_>,
    ) -> Result<()> {
        let kind = self.kind;
        for cell in (1..self.values.len()).step_by(2) {
            let text = cells.get(cell);
            let length = match numbers.values[cell] {
                _ if options.open_ends && super::is_open(text) => continue,
                Value { kind: Kind::Number, amount, .. } => {
                    amount.times(if kind == Kind::Date { DAY } else { 1 })
                }
                _ if kind == Kind::Number => {
                    return Err(blame(cell, "is not a plain number, as the starts are"));
                }
                _ => period::seconds(text, options),
            };
            self.set_end(cell, length, blame)?;
        }
        Ok(())
    }

    /// Puts the end in `cell` this long after its start. `None` is a length that could not be read.
    pub(super) fn set_end(
        &mut self,
        cell: usize,
        length: Option<Decimal>,
        blame: Blame<'_>,
    ) -> Result<()> {
        const EXPECTED: &str = "is not a duration such as 5400, 1:30, 90m or PT1H30M";
        let length = length.filter(|length| !length.is_negative());
        let length = length.ok_or_else(|| blame(cell, EXPECTED))?;
        let start = self.values[cell - 1];
        if start.is_absent() {
            return Err(blame(cell, "cannot be counted from a start that is open"));
        }
        if self.kind == Kind::Date && length.scaled(0).is_none_or(|seconds| seconds % DAY != 0) {
            self.kind = Kind::DateTime;
        }
        let end = start.amount.plus(length);
        let amount = end.ok_or_else(|| blame(cell, "and its start span too many digits"))?;
        self.values[cell] = Value { kind: self.kind, amount, day_length: 0 };
        Ok(())
    }

    /// Makes the lesser position of each record its start.
    pub fn order_ends(&mut self) {
        for ends in self.values.chunks_exact_mut(2) {
            if !ends.iter().any(Value::is_absent) {
                ends.sort_by_key(|value| value.amount.sort_key());
            }
        }
    }

    /// Whether every value that is there was written as a date alone.
    pub fn is_all_dates(&self) -> bool {
        self.values.iter().all(|value| value.day_length > 0 || value.is_absent())
    }

    /// The first record whose start and end are the same date.
    pub fn first_same_day(&self) -> Option<usize> {
        self.values.chunks_exact(2).position(|ends| ends[0].day_length > 0 && ends[0] == ends[1])
    }

    pub fn scale(self, period: Option<Period>, closed: bool) -> Result<Scaled> {
        let period = match period {
            Some(period) if self.values.is_empty() => Some(period.amount),
            period => period.map(|period| period.on(self.kind)).transpose()?,
        };
        let amounts = self.values.iter().map(|value| value.amount);
        let places = amounts.clone().chain(period).map(Decimal::places).max().unwrap_or(0);
        let Some(positions) = amounts.map(|amount| amount.scaled(places)).collect() else {
            if period.is_some() {
                return Err(too_many_digits());
            }
            // Too wide for one scale, as 1e-30 beside 1e30: only the order can be kept.
            let positions = ranks(self.sort_keys()).into_iter().map(i128::from).collect();
            let mut scaled = Scaled { positions, period: None, step: 1, axis: Axis::unlabelled() };
            self.describe_ends(&mut scaled, closed);
            return Ok(scaled);
        };
        let period = period.map(|p| p.scaled(places).ok_or_else(too_many_digits)).transpose()?;
        let days = self.kind == Kind::Date && places == 0 && period.is_none_or(|p| p % DAY == 0);
        let mut axis = Axis::new(self.kind, places, self.style.clone());
        axis.notation = self.notation.clone();
        axis.has_doubtful_scale = self.has_doubtful_scale;
        let mut scaled = Scaled { positions, period, step: if days { DAY } else { 1 }, axis };
        if closed && matches!(self.kind, Kind::DateTime | Kind::Zoned) {
            self.include_last_days(&mut scaled, places)?;
        }
        self.describe_ends(&mut scaled, closed);
        Ok(scaled)
    }

    fn describe_ends(&self, scaled: &mut Scaled, closed: bool) {
        scaled.axis.ends.added = if closed { scaled.step } else { 0 };
        scaled.axis.ends.in_units = self.kind.name() == Kind::Date.name() && self.is_all_dates();
        self.place_open_ends(scaled);
        if let (Some(period), Some(first)) = (scaled.period, scaled.positions.iter().min())
            && self.kind.name() == Kind::Date.name()
        {
            scaled.axis.notation.first_turn = first - first.rem_euclid(period);
        }
    }

    /// Moves each end that is a date to the last position of that day.
    fn include_last_days(&self, scaled: &mut Scaled, places: u32) -> Result<()> {
        let ends = self.values.iter().zip(&mut scaled.positions).skip(1).step_by(2);
        for (value, position) in ends.filter(|(value, _)| value.day_length > 0) {
            let length = Decimal::new(value.day_length.into(), 0).scaled(places);
            *position += length.ok_or_else(too_many_digits)? - scaled.step;
        }
        Ok(())
    }

    /// Puts each absent start before every other position, and each absent end after them.
    fn place_open_ends(&self, scaled: &mut Scaled) {
        if !self.values.iter().any(Value::is_absent) {
            return;
        }
        let placed = self.values.iter().zip(&scaled.positions);
        let given = placed.filter(|(value, _)| !value.is_absent()).map(|(_, &position)| position);
        let before = given.clone().min().unwrap_or(0) - scaled.step;
        let after = given.max().unwrap_or(0) + scaled.step;
        for (cell, _) in self.values.iter().enumerate().filter(|(_, value)| value.is_absent()) {
            scaled.positions[cell] = if cell % 2 == 0 { before } else { after };
        }
        let ends = &mut scaled.axis.ends;
        ends.always = Some(before);
        ends.never = Some(after + ends.added);
    }
}
