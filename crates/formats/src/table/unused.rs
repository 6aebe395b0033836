//! Columns that would keep records apart, and that no option names.

use tersegraph_model::{Options, Ungrouped};
use tersegraph_values::Strings;

use crate::text::Row;

/// A column of dates or weekdays beside clock times, which no option names.
pub(super) struct UnusedDays {
    pub kind: Ungrouped,
    pub index: usize,
    /// The column as an option would name it.
    pub name: String,
    pub first: String,
    /// Whether any record has another day than the first.
    pub vary: bool,
}

/// A column that seems to name sequences.
pub(super) struct UnusedSequences {
    pub index: usize,
    /// Whether the groups fail to keep sequences apart. Groups such as genes do keep them apart.
    pub can_meet: bool,
    /// The sequence of the first record of each group.
    by_group: Strings,
}

impl UnusedSequences {
    pub fn new(index: usize, options: &Options) -> Self {
        Self { index, can_meet: options.group.is_empty(), by_group: Strings::default() }
    }

    /// Notes a record. Groups are numbered as they first appear.
    pub fn note(&mut self, group: u32, row: &Row) {
        match (self.can_meet, row.get(self.index)) {
            (true, _) => {}
            (_, sequence) if group as usize >= self.by_group.len() => self.by_group.push(sequence),
            (_, sequence) => self.can_meet = self.by_group.get(group as usize) != sequence,
        }
    }
}
