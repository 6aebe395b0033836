//! The network measures by name.

use tersegraph_graph::AdjacencyMatrix;

use crate::dataset::Dataset;
use crate::error::Result;

/// A value for each record.
#[derive(Debug)]
pub enum Values {
    /// Counts that are below the number of records.
    Small(Vec<u32>),
    /// Other counts.
    Large(Vec<u64>),
    /// Numbers from 0 to 1.
    Shares(Vec<f64>),
}

/// A measure that gives each record a value.
#[derive(Clone, Copy, Debug)]
pub struct Measure(fn(&Dataset) -> Result<Values>);

impl Measure {
    /// Each with its name.
    pub const ALL: [(&str, Self); 6] = [
        ("eccentricity", Self(|dataset| dataset.eccentricities().map(Values::Small))),
        ("closeness", Self(|dataset| dataset.closeness().map(Values::Shares))),
        ("triangles", Self(|dataset| dataset.triangles().map(Values::Large))),
        ("clustering", Self(|dataset| dataset.clustering().map(Values::Shares))),
        ("core", Self(|dataset| dataset.core_numbers().map(Values::Small))),
        ("pagerank", Self(|dataset| Ok(Values::Shares(dataset.pagerank())))),
    ];

    /// Its values, unless the family has no rule for it.
    pub fn of(self, dataset: &Dataset) -> Result<Values> {
        self.0(dataset)
    }
}
