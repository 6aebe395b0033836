//! The heaviest clique, by a sweep over the reaches.

use tersegraph_graph::internal::WeightsExt;
use tersegraph_graph::{Vertex, Weights};

use super::Line;
use super::optima::over_start;

/// A heaviest clique: the intervals over the start that bears the most.
pub fn heaviest_clique(line: &impl Line, weights: &Weights) -> Vec<Vertex> {
    let scores = weights.scores(line.vertex_count());
    let mut ending_after = vec![0; line.vertex_count()];
    let mut carried = 0;
    let load = |(v, reach): (usize, usize)| {
        let score = scores.of(v);
        let load = carried + score;
        ending_after[reach] += score;
        carried = load - ending_after[v];
        (load, v)
    };
    let heaviest = line.reaches().enumerate().map(load).max();
    heaviest.map_or(Vec::new(), |(_, v)| over_start(line, v))
}
