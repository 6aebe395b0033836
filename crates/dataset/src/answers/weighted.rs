//! Choosing records by weight.

use tersegraph_any::AnyGraph;
use tersegraph_graph::internal::{VertexMapExt, WeightsExt};
use tersegraph_graph::{Greedy, Vertex, Weights};
use tersegraph_values::phrase;

use crate::dataset::Dataset;
use crate::error::Result;
use crate::internal::words::TRY_GREEDY;

/// Weights are by record, and sets are ascending. Weights of another number than the records panic.
///
/// ```
/// use tersegraph_dataset::Dataset;
///
/// let peaks = "chr1\t0\t50\ta\t7\nchr1\t40\t90\tb\t9\nchr1\t80\t99\tc\t4\n";
/// let peaks = Dataset::builder().weight("score").read(peaks.as_bytes())?;
/// assert_eq!(peaks.heaviest_independent_set(peaks.weights().unwrap())?, [0, 2]);
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
impl Dataset {
    /// The column that [`Builder::weight`](crate::Builder::weight) named.
    pub fn weights(&self) -> Option<&Weights> {
        self.weights.as_ref()
    }

    /// A heaviest set of records with no edge among them.
    ///
    /// # Errors
    /// In a circular permutation graph.
    pub fn heaviest_independent_set(&self, weights: &Weights) -> Result<Vec<Vertex>> {
        self.weighted(AnyGraph::heaviest_independent_set, weights)
    }

    /// A heaviest set of records that are all adjacent.
    ///
    /// # Errors
    /// In the two circular families.
    pub fn heaviest_clique(&self, weights: &Weights) -> Result<Vec<Vertex>> {
        self.weighted(AnyGraph::heaviest_clique, weights)
    }

    /// A lightest set of records that touches every edge.
    ///
    /// # Errors
    /// In a circular permutation graph.
    pub fn lightest_vertex_cover(&self, weights: &Weights) -> Result<Vec<Vertex>> {
        self.weighted(AnyGraph::lightest_vertex_cover, weights)
    }

    fn weighted(
        &self,
        optimum: fn(&AnyGraph, &Weights) -> Option<Vec<Vertex>>,
        weights: &Weights,
    ) -> Result<Vec<Vertex>> {
        let map = self.graph.map();
        let vertices = optimum(self.graph.inner(), &weights.by_vertex(map)).ok_or_else(|| {
            self.unable(phrase!("which has no exact optimum by weight for this; {}", TRY_GREEDY))
        })?;
        Ok(map.set_by_record(vertices))
    }
}

impl Greedy for Dataset {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        self.graph.greedy_independent_set(order)
    }
}
