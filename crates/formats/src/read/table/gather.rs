//! Goes through a table's rows: which are records, and whether they fit the header.

use std::borrow::Cow;

use super::cells::{Cells, UnusedDates};
use super::layout::Layout;
use super::quick::Shape;
use crate::Options;
use crate::error::{Error, Result, quote};
use crate::limits::MAX_PADDING;
use crate::read::chosen::{Fields, Place};
use crate::read::ledger::Ledger;
use crate::text::{Delimiter, Lines, Row, is_sequence_header, is_total};
use crate::value::{Steady, Verdict, integer, is_clock, is_date, is_open, is_value};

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

/// A line of each kind that leaves a doubt.
#[derive(Default)]
struct Doubts {
    marked_record: Option<u64>,
    likely_comment: Option<u64>,
    totals: Option<(u64, String)>,
    unpadded: Option<u64>,
}

struct Gatherer<'a> {
    layout: &'a Layout,
    options: &'a Options,
    /// The fields of the day of a start and of its end.
    days: Option<[usize; 2]>,
    wrap: Option<usize>,
    ledger: Ledger,
    cells: Cells,
    doubts: Doubts,
    /// That of the rows which need not be split, known from the first record on.
    shape: Option<Shape>,
}

pub(super) fn gather(
    lines: &mut Lines<'_>,
    layout: &Layout,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<Cells> {
    let field = |name: &Option<String>| name.as_deref().map(|name| layout.column(name));
    let mut gatherer = Gatherer {
        layout,
        options,
        days: field(&options.date).map(|date| [date, field(&options.end_date).unwrap_or(date)]),
        wrap: field(&options.wrap),
        ledger: Ledger::new(options, |name| Ok(Place::Field(layout.column(name))))?,
        cells: Cells {
            steady: Steady::new(options).map(|steady| (steady, Verdict::Taken)),
            ..Cells::default()
        },
        doubts: Doubts::default(),
        shape: None,
    };
    let mut row = Row::default();
    while row.read(lines, layout.delimiter)? {
        if row.line > layout.header_line() && !gatherer.is_comment(&row) {
            layout.fit(&mut row)?;
            gatherer.add(&mut row, lines.number())?;
            gatherer.add_quick_rows(lines)?;
        }
    }
    gatherer.finish(warnings)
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
        let Some(group) = self.ledger.add(row.line, None, &padded)? else {
            return Ok(());
        };
        if self.ledger.records.len() == 1 {
            self.cells.unused_dates = self.unused_dates(row);
            self.shape =
                Shape::of(self.layout, row, self.options).filter(|_| self.ledger.only_groups());
        }
        if let Some(dates) = &mut self.cells.unused_dates {
            dates.vary |= row.get(dates.index) != dates.first;
        }
        if is_total(row.get(0)) {
            self.doubts.totals = Some((row.line, row.get(0).into()));
        }
        let [start, mut end] = self.layout.keys().map(|index| row.get(index));
        if let Some(days) = self.days {
            days.iter().for_each(|&index| self.cells.days.cells.push(&dashed(row.get(index))));
            if self.options.open_ends
                && self.options.end_date.is_some()
                && is_open(row.get(days[1]))
            {
                end = "";
            }
        }
        self.cells.push(group, [start, end]);
        if let Some(text) = self.wrap.map(|index| row.get(index)) {
            let turns = integer(text).filter(|turns| turns.abs() <= 1).ok_or_else(|| {
                Error::at(row.line, format!("{} for --wrap is not -1, 0 or 1", quote(text)))
            })?;
            self.cells.turns.push(turns as i8);
        }
        Ok(())
    }

    /// Adds the rows that come next, for as long as they have the shape.
    fn add_quick_rows(&mut self, lines: &mut Lines<'_>) -> Result<()> {
        let Some((shape, steady)) = self.shape.as_ref().zip(self.cells.taking_whole_numbers())
        else {
            return Ok(());
        };
        while let Some(row) = lines.advance_by(|bytes| shape.row(bytes)) {
            steady.push_whole(self.ledger.groups.number_of(row.group), row.start, row.end);
            self.ledger.records.push(lines.number())?;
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
            || self.options.wants_rankings()
            || !is_clock(row.get(self.layout.keys()[0]))
        {
            return None;
        }
        let mut dated = (0..row.width()).filter(|&index| is_date(&dashed(row.get(index))));
        if dated.clone().any(|index| self.ledger.parts_by(index)) {
            return None;
        }
        let index = dated.next()?;
        let (name, first) = (self.layout.name(index), row.get(index).into());
        Some(UnusedDates { index, name, first, vary: false })
    }

    fn finish(self, warnings: &mut Vec<String>) -> Result<Cells> {
        let Self { layout, options, mut cells, doubts, ledger, .. } = self;
        let title = |index| format!("column {}", layout.name(index));
        cells.keys.titles = layout.keys().map(title);
        cells.days.titles = self.days.unwrap_or_default().map(title);
        cells.semicolons = layout.delimiter == Delimiter::Char(b';');

        warnings.extend(layout.index.and_then(|index| index.warning(layout.header_line())));
        let mut names = layout.header.iter().flat_map(|header| header.fields().enumerate());
        if options.group.is_empty()
            && !options.wants_rankings()
            && let Some((index, name)) = names.find(|(_, name)| is_sequence_header(name))
            && !ledger.parts_by(index)
        {
            warnings.push(format!(
                "records on different sequences can meet; --group {} keeps them apart",
                quote(name)
            ));
        }
        doubts.report(layout, warnings);
        (cells.groups, cells.records) = ledger.finish(warnings)?;
        Ok(cells)
    }
}

impl Doubts {
    fn report(self, layout: &Layout, warnings: &mut Vec<String>) {
        const SETTLE: &str = "add --comments or --no-comments";
        warnings.extend(
            self.marked_record.map(|line| {
                format!("line {line} starts with # but was read as a record; {SETTLE}")
            }),
        );
        warnings.extend(self.likely_comment.map(|line| {
            format!("line {line} may be a record but was taken for a comment; {SETTLE}")
        }));
        warnings.extend(self.totals.map(|(line, label)| {
            let condition = quote(&format!("{}!={label}", layout.name(0).trim_matches('"')));
            format!(
                "line {line} looks like a row of totals but was read as a record; \
                 --where {} leaves it out",
                condition.replace('"', "'")
            )
        }));
        warnings.extend(self.unpadded.map(|line| {
            format!(
                "line {line} lacks more than the limit of {MAX_PADDING} fields, so --annotate \
                 does not fill it up to the header's width"
            )
        }));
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
