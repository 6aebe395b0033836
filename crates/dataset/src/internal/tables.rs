//! The optima and the network measures by name.

use tersegraph_graph::{AdjacencyMatrix, Graph, Greedy, Partition, Vertex, Weights};

use crate::dataset::Dataset;
use crate::error::Result;

/// A value for each record.
#[derive(Debug)]
pub enum Values {
    /// Counts that are below the number of records.
    Small(Vec<u32>),
    /// Other counts.
    Large(Vec<u64>),
    /// Numbers that need not be whole. None is negative.
    Reals(Vec<f64>),
}

/// A measure that gives each record a value.
#[derive(Clone, Copy, Debug)]
pub struct Measure(fn(&Dataset) -> Result<Values>);

impl Measure {
    /// Each with its name.
    pub const ALL: [(&str, Self); 8] = [
        ("eccentricity", Self(|dataset| dataset.eccentricities().map(Values::Small))),
        ("closeness", Self(|dataset| dataset.closeness().map(Values::Reals))),
        ("harmonic", Self(|dataset| dataset.harmonic_centrality().map(Values::Reals))),
        ("betweenness", Self(|dataset| dataset.betweenness().map(Values::Reals))),
        ("triangles", Self(|dataset| dataset.triangles().map(Values::Large))),
        ("clustering", Self(|dataset| dataset.clustering().map(Values::Reals))),
        ("core", Self(|dataset| dataset.core_numbers().map(Values::Small))),
        ("pagerank", Self(|dataset| Ok(Values::Reals(dataset.pagerank())))),
    ];

    /// Its value for each record.
    pub fn of(self, dataset: &Dataset) -> Result<Values> {
        self.0(dataset)
    }
}

/// What an [`Optimum`] gives.
#[derive(Debug)]
pub enum Answer {
    /// Some records, ascending.
    Set(Vec<Vertex>),
    /// A class for each record.
    Classes(Partition),
}

/// A question whose answer is a set of records or a partition of them.
#[derive(Clone, Copy, Debug)]
pub struct Optimum {
    by_count: fn(&Dataset) -> Result<Answer>,
    by_weight: Option<ByWeight>,
}

type ByWeight = fn(&Dataset, &Weights) -> Result<Vec<Vertex>>;

impl Optimum {
    /// Each with its name.
    pub const ALL: [(&str, Self); 10] = {
        use Answer::{Classes, Set};
        const fn new(
            by_count: fn(&Dataset) -> Result<Answer>,
            by_weight: Option<ByWeight>,
        ) -> Optimum {
            Optimum { by_count, by_weight }
        }
        let greedy: ByWeight = |d, weights| Ok(d.greedy_independent_set(weights.heaviest_first()));
        [
            ("components", new(|d| Ok(Classes(d.components())), None)),
            ("coloring", new(|d| d.minimum_coloring().map(Classes), None)),
            ("approximate_coloring", new(|d| Ok(Classes(d.approximate_coloring())), None)),
            ("clique_cover", new(|d| d.minimum_clique_cover().map(Classes), None)),
            ("clique", new(|d| d.maximum_clique().map(Set), Some(Dataset::heaviest_clique))),
            (
                "independent_set",
                new(
                    |d| d.maximum_independent_set().map(Set),
                    Some(Dataset::heaviest_independent_set),
                ),
            ),
            ("greedy", new(|d| Ok(Set(d.greedy_independent_set(d.vertices()))), Some(greedy))),
            (
                "vertex_cover",
                new(|d| d.minimum_vertex_cover().map(Set), Some(Dataset::lightest_vertex_cover)),
            ),
            ("dominating_set", new(|d| d.minimum_dominating_set().map(Set), None)),
            ("cut_vertices", new(|d| d.cut_vertices().map(Set), None)),
        ]
    };

    /// The answer, by `weights` if there are any and this can go by weight.
    pub fn of(self, dataset: &Dataset, weights: Option<&Weights>) -> Result<Answer> {
        match self.by_weight.zip(weights) {
            Some((by_weight, weights)) => by_weight(dataset, weights).map(Answer::Set),
            None => (self.by_count)(dataset),
        }
    }
}
