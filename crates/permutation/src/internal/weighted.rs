//! The optima by weight, from the lower positions.

use tersegraph_graph::internal::WeightsExt;
use tersegraph_graph::internal::bit_tree::BitTree;
use tersegraph_graph::{Vertex, Weights};

use crate::internal::positions;

/// A heaviest independent set, which is a heaviest *chain*: vertices whose lower positions rise.
///
/// The sweep keeps a staircase of the chains so far, by the lower position at which they end.
/// Invariant: a higher step is a heavier chain. So a vertex extends the step just below it, and
/// removes those above it that are then no heavier.
pub fn independent_set(lower: &[u32], weights: &Weights) -> Vec<Vertex> {
    let scores = weights.scores(lower.len());
    let mut steps = BitTree::new(lower.len());
    let mut chain_ending_at = vec![0; lower.len()];
    for (v, &y) in lower.iter().enumerate() {
        let y = y as usize;
        let chain = scores.of(v) + steps.last_below(y).map_or(0, |step| chain_ending_at[step]);
        chain_ending_at[y] = chain;
        while let Some(step) = steps.first_from(y)
            && chain_ending_at[step] <= chain
        {
            steps.remove(step);
        }
        steps.insert(y);
    }

    // Going back, any lower vertex whose chain has the weight that is missing will do.
    let mut missing = steps.last_below(lower.len()).map_or(0, |step| chain_ending_at[step]);
    let mut ceiling = u32::MAX;
    let mut set = Vec::new();
    for (v, &y) in lower.iter().enumerate().rev() {
        if y < ceiling && chain_ending_at[y as usize] == missing {
            set.push(v as Vertex);
            missing -= scores.of(v);
            ceiling = y;
        }
    }
    set.reverse();
    set
}

/// A heaviest clique: a heaviest independent set of the complement.
pub fn clique(lower: Vec<u32>, weights: &Weights) -> Vec<Vertex> {
    independent_set(&positions::mirror(lower), weights)
}
