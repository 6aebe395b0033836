//! The one step from a record's values to its span, for tables and data frames alike.
//!
//! [`SpanReader`] reads the starts and ends as one column, completes them with any days or
//! durations, and scales them to integers. For example, with `--date`, the cells `2025-03-14`, `22:00`
//! and `6:30` become that evening and the next morning, in seconds from 1970.
//!
//! Two short cuts give the same spans faster: a table's [`StreamingColumn`] parses plain rows as they
//! come, and a data frame's whole numbers go straight to [`SpanReader::builder_like`].

mod builder;
mod clock_change;
mod durations;
mod ends;
mod finish;
mod parsed;
mod period;
mod scale;
mod streaming;

use tersegraph_values::{
    Cell, Column, Dialect, Digits, Hole, Kind, Length, Message, Notation, Place, Result, Style,
    is_open,
};

pub use builder::{EndRule, ModelBuilder};
use ends::Endpoints;
pub use parsed::ParsedRows;
pub use period::period;
pub use streaming::StreamingColumn;

use crate::{Options, Output, options};

/// What a cell says about its record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Where it starts.
    Start,
    /// Where it ends, or with `--duration` how long it is.
    End,
    /// The day of its start, with `--date`.
    StartDay,
    /// The day of its end, with `--end-date`.
    EndDay,
}

/// The cells of a table or a data frame that say where records lie.
pub trait SpanCells {
    /// The number of records.
    fn rows(&self) -> usize;

    /// One cell. A day is asked for only if the options name its column.
    fn cell(&self, row: usize, role: Role) -> Cell<'_>;

    /// The title of a column, or nothing if it has none.
    fn title(&self, role: Role) -> &str;

    /// Where a record is in the input.
    fn place(&self, row: usize) -> Place;

    /// Completes a `fault` such as "is not a date" with the cell's place and a subject.
    fn blame(&self, row: usize, role: Role, fault: Message) -> Message;

    /// The error for a record that ends before it starts. It `may_wrap` if it would be shorter around
    /// the origin of a circle than with its ends swapped.
    fn backwards(&self, row: usize, kind: Kind, may_wrap: bool) -> Message;
}

/// Turns cells into spans, as the options say.
#[derive(Debug)]
pub struct SpanReader<'a, C> {
    cells: &'a C,
    options: &'a Options,
    dialect: Dialect,
    period: Option<Length>,
}

/// The row and the role of an index into a column that holds each start and then its end.
fn row_and_role(index: usize) -> (usize, Role) {
    (index / 2, [Role::Start, Role::End][index % 2])
}

impl<'a, C: SpanCells> SpanReader<'a, C> {
    /// `semicolons` says whether those set the fields apart. It is an error if the period or the zone
    /// cannot be read.
    pub fn new(cells: &'a C, options: &'a Options, semicolons: bool) -> Result<Self> {
        Ok(Self {
            cells,
            options,
            period: period(options)?,
            dialect: options::dialect(options, semicolons)?.reading(options::digits(options)),
        })
    }

    /// The spans of all the records, of which the first are `parsed` already. `group` gives the group
    /// of each later one.
    pub fn read(
        &self,
        parsed: ParsedRows,
        mut group: impl FnMut(usize) -> Result<u32>,
        output: &mut Output<'_>,
    ) -> Result<ModelBuilder> {
        // In most tables, every row was parsed and scaled as it came.
        if parsed.len() == self.cells.rows() && parsed.len() > 0 {
            let style = &self.dialect.styles[parsed.style_index()];
            let notation = self.notation(parsed.kind, style, row_and_role);
            return Ok(parsed.into_builder(style, notation, self.options));
        }
        let mut ends = self.endpoints(&parsed, output)?;
        if self.options.either_order {
            ends.order_each_pair();
        }

        let (kind, same_day) = (ends.column.kind, ends.first_same_day());
        let (mut builder, positions) = ends.scale(self.period, self.options)?;
        builder.same_day = same_day;
        let mut parsed_groups = parsed.groups();
        for (row, &[start, end]) in positions.as_chunks().0.iter().enumerate() {
            if !builder.push(parsed_groups.next().map_or_else(|| group(row), Ok)?, start, end) {
                let extent = positions.iter().max().zip(positions.iter().min());
                let may_wrap = extent.is_some_and(|(high, low)| 2 * (start - end) > high - low);
                return Err(self.cells.backwards(row, kind, may_wrap));
            }
        }
        Ok(builder)
    }

    /// An empty builder on the scale that these `rows` alone would get, for a caller that scales the
    /// values itself. The rows must be typed, with no days, durations or open ends.
    pub fn builder_like(&self, rows: &[usize]) -> Result<ModelBuilder> {
        let at = |index: usize| (rows[index / 2], row_and_role(index).1);
        let blame = |index, fault| self.blame(at(index), fault);
        let column =
            Column::read(2 * rows.len(), |index| self.endpoint(at(index)), &self.dialect, &blame)?;
        let ends = Endpoints { column, notation: Notation::default() };
        Ok(ends.scale(self.period, self.options)?.0)
    }

