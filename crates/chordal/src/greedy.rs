//! The independent set that an order picks.

use tersegraph_graph::{Greedy, Vertex};

use crate::bfs::Unvisited;
use crate::graph::ChordalGraph;

impl Greedy for ChordalGraph {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        // A vertex is free until it or a neighbour is taken.
        let mut free = Unvisited::on_nodes(self, 0..self.tree.len());
        let mut blocked = Vec::new();
        let mut taken = Vec::new();
        for v in order {
            if free.holds(v) {
                taken.push(v);
                free.take_neighbors(v, &mut blocked);
                blocked.clear();
            }
        }
        taken.sort_unstable();
        taken
    }
}
