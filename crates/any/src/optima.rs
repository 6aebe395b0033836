//! The exact optima, in the families that have them.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{Cliques, IndependentSets, Partition, Perfect, Vertex, Weighted, Weights};

use crate::AnyGraph;
use crate::one_of::OneOf;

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

    /// A heaviest independent set, as in [`Weighted`]; `None` for the two circular families.
    pub fn heaviest_independent_set(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.heaviest_independent_set(weights))
    }

    /// A heaviest clique, as in [`Weighted`]; `None` for the two circular families.
    pub fn heaviest_clique(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.heaviest_clique(weights))
    }

    /// A lightest vertex cover, as in [`Weighted`]; `None` for the two circular families.
    pub fn lightest_vertex_cover(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_perfect!(self, graph => graph.lightest_vertex_cover(weights))
    }

    /// The maximal cliques, as in [`Cliques`]; `None` unless the family is chordal or of intervals.
    pub fn maximal_cliques(&self) -> Option<impl Iterator<Item = Vec<Vertex>> + '_> {
        iterator_among! {
            self, graph => Cliques::maximal_cliques(graph);
            "interval" Interval,
            "proper-interval" ProperInterval,
            "k-proper" KProper,
            "chordal" Chordal,
            else CircularArc, Permutation, BipartitePermutation, CircularPermutation
        }
    }
}
