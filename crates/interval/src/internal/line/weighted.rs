//! The optima by weight, each by a sweep over the reaches.

use tersegraph_graph::internal::WeightsExt;
use tersegraph_graph::{Vertex, Weights};

use super::Line;
use super::optima::over_start;

/// A heaviest independent set: the best from `v` on either leaves `v` out, or takes it and goes on
/// past its reach.
pub fn heaviest_independent_set(line: &impl Line, weights: &Weights) -> Vec<Vertex> {
    let scores = weights.scores(line.vertex_count());
    let reaches = line.reach_list();
    let mut best_from = vec![0; reaches.len() + 1];
    for (v, &reach) in reaches.iter().enumerate().rev() {
        best_from[v] = best_from[v + 1].max(scores.of(v) + best_from[reach as usize + 1]);
    }
    let mut set = Vec::new();
    let mut v = 0;
    while v < reaches.len() {
        if best_from[v] > best_from[v + 1] {
            set.push(v as Vertex);
            v = reaches[v] as usize;
        }
        v += 1;
    }
    set
}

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