    /// Each record's start and end, whichever columns give them.
    fn endpoints(&self, parsed: &ParsedRows, output: &mut Output<'_>) -> Result<Endpoints> {
        let Options { date, duration, timezone, .. } = self.options;
        let count = 2 * self.cells.rows();
        let blame = |index, fault| self.blame(row_and_role(index), fault);
        let read = |dialect: Dialect| -> Result<Endpoints> {
            let cell = |index| match row_and_role(index) {
                (_, Role::End) if duration.is_some() => Cell::Absent,
                at => self.endpoint(at),
            };
            let dialect = Dialect { ruled_out: parsed.ruled_out, ..dialect };
            let column = Column::read_after(|| parsed.values(), count, cell, &dialect, &blame)?;
            Ok(Endpoints {
                notation: self.notation(column.kind, &column.style, row_and_role),
                column,
            })
        };
        let mut ends = read(self.dialect.clone())?;
        if date.is_some() {
            let blame_day = |index, fault| self.blame(self.day_at(index), fault);
            let days = Column::read(
                count,
                |index| self.day(index),
                &self.dialect.unzoned().reading(Digits::Date),
                &blame_day,
            )?;
            let notation = self.notation(days.kind, &days.style, |index| self.day_at(index));
            ends.set_days(&days, &notation, &blame, &blame_day)?;
            output.warnings.extend(self.timeless_day_warning(&ends));
        }
        if duration.is_some() {
            // Days counted from dates are days of the calendar, however long a zone makes them.
            if timezone.is_some() && ends.are_all_dates() {
                ends = read(self.dialect.unzoned())?;
            }
            self.add_durations(&mut ends, output)?;
        }
        match ends.column.kind {
            Kind::DateTime if self.period.is_some() && timezone.is_some() && duration.is_none() => {
                self.undo_clock_changes(&mut ends)
            }
            Kind::Zoned if self.period.is_some() => output.warnings.extend(self.offsets_warning()),
            _ => {}
        }
        Ok(ends)
    }

    /// A warning of the first start or end that is open although it has a day of its own.
    fn timeless_day_warning(&self, ends: &Endpoints) -> Option<Message> {
        let has_own_day = |index: usize| {
            let (row, day) = self.day_at(index);
            (index.is_multiple_of(2) || day == Role::EndDay) && !is_blank(self.cells.cell(row, day))
        };
        let values = &ends.column.values;
        let index =
            (0..values.len()).find(|&index| values[index].is_absent() && has_own_day(index))?;
        let (cause, remedy) = [
            (
                "has a day but no start time, and is taken to have always been",
                "write 0:00 for the start of the day",
            ),
            (
                "has a last day but no end time, and is taken never to end",
                "write 24:00 for the end of the day",
            ),
        ][index % 2];
        Some(
            Message::about(self.cells.place(index / 2), cause)
                .remedy(remedy)
                .remedy("{--where} leaves such rows out"),
        )
    }

    /// A start, an end or a duration. It is absent if that end is unbounded.
    #[inline]
    fn endpoint(&self, (row, role): (usize, Role)) -> Cell<'a> {
        let Options { open_ends, end_date, .. } = self.options;
        let is_end = role == Role::End;
        let lacks_day = || end_date.is_some() && is_blank(self.cells.cell(row, Role::EndDay));
        match self.cells.cell(row, role).with_infinity() {
            Cell::Hole(Hole::Infinity(positive)) if positive == is_end && self.period.is_none() => {
                Cell::Absent
            }
            cell if *open_ends && (is_blank(cell) || (is_end && lacks_day())) => Cell::Absent,
            cell => cell,
        }
    }

    /// The row and the role of an index into a column that holds each start's day and then its end's.
    fn day_at(&self, index: usize) -> (usize, Role) {
        let is_own = index % 2 == 1 && self.options.end_date.is_some();
        (index / 2, if is_own { Role::EndDay } else { Role::StartDay })
    }

    /// The day at such an index. It is absent unless a clock time needs it.
    fn day(&self, index: usize) -> Cell<'a> {
        let (row, role) = self.day_at(index);
        let is_given = |role| !matches!(self.endpoint((row, role)), Cell::Absent);
        let is_needed = match (index % 2, self.options.end_date.is_some()) {
            (0, false) => is_given(Role::Start) || is_given(Role::End),
            (0, true) => is_given(Role::Start),
            (_, has_own_day) => has_own_day && is_given(Role::End),
        };
        if is_needed { self.cells.cell(row, role) } else { Cell::Absent }
    }

    /// How the first cells of a column are written. `at` finds the cell at an index.
    fn notation(&self, kind: Kind, style: &Style, at: impl Fn(usize) -> (usize, Role)) -> Notation {
        let sampled =
            if kind == Kind::Number { 0 } else { Notation::SAMPLE.min(2 * self.cells.rows()) };
        Notation::of(
            (0..sampled).map(at).map(|(row, role)| self.cells.cell(row, role).text()),
            style,
        )
    }

    fn blame(&self, (row, role): (usize, Role), mut fault: Message) -> Message {
        let could_be_open = matches!(role, Role::Start | Role::End) && self.period.is_none();
        if could_be_open
            && !self.options.open_ends
            && is_blank(self.cells.cell(row, role).with_infinity())
        {
            fault = fault.remedy("if the record has no such limit, add {--open-ends}");
        } else if could_be_open
            && matches!(self.cells.cell(row, role).with_infinity(), Cell::Hole(Hole::Infinity(_)))
        {
            fault = fault.remedy("only a start may be -inf, and only an end inf");
        }
        self.cells.blame(row, role, fault)
    }
}

/// Whether a cell says that there is no such start or end.
fn is_blank(cell: Cell<'_>) -> bool {
    match cell {
        Cell::Text(text) => is_open(text),
        cell => matches!(cell, Cell::Hole(Hole::Null | Hole::Nan)),
    }
}
