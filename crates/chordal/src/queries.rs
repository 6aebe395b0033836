//! The queries of [`Graph`], each handed to the module that answers it.

use tersegraph_bits::Packed;
use tersegraph_graph::internal::bfs;
use tersegraph_graph::{Graph, Partition, Vertex, Visit};

use crate::bfs::Unvisited;
use crate::distance_index::DistanceIndex;
use crate::graph::ChordalGraph;
use crate::model::First;
use crate::neighbors::Neighborhood;
use crate::path::Path;

impl Graph for ChordalGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.firsts.len()
    }

    fn edge_count(&self) -> u64 {
        self.edge_count
    }

    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.check(u.max(v));
        u != v && self.holds_top(u.min(v), &self.top(u.max(v)))
    }

    fn degree(&self, v: Vertex) -> usize {
        match &self.degrees {
            Some(degrees) => degrees.get(self.check(v)) as usize,
            None => Neighborhood::new(self, v).len(),
        }
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let mut strays = Vec::new();
        let runs = Neighborhood::new(self, v).list(&mut strays);
        strays.into_iter().chain(runs.into_iter().flatten())
    }

    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        Neighborhood::new(self, v).list(out).into_iter().for_each(|run| out.extend(run));
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        if let Some(after) = after {
            self.check(after);
        }
        Neighborhood::new(self, v).next(after)
    }

    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        self.vertices().flat_map(|u| {
            let mut runs = Vec::new();
            self.append_starting_runs(u, self.first(u), &mut runs);
            runs.into_iter().flat_map(move |run| run.start.max(u + 1)..run.end).map(move |v| (u, v))
        })
    }

    fn degrees(&self) -> Vec<u32> {
        match &self.degrees {
            Some(degrees) => degrees.iter().collect(),
            None => self.model().degrees(&self.tree),
        }
    }

    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        match self.ends(u, v) {
            Some(ends) => Some(self.route(&ends).length()),
            None => (u == v).then_some(0),
        }
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        self.ends(u, v).map(|ends| self.first_hop(&ends))
    }

    /// Without the distance index, the part that leads down the tree is found at once, and held.
    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let rest = self.ends(u, v).map(|ends| Path::new(self, ends));
        (u == v || rest.is_some()).then(|| std::iter::once(u).chain(rest.into_iter().flatten()))
    }

    fn component_count(&self) -> usize {
        self.component_count
    }

    fn components(&self) -> Partition {
        let mut tree_of = Vec::with_capacity(self.tree.len() as usize);
        for (root, class) in self.tree.roots().zip(0..) {
            tree_of.resize(self.tree.end(root, 0) as usize, class);
        }
        Partition::new(
            self.firsts
                .iter()
                .map(|key| tree_of[First::from_key(key, &self.tree).node as usize])
                .collect(),
        )
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let mut unvisited = Unvisited::new(self, root);
        bfs::search(root, priority, |v, out| unvisited.take_neighbors(v, out))
    }

    fn heap_size(&self) -> usize {
        let degrees = self.degrees.as_ref().map_or(0, Packed::heap_size);
        let index = self.index.as_ref().map_or(0, DistanceIndex::heap_size);
        self.tree.heap_size()
            + self.firsts.heap_size()
            + self.leaves.heap_size()
            + self.forks.heap_size()
            + degrees
            + index
    }
}

tersegraph_graph::impl_petgraph!(ChordalGraph);
