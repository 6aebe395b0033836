//! The maximal cliques.

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A family whose graphs have no more maximal cliques than vertices.
///
/// ```
/// use tersegraph_interval::{Cliques, IntervalGraph, Options};
///
/// let graph = IntervalGraph::from_sorted([0..5, 1..2, 3..4, 7..8], Options::new())?;
/// assert!(graph.maximal_cliques().eq([vec![0, 1], vec![0, 2], vec![3]]));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
pub trait Cliques: Graph {
    /// Every clique that no other contains, lazily, each once and ascending. An isolated vertex is
    /// one.
    fn maximal_cliques(&self) -> impl Iterator<Item = Vec<Vertex>> + '_;
}

impl<G: Cliques + ?Sized> Cliques for &G {
    forward_methods!(self => **self; maximal_cliques() -> impl Iterator<Item = Vec<Vertex>> + '_;);
}

impl<G: Cliques> Cliques for ByRecord<G> {
    fn maximal_cliques(&self) -> impl Iterator<Item = Vec<Vertex>> + '_ {
        self.inner().maximal_cliques().map(|clique| self.map().set_by_record(clique))
    }
}
