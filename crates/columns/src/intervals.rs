//! Columns of starts and ends, to a model.

use tersegraph_model::options::{digits, refuse_clashes};
use tersegraph_model::{
    BUNDLE, Bundle, Model, ModelBuilder, Options, Output, ParsedRows, Role, SpanCells, SpanReader,
};
use tersegraph_values::{Cell, Digits, Kind, Message, Place, Result, Ticks, zone};

use crate::array::{Array, Values};
use crate::fixed::Fixed;
use crate::grouping::Grouping;

/// After this many rows, room is reserved for all the others at the same bytes a row.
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
    /// Whether each record is one position, so that `end` is `start` again.
    pub is_point: bool,
    /// The day that clock times are on.
    pub date: Option<Array<'a>>,
    /// With that, the day of the end.
    pub end_date: Option<Array<'a>>,
}

impl<'a> Spans<'a> {
    pub(crate) fn arrays(&self) -> impl Iterator<Item = &Array<'a>> {
        [&self.start, &self.end].into_iter().chain(&self.date).chain(&self.end_date)
    }

    pub(crate) fn model(
        &self,
        mut grouping: Grouping<'_>,
        options: &Options,
        output: &mut Output<'_>,
    ) -> Result<Model> {
        // In a table these options name columns. Here the columns are at hand, and need no names.
        let mut options = options.clone();
        options.date = self.date.as_ref().map(|_| String::new());
        options.end_date = self.end_date.as_ref().map(|_| String::new());
        options.duration = self.is_duration.then(String::new);
        options.point = self.is_point.then(String::new);
        // With a date and no end date an end never comes before its start, so a frame may say it.
        options.either_order &= options.date.is_none() || options.end_date.is_some();
        refuse_clashes(&options)?;
        options.timezone = self.zone(&options)?;

        let reader = SpanReader::new(self, &options, false)?;
        let builder = match self.read_fixed(&reader, &options, &mut grouping)? {
            Some(builder) => builder,
            None => reader.read(ParsedRows::default(), |row| grouping.group(row), output)?,
        };
        reader.finish(builder, grouping.groups, output)
    }

    /// The zone that is given. Without one, it is that of the starts if every time is an instant.
    fn zone(&self, options: &Options) -> Result<Option<String>> {
        let ends_are_instants =
            self.is_duration || matches!(self.end.values, Values::Times(_, Ticks::Instant(_), _));
        match self.start.values {
            Values::Times(_, Ticks::Instant(_), name)
                if ends_are_instants && options.timezone.is_none() =>
            {
                let known = name.filter(|name| zone::named(name).is_ok());
                if known.is_none() && options.period.is_some() {
                    let cause = "{--period} wraps by the local clock, but the zone of the starts has no known name";
                    return Err(Message::new(cause).remedy("give it with {--timezone}"));
                }
                Ok(known.map(String::from))
            }
            _ => Ok(options.timezone.clone()),
        }
    }

    /// Both columns in fixed point, unless a value needs more than a multiplication.
    fn fixed(&self, options: &Options) -> Option<[Fixed<'a>; 2]> {
        let is_plain = match [&self.start, &self.end].map(Array::ticks) {
            [None, None] => digits(options) == Digits::Number,
            [Some(Ticks::Duration(_)), Some(Ticks::Duration(_))] => true,
            [Some(Ticks::Instant(_)), Some(Ticks::Instant(_))] => options.period.is_none(),
            [Some(Ticks::Date), Some(Ticks::Date)]
            | [Some(Ticks::DateTime(_)), Some(Ticks::DateTime(_))] => options.timezone.is_none(),
            _ => false,
        };
        if !is_plain || self.is_duration || self.date.is_some() || self.rows() == 0 {
            return None;
        }
        Some([Fixed::of(&self.start)?, Fixed::of(&self.end)?])
    }

    /// What [`SpanReader::read`] gives, many times faster, if the columns are in fixed point.
    fn read_fixed(
        &self,
        reader: &SpanReader<'_, Self>,
        options: &Options,
        grouping: &mut Grouping<'_>,
    ) -> Result<Option<ModelBuilder>> {
        let Some([starts, ends]) = self.fixed(options) else { return Ok(None) };
        // These rows alone settle the axis: its places, and on a circle its first turn.
        let mut rows = vec![starts.finest_row, ends.finest_row];
        if options.period.is_some() {
            rows.extend([starts.least_row(), ends.least_row()]);
        }
        let mut builder = reader.builder_like(&rows)?;
        let Some(factors) = starts.factor(builder.places()).zip(ends.factor(builder.places()))
        else {
            return Ok(None);
        };
        let (starts, ends) = (&*starts.counts, &*ends.counts);
        for first in (0..starts.len()).step_by(BUNDLE) {
            if first == SAMPLE_ROWS {
                builder.reserve(starts.len());
            }
            if factors == (1, 1)
                && let Some(&starts) = starts[first..].first_chunk()
                && let Some(&ends) = ends[first..].first_chunk()
                && let Some(groups) = grouping.known_bundle(first)
                && builder.push_bundle(&mut Bundle { groups, starts, ends, len: BUNDLE })
            {
                continue;
            }
            for row in first..starts.len().min(first + BUNDLE) {
                let start = i128::from(starts[row]) * i128::from(factors.0);
                let end = i128::from(ends[row]) * i128::from(factors.1);
                if !builder.push(grouping.group(row)?, start, end) {
                    return Err(self.backwards(row, Kind::Number, false));
                }
            }
        }

        Ok(Some(builder))
    }

    /// The column for a role, and what messages call its values.
    fn column(&self, role: Role) -> (&Array<'a>, &'static str) {
        match role {
            Role::Start => (&self.start, "start"),
            Role::End => (&self.end, if self.is_duration { "duration" } else { "end" }),
            Role::StartDay => (self.date.as_ref().expect("the options say it is there"), "date"),
            Role::EndDay => (self.end_date.as_ref().expect("the options say it is there"), "date"),
        }
    }
}

impl SpanCells for Spans<'_> {
    fn rows(&self) -> usize {
        self.start.len()
    }

    fn cell(&self, row: usize, role: Role) -> Cell<'_> {
        let array = self.column(role).0;
        match (role, &array.values, array.cell(row)) {
            // A day with a zone is the date that the zone's clock shows.
            (
                Role::StartDay | Role::EndDay,
                Values::Times(_, _, Some(name)),
                Cell::Time(Ticks::Instant(places), count),
            ) if let Ok(zone) = zone::named(name) => {
                let unit = 10_i64.pow(places);
                let east = zone::east_at(&zone, count.div_euclid(unit).into());
                Cell::Time(Ticks::DateTime(places), count.saturating_add(i64::from(east) * unit))
            }
            (.., cell) => cell,
        }
    }

    fn title(&self, role: Role) -> &str {
        self.column(role).0.title.unwrap_or_default()
    }

    fn place(&self, row: usize) -> Place {
        self.start.place(row)
    }

    fn blame(&self, row: usize, role: Role, fault: Message) -> Message {
        let (array, name) = self.column(role);
        array.blame(row, name, fault)
    }

    fn backwards(&self, row: usize, _: Kind, _: bool) -> Message {
        let remedy = "if either may come first, add {--either-order}, \
                      and if positions lie on a circle, give its length with {--period}";
        self.blame(row, Role::End, Message::new("is before the start").remedy(remedy))
    }
}
