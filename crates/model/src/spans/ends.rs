//! Starts and ends as values, and how days and durations complete them.

use tersegraph_values::{
    Blame, Column, DAY, Kind, Length, Message, NANOS, Notation, Result, Style, Value,
};

/// A column that holds each record's start and then its end.
pub(super) struct Endpoints {
    pub column: Column,
    pub notation: Notation,
}

impl Endpoints {
    /// Puts each clock time on the day at the same index of `days`. An end with no day of its own is
    /// on that of its start, or on the next if its clock time is the earlier of the two.
    pub fn set_days(
        &mut self,
        days: &Column,
        notation: &Notation,
        blame: Blame<'_>,
        blame_day: Blame<'_>,
    ) -> Result<()> {
        let nanos = |value: Value| value.amount.scaled(9).unwrap_or_default();
        let midnight = |index: usize| match days.values[index] {
            day if matches!(day.kind, Kind::Date | Kind::DateTime)
                && nanos(day) % (DAY * NANOS) == 0 =>
            {
                Ok(nanos(day))
            }
            _ => Err(blame_day(index, Message::new("is not a date"))),
        };
        self.notation = self.notation.on_days(notation);
        let Column { values, kind, style, .. } = &mut self.column;
        *style = Style { zone: style.zone.take(), ..days.style.clone() };
        *kind = if style.zone_of_instants().is_some() { Kind::Zoned } else { Kind::DateTime };
        let mut start = Value::ABSENT;
        for (index, value) in values.iter_mut().enumerate() {
            let clock = *value;
            let is_end = index % 2 == 1;
            if !is_end {
                start = clock;
            }
            let day = match clock.kind {
                Kind::Absent => continue,
                Kind::Clock if is_end && days.values[index].is_absent() => {
                    midnight(index - 1)? + i128::from(nanos(clock) < nanos(start)) * DAY * NANOS
                }
                Kind::Clock => midnight(index)?,
                _ => {
                    return Err(blame(index, not_a_clock(clock.kind)));
                }
            };
            *value = style
                .moment(day + nanos(clock), None)
                .map_err(|fault| blame(index, fault.explain("")))?;
        }
        Ok(())
    }

    /// Puts the end of `row` this long after its start. `None` is a length that could not be read,
    /// and `start_kind` is the kind of the starts.
    pub fn set_length(
        &mut self,
        row: usize,
        length: Option<Length>,
        start_kind: Kind,
    ) -> Result<()> {
        if start_kind == Kind::Number && length.is_none_or(|length| length.has_unit) {
            return Err(Message::new("is not a plain number, as the starts are"));
        }
        let in_seconds = |length: Length| {
            length.amount.times(if start_kind == Kind::Date && !length.has_unit { DAY } else { 1 })
        };
        let Some(length) = length.and_then(in_seconds).filter(|length| !length.is_negative())
        else {
            return Err(Message::new("is not a duration such as 5400, 1:30, 90m or PT1H30M"));
        };
        let Column { values, kind, .. } = &mut self.column;
        let start = values[2 * row];
        if start.is_absent() {
            return Err(Message::new("cannot be counted from a start that is open"));
        }
        if *kind == Kind::Date && length.scaled(0).is_none_or(|seconds| seconds % DAY != 0) {
            *kind = Kind::DateTime;
        }
        let end = start
            .amount
            .plus(length)
            .ok_or_else(|| Message::new("and its start span too many digits"))?;
        values[2 * row + 1] = Value::new(*kind, end);
        Ok(())
    }

    /// Makes the lesser position of each record its start.
    pub fn order_each_pair(&mut self) {
        for ends in self.column.values.chunks_exact_mut(2) {
            if !ends.iter().any(Value::is_absent) {
                ends.sort_by_key(|value| value.amount.sort_key());
            }
        }
    }

    /// Whether every value that is there was written as a date alone.
    pub fn are_all_dates(&self) -> bool {
        self.column.values.iter().all(|value| value.day_length > 0 || value.is_absent())
    }

    /// The first record whose start and end are the same date.
    pub fn first_same_day(&self) -> Option<usize> {
        self.column
            .values
            .chunks_exact(2)
            .position(|ends| ends[0].day_length > 0 && ends[0] == ends[1])
    }
}

fn not_a_clock(kind: Kind) -> Message {
    let fault = Message::new("is not a clock time, so it cannot go with {--date}");
    if kind == Kind::Number { fault.remedy("{--hhmm} reads 0950 as 9:50") } else { fault }
}
