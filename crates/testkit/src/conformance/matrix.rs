//! The methods of [`AdjacencyMatrix`].

use tersegraph_graph::AdjacencyMatrix;

use super::measures::assert_close;
use crate::{Explicit, Rng};

/// Checks [`AdjacencyMatrix`]: products that running sums of floats would get wrong, and PageRank.
pub fn check_matrix(graph: &impl AdjacencyMatrix, right: &Explicit) {
    let mut rng = Rng::with_seed(right.edges().len() as u64);
    let mut draw =
        |value: fn(&mut Rng) -> f64| Vec::from_iter(right.vertices().map(|_| value(&mut rng)));

    let whole = draw(|rng| f64::from(rng.i32(..)));
    assert_eq!(graph.adjacency_product(&whole), product(right, &whole), "{whole:?}, {right:?}");
    let uneven = draw(|rng| [1e18, 1e300, 1e-300, 1.0, 1.0, 1.0, 0.1, 0.1][rng.usize(..8)]);
    assert_close(&graph.adjacency_product(&uneven), &product(right, &uneven), 1e-13);

    // The ranks are the one fixed point of a step of the power method.
    let ranks = graph.pagerank();
    assert_close(&ranks, &pagerank_step(right, &ranks), 2e-11);
}

fn product(right: &Explicit, values: &[f64]) -> Vec<f64> {
    let sum = |v| right.neighbors(v).iter().map(|&u| values[u as usize]).sum::<f64>();
    right.vertices().map(sum).collect()
}

fn pagerank_step(right: &Explicit, ranks: &[f64]) -> Vec<f64> {
    let degree = |v| right.neighbors(v).len() as f64;
    let shares = Vec::from_iter(right.vertices().map(|v| ranks[v as usize] / degree(v)));
    let isolated = right.vertices().filter(|&v| degree(v) == 0.0);
    let stranded: f64 = isolated.map(|v| ranks[v as usize]).sum();
    let given_to_all = (0.15 + 0.85 * stranded) / ranks.len() as f64;
    product(right, &shares).into_iter().map(|sum| 0.85 * sum + given_to_all).collect()
}
