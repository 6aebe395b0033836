//! What ties a model's entries to the file.

use std::fmt;

use super::Names;
use crate::error::{Error, Result, quote};
use crate::limits::MAX_RECORDS;
use crate::text::{Interner, Strings, tidy};

/// The line, and on request the name and text, of each record. A graph file's records are its
/// vertices.
#[derive(Clone, Default)]
pub struct Records {
    len: usize,
    /// The first record and line of each run of records on consecutive lines.
    runs: Vec<(u32, u64)>,
    next_line: u64,
    names: Option<Interner>,
    /// The rows that are kept: those of the first records, and then those of `scattered`.
    rows: Strings,
    scattered: Vec<u32>,
    /// There once a row has been asked for, even if it is not kept.
    delimiter: Option<char>,
    pub(crate) weights: Option<Vec<f64>>,
}

impl Records {
    /// Vertices that a header declares, which no one line stands for.
    pub(crate) fn declared(len: usize) -> Self {
        Self { len, ..Self::default() }
    }

    /// Adds a record on `line`.
    #[inline]
    pub(crate) fn push(&mut self, line: u64) -> Result<()> {
        if self.len == MAX_RECORDS {
            return Err(Error::at(line, format!("more than the limit of {MAX_RECORDS} records")));
        }
        if line != self.next_line {
            self.runs.push((self.len as u32, line));
        }
        (self.len, self.next_line) = (self.len + 1, line + 1);
        Ok(())
    }

    /// Names the record that was just added on `line`.
    pub(crate) fn push_name(&mut self, line: u64, name: &str) -> Result<()> {
        let name = tidy(name);
        let advice = "--name needs a column of unique values; without it, records are numbered";
        if name.is_empty() {
            return Err(Error::at(line, format!("the name is empty; {advice}")));
        }
        let (first, new) = self.names.get_or_insert_default().intern(&name);
        if new {
            return Ok(());
        }
        let (name, first) = (quote(&name), self.line(first).unwrap_or(line));
        Err(Error::at(line, format!("the name {name} is already used on line {first}; {advice}")))
    }

    pub(crate) fn set_names(&mut self, names: Interner) {
        self.names = Some(names);
    }

    /// The record with this name, added on `line` if it is new.
    pub(crate) fn intern(&mut self, line: u64, name: &str) -> Result<u32> {
        let (record, new) = self.names.get_or_insert_default().intern(&tidy(name));
        if new {
            self.push(line)?;
        }
        Ok(record)
    }

    /// Whether a record has this name.
    pub(crate) fn has_name(&self, name: &str) -> bool {
        self.names.as_ref().is_some_and(|names| names.find(&tidy(name)).is_some())
    }

    /// The names so far, in order.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().flat_map(|names| names.strings().iter())
    }

    /// Keeps the text of the record that was just added, unless it is to be read again.
    pub(crate) fn push_row(&mut self, row: Option<&str>, delimiter: char) {
        self.delimiter.get_or_insert(delimiter);
        let Some(row) = row else { return };
        self.rows.push(row);
        if self.rows.len() < self.len {
            self.scattered.push(self.len as u32 - 1);
        }
    }

    /// Whether some of the rows that were asked for are left to a [`Rereading`](crate::Rereading).
    #[doc(hidden)]
    pub fn lacks_rows(&self) -> bool {
        self.delimiter.is_some() && self.rows.len() < self.len
    }

    /// The number of records.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no record.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The line, from 1, on which a record starts or a vertex is first named. In BAM it is the
    /// line that `samtools view` prints the record on.
    #[inline]
    pub fn line(&self, record: u32) -> Option<u64> {
        let run = self.runs.partition_point(|&(first, _)| first <= record).checked_sub(1)?;
        let (first, line) = self.runs[run];
        ((record as usize) < self.len).then_some(line + u64::from(record - first))
    }

    /// A record's own text, if [`Options::annotate`](crate::Options::annotate) asked for it.
    #[inline]
    pub fn row(&self, record: u32) -> Option<&str> {
        let leading = self.rows.len() - self.scattered.len();
        let index = match record as usize {
            index if index < leading => index,
            _ => leading + self.scattered.binary_search(&record).ok()?,
        };
        Some(self.rows.get(index))
    }

    /// The character that appends a column to a [`row`](Self::row).
    pub fn delimiter(&self) -> char {
        self.delimiter.unwrap_or('\t')
    }

    /// Takes out the weights, if [`Options::weight`](crate::Options::weight) asked for them.
    pub fn take_weights(&mut self) -> Option<Vec<f64>> {
        self.weights.take()
    }

    /// Takes out the names, if the records have any. Records without names go by their number from 1.
    pub fn take_names(&mut self) -> Option<Names> {
        self.names.take().map(Names::new)
    }
}

impl fmt::Debug for Records {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records")
            .field("len", &self.len)
            .field("named", &self.names.is_some())
            .finish_non_exhaustive()
    }
}
