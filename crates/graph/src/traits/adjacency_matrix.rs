//! The adjacency matrix as an operator.

use crate::internal::{VertexMapExt, matrix};
use crate::{ByRecord, Graph, forward_methods};

/// A family whose adjacency matrix multiplies a vector without walking the edges.
///
/// A *pass* sums whole numbers over the neighbours of every vertex, exactly. It takes O(n) in the
/// interval families, O(L log n) in a chordal graph with L leaves in all, and otherwise O(n log n).
///
/// ```
/// use tersegraph_interval::{AdjacencyMatrix, IntervalGraph, Options};
///
/// let path = IntervalGraph::from_sorted([0..2, 1..4, 3..6, 5..7], Options::new())?;
/// assert_eq!(path.adjacency_product(&[1e18, 1.0, 0.5, 2.0]), [1.0, 1e18, 3.0, 0.5]);
/// assert!((path.pagerank()[0] - 10.0 / 57.0).abs() < 1e-11);
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
pub trait AdjacencyMatrix: Graph {
    /// For each vertex, the sum of `values` over its neighbours.
    ///
    /// A sum depends only on the neighbours' values, however large the others are. Its error is a
    /// few roundings of the sum of their magnitudes, and an infinity or a NaN affects only the
    /// neighbours of its vertex. This takes one pass for every `60 - lg n` binary places in which
    /// some value has a nonzero bit.
    ///
    /// # Panics
    /// Unless there is one value for each vertex.
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64>;

    /// The PageRank of each vertex, with a damping of 0.85. An isolated vertex gives its rank to
    /// all alike. The ranks add up to 1, and each has a relative error of about 1e-11 at most.
    /// This takes up to about 50 passes.
    fn pagerank(&self) -> Vec<f64>;
}

impl<G: AdjacencyMatrix + ?Sized> AdjacencyMatrix for &G {
    forward_methods! { self => **self;
        adjacency_product(values: &[f64]) -> Vec<f64>;
        pagerank() -> Vec<f64>;
    }
}

impl<G: AdjacencyMatrix> AdjacencyMatrix for ByRecord<G> {
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
        let map = self.map();
        if map.is_identity() {
            return self.inner().adjacency_product(values);
        }
        matrix::assert_len(values, map.len());
        let by_vertex: Vec<_> = self.vertices().map(|v| values[map.record(v)]).collect();
        map.values_by_record(self.inner().adjacency_product(&by_vertex))
    }

    fn pagerank(&self) -> Vec<f64> {
        self.map().values_by_record(self.inner().pagerank())
    }
}
