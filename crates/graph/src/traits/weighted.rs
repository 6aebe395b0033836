//! The optima by weight.

use crate::internal::{VertexMapExt, WeightsExt, vertex};
use crate::{ByRecord, Perfect, Vertex, Weights, forward_methods};

/// A family in which the optima by weight can be found quickly, without walking the edges.
///
/// Among the sets of maximum weight, one with the most vertices is returned. So cliques and
/// independent sets are maximal, and covers minimal, even where some weights are zero.
/// [`Weights`] gives the precision.
///
/// Each method panics unless there is one weight for each vertex.
///
/// ```
/// use tersegraph_interval::{ByRecord, IntervalGraph, Options, Weighted, Weights};
///
/// let peaks = [10..30, 0..15, 25..40];
/// let peaks = ByRecord::from(IntervalGraph::from_intervals(peaks, Options::new())?);
/// let scores = Weights::new([9.5, 4.0, 5.0])?;
/// assert_eq!(peaks.heaviest_independent_set(&scores), [0]);
/// assert_eq!(peaks.heaviest_clique(&scores), [0, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Weighted: Perfect {
    /// A heaviest set of vertices with no edge among them, ascending.
    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex>;

    /// A heaviest set of vertices that are all adjacent, ascending.
    fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex>;

    /// A lightest set of vertices that touches every edge, ascending.
    fn lightest_vertex_cover(&self, weights: &Weights) -> Vec<Vertex> {
        vertex::complement(self.heaviest_independent_set(weights), self.vertices())
    }
}

impl<G: Weighted + ?Sized> Weighted for &G {
    forward_methods! { self => **self;
        heaviest_independent_set(weights: &Weights) -> Vec<Vertex>;
        heaviest_clique(weights: &Weights) -> Vec<Vertex>;
        lightest_vertex_cover(weights: &Weights) -> Vec<Vertex>;
    }
}

impl<G: Weighted> Weighted for ByRecord<G> {
    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        by_record(self, weights, G::heaviest_independent_set)
    }

    fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex> {
        by_record(self, weights, G::heaviest_clique)
    }

    fn lightest_vertex_cover(&self, weights: &Weights) -> Vec<Vertex> {
        by_record(self, weights, G::lightest_vertex_cover)
    }
}

/// The records of an `optimum` of the graph inside, given the weights of the records.
pub(super) fn by_record<G>(
    graph: &ByRecord<G>,
    weights: &Weights,
    optimum: impl Fn(&G, &Weights) -> Vec<Vertex>,
) -> Vec<Vertex> {
    let map = graph.map();
    if map.is_identity() {
        return optimum(graph.inner(), weights);
    }
    map.set_by_record(optimum(graph.inner(), &weights.by_vertex(map)))
}
