//! Which rows of a table are no records, and the warnings where that is in doubt.

use tersegraph_model::options::wants_rankings;
use tersegraph_model::{Options, Skip};
use tersegraph_values::{Message, Result, is_value};

use super::layout::TableLayout;
use crate::text::Row;

/// Judges each row, and remembers the first of each kind that may have been misjudged.
pub(super) struct Skipper<'a> {
    layout: &'a TableLayout,
    options: &'a Options,
    marked_record: Option<u64>,
    likely_comment: Option<u64>,
    likely_title: Option<u64>,
    likely_header: Option<u64>,
}

impl<'a> Skipper<'a> {
    pub fn new(layout: &'a TableLayout, options: &'a Options) -> Self {
        Self {
            layout,
            options,
            marked_record: None,
            likely_comment: None,
            likely_title: None,
            likely_header: None,
        }
    }

    /// Why the row is no record, if it is none.
    #[inline]
    pub fn reason(&mut self, row: &Row) -> Result<Option<Skip>> {
        let Self { layout, options, .. } = *self;
        Ok(if row.line == layout.header_line() {
            Some(Skip::Header)
        } else if row.line < layout.header_line() {
            if layout.may_be_record(row, options) {
                self.likely_title.get_or_insert(row.line);
            }
            Some(if row.text.starts_with('#') { Skip::Comment } else { Skip::Title })
        } else if layout.repeats_header(row)? {
            if options.header.is_none() && (wants_rankings(options) || layout.has_values(row)) {
                self.likely_header.get_or_insert(row.line);
            }
            Some(Skip::RepeatedHeader)
        } else {
            self.is_comment(row).then_some(Skip::Comment)
        })
    }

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
            self.marked_record.get_or_insert(row.line);
        } else if has_values && (full || header.is_none()) {
            self.likely_comment.get_or_insert(row.line);
        }
        !is_record
    }

    /// `empty_row` is the first line that held nothing but delimiters.
    pub fn report(self, empty_row: Option<u64>, warnings: &mut Vec<Message>) {
        const COMMENTS: &str = "add {--comments} or {--no-comments}";
        let empty_row =
            empty_row.filter(|&line| self.options.open_ends && line > self.layout.header_line());
        let doubts = [
            (self.marked_record, "starts with # but was read as a record", COMMENTS),
            (self.likely_comment, "may be a record but was taken for a comment", COMMENTS),
            (
                self.likely_title,
                "may be a record but lies above the header, and was skipped",
                "move the header up or remove the row",
            ),
            (
                self.likely_header,
                "repeats the header, and was skipped",
                "{--header} says that this is meant",
            ),
            (
                empty_row,
                "has only empty fields, and was skipped",
                "write NA for a record whose ends are both open",
            ),
        ];
        let warn = |(line, cause, remedy): (Option<u64>, &'static str, &'static str)| {
            Some(Message::about(line?, cause).remedy(remedy))
        };
        warnings.extend(doubts.into_iter().filter_map(warn));
    }
}
