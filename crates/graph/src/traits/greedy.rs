//! The greedy independent set for a given order of the vertices.

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A family that finds a greedy independent set in near-linear time, however many edges there are.
///
/// ```
/// use tersegraph_interval::{ByRecord, Greedy, IntervalGraph, Options, Weights};
///
/// let peaks = [10..30, 0..15, 25..40];
/// let peaks = ByRecord::from(IntervalGraph::from_intervals(peaks, Options::new())?);
/// assert_eq!(peaks.greedy_independent_set([2, 0, 1]), [1, 2]);
///
/// let scores = Weights::new([6.0, 4.0, 5.0])?;
/// assert_eq!(peaks.greedy_independent_set(scores.heaviest_first()), [0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Greedy: Graph {
    /// Takes each vertex of `order` that is adjacent to none taken before it, and returns them
    /// ascending.
    ///
    /// Repeats are ignored, and a vertex that `order` leaves out is not taken.
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
}

impl<G: Greedy + ?Sized> Greedy for &G {
    forward_methods! { self => **self;
        greedy_independent_set(order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
    }
}

impl<G: Greedy> Greedy for ByRecord<G> {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        let order = order.into_iter().map(|record| self.map().vertex(record as usize));
        self.map().set_by_record(self.inner().greedy_independent_set(order))
    }
}
