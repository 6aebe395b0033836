//! The bipartite permutation graph against the definition.

use tersegraph_bipartite_permutation::{
    BipartitePermutationGraph, BuildError, Graph, Options, Vertex,
};
use tersegraph_testkit::arbitrary::BipartiteRankings;
use tersegraph_testkit::conformance::{check_out_of_range, check_perfect};
use tersegraph_testkit::{Explicit, INDEX_OPTIONS, Rng, bits_per_vertex, for_models, models};

fn build(lower: &[u32]) -> BipartitePermutationGraph {
    BipartitePermutationGraph::from_permutation(lower, Options::new()).unwrap()
}

/// Whether `walk` extends through every vertex, and then back to its start if `closed`.
fn completes(right: &Explicit, walk: &mut Vec<Vertex>, closed: bool) -> bool {
    let n = right.vertex_count();
    if walk.len() == n {
        return !closed || (n > 2 && right.adjacent(walk[0], walk[n - 1]));
    }
    (0..n as Vertex).any(|next| {
        if walk.contains(&next) || walk.last().is_some_and(|&last| !right.adjacent(last, next)) {
            return false;
        }
        walk.push(next);
        let found = completes(right, walk, closed);
        walk.pop();
        found
    })
}

/// Checks that a Hamiltonian path, or a cycle if `closed`, is one.
fn check_walk(right: &Explicit, mut walk: Vec<Vertex>, closed: bool) {
    assert!(right.is_walk(&walk), "{walk:?} in {right:?}");
    assert!(!closed || (walk.len() > 2 && right.adjacent(walk[0], walk[walk.len() - 1])));
    walk.sort_unstable();
    assert!(right.vertices().eq(walk));
}

/// Every walk that is found must be right. On few vertices a search confirms that none is missed.
fn check(graph: &BipartitePermutationGraph, right: &Explicit) {
    check_perfect(graph, right);
    for (found, closed) in [(graph.hamiltonian_path(), false), (graph.hamiltonian_cycle(), true)] {
        match found {
            Some(walk) => check_walk(right, walk, closed),
            None if right.vertex_count() <= 10 => {
                assert!(!completes(right, &mut vec![], closed), "a walk is missed in {right:?}")
            }
            None => {}
        }
    }
}

#[test]
fn every_small_permutation_builds_or_names_a_triangle() {
    for lower in (0..=8).flat_map(models::permutations) {
        let right = Explicit::new(lower.len(), |u, v| lower[u] > lower[v]);
        for options in INDEX_OPTIONS {
            match BipartitePermutationGraph::from_permutation(&lower, options) {
                Ok(graph) => check(&graph, &right),
                Err(BuildError::NotBipartite { records: [a, b, c] }) => {
                    assert!(right.is_walk(&[a, b, c, a].map(|v| v as Vertex)), "{lower:?}")
                }
                Err(other) => panic!("{other}"),
            }
        }
    }
}

#[test]
fn random_shuffled_rankings() {
    for_models(120, |BipartiteRankings(records)| {
        for options in INDEX_OPTIONS {
            let (graph, map) =
                BipartitePermutationGraph::from_rankings(records.clone(), options).unwrap();
            check(&graph, &Explicit::of_records(records, &map, models::cross));
        }
    });
}

/// A complete bipartite graph has a path if its sides differ by at most one, and a cycle if by none.
#[test]
fn hamiltonian_walks_cross_blocks() {
    for excess in 0..3 {
        let lower: Vec<u32> = (70..140 + excess).chain(0..70).collect();
        let graph = build(&lower);
        check(&graph, &Explicit::new(lower.len(), |u, v| lower[u] > lower[v]));
        assert_eq!(graph.hamiltonian_path().is_some(), excess <= 1);
        assert_eq!(graph.hamiltonian_cycle().is_some(), excess == 0);
    }
}

#[test]
fn cases_that_the_printed_formulas_get_wrong() {
    assert_eq!(build(&[1, 0]).degree(1), 1);
    assert_eq!(build(&[1, 0, 3, 2]).next_hop(0, 2), None);
    assert_eq!(
        (build(&[2, 0, 1]).hamiltonian_path(), build(&[3, 0, 1, 2]).hamiltonian_path()),
        (Some(vec![1, 0, 2]), None)
    );
    let cycles = [&[1, 0][..], &[1, 3, 0, 2], &[3, 4, 0, 5, 1, 2]]
        .map(|lower| build(lower).hamiltonian_cycle().is_some());
    assert_eq!(cycles, [false, false, true]);
}

#[test]
fn misuse_is_refused() {
    let error =
        BipartitePermutationGraph::from_rankings([(3, 1), (9, 9), (1, 3), (2, 2)], Options::new())
            .unwrap_err();
    assert_eq!(error, BuildError::NotBipartite { records: [0, 2, 3] });
    check_out_of_range(&build(&[1, 0]));
}

#[test]
fn space_at_a_million() {
    let n = 1_000_000;
    let mut cases = Vec::from(
        [1, 2, 4, 16, 1000]
            .map(|spread| models::random_bipartite_permutation(&mut Rng::with_seed(1), n, spread)),
    );
    cases.push((0..n as u32).map(|v| v ^ 1).collect());
    for lower in cases {
        for (options, most) in INDEX_OPTIONS.into_iter().zip([5.5, 2.5]) {
            let bits = bits_per_vertex(
                &BipartitePermutationGraph::from_permutation(&lower, options).unwrap(),
            );
            assert!(bits <= most, "{bits}");
        }
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    let graph = build(&models::random_bipartite_permutation(&mut Rng::with_seed(1), 30, 5));
    let damage = tersegraph_testkit::saved::check_saved(&graph, check_perfect);
    damage.assert_refused_for(&["the two rankings do not match"]);
}
