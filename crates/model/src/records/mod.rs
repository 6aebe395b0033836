//! What ties a model's entries to the file.

mod fields;
mod groups;
mod list;
mod names;
mod recorder;
mod ungrouped;
mod weights;

use tersegraph_values::{Interner, Strings, debug_with};

pub use fields::{Fields, Slot};
pub use groups::Groups;
pub use list::RecordList;
pub use names::Names;
pub use recorder::Recorder;
pub use ungrouped::Ungrouped;

/// The line, and on request the name and text, of each record. A graph file's records are its
/// vertices.
#[derive(Clone, Default)]
pub struct Records {
    len: usize,
    /// The first record and line of each run of records on consecutive lines.
    runs: Vec<(u32, u64)>,
    next_line: u64,
    names: Option<Interner>,
    /// The rows that are kept: first those of records 0, 1, 2 and so on, then those of `scattered`.
    rows: Strings,
    /// The records whose rows are kept although an earlier record's is not, ascending.
    scattered: Vec<u32>,
    /// That of the first row, if rows were asked for.
    delimiter: Option<char>,
    weights: Option<Vec<f64>>,
}

impl Records {
    /// The number of records.
    #[inline]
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

debug_with!(Records, self => len: self.len, named: self.names.is_some());
