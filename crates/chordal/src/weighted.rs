//! The optima by weight, in O(L log n) time for L leaves in all, however many the edges.
//!
//! The later neighbours of a vertex have their tops on its subtree, and so are a few runs. A sum
//! over a run is a difference of two running sums.

use tersegraph_graph::internal::WeightsExt;
use tersegraph_graph::{Graph, Greedy, Vertex, Weighted, Weights};

use crate::graph::ChordalGraph;

impl Weighted for ChordalGraph {
    /// Frank's method. From the last vertex to the first, each *pays* what its later neighbours
    /// have left unpaid of its weight. A payment goes to the clique of a vertex and its earlier
    /// neighbours, so no independent set outweighs all the payments. Taking the payers greedily,
    /// from the first, collects each payment once.
    fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
        let scores = weights.scores(self.vertex_count());
        let model = self.model();
        let mut paid_from = vec![0; self.vertex_count() + 1];
        for v in model.vertices().rev() {
            let at = v as usize;
            let mut paid = 0;
            self.for_each_starting_run(model.firsts[at], model.others(v).iter().copied(), |run| {
                paid += paid_from[run.start.max(v + 1) as usize] - paid_from[run.end as usize];
            });
            paid_from[at] = paid_from[at + 1] + scores.of(at).saturating_sub(paid);
        }
        let pays = |&v: &Vertex| paid_from[v as usize] > paid_from[v as usize + 1];
        self.greedy_independent_set(self.vertices().filter(pays))
    }

    /// The heaviest bag. Every node is some vertex's top, and a vertex weighs on the tops of its runs.
    fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex> {
        let scores = weights.scores(self.vertex_count());
        let model = self.model();
        // How much more the top of each vertex bears than that of the one before, modulo 2^128.
        let mut rises = vec![0_u128; self.vertex_count() + 1];
        for v in model.vertices() {
            let score = scores.of(v as usize);
            let others = model.others(v).iter().copied();
            self.for_each_starting_run(model.firsts[v as usize], others, |run| {
                rises[run.start as usize] = rises[run.start as usize].wrapping_add(score);
                rises[run.end as usize] = rises[run.end as usize].wrapping_sub(score);
            });
        }
        let loads = rises.iter().scan(0_u128, |load, &rise| {
            *load = load.wrapping_add(rise);
            Some(*load)
        });
        let heaviest = loads.zip(self.vertices()).max();
        heaviest.map_or(Vec::new(), |(_, v)| self.bag(self.top(v).below.start))
    }
}
