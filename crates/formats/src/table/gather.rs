//! Goes through a table's rows: which are records, and whether they fit the header.

use std::borrow::Cow;

use tersegraph_model::options::wants_rankings;
use tersegraph_model::{Fields, Options, Output, Recorder, Slot, Ungrouped};
use tersegraph_values::{Message, Result, flag, integer, is_clock, phrase, quote};

use super::cells::Cells;
use super::layout::TableLayout;
use super::quick::QuickParser;
use super::skipping::Skipper;
use super::unused::{UnusedDays, UnusedSequences};
use crate::limits::MAX_PADDING;
use crate::text::{Delimiter, Lines, Row, is_total, made_header};

/// A row, in which the fields past the last are empty.
struct Padded<'a> {
    row: &'a Row,
    delimiter: Delimiter,
    is_whole_line: bool,
}

impl Fields for Padded<'_> {
    fn count(&self) -> usize {
        usize::MAX
    }

    fn field(&self, index: usize) -> Cow<'_, str> {
        self.row.get(index).into()
    }

    fn own_text(&self) -> (&str, char) {
        (&self.row.text, self.delimiter.as_char())
    }

    fn is_whole_line(&self) -> bool {
        self.is_whole_line
    }
}

/// For each kind of doubtful record, the line to warn of.
#[derive(Default)]
struct Doubts {
    totals: Option<(u64, String)>,
    unpadded: Option<u64>,
}

struct Gatherer<'a> {
    layout: &'a TableLayout,
    options: &'a Options,
    /// The fields of the day of a start and of its end.
    days: Option<[usize; 2]>,
    wrap: Option<usize>,
    recorder: Recorder,
    cells: Cells,
    doubts: Doubts,
    /// A column that seems to name sequences, and that no option names.
    unused_sequences: Option<UnusedSequences>,
    /// The shape of the rows that can be read straight from their bytes, taken from the first record.
    quick: Option<QuickParser>,
}

