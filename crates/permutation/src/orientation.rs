//! Degrees and adjacency when each edge is directed from its lesser vertex to its greater.

use tersegraph_graph::{Graph, Vertex};

use crate::PermutationGraph;

impl PermutationGraph {
    /// Whether `to` is among the [`out_neighbors`](Self::out_neighbors) of `from`, in the time of
    /// `adjacent`. The orientation is transitive, so this is also whether any directed path leads
    /// there.
    ///
    /// ```
    /// use tersegraph_permutation::{Options, PermutationGraph};
    ///
    /// let graph = PermutationGraph::from_permutation([2, 0, 1], Options::new())?;
    /// assert!(graph.has_directed_edge(0, 2) && !graph.has_directed_edge(2, 0));
    /// assert_eq!((graph.in_degree(0), graph.out_degree(0)), (0, 2));
    /// # Ok::<(), tersegraph_permutation::BuildError>(())
    /// ```
    #[inline]
    pub fn has_directed_edge(&self, from: Vertex, to: Vertex) -> bool {
        self.adjacent(from, to) && from < to
    }

    /// The number of [`in_neighbors`](Self::in_neighbors), in the time of `degree`.
    #[inline]
    pub fn in_degree(&self, v: Vertex) -> usize {
        // Between the rankings, `v` moves on by its out-degree and back by its in-degree.
        (self.degree(v) + v as usize - self.lower_position(v) as usize) / 2
    }

    /// The number of [`out_neighbors`](Self::out_neighbors), in the time of `degree`.
    #[inline]
    pub fn out_degree(&self, v: Vertex) -> usize {
        (self.degree(v) + self.lower_position(v) as usize - v as usize) / 2
    }
}
