//! The rows of an input, from a second pass over its lines.

use std::io::Read;

use tersegraph_model::Records;
use tersegraph_values::{Message, Result, debug_with};

use crate::text::Lines;

/// Gives rows in increasing order of record, whether they were kept or not.
pub struct Rereading<'a> {
    lines: Lines<'a>,
    records: &'a Records,
}

impl<'a> Rereading<'a> {
    /// `source` and `encoding` must be just those that gave the `records`.
    pub fn new(
        source: impl Read + 'a,
        encoding: Option<&str>,
        records: &'a Records,
    ) -> Result<Self> {
        Ok(Self { lines: Lines::open(source, encoding)?, records })
    }

    /// A record's row, as UTF-8. Panics if a later record has been asked for, or there is no such one.
    #[inline]
    pub fn row(&mut self, record: u32) -> Result<&[u8]> {
        if let Some(row) = self.records.row(record) {
            return Ok(row.as_bytes());
        }
        let line = self.records.line(record).expect("a row that is not kept has a line");
        assert!(self.lines.number() <= line, "rows are read again in the order of the input");
        while self.lines.number() < line {
            if !self.lines.advance()? {
                return Err(Message::at(line, "the line is gone"));
            }
        }
        Ok(self.lines.utf8())
    }
}

debug_with!(Rereading<'_>, self => line: self.lines.number());
