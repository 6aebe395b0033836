//! The optima of a family that cannot be coloured optimally.

use super::weighted::by_record;
use crate::internal::{VertexMapExt, WeightsExt, vertex};
use crate::{ByRecord, Graph, Partition, Vertex, Weights, forward_methods};

/// A family that is not [`Perfect`](crate::Perfect), and yet has two of its methods, and two of
/// [`Weighted`](crate::Weighted).
///
/// A colouring may need more classes than the clique has vertices, and the cover more than an
/// independent set has. No family has this trait and one of those, so a call is never ambiguous.
pub trait CliqueOptima: Graph {
    /// A largest set of vertices that are all adjacent, ascending.
    fn maximum_clique(&self) -> Vec<Vertex>;

    /// A minimum clique cover: the fewest classes that are all cliques.
    fn minimum_clique_cover(&self) -> Partition;

    /// As [`Weighted::heaviest_independent_set`](crate::Weighted::heaviest_independent_set). The default
    /// tries every independent set, which takes exponential time; a family should replace it.
    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        let scores = weights.scores(self.vertex_count());
        let (mut set, mut heaviest, mut from) = (Vec::new(), (0, Vec::new()), 0);
        loop {
            let is_free = |&v: &Vertex| set.iter().all(|&u| !self.adjacent(u, v));
            if let Some(next) = (from..self.vertices().end).find(is_free) {
                set.push(next);
                let score = set.iter().map(|&v| scores.of(v as usize)).sum::<u128>();
                (heaviest, from) = (heaviest.max((score, set.clone())), next + 1);
            } else if let Some(last) = set.pop() {
                from = last + 1;
            } else {
                return heaviest.1;
            }
        }
    }

    /// A lightest set of vertices that touches every edge, ascending.
    fn lightest_vertex_cover(&self, weights: &Weights) -> Vec<Vertex> {
        vertex::complement(self.heaviest_independent_set(weights), self.vertices())
    }
}

impl<G: CliqueOptima + ?Sized> CliqueOptima for &G {
    forward_methods! { self => **self;
        maximum_clique() -> Vec<Vertex>;
        minimum_clique_cover() -> Partition;
        heaviest_independent_set(weights: &Weights) -> Vec<Vertex>;
        lightest_vertex_cover(weights: &Weights) -> Vec<Vertex>;
    }
}

impl<G: CliqueOptima> CliqueOptima for ByRecord<G> {
    fn maximum_clique(&self) -> Vec<Vertex> {
        self.map().set_by_record(self.inner().maximum_clique())
    }

    fn minimum_clique_cover(&self) -> Partition {
        self.map().partition_by_record(self.inner().minimum_clique_cover())
    }

    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        by_record(self, weights, G::heaviest_independent_set)
    }
}
