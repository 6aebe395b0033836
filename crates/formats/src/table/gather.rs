//! Goes through a table's rows: which are records, and whether they fit the header.

use std::borrow::Cow;

use tersegraph_model::options::wants_rankings;
use tersegraph_model::{Fields, Options, Output, Recorder, Slot};
use tersegraph_values::{
    Message, Result, flag, integer, is_clock, is_date, is_sequence_header, is_value, phrase, quote,
};

use super::cells::{Cells, UnusedDates};
use super::layout::TableLayout;
use super::quick::QuickParser;
use crate::limits::MAX_PADDING;
use crate::text::{Delimiter, Lines, Row, is_total};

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

/// For each kind of row that may have been misread, the line to warn of.
#[derive(Default)]
struct Doubts {
    marked_record: Option<u64>,
    likely_comment: Option<u64>,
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
        recorder: Recorder::new(options, output.rereads, |name| {
            Ok(Slot::Field(layout.column(name)))
        })?,
        cells: Cells::new(options),
        doubts: Doubts::default(),
        quick: None,
    };
    let mut row = Row::default();
    while row.read(lines, layout.delimiter)? {
        if row.line > layout.header_line() && !gatherer.is_comment(&row) {
            layout.check_field_count(&mut row)?;
            gatherer.add(&mut row, lines.number())?;
            gatherer.add_quick_rows(lines)?;
        }
    }
    gatherer.finish(&mut output.warnings)
}

impl Gatherer<'_> {
    /// `#1,9:00,9:30` is a record whose name starts with `#`, and `#REF!,#REF!` a broken one.
    fn is_comment(&mut self, row: &Row) -> bool {
        let Some(rest) = row.text.strip_prefix('#') else {
            return false;
        };
        if let Some(stated) = self.options.comments {
            return stated;
        }
        let header = self.layout.header.as_ref();
        let full = header.is_some_and(|header| row.width() == header.width());
        let has_values = self.layout.has_values(row);
        let is_record = match rest.chars().next() {
            Some(' ') => false,
            Some('#') => full && has_values,
            _ => full || self.layout.keys().iter().any(|&index| is_value(row.get(index))),
        };
        if is_record {
            self.doubts.marked_record.get_or_insert(row.line);
        } else if has_values && (full || header.is_none()) {
            self.doubts.likely_comment.get_or_insert(row.line);
        }
        !is_record
    }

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
            self.cells.unused_dates = self.unused_dates(row);
            self.quick = QuickParser::of(self.layout, row, self.options)
                .filter(|_| self.recorder.only_groups());
        }
        if let Some(dates) = &mut self.cells.unused_dates {
            dates.vary |= row.get(dates.index) != dates.first;
        }
        if is_total(row.get(0)) {
            self.doubts.totals = Some((row.line, row.get(0).into()));
        }
        for &index in self.days.iter().flatten() {
            self.cells.days.push(&dashed(row.get(index)));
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
        let Some(quick) = self.quick.as_ref().filter(|_| self.cells.keys.takes_integers()) else {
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

    fn unused_dates(&self, row: &Row) -> Option<UnusedDates> {
        if self.days.is_some()
            || wants_rankings(self.options)
            || !is_clock(row.get(self.layout.keys()[0]))
        {
            return None;
        }
        let mut dated = (0..row.width()).filter(|&index| is_date(&dashed(row.get(index))));
        if dated.clone().any(|index| self.recorder.groups_or_filters_by(index)) {
            return None;
        }
        let index = dated.next()?;
        let (name, first) = (self.layout.name(index), row.get(index).into());
        Some(UnusedDates { index, name, first, vary: false })
    }

    fn finish(self, warnings: &mut Vec<Message>) -> Result<Cells> {
        let Self { layout, options, mut cells, doubts, recorder, .. } = self;
        let title = |index| format!("column {}", layout.name(index));
        let ([start, end], [day, end_day]) = (layout.keys(), self.days.unwrap_or_default());
        cells.titles = [start, end, day, end_day].map(title);
        cells.semicolons = layout.delimiter == Delimiter::Char(b';');

        warnings.extend(layout.row_labels.and_then(|labels| labels.warning(layout.header_line())));
        let mut names = layout.header.iter().flat_map(|header| header.fields().enumerate());
        if options.group.is_empty()
            && !wants_rankings(options)
            && let Some((index, name)) = names.find(|(_, name)| is_sequence_header(name))
            && !recorder.groups_or_filters_by(index)
        {
            let remedy = phrase!("{} keeps them apart", flag("group", quote(name)));
            warnings.push(Message::new("records on different sequences can meet").remedy(remedy));
        }
        doubts.report(layout, warnings);
        (cells.groups, cells.records) = recorder.finish(warnings)?;
        Ok(cells)
    }
}

impl Doubts {
    fn report(self, layout: &TableLayout, warnings: &mut Vec<Message>) {
        const SETTLE: &str = "add {--comments} or {--no-comments}";
        if let Some(line) = self.marked_record {
            warnings.push(
                Message::about(line, "starts with # but was read as a record").remedy(SETTLE),
            );
        }
        if let Some(line) = self.likely_comment {
            warnings.push(
                Message::about(line, "may be a record but was taken for a comment").remedy(SETTLE),
            );
        }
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

/// In a column of days, `20250303` is no number.
fn dashed(day: &str) -> Cow<'_, str> {
    if day.len() == 8
        && day.bytes().all(|byte| byte.is_ascii_digit())
        && day.starts_with(['1', '2'])
    {
        return format!("{}-{}-{}", &day[..4], &day[4..6], &day[6..]).into();
    }
    day.into()
}
