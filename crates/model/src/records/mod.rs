//! What ties a model's entries to the file.

mod fields;
mod groups;
mod list;
mod name_table;
mod names;
mod recorder;
mod ungrouped;
mod weights;

use tersegraph_values::{Interner, Strings, debug_with};

pub use fields::{Fields, Slot};
pub use groups::Groups;
pub use list::RecordList;
pub(crate) use name_table::NameTable;
pub use names::Names;
#[cfg(feature = "serde")]
pub use names::SavedNames;
pub use recorder::Recorder;
pub use ungrouped::Ungrouped;

/// The line, and on request the name and text, of each record. A graph file's records are its
/// vertices.
#[derive(Clone, Default)]
pub struct Records {
    len: usize,
    runs: Vec<Run>,
    /// The line after that of the last record.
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

/// Records from number `first` on, which are on consecutive lines or all on one.
#[derive(Clone, Copy)]
struct Run {
    first: u32,
    /// 1 or 0.
    step: u32,
    line: u64,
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
        let run = self.runs.partition_point(|run| run.first <= record).checked_sub(1)?;
        let Run { first, step, line } = self.runs[run];
        ((record as usize) < self.len).then_some(line + u64::from((record - first) * step))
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
        self.names.take().map(|names| Names::new(names.into_strings()))
    }
}

debug_with!(Records, self => len: self.len, named: self.names.is_some());
