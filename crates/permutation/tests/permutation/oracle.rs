//! The semi-distributed oracle against the explicit graph.

use tersegraph_permutation::{Options, Oracle, OracleError, OracleLabel, PermutationGraph};
use tersegraph_testkit::arbitrary::Permutation;
use tersegraph_testkit::{Explicit, for_models_below, models};

fn build(lower: &[u32]) -> PermutationGraph {
    PermutationGraph::from_permutation(lower, Options::new()).unwrap()
}

/// The path between two labels, on which all four queries must agree, or the error of all four.
fn checked_path(
    oracle: &Oracle,
    a: OracleLabel,
    b: OracleLabel,
) -> Result<Vec<OracleLabel>, OracleError> {
    let path = oracle.shortest_path(a, b);
    let path = path.map(|path| Vec::from_iter(path.into_iter().flatten().take(1000)));
    let found = path.as_ref().map_err(|&error| error);
    assert_eq!(oracle.distance(a, b), found.map(|path| (path.len() as u32).checked_sub(1)));
    assert_eq!(oracle.adjacent(a, b), found.map(|path| path.len() == 2));
    assert_eq!(oracle.next_hop(a, b), found.map(|path| path.get(1).copied()));
    let path = path?;
    assert!(path.is_empty() || (path[0], path[path.len() - 1]) == (a, b), "{path:?}");
    assert!(path.windows(2).all(|edge| oracle.adjacent(edge[0], edge[1]) == Ok(true)), "{path:?}");
    Ok(path)
}

fn check_oracle(oracle: &Oracle, labels: &[OracleLabel], right: &Explicit) {
    for (u, &a) in right.vertices().zip(labels) {
        for (&b, distance) in labels.iter().zip(right.distances(u)) {
            let path = checked_path(oracle, a, b).unwrap();
            assert_eq!(path.len(), distance.map_or(0, |edges| edges as usize + 1));
            assert!(path.iter().all(|&hop| hop == labels[hop.vertex() as usize]));
            assert!(right.is_walk(&Vec::from_iter(path.iter().map(|hop| hop.vertex()))));
        }
    }
}

fn check(lower: &[u32]) {
    let graph = build(lower);
    let right = Explicit::new(lower.len(), |u, v| lower[u] > lower[v]);
    let labels: Vec<_> = right.vertices().map(|v| graph.oracle_label(v)).collect();
    for (v, &label) in right.vertices().zip(&labels) {
        assert_eq!(label.vertex(), v);
        assert_eq!(label.bit_len(), 2 * lower.len().next_power_of_two().ilog2() as usize);
        assert_eq!(OracleLabel::from_bytes(&label.to_bytes()), Ok(label));
    }
    check_oracle(&graph.oracle(), &labels, &right);
    #[cfg(feature = "serde")]
    check_oracle(&tersegraph_testkit::saved::reopened(&graph.oracle()), &labels, &right);
}

/// Asks `oracle`, of `n` vertices, about every pair of labels of three bits a position.
fn check_any_labels(oracle: &Oracle, n: usize) {
    let labels =
        Vec::from_iter((0..64).map(|bits| OracleLabel::from_bytes(&[4, 3, bits]).unwrap()));
    let mut answered = 0;
    for &a in &labels {
        answered += labels.iter().filter(|&&b| checked_path(oracle, a, b).is_ok()).count();
    }
    assert!((n * n..64 * 64).contains(&answered), "{answered} pairs are answered");
}

#[test]
fn every_pair_of_every_small_permutation() {
    (0..=6).flat_map(models::permutations).for_each(|lower| check(&lower));
}

#[test]
fn every_pair_of_random_permutations() {
    for_models_below(140, 30, |Permutation(lower)| check(lower));
}

#[test]
fn strange_labels_are_errors_or_points_of_a_graph_with_the_same_oracle() {
    assert_eq!(OracleLabel::from_bytes(&[1, 2, 0]), Err(OracleError::OtherScheme));
    for bytes in [&[4][..], &[4, 2], &[4, 2, 0x10], &[4, 2, 0, 0], &[4, 200, 0]] {
        assert_eq!(OracleLabel::from_bytes(bytes), Err(OracleError::Malformed));
    }
    let label = build(&[1, 0]).oracle_label(0);
    assert_eq!(build(&[1, 0, 2]).oracle().distance(label, label), Err(OracleError::OtherGraph));
    assert_eq!(build(&[0, 1]).oracle().distance(label, label), Err(OracleError::OtherGraph));
    for lower in models::permutations(6).iter().step_by(11) {
        check_any_labels(&build(lower).oracle(), 6);
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_oracles_are_refused_or_answer() {
    let oracle = build(&[2, 5, 0, 3, 1, 4, 6]).oracle();
    // All four saved strings have one length, so a single change cannot alter the vertex count.
    let damage = tersegraph_testkit::saved::for_each_damaged(&oracle, |damaged| {
        check_any_labels(&damaged, 7);
    });
    damage.assert_refused_for(&["no permutation has these extreme points"]);
}
