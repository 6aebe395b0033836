//! The exact optima, in the families that have them.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{IndependentSets, Partition, Perfect, Vertex};

use crate::AnyGraph;

impl AnyGraph {
    /// A largest clique; `None` for the two circular families.
    pub fn maximum_clique(&self) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.maximum_clique())
    }

    /// A least colouring; `None` for the two circular families.
    pub fn minimum_coloring(&self) -> Option<Partition> {
        if_perfect!(self, graph => graph.minimum_coloring())
    }

    /// A least cover by cliques; `None` for the two circular families.
    pub fn minimum_clique_cover(&self) -> Option<Partition> {
        if_perfect!(self, graph => graph.minimum_clique_cover())
    }

    /// A largest independent set; `None` for circular permutation graphs.
    pub fn maximum_independent_set(&self) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.maximum_independent_set(); "circular-arc" CircularArc,)
    }

    /// A least vertex cover; `None` for circular permutation graphs.
    pub fn minimum_vertex_cover(&self) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.minimum_vertex_cover(); "circular-arc" CircularArc,)
    }
}
