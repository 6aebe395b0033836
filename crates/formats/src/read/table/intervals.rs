//! Reads a table's two key columns as intervals.

use super::cells::Cells;
use crate::error::{Error, Result, quote};
use crate::read::collector::Collector;
use crate::value::{Column, Known, Period, is_open, is_value, stopwatch_warning};
use crate::{Model, Options, Records};

pub(super) fn read(
    mut cells: Cells,
    options: &Options,
    period: Option<Period>,
    warnings: &mut Vec<String>,
) -> Result<(Model, Records)> {
    if let Some(steady) = cells.take_if_steady() {
        cells.warn(steady.first_same_day(), options, warnings);
        let (log, axis) = steady.finish(options.closed);
        return Ok((Collector::of(log).finish(cells.groups, axis, |_| None), cells.records));
    }
    let known = cells.unfold();
    let stopwatch = stopwatch_warning(cells.keys.cells.iter());
    let mut ends = cells.ends(known, options)?;
    if options.either_order {
        ends.order_ends();
    }
    cells.warn(ends.first_same_day(), options, warnings);
    let (is_clock, is_numeric) = (ends.is_clock(), ends.is_numeric());
    let scaled = ends.scale(period, options.closed)?;
    let mut collector = Collector::new(scaled.axis.ends.added, scaled.period);
    for (record, (ends, &group)) in
        scaled.positions.chunks_exact(2).zip(&cells.group_of).enumerate()
    {
        if collector.push(group, ends[0], ends[1]) {
            continue;
        }
        let advice = match &cells.unused_dates {
            _ if let Some(warning) = stopwatch => warning,
            Some(dates) => format!("if it runs past midnight, add --date {}", dates.name),
            None if is_clock => "if it runs past midnight every day, add --period 24h".into(),
            None if is_numeric && may_wrap(ends, &scaled.positions) => {
                "if positions lie on a circle, give its length with --period; if either may come \
                 first, add --either-order"
                    .into()
            }
            None => "if either may come first, add --either-order".into(),
        };
        let start = quote(cells.keys.cells.get(2 * record));
        let cause = format!("is an end before its start {start}; {advice}");
        return Err(cells.blame(2 * record + 1, &cause));
    }
    warnings.extend(stopwatch);
    Ok((collector.finish(cells.groups, scaled.axis, |_| None), cells.records))
}

/// Whether a record that ends before it starts is shorter around the origin than the other way.
fn may_wrap(ends: &[i128], positions: &[i128]) -> bool {
    let extent = positions.iter().max().zip(positions.iter().min());
    extent.is_some_and(|(high, low)| 2 * (ends[0] - ends[1]) > high - low)
}

impl Cells {
    fn blame(&self, cell: usize, cause: &str) -> Error {
        self.keys.blame(&self.records, cell, cause)
    }

    /// `same_day` is the first record whose start and end are the same date.
    fn warn(&self, same_day: Option<usize>, options: &Options, warnings: &mut Vec<String>) {
        if let Some(record) = same_day.filter(|_| !options.closed) {
            warnings.push(format!(
                "line {} starts and ends on the same day, and so has no length; --closed includes \
                 the last day of each record",
                self.records.line(record as u32).unwrap_or_default()
            ));
        }
        if let Some(dates) = self.unused_dates.as_ref().filter(|dates| dates.vary) {
            warnings.push(format!(
                "the times are read as if all were on one day; --date {} puts each on its own",
                dates.name
            ));
        }
    }

    /// Each record's start and end, whichever columns give them.
    fn ends(&self, known: Known, options: &Options) -> Result<Column> {
        let is_duration = |cell: usize| cell % 2 == 1 && options.duration.is_some();
        let blame = |cell, cause: &str| match is_open(self.keys.cells.get(cell)) {
            true if !options.open_ends && options.period.is_none() => self
                .blame(cell, &format!("{cause}; if the record has no such limit, add --open-ends")),
            _ => self.blame(cell, cause),
        };
        let read = |options: &Options| {
            let absent =
                |cell, text: &str| is_duration(cell) || (options.open_ends && is_open(text));
            Column::read_after(&known, &self.keys.cells, absent, options, self.semicolons, &blame)
        };
        let unzoned = Options { timezone: None, ..options.clone() };
        let mut ends = read(options)?;
        if options.date.is_some() {
            ends.set_days(self.days(&unzoned)?, &blame, &|cell, cause| {
                self.days.blame(&self.records, cell, cause)
            })?;
        }
        if options.duration.is_some() {
            // Days counted from dates are days of the calendar, however long a zone makes them.
            if options.timezone.is_some() && ends.is_all_dates() {
                ends = read(&unzoned)?;
            }
            let is_other =
                |cell, text: &str| !is_duration(cell) || text.contains(':') || !is_value(text);
            let numbers =
                Column::read(&self.keys.cells, is_other, options, self.semicolons, &blame)?;
            ends.set_durations(&self.keys.cells, &numbers, options, &blame)?;
        }
        Ok(ends)
    }

    /// The day of each start, and of each end that has one of its own.
    fn days(&self, options: &Options) -> Result<Column> {
        let is_open = |cell| options.open_ends && is_open(self.keys.cells.get(cell));
        let absent = |cell: usize, _: &str| match cell % 2 {
            0 => is_open(cell) && (is_open(cell + 1) || options.end_date.is_some()),
            _ => is_open(cell) || options.end_date.is_none(),
        };
        let blame = |cell, cause: &str| self.days.blame(&self.records, cell, cause);
        Column::read(&self.days.cells, absent, options, self.semicolons, &blame)
    }
}
