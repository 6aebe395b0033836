//! The adjacency matrix, in O(L log n) time and space for L leaves in all, however many the edges.

use tersegraph_graph::internal::matrix::{self, Pass, Runs};
use tersegraph_graph::{AdjacencyMatrix, Graph};

use crate::graph::ChordalGraph;

impl AdjacencyMatrix for ChordalGraph {
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
        matrix::product(self.vertex_count(), pass(self), values)
    }

    fn pagerank(&self) -> Vec<f64> {
        matrix::pagerank(self.vertex_count(), pass(self))
    }
}

/// The later neighbours of a vertex have their tops on its subtree, and so are a few runs.
fn pass(graph: &ChordalGraph) -> impl Pass {
    let model = graph.model();
    let mut later = Vec::new();
    for v in model.vertices() {
        let others = model.others(v).iter().copied();
        graph.for_each_starting_run(model.firsts[v as usize], others, |run| {
            let run = run.start.max(v + 1)..run.end;
            if !run.is_empty() {
                later.push((v, run));
            }
        });
    }
    let mut runs = Runs::default();
    move |digits: &[i64], sums: &mut [i64]| {
        let later =
            later.iter().map(|(v, run)| (*v as usize, run.start as usize..run.end as usize));
        runs.sum(later, digits, sums);
    }
}
