//! The graph traits.

use tersegraph_graph::internal::{partition_ending_at, vertex};
use tersegraph_graph::{Graph, Partition, Perfect, Vertex, Visit};
use tersegraph_hops::{Hops, MonotoneMap};
use tersegraph_permutation::internal::diagram::Diagram;
use tersegraph_permutation::internal::{optima, positions};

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
        partition_ending_at(positions::component_lasts(&self.lower_positions()))
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        vertex::index(root, self.vertex_count());
        Diagram::new(self.lower_positions()).tree(root, priority)
    }

    fn heap_size(&self) -> usize {
        self.sides.upper.heap_size()
            + self.sides.lower.heap_size()
            + self.cuts.heap_size()
            + self.hops.as_ref().map_or(0, Hops::heap_size)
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
        optima::coloring(&positions::mirror(self.lower_positions()))
    }
}

tersegraph_permutation::impl_permutation_traits!(BipartitePermutationGraph);
