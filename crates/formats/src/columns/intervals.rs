//! Columns of starts and ends, to a model.

use std::borrow::Cow;

use super::array::{Array, Hole, Values};
use super::fixed::Fixed;
use super::grouping::Grouping;
use crate::error::{Error, Result};
use crate::model::{BUNDLE, Bundle};
use crate::read::Collector;
use crate::value::{Cell, Column, Period, Scaled, Ticks, is_open, zone};
use crate::{Model, Options};

/// The rows from which the size of the model is foreseen.
const SAMPLE_ROWS: usize = 32 * BUNDLE;

/// The columns that say where records start and end, as the options of those names do in a table.
#[derive(Clone, Debug)]
pub struct Spans<'a> {
    /// The starts.
    pub start: Array<'a>,
    /// The ends, or the lengths.
    pub end: Array<'a>,
    /// Whether `end` holds lengths.
    pub is_duration: bool,
    /// The day that clock times are on.
    pub date: Option<Array<'a>>,
    /// With that, the day of the end.
    pub end_date: Option<Array<'a>>,
}

impl<'a> Spans<'a> {
    pub(super) fn arrays(&self) -> impl Iterator<Item = &Array<'a>> {
        [&self.start, &self.end].into_iter().chain(&self.date).chain(&self.end_date)
    }

    pub(super) fn model(
        &self,
        grouping: Grouping<'_>,
        options: &Options,
        warnings: &mut Vec<String>,
    ) -> Result<Model> {
        if options.open_ends && options.period.is_some() {
            return Err(Error::new("--open-ends does not go with --period: a circle has no end"));
        }
        if self.end_date.is_some() && (self.date.is_none() || self.is_duration) {
            return Err(Error::new("--end-date needs --date, and does not go with --duration"));
        }
        let options = Options { timezone: self.zone(options)?, ..options.clone() };
        let reading = Reading { spans: self, period: Period::of(&options)?, options };
        let (model, same_day) = match reading.fixed()? {
            Some(fixed) => reading.of_fixed(fixed, grouping)?,
            None => reading.of_any(grouping)?,
        };
        if let Some(row) = same_day.filter(|_| !reading.options.closed) {
            warnings.push(format!(
                "{} starts and ends on the same day, and so has no length; --closed includes the \
                 last day of each record",
                self.start.row(row)
            ));
        }
        Ok(model)
    }

    /// The zone that is given, or else that of the starts, if no time is left for it to interpret.
    fn zone(&self, options: &Options) -> Result<Option<String>> {
        let ends_are_instants =
            self.is_duration || matches!(self.end.values, Values::Times(_, Ticks::Instant(_), _));
        match self.start.values {
            Values::Times(_, Ticks::Instant(_), name)
                if ends_are_instants && options.timezone.is_none() =>
            {
                let known = name.filter(|name| zone::named(name).is_ok());
                if known.is_none() && options.period.is_some() {
                    return Err(Error::new(
                        "--period wraps by the local clock, but the zone of the starts has no \
                         known name; give it with --timezone",
                    ));
                }
                Ok(known.map(String::from))
            }
            _ => Ok(options.timezone.clone()),
        }
    }
}

/// Cell `2 * row` is a row's start, and the next its end.
struct Reading<'a> {
    spans: &'a Spans<'a>,
    options: Options,
    period: Option<Period>,
}

/// Both columns as counts, with the factor that makes each a position, and a sample that is scaled
/// as they are.
struct FixedEnds<'a> {
    counts: [Cow<'a, [i64]>; 2],
    factors: [i64; 2],
    scaled: Scaled,
    are_dates: bool,
}

impl<'a> Reading<'a> {
    fn side(&self, cell: usize) -> (&'a Array<'a>, &'static str) {
        match cell % 2 {
            0 => (&self.spans.start, "start"),
            _ => (&self.spans.end, if self.spans.is_duration { "duration" } else { "end" }),
        }
    }

    fn blame(&self, cell: usize, cause: &str) -> Error {
        let (array, role) = self.side(cell);
        array.blame(cell / 2, role, cause)
    }

