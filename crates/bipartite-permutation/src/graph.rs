//! The graph traits.

use std::fmt;

use tersegraph_graph::internal::{greedy, matrix, partition_ending_at, summary, vertex};
use tersegraph_graph::{
    AdjacencyMatrix, Dominating, Graph, Greedy, IndependentSets, Measures, Partition, Perfect,
    Vertex, Visit, Weighted, Weights,
};
use tersegraph_hops::{Hops, MonotoneMap};
use tersegraph_permutation::internal::diagram::Diagram;
use tersegraph_permutation::internal::{measures, optima, positions, weighted};

use crate::BipartitePermutationGraph;

impl Graph for BipartitePermutationGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.sides.upper.len()
    }

    fn edge_count(&self) -> u64 {
        self.edges
    }

    #[inline]
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.member(u.min(v)).y > self.member(u.max(v)).y
    }

    #[inline]
    fn degree(&self, v: Vertex) -> usize {
        self.member(v).neighbors().len()
    }

    #[inline]
    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let member = self.member(v);
        member.neighbors().map(move |place| self.sides.vertex(!member.peak, place))
    }

    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        let member = self.member(v);
        let (places, side) = (member.neighbors(), !member.peak);
        if let Some(last) = places.clone().next_back() {
            let span = self.sides.vertex(side, places.start) as usize
                ..self.sides.vertex(side, last) as usize + 1;
            // Reading the bits beats a select for each neighbour, unless they are sparse.
            if span.len() / 64 <= places.len() {
                self.sides.upper.positions(side, span).for_each(|u| out.push(u as Vertex));
            } else {
                out.extend(self.neighbors(v));
            }
        }
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        let member = self.member(v);
        let mut places = member.neighbors();
        places.start = places.start.max(after.map_or(0, |after| self.member(after).place + 1));
        places.next().map(|place| self.sides.vertex(!member.peak, place))
    }

    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        let (u, v) = (self.member(u.min(v)), self.member(u.max(v)));
        if u.y >= v.y {
            return Some(u32::from(u.x != v.x));
        }
        if !self.cuts.connected(&self.sides, u.x, v.x) {
            return None;
        }
        let from = if u.peak { u.neighbors().end - 1 } else { u.place };
        let to = if v.peak { v.neighbors().start } else { v.place };
        let steps = match &self.hops {
            Some(hops) => hops.steps(&self.sides, from, to)?,
            None => self.sides.walk(from, to),
        };
        Some(u32::from(u.peak) + 2 * steps + u32::from(v.peak))
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        if self.adjacent(u, v) {
            return Some(v);
        }
        if u == v || !self.cuts.connected(&self.sides, u.min(v) as usize, u.max(v) as usize) {
            return None;
        }
        let member = self.member(u);
        let place = if u < v { member.neighbors().end - 1 } else { member.neighbors().start };
        Some(self.sides.vertex(!member.peak, place))
    }

    fn component_count(&self) -> usize {
        self.cuts.count
    }

    fn components(&self) -> Partition {
        partition_ending_at(positions::component_lasts(&self.sides.to_vec()))
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        vertex::index(root, self.vertex_count());
        Diagram::new(self.sides.to_vec()).tree(root, priority)
    }

    fn heap_size(&self) -> usize {
        self.sides.upper.heap_size()
            + self.sides.lower.heap_size()
            + self.cuts.heap_size()
            + self.hops.as_ref().map_or(0, Hops::heap_size)
    }
}

impl IndependentSets for BipartitePermutationGraph {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        optima::clique(&positions::mirror(self.sides.to_vec()))
    }
}

impl Perfect for BipartitePermutationGraph {
    fn maximum_clique(&self) -> Vec<Vertex> {
        self.edges().next().map_or_else(|| self.vertices().take(1).collect(), |(u, v)| vec![u, v])
    }

    fn minimum_coloring(&self) -> Partition {
        Partition::new(
            (0..self.vertex_count()).map(|v| u32::from(!self.sides.upper.get(v))).collect(),
        )
    }

    fn minimum_clique_cover(&self) -> Partition {
        optima::coloring(&positions::mirror(self.sides.to_vec()))
    }
}

impl Weighted for BipartitePermutationGraph {
    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        weighted::independent_set(&self.sides.to_vec(), weights)
    }

    fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex> {
        weighted::clique(self.sides.to_vec(), weights)
    }
}

impl Greedy for BipartitePermutationGraph {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        greedy::on_line(self, order)
    }
}

impl Dominating for BipartitePermutationGraph {
    fn minimum_dominating_set(&self) -> Vec<Vertex> {
        measures::dominating_set(&self.sides.to_vec())
    }
}

impl Measures for BipartitePermutationGraph {
    fn eccentricities(&self) -> Vec<u32> {
        measures::eccentricities(&self.sides.to_vec())
    }

    fn distance_sums(&self) -> Vec<u64> {
        measures::distance_sums(&self.sides.to_vec())
    }

    fn triangles(&self) -> Vec<u64> {
        measures::triangles(&self.sides.to_vec())
    }

    fn core_numbers(&self) -> Vec<u32> {
        measures::core_numbers(self)
    }

    fn cut_vertices(&self) -> Vec<Vertex> {
        measures::cut_vertices(&self.sides.to_vec())
    }

    fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        measures::bridges(&self.sides.to_vec())
    }
}

impl AdjacencyMatrix for BipartitePermutationGraph {
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
        matrix::product(self.vertex_count(), measures::pass(self.sides.to_vec()), values)
    }

    fn pagerank(&self) -> Vec<f64> {
        matrix::pagerank(self.vertex_count(), measures::pass(self.sides.to_vec()))
    }
}

impl fmt::Debug for BipartitePermutationGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, "BipartitePermutationGraph", f)
    }
}
