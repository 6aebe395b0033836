//! The methods of [`Weighted`], [`Greedy`] and [`Cliques`].

use std::ops::Range;

use tersegraph_graph::internal::greedy;
use tersegraph_graph::{Cliques, Greedy, Vertex, Weighted, Weights};

use super::optima::{assert_clique, assert_independent};
use crate::heaviest::{self, Heaviest};
use crate::{Explicit, Rng};

/// Up to this many vertices, a method for the heaviest sets is itself checked by a search.
const SEARCHED: usize = 12;

/// Random numbers that differ from graph to graph, and not from run to run.
fn rng_for(right: &Explicit) -> Rng {
    let mix = |seed: u64, (u, v)| seed.wrapping_mul(1_000_003) ^ u64::from(u * 31 + v);
    Rng::with_seed(right.edges().into_iter().fold(1, mix))
}

/// Checks [`Weighted`] against a `method` that suits the graph: on zeros, on many ties, on few, and
/// on huge weights beside small ones, each at an ordinary scale or near an end of the floats.
pub fn check_weighted(graph: &impl Weighted, right: &Explicit, method: heaviest::Method) {
    let mut rng = rng_for(right);
    let spread = Vec::from_iter(0..1000);
    for choices in [&[0][..], &[0, 1, 2], &spread, &[0, 1, 2, 10_u64.pow(18)]] {
        let whole: Vec<u64> =
            right.vertices().map(|_| choices[rng.usize(..choices.len())]).collect();
        let scale = [1.0, 2_f64.powi(963), f64::from_bits(1)][rng.usize(..3)];
        let weights = Weights::new(whole.iter().map(|&weight| weight as f64 * scale)).unwrap();
        // Of two sets that weigh the same, the larger must be taken.
        let scores: Vec<_> = whole.iter().map(|&weight| u128::from(weight) << 32 | 1).collect();
        let best = method(right, &scores);
        if right.vertex_count() <= SEARCHED {
            assert_eq!(best, heaviest::by_search(right, &scores), "the method on {right:?}");
        }

        let clique = graph.heaviest_clique(&weights);
        assert_clique(&clique, right);
        let set = graph.heaviest_independent_set(&weights);
        assert_independent(&set, right);
        let total = |vertices: &[Vertex]| vertices.iter().map(|&v| scores[v as usize]).sum();
        let found = Heaviest { clique: total(&clique), independent_set: total(&set) };
        assert_eq!(found, best, "weights {whole:?} times {scale:e} on {right:?}");
        let others: Vec<_> = right.vertices().filter(|v| set.binary_search(v).is_err()).collect();
        assert_eq!(graph.lightest_vertex_cover(&weights), others, "cover of {right:?}");
    }
}

/// Checks [`Greedy`] on orders that rise, fall and are shuffled, and one with repeats and gaps.
pub fn check_greedy(graph: &impl Greedy, right: &Explicit) {
    check_orders(right, |order| graph.greedy_independent_set(order));
}

/// [`check_greedy`] for a geometric family. A small graph never uses up the budget for marking
/// neighbours, so this also runs with none, and with one that soon runs out.
pub fn check_greedy_on_circles(
    graph: &impl Greedy,
    right: &Explicit,
    circle_of: impl Fn(Vertex) -> Range<Vertex>,
) {
    check_greedy(graph, right);
    for budget in [0, right.vertex_count() / 2] {
        check_orders(right, |order| greedy::within_budget(graph, order, &circle_of, budget));
    }
}

fn check_orders(right: &Explicit, greedy_set: impl Fn(Vec<Vertex>) -> Vec<Vertex>) {
    let mut rng = rng_for(right);
    let mut shuffled = Vec::from_iter(right.vertices());
    rng.shuffle(&mut shuffled);
    let drawn = right.vertices().map(|_| rng.u32(right.vertices())).collect();
    for order in [right.vertices().collect(), right.vertices().rev().collect(), shuffled, drawn] {
        let mut is_taken = vec![false; right.vertex_count()];
        for &v in &order {
            is_taken[v as usize] = right.neighbors(v).iter().all(|&u| !is_taken[u as usize]);
        }
        let taken: Vec<_> = right.vertices().filter(|&v| is_taken[v as usize]).collect();
        assert_eq!(greedy_set(order.clone()), taken, "{order:?} on {right:?}");
    }
}

/// Checks [`Cliques`] against the maximal cliques of the graph as it grows vertex by vertex.
pub fn check_cliques(graph: &impl Cliques, right: &Explicit) {
    let mut cliques: Vec<Vec<Vertex>> = vec![vec![]];
    for v in right.vertices() {
        let with_v = |clique: &Vec<Vertex>| {
            clique.iter().copied().filter(|&u| right.adjacent(u, v)).chain([v]).collect()
        };
        let mut grown: Vec<Vec<Vertex>> = cliques.iter().map(with_v).collect();
        grown.sort_unstable();
        grown.dedup();
        let extends = |u, clique: &[Vertex]| clique.iter().all(|&w| right.adjacent(u, w));
        let earlier = || right.neighbors(v).iter().copied().take_while(|&u| u < v);
        grown.retain(|clique| !earlier().any(|u| extends(u, clique)));
        cliques.retain(|clique| !extends(v, clique));
        cliques.extend(grown);
    }
    cliques.retain(|clique| !clique.is_empty());
    cliques.sort_unstable();
    let mut found: Vec<_> = graph.maximal_cliques().collect();
    found.sort_unstable();
    assert_eq!(found, cliques, "maximal cliques of {right:?}");
}
