//! The exact optima, in the families that have them.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{
    CliqueOptima, Cliques, Dominating, IndependentSets, Partition, Perfect, Vertex, Weighted,
    Weights,
};

use crate::AnyGraph;
use crate::one_of::OneOf;

impl AnyGraph {
    /// A largest clique. Every family has one.
    pub fn maximum_clique(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.maximum_clique()))
    }

    /// A least colouring; `None` for circular-arc graphs, where it is NP-hard.
    pub fn minimum_coloring(&self) -> Option<Partition> {
        if_weighted! {
            self, graph => graph.minimum_coloring();
            "circular-permutation" CircularPermutation,
        }
    }

    /// A least cover by cliques. Every family has one.
    pub fn minimum_clique_cover(&self) -> Option<Partition> {
        Some(each!(self, graph => graph.minimum_clique_cover()))
    }

    /// A largest independent set. Every family has one.
    pub fn maximum_independent_set(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.maximum_independent_set()))
    }

    /// A least vertex cover. Every family has one.
    pub fn minimum_vertex_cover(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.minimum_vertex_cover()))
    }

    /// A least dominating set; `None` for chordal and circular permutation graphs.
    pub fn minimum_dominating_set(&self) -> Option<Vec<Vertex>> {
        if_measured!(self, graph => graph.minimum_dominating_set(); "circular-arc" CircularArc,)
    }

    /// A heaviest independent set, as in [`Weighted`]; `None` for the two circular families.
    pub fn heaviest_independent_set(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_weighted!(self, graph => graph.heaviest_independent_set(weights))
    }

    /// A heaviest clique, as in [`Weighted`]; `None` for the two circular families.
    pub fn heaviest_clique(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_weighted!(self, graph => graph.heaviest_clique(weights))
    }

    /// A lightest vertex cover, as in [`Weighted`]; `None` for the two circular families.
    pub fn lightest_vertex_cover(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        if_weighted!(self, graph => graph.lightest_vertex_cover(weights))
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