pub(super) fn gather(
    lines: &mut Lines<'_>,
    layout: &TableLayout,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<Cells> {
    let field = |name: &Option<String>| name.as_deref().map(|name| layout.column(name));
    let mut gatherer = Gatherer {
        layout,
        options,
        days: field(&options.date).map(|date| [date, field(&options.end_date).unwrap_or(date)]),
        wrap: field(&options.wrap),
        recorder: Recorder::new(options, output, |name| Ok(Slot::Field(layout.column(name))))?,
        cells: Cells::new(options),
        doubts: Doubts::default(),
        unused_sequences: None,
        quick: None,
    };
    let mut skipper = Skipper::new(layout, options);
    let mut row = Row::default();
    while row.read(lines, layout.delimiter)? {
        if let Some(reason) = skipper.reason(&row)? {
            lines.skip(reason);
            continue;
        }
        layout.check_field_count(&mut row)?;
        if output.findings.header.is_none() {
            output.findings.header =
                Some(made_header(&[], row.field_count(), layout.delimiter.as_char()));
        }
        gatherer.add(&mut row, lines.number())?;
        gatherer.add_quick_rows(lines)?;
    }
    output
        .warnings
        .extend(layout.row_labels.and_then(|labels| labels.warning(layout.header_line())));
    skipper.report(lines.first_empty_row, &mut output.warnings);
    gatherer.finish(output)
}

impl Gatherer<'_> {
    /// Adds a row that ends on `last_line`.
    fn add(&mut self, row: &mut Row, last_line: u64) -> Result<()> {
        let length = row.text.len();
        if self.options.annotate {
            self.pad(row);
        }
        let is_whole_line = row.line == last_line && row.text.len() == length;
        let padded = Padded { row, delimiter: self.layout.delimiter, is_whole_line };
        let Some(group) = self.recorder.add(row.line, None, &padded)? else {
            return Ok(());
        };
        if self.recorder.records.len() == 1 {
            self.cells.unused_days = self.unused_days(row);
            self.unused_sequences = self
                .unused_column(row, Ungrouped::Sequences)
                .map(|index| UnusedSequences::new(index, self.options));
            self.quick = QuickParser::of(self.layout, row, self.options)
                .filter(|_| self.recorder.only_groups());
        }
        if let Some(sequences) = &mut self.unused_sequences {
            sequences.note(group, row);
        }
        if let Some(days) = &mut self.cells.unused_days {
            days.vary |= row.get(days.index) != days.first;
        }
        if is_total(row.get(0)) {
            self.doubts.totals = Some((row.line, row.get(0).into()));
        }
        for &index in self.days.iter().flatten() {
            self.cells.days.push(row.get(index));
        }
        self.cells.keys.push(group, self.layout.keys().map(|index| row.get(index)));
        if let Some(text) = self.wrap.map(|index| row.get(index)) {
            let turns = integer(text).filter(|turns| turns.abs() <= 1).ok_or_else(|| {
                Message::at(row.line, phrase!("{} for {--wrap} is not -1, 0 or 1", quote(text)))
            })?;
            self.cells.turns.push(turns as i8);
        }
        Ok(())
    }

    /// Adds the rows that come next, for as long as they have the shape.
    fn add_quick_rows(&mut self, lines: &mut Lines<'_>) -> Result<()> {
        let needs_rows =
            self.unused_sequences.as_ref().is_some_and(|sequences| !sequences.can_meet);
        let Some(quick) =
            self.quick.as_ref().filter(|_| !needs_rows && self.cells.keys.takes_integers())
        else {
            return Ok(());
        };
        while let Some(row) = lines.advance_by(|bytes| quick.row(bytes)) {
            self.cells.keys.push_integers(
                self.recorder.groups.number_of(row.group),
                row.start,
                row.end,
            );
            self.recorder.records.push(lines.number())?;
        }
        Ok(())
    }

    /// Fills up a short row, so that a value appended to each lands in one column.
    fn pad(&mut self, row: &mut Row) {
        let (Some(header), Delimiter::Char(delimiter)) =
            (&self.layout.header, self.layout.delimiter)
        else {
            return;
        };
        match header.field_count().saturating_sub(row.field_count()) {
            lacking @ ..=MAX_PADDING => {
                row.text.extend(std::iter::repeat_n(char::from(delimiter), lacking))
            }
            _ => self.doubts.unpadded = self.doubts.unpadded.or(Some(row.line)),
        }
    }

    /// The first column of a kind, judged by the `first` record, unless an option names any such.
    fn unused_column(&self, first: &Row, kind: Ungrouped) -> Option<usize> {
        let beside_clocks = self.days.is_none()
            && (self.options.hhmm || is_clock(first.get(self.layout.keys()[0])));
        let kind_of =
            |index| Ungrouped::of(&self.layout.title(index), first.get(index), beside_clocks);
        let is_used = |index: usize| {
            let is_alike = kind_of(index)
                .is_some_and(|own| (own == Ungrouped::Sequences) == (kind == Ungrouped::Sequences));
            self.recorder.groups_or_filters_by(index) && is_alike
        };
        let name = self.options.name.as_deref().map(|name| self.layout.column(name));
        let mut columns = (0..first.width()).filter(|index| !self.layout.keys().contains(index));
        if wants_rankings(self.options) || columns.clone().any(is_used) {
            return None;
        }
        columns.find(|&index| {
            kind_of(index) == Some(kind) && (kind == Ungrouped::Dates || Some(index) != name)
        })
    }

    fn unused_days(&self, first: &Row) -> Option<UnusedDays> {
        [Ungrouped::Dates, Ungrouped::Weekdays].into_iter().find_map(|kind| {
            let index = self.unused_column(first, kind)?;
            Some(UnusedDays {
                kind,
                index,
                name: self.layout.name(index),
                first: first.get(index).into(),
                vary: false,
            })
        })
    }

    fn finish(self, output: &mut Output<'_>) -> Result<Cells> {
        let Self { layout, mut cells, doubts, recorder, .. } = self;

        let ([start, end], [day, end_day]) = (layout.keys(), self.days.unwrap_or_default());
        cells.titles = [start, end, day, end_day]
            .map(|index| (layout.title(index), format!("column {}", layout.name(index))));
        cells.semicolons = layout.delimiter == Delimiter::Char(b';');

        let sequences = self.unused_sequences.filter(|sequences| sequences.can_meet);
        output.warnings.extend(
            sequences.map(|sequences| Ungrouped::Sequences.warning(&layout.name(sequences.index))),
        );
        doubts.report(layout, &mut output.warnings);
        (cells.groups, cells.records) = recorder.finish(output)?;
        Ok(cells)
    }
}

impl Doubts {
    fn report(self, layout: &TableLayout, warnings: &mut Vec<Message>) {
        if let Some((line, label)) = self.totals {
            let condition = quote(&format!("{}!={label}", layout.name(0).trim_matches('"')));
            let remedy = phrase!("{} leaves it out", flag("where", condition.replace('"', "'")));
            warnings.push(
                Message::about(line, "looks like a row of totals but was read as a record")
                    .remedy(remedy),
            );
        }
        if let Some(line) = self.unpadded {
            let cause = phrase!(
                "lacks more than the limit of {} fields, so {--annotate} does not fill it up to \
                 the header's width",
                MAX_PADDING.to_string()
            );
            warnings.push(Message::about(line, cause));
        }
    }
}
