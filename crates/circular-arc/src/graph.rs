//! The graph traits.

use std::fmt;

use tersegraph_graph::internal::{bfs, bounds, greedy, matrix, summary};
use tersegraph_graph::{
    AdjacencyMatrix, CliqueOptima, Dominating, Graph, Greedy, IndependentSets, Partition, Vertex,
    Visit, Weights,
};
use tersegraph_rmq::MaxTree;

use crate::points::{Points, flanks};
use crate::{CircularArcGraph, sweeps};

impl CircularArcGraph {
    fn neighbors_after(
        &self,
        v: Vertex,
        after: Option<Vertex>,
    ) -> impl Iterator<Item = Vertex> + Send + '_ {
        let (v, after) = (self.index(v), after.map(|after| self.index(after)));
        let [before, behind] = flanks(v, self.points.reach(v), bounds::range_of(&self.circles, v));
        self.points.neighbors(before, after).chain(self.points.neighbors(behind, after))
    }
}

impl Graph for CircularArcGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.circles.bound() - 1
    }

    fn edge_count(&self) -> u64 {
        self.edges
    }

    #[inline]
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        let (u, v) = (u.min(v) as usize, self.index(u.max(v)));
        let circle = bounds::range_of(&self.circles, u);
        u < v
            && v < circle.end
            && (v <= self.points.reach(u) || u + circle.len() <= self.points.reach(v))
    }

    #[inline(always)]
    fn degree(&self, v: Vertex) -> usize {
        self.points.degree(self.index(v), &self.circles)
    }

    fn degrees(&self) -> Vec<u32> {
        sweeps::degrees(&self.circles, &self.points.reaches())
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.neighbors_after(v, None)
    }

    #[inline]
    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        let circle = bounds::range_of(&self.circles, self.index(v));
        self.points.append(v as usize, circle, out);
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        self.neighbors_after(v, after).next()
    }

    #[inline(always)]
    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        let (u, v) = (self.index(u), self.index(v));
        if u == v { Some(0) } else { Some(self.route(u, v)?.0) }
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        self.shortest_path(u, v)?.nth(1)
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let (length, rising) = if self.index(u) == self.index(v) {
            (0, true)
        } else {
            self.route(u as usize, v as usize)?
        };
        let mut at = u;
        Some((0..=length.min(self.vertices().end)).map(move |step| {
            if step > 0 {
                at = if step == length { v } else { self.advance(at as usize, rising) };
            }
            at
        }))
    }

    fn component_count(&self) -> usize {
        self.unrolled.components
    }

    fn components(&self) -> Partition {
        self.unrolled.partition(&self.circles)
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let circle = bounds::range_of(&self.circles, self.index(root));
        let ends: Vec<u32> = self.points.reaches().into_iter().map(|reach| reach + 1).collect();
        let mut unvisited = MaxTree::new(&ends);
        bfs::search(root, priority, |v, out| {
            for flank in flanks(v as usize, ends[v as usize] as usize - 1, circle.clone()) {
                unvisited.take_above(flank.covered, 0, out);
                unvisited.take_above(flank.rest, flank.target as u32, out);
            }
        })
    }

    fn heap_size(&self) -> usize {
        self.circles.heap_size() + self.points.heap_size() + self.unrolled.heap_size()
    }

    #[inline]
    fn prefetch(&self, v: Vertex) {
        if let Points::Array { reaches, behind } = &self.points {
            reaches.lengths().prefetch(v as usize);
            behind.prefetch(v as usize, &self.circles);
        }
    }
}

impl IndependentSets for CircularArcGraph {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        sweeps::independent_set(&self.circles, &self.points.reaches())
    }
}

impl CliqueOptima for CircularArcGraph {
    fn maximum_clique(&self) -> Vec<Vertex> {
        sweeps::clique(&self.circles, &self.points.reaches())
    }

    fn minimum_clique_cover(&self) -> Partition {
        sweeps::clique_cover(&self.circles, &self.points.reaches())
    }

    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        sweeps::heaviest_independent_set(&self.circles, &self.points.reaches(), weights)
    }
}

impl Dominating for CircularArcGraph {
    fn minimum_dominating_set(&self) -> Vec<Vertex> {
        sweeps::dominating_set(&self.circles, &self.points.reaches())
    }
}

impl Greedy for CircularArcGraph {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        greedy::on_circles(self, order, |v| self.circle(v))
    }
}

impl AdjacencyMatrix for CircularArcGraph {
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
        matrix::product(
            self.vertex_count(),
            sweeps::pass(&self.circles, self.points.reaches()),
            values,
        )
    }

    fn pagerank(&self) -> Vec<f64> {
        matrix::pagerank(self.vertex_count(), sweeps::pass(&self.circles, self.points.reaches()))
    }
}

impl fmt::Debug for CircularArcGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, "CircularArcGraph", f)
    }
}
