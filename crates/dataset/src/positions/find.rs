//! The records that meet a range. The range is read as a record, and looked up as one.

use tersegraph_graph::Vertex;
use tersegraph_model::AxisDoubts;
use tersegraph_values::Message;

use super::{Located, Overlaps};
use crate::dataset::Dataset;
use crate::error::Result;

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
        Ok(self.located.find_any(&[range])?.0)
    }
}

impl Located {
    /// The records that meet any of `ranges`, ascending, and a warning for each that names a group
    /// which the input lacks.
    pub fn find_any(&self, ranges: &[impl AsRef<str>]) -> Result<(Vec<Vertex>, Vec<Message>)> {
        let domain = self.domain()?;
        let mut records = Vec::new();
        let mut warnings = Vec::new();
        for range in ranges.iter().map(AsRef::as_ref) {
            let asked = domain.range(range).map_err(|fault| fault.within(&self.origin))?;
            if asked.spans().len() == 0 {
                warnings.push(Message::new(format!("no record is in the group of {range}")));
            }
            let doubt = domain
                .axis()
                .doubt(Some(asked.axis()), &self.rule)
                .filter(|_| domain.axis().is_closed_table());
            warnings.extend(
                doubt.filter(|doubt| !self.warnings.contains(doubt) && !warnings.contains(doubt)),
            );
            let overlaps = Overlaps::new(&asked, |_| None, self);
            let overlaps = overlaps.map_err(|error| error.within(&self.origin))?;
            records.extend(overlaps.pairs().map(|(_, record)| record));
        }
        self.vet(&warnings).map_err(|error| error.within(&self.origin))?;
        records.sort_unstable();
        records.dedup();
        Ok((records, warnings))
    }
}
