//! The records that meet a range, which is held against the index as a record would be.

use tersegraph_formats::Intervals;
use tersegraph_graph::Vertex;

use super::Overlaps;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::positions::Placed;

impl Dataset {
    /// The records that meet a range, ascending.
    ///
    /// | range | is |
    /// |---|---|
    /// | `9:00..12:00`, `chr1:500..900` | read as a record of the input, in that group or in all |
    /// | `chr1:101-200` | from 1 and closed, as in samtools |
    /// | `9:30`, `2025-03-14`, `chr1:150` | one position, or a whole day; on a sequence, from 1 |
    /// | `chr1` | a whole group |
    ///
    /// A group that the input lacks holds no records.
    ///
    /// # Errors
    /// If the range cannot be read, or the dataset lacks [positions](crate::Builder::keep_positions).
    pub fn find(&self, range: &str) -> Result<Vec<Vertex>> {
        self.placed().find(range)
    }
}

impl Placed<'_> {
    pub(crate) fn find(self, range: &str) -> Result<Vec<Vertex>> {
        let overlaps = Overlaps::new(&self.range(range)?, |_| None, self);
        let overlaps = overlaps.map_err(|error| error.within(self.origin))?;
        let mut records: Vec<_> = overlaps.pairs().map(|(_, record)| record).collect();
        records.sort_unstable();
        Ok(records)
    }

    /// The range as a record in each group that it names.
    pub(crate) fn range(self, text: &str) -> Result<Intervals> {
        self.frame()?.range(text).map_err(|error| Error::input(error).within(self.origin))
    }
}
