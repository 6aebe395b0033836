//! The first records of a table, which were parsed as they came and whose text is gone.

use tersegraph_values::{DAY, Decimal, Kind, MAX_SCALED, Notation, Style, Value};

use super::ModelBuilder;
use crate::{Axis, Options, Span, SpanLog};

/// Records whose values are all of one kind, as spans on one scale. Ends are still as written.
#[derive(Debug, Default)]
pub struct ParsedRows {
    pub(super) log: SpanLog,
    /// The kind of every value.
    pub(super) kind: Kind,
    /// A position in the log is a value times ten to this power.
    pub(super) places: u32,
    /// Whether each of the two styles has failed on a cell. At most one has.
    pub(super) ruled_out: [bool; 2],
}

impl ParsedRows {
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.log.len()
    }

    /// The index of the first style that is not ruled out.
    pub(super) fn style_index(&self) -> usize {
        self.ruled_out[0].into()
    }

    /// Adds a record. Returns `None` if its kind or its length of day differs from the others, it
    /// overflows, or it ends before it starts.
    #[inline]
    pub(super) fn push(&mut self, group: u32, ends: [Value; 2], either_order: bool) -> Option<()> {
        if self.log.len() == 0 {
            self.kind = ends[0].kind;
        }
        // In a zone a date has a length of its own, which the log does not hold.
        let is_alike = |end: &Value| end.kind == self.kind && end.day_length == self.day_length();
        if !ends.iter().all(is_alike) {
            return None;
        }
        let [start, end] = ends.map(|end| end.amount);
        let places = start.places().max(end.places());
        if places > self.places {
            self.refine(places)?;
        }
        let (start, end) = (start.scaled(self.places)?, end.scaled(self.places)?);
        (start <= end || either_order).then(|| self.log.push(group, start.min(end), start.max(end)))
    }

    /// Moves to a scale with more places, if the spans fit it.
    #[cold]
    fn refine(&mut self, places: u32) -> Option<()> {
        let factor = 10_i128.checked_pow(places - self.places)?;
        let largest = self.log.largest().unwrap_or(0).checked_mul(factor);
        largest.filter(|largest| largest.unsigned_abs() < MAX_SCALED)?;
        self.log = self.log.map(|span| Span {
            start: span.start * factor,
            end: span.end * factor,
            ..span
        });
        self.places = places;
        Some(())
    }

    fn day_length(&self) -> u32 {
        if self.kind == Kind::Date { DAY as u32 } else { 0 }
    }

    /// Each start and then its end.
    pub(super) fn values(&self) -> impl Iterator<Item = Value> {
        let value = |position| Value {
            kind: self.kind,
            amount: Decimal::new(position, -(self.places as i32)),
            day_length: self.day_length(),
        };
        self.log.iter().flat_map(move |span| [span.start, span.end].map(value))
    }

    pub(super) fn groups(&self) -> impl Iterator<Item = u32> {
        self.log.iter().map(|span| span.group)
    }

    /// A builder that holds these records, where they are the whole table.
    pub(super) fn into_builder(
        self,
        style: &Style,
        notation: Notation,
        options: &Options,
    ) -> ModelBuilder {
        let mut axis = Axis { notation, ..Axis::new(self.kind, self.places, style.clone()) };
        axis.set_ends(options, None, self.kind == Kind::Date);
        let added = axis.ends.added;
        let mut builder = ModelBuilder::new(axis, None, false);
        builder.log = if added > 0 {
            self.log.map(|span| Span { end: span.end + added, ..span })
        } else {
            self.log
        };
        builder
    }
}
