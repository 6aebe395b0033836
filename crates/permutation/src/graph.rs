//! The graph traits.

use tersegraph_bits::internal::BLOCK;
use tersegraph_graph::{Graph, Partition, Perfect, Vertex, Visit};
use tersegraph_rmq::Side;

use crate::PermutationGraph;
use crate::internal::diagram::Diagram;
use crate::internal::{optima, positions};
use crate::points::{Points, Quadrant, Store};

impl PermutationGraph {
    /// Where the neighbours before and after `v` lie among the stored points.
    #[inline(always)]
    pub(crate) fn quadrants(&self, v: Vertex) -> [Quadrant; 2] {
        let v = self.index(v);
        let y = self.points.get(v);
        let (before, after) = if self.mirrored {
            (Side::Below(y), Side::AtLeast(y))
        } else {
            (Side::AtLeast(y), Side::Below(y))
        };
        [(0..v, before), (v + 1..self.points.len, after)]
    }
}

impl Graph for PermutationGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.points.len
    }

    fn edge_count(&self) -> u64 {
        self.degrees().into_iter().map(u64::from).sum::<u64>() / 2
    }

    #[inline]
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.point(u).crosses(self.point(v))
    }

    #[inline]
    fn degree(&self, v: Vertex) -> usize {
        let degree = self.points.degree(self.index(v));
        if self.mirrored { self.points.len - 1 - degree } else { degree }
    }

    fn degrees(&self) -> Vec<u32> {
        match self.points.degrees {
            Some(_) => self.vertices().map(|v| self.degree(v) as u32).collect(),
            None => positions::degrees(&self.lower_positions()).collect(),
        }
    }

    #[inline]
    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let [before, after] = self.quadrants(v);
        self.points.report(before, None).chain(self.points.report(after, None))
    }

    #[inline]
    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        // The scan waits for the value of `v`, so the blocks on either side are asked for now.
        self.prefetch(v.wrapping_sub(BLOCK as Vertex));
        self.prefetch(v.wrapping_add(BLOCK as Vertex));
        self.points.append(self.quadrants(v), out);
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        let ([earlier, later], after) = (self.quadrants(v), after.map(|after| self.index(after)));
        let first = |quadrant, after| self.points.report(quadrant, after).next();
        if after >= Some(v as usize) {
            first(later, after)
        } else {
            first(earlier, after).or_else(|| first(later, None))
        }
    }

    #[inline]
    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        self.skeleton.distance(self.point(u), self.point(v))
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        Some(self.skeleton.next_hop(self.point(u), self.point(v))?.x)
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        Some(
            self.skeleton
                .path(self.point(u), self.point(v), self.vertex_count())?
                .map(|point| point.x),
        )
    }

    fn component_count(&self) -> usize {
        self.skeleton.component_count()
    }

    fn components(&self) -> Partition {
        Partition::new(self.vertices().map(|v| self.skeleton.component(v) as u32).collect())
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        self.index(root);
        Diagram::new(self.lower_positions()).tree(root, priority)
    }

    fn heap_size(&self) -> usize {
        // The `Arc` puts two counts and the points themselves on the heap.
        size_of::<([usize; 2], Points)>() + self.points.heap_size() + self.skeleton.heap_size()
    }

    #[inline]
    fn prefetch(&self, v: Vertex) {
        if let Store::Array(array) = &self.points.store {
            array.prefetch(v as usize);
        }
    }
}

impl Perfect for PermutationGraph {
    fn maximum_clique(&self) -> Vec<Vertex> {
        optima::clique(&self.lower_positions())
    }

    fn minimum_coloring(&self) -> Partition {
        optima::coloring(&self.lower_positions())
    }

    fn minimum_clique_cover(&self) -> Partition {
        optima::coloring(&positions::mirror(self.lower_positions()))
    }
}

crate::impl_permutation_traits!(PermutationGraph);