    /// A cell's value, which is absent if the record has no such limit.
    fn cell(&self, cell: usize) -> Result<Cell<'a>> {
        let endless = [f64::NEG_INFINITY, f64::INFINITY][cell % 2];
        let open_ends = self.options.open_ends;
        let hole = match self.side(cell).0.cell(cell / 2) {
            Ok(Cell::Text(text)) if open_ends && is_open(text) => return Ok(Cell::Absent),
            Ok(value) => return Ok(value),
            Err(hole) => hole,
        };
        match hole {
            _ if self.period.is_some() => Err(self.blame(cell, &hole.to_string())),
            Hole::Float(float) if float == endless => Ok(Cell::Absent),
            Hole::Float(float) if float == -endless => Err(self.blame(cell, &hole.to_string())),
            _ if open_ends => Ok(Cell::Absent),
            _ => {
                let advice = "if the record has no such limit, add --open-ends";
                Err(self.blame(cell, &format!("{hole}; {advice}")))
            }
        }
    }

    /// The columns in fixed point, unless a value needs more than to be scaled.
    fn fixed(&self) -> Result<Option<FixedEnds<'a>>> {
        let Spans { start, end, is_duration, date, .. } = self.spans;
        let ticks = [start, end].map(|array| match array.values {
            Values::Times(_, ticks, _) => Some(ticks),
            _ => None,
        });
        let is_plain = match ticks {
            [None, None] | [Some(Ticks::Duration(_)), Some(Ticks::Duration(_))] => true,
            [Some(Ticks::Instant(_)), Some(Ticks::Instant(_))] => self.period.is_none(),
            [Some(Ticks::Date), Some(Ticks::Date)]
            | [Some(Ticks::DateTime(_)), Some(Ticks::DateTime(_))] => {
                self.options.timezone.is_none()
            }
            _ => false,
        };
        if !is_plain || *is_duration || date.is_some() || start.len() == 0 {
            return Ok(None);
        }
        let Some((starts, ends)) = Fixed::of(start).zip(Fixed::of(end)) else { return Ok(None) };

        // These rows alone settle the axis: its places, and on a circle its first turn.
        let mut rows = vec![starts.finest_row, ends.finest_row];
        if self.period.is_some() {
            rows.extend([starts.least_row(), ends.least_row()]);
        }
        let whole = |cell: usize| 2 * rows[cell / 2] + cell % 2;
        let blame = |cell, cause: &str| self.blame(whole(cell), cause);
        let cell = |cell| self.cell(whole(cell));
        let sample = Column::of_cells(2 * rows.len(), cell, false, &self.options, &blame)?;
        let scaled = sample.scale(self.period, self.options.closed)?;
        let factors = starts.factor(scaled.axis.places).zip(ends.factor(scaled.axis.places));
        Ok(factors.map(|factors| FixedEnds {
            counts: [starts.counts, ends.counts],
            factors: factors.into(),
            scaled,
            are_dates: ticks[0] == Some(Ticks::Date),
        }))
    }

    /// The model, and the first row that starts and ends on the same date.
    fn of_fixed(
        &self,
        fixed: FixedEnds<'_>,
        mut grouping: Grouping<'_>,
    ) -> Result<(Model, Option<usize>)> {
        let FixedEnds { counts: [starts, ends], factors, scaled, are_dates } = fixed;
        let mut collector = Collector::new(scaled.axis.ends.added, scaled.period);
        for first in (0..starts.len()).step_by(BUNDLE) {
            if first == SAMPLE_ROWS {
                collector.expect(starts.len());
            }
            if factors == [1, 1]
                && let Some(&starts) = starts[first..].first_chunk()
                && let Some(&ends) = ends[first..].first_chunk()
                && let Some(groups) = grouping.known_bundle(first)
                && collector.push_bundle(&mut Bundle { groups, starts, ends, len: BUNDLE })
            {
                continue;
            }
            for row in first..starts.len().min(first + BUNDLE) {
                let mut start = i128::from(starts[row]) * i128::from(factors[0]);
                let mut end = i128::from(ends[row]) * i128::from(factors[1]);
                if self.options.either_order && end < start {
                    std::mem::swap(&mut start, &mut end);
                }
                if !collector.push(grouping.group(row)?, start, end) {
                    return Err(self.backwards(row));
                }
            }
        }
        let same_day = are_dates.then(|| (0..starts.len()).find(|&row| starts[row] == ends[row]));
        Ok((collector.finish(grouping.groups, scaled.axis, |_| None), same_day.flatten()))
    }

    /// As [`of_fixed`](Self::of_fixed), by the road that a table takes.
    fn of_any(&self, mut grouping: Grouping<'_>) -> Result<(Model, Option<usize>)> {
        let mut ends = self.ends()?;
        if self.options.either_order {
            ends.order_ends();
        }
        let same_day = ends.first_same_day();
        let scaled = ends.scale(self.period, self.options.closed)?;
        let mut collector = Collector::new(scaled.axis.ends.added, scaled.period);
        for (row, &[start, end]) in scaled.positions.as_chunks().0.iter().enumerate() {
            if !collector.push(grouping.group(row)?, start, end) {
                return Err(self.backwards(row));
            }
        }
        Ok((collector.finish(grouping.groups, scaled.axis, |_| None), same_day))
    }

    fn ends(&self) -> Result<Column> {
        let Spans { start, is_duration, date, end_date, .. } = self.spans;
        let blame = |cell, cause: &str| self.blame(cell, cause);
        let has_text = self.spans.arrays().any(|array| array.text().is_some());
        let count = 2 * start.len();
        let limit =
            |cell| if cell % 2 == 1 && *is_duration { Ok(Cell::Absent) } else { self.cell(cell) };
        let unzoned = Options { timezone: None, ..self.options.clone() };
        let mut ends = Column::of_cells(count, limit, has_text, &self.options, &blame)?;
        if let Some(date) = date {
            let dates = |cell: usize| end_date.as_ref().filter(|_| cell % 2 == 1).unwrap_or(date);
            let blame_day = |cell, cause: &str| dates(cell).blame(cell / 2, "date", cause);
            let day = |cell: usize| match dates(cell).cell(cell / 2) {
                _ if cell % 2 == 1 && end_date.is_none() => Ok(Cell::Absent),
                Err(_) if matches!(self.cell(cell), Ok(Cell::Absent)) => Ok(Cell::Absent),
                day => day.map_err(|hole| blame_day(cell, &hole.to_string())),
            };
            let days = Column::of_cells(count, day, has_text, &unzoned, &blame_day)?;
            ends.set_days(days, &blame, &blame_day)?;
        }
        if *is_duration {
            // Days counted from dates are days of the calendar, however long a zone makes them.
            if self.options.timezone.is_some() && ends.is_all_dates() {
                ends = Column::of_cells(count, limit, has_text, &unzoned, &blame)?;
            }
            ends.set_lengths(|row| self.cell(2 * row + 1), &self.options, &blame)?;
        }
        Ok(ends)
    }

    fn backwards(&self, row: usize) -> Error {
        let cause = "is before the start; if either may come first, add --either-order, \
            and if positions lie on a circle, give its length with --period";
        self.blame(2 * row + 1, cause)
    }
}
