//! The exact optima, in the families that have them.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{
    CliqueOptima, Cliques, Dominating, IndependentSets, IntervalOrder, Partition, Perfect, Vertex,
    Weighted, Weights,
};

use crate::AnyGraph;
use crate::one_of::OneOf;

impl AnyGraph {
    /// A maximum clique. Every family has one.
    pub fn maximum_clique(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.maximum_clique()))
    }

    /// A minimum colouring; `None` for circular-arc graphs, where it is NP-hard.
    pub fn minimum_coloring(&self) -> Option<Partition> {
        Some(each!(self, graph => graph.minimum_coloring(), if Coloring))
    }

    /// A minimum cover by cliques. Every family has one.
    pub fn minimum_clique_cover(&self) -> Option<Partition> {
        Some(each!(self, graph => graph.minimum_clique_cover()))
    }

    /// A maximum independent set. Every family has one.
    pub fn maximum_independent_set(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.maximum_independent_set()))
    }

    /// A minimum vertex cover. Every family has one.
    pub fn minimum_vertex_cover(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.minimum_vertex_cover()))
    }

    /// A minimum dominating set; `None` for chordal and circular permutation graphs.
    pub fn minimum_dominating_set(&self) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.minimum_dominating_set(), if Dominating))
    }

    /// A heaviest independent set, as in [`Weighted`]; `None` for circular permutation graphs.
    pub fn heaviest_independent_set(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.heaviest_independent_set(weights), if HeaviestSet))
    }

    /// A heaviest clique, as in [`Weighted`]; `None` for the two circular families.
    pub fn heaviest_clique(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.heaviest_clique(weights), if Weighted))
    }

    /// A lightest vertex cover, as in [`Weighted`]; `None` for circular permutation graphs.
    pub fn lightest_vertex_cover(&self, weights: &Weights) -> Option<Vec<Vertex>> {
        Some(each!(self, graph => graph.lightest_vertex_cover(weights), if HeaviestSet))
    }

    /// The class of each of the most vertices that fit, as in [`IntervalOrder`]; `None` unless the family is
    /// of intervals.
    pub fn maximum_packing(&self, capacity: usize) -> Option<Vec<Option<u32>>> {
        Some(each!(self, graph => graph.maximum_packing(capacity), if Packing))
    }

    /// The same for the heaviest vertices.
    pub fn heaviest_packing(&self, capacity: usize, weights: &Weights) -> Option<Vec<Option<u32>>> {
        Some(each!(self, graph => graph.heaviest_packing(capacity, weights), if Packing))
    }

    /// An order in which the neighbours that follow each vertex form a clique; `None` unless the family is
    /// chordal or of intervals.
    pub fn perfect_elimination_order(&self) -> Option<impl Iterator<Item = Vertex> + '_> {
        Some(each_iterator!(self, graph => graph.perfect_elimination_order(), if Cliques))
    }

    /// The maximal cliques, as in [`Cliques`]; `None` unless the family is chordal or of intervals.
    pub fn maximal_cliques(&self) -> Option<impl Iterator<Item = Vec<Vertex>> + '_> {
        Some(each_iterator!(self, graph => Cliques::maximal_cliques(graph), if Cliques))
    }
}
