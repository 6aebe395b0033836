//! The last look at all the spans of a table or a data frame: what was settled, and what is in doubt.

use tersegraph_values::{DecimalMark, Kind, Message, Notation, Result};

use super::{ModelBuilder, Role, SpanCells, SpanReader, row_and_role};
use crate::axis::Hint;
use crate::options::is_closed;
use crate::{Axis, Groups, Model, Output};

impl<C: SpanCells> SpanReader<'_, C> {
    /// The model of all the records, which `builder` holds.
    pub fn finish(
        &self,
        mut builder: ModelBuilder,
        groups: Groups,
        output: &mut Output<'_>,
    ) -> Result<Model> {
        let options = self.options;
        // Dates that start and end on one day have a warning of their own.
        builder.axis.hint = self
            .hint(&builder, output)
            .filter(|&hint| hint != Hint::Points || builder.same_day.is_none());
        let ModelBuilder { log, axis, same_day, .. } = &builder;
        if options.one_based && (axis.kind != Some(Kind::Number) || axis.places > 0) {
            return Err(Message::new("{--one-based} needs positions that are whole numbers")
                .remedy("{--closed} includes the ends of any others"));
        }
        if options.one_based
            && let Some(row) =
                log.iter().position(|span| span.start == 0 && axis.ends.always != Some(0))
        {
            let doubt = Message::about(
                self.cells.place(row),
                "starts at 0, but {--one-based} counts from 1",
            );
            output.warnings.push(doubt.remedy("{--closed} includes the ends and counts from 0"));
        }
        let are_days = axis.ends.in_units || axis.hint == Some(Hint::Midnights);
        if !is_closed(options) && options.duration.is_none() {
            let empty =
                || log.iter().take_while(|_| are_days).position(|span| span.start == span.end);
            output.warnings.extend(same_day.or_else(empty).map(|row| {
                Message::about(
                    self.cells.place(row),
                    "starts and ends on the same day, and so has no length",
                )
                .remedy("{--closed} includes the last day of each record")
            }));
        }
        self.settle(axis, output);
        Ok(builder.finish(groups, |_| None))
    }

    /// The hint for the axis. Where a period or a duration has been measured already, it warns instead.
    fn hint(
        &self,
        ModelBuilder { log, axis, .. }: &ModelBuilder,
        output: &mut Output<'_>,
    ) -> Option<Hint> {
        let sample = (0..Notation::SAMPLE.min(2 * self.cells.rows())).map(row_and_role);
        let mut texts = sample.map(|(row, role)| self.cells.cell(row, role).text());
        let has_zero_first = texts.any(|text| text.len() == 4 && text.starts_with('0'));
        let are_stated = self.options.decimal.is_some();
        match (!are_stated)
            .then(|| axis.hint_of_digits(log, has_zero_first, self.options.duration.is_some()))
            .flatten()
        {
            // On a circle of 2400, clock times wrap as they should.
            Some(Hint::Clocks)
                if self.options.period.as_deref() == Some("2400")
                    && self.options.duration.is_none() =>
            {
                Some(Hint::Clocks)
            }
            Some(hint) if self.dialect.has_lengths => {
                output.warnings.push(hint.warning());
                None
            }
            hint => hint.or_else(|| axis.hint_of(log)),
        }
    }

    /// Notes the options that would state the notation which the values have settled.
    fn settle(&self, axis: &Axis, output: &mut Output<'_>) {
        let settled = &mut output.findings.settled;
        // Durations and weights may have a decimal mark of their own.
        let is_alone = self.options.duration.is_none() && self.options.weight.is_none();
        let is_text = self.cells.rows() > 0 && !self.cells.cell(0, Role::Start).text().is_empty();
        if axis.kind == Some(Kind::Number)
            && is_text
            && is_alone
            && (axis.places > 0 || axis.style.comma)
        {
            settled.decimal =
                Some(if axis.style.comma { DecimalMark::Comma } else { DecimalMark::Point });
        }
        if axis.notation.has_day_or_month_first() {
            settled.date_order = Some(axis.style.order);
        }
    }
}
