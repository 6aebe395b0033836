//! Every labelled graph of up to six vertices, and bad input.

use std::collections::HashMap;

use tersegraph_recognize::{Error, Family, Recognizer};
use tersegraph_testkit::models;

use crate::check::{Edges, decide, edges_where, induced};
use crate::definition::is_member;

fn graph(n: usize, mask: u32) -> Edges {
    let mut bits = (0..).map(|i| mask >> i & 1 == 1);
    edges_where(n, |_, _| bits.next().unwrap())
}

/// The number of members up to isomorphism; every labelling of a graph must get the same answer.
fn unlabelled_members(n: usize, family: Family) -> usize {
    let orders = models::permutations(n);
    let mut answers: HashMap<Edges, bool> = HashMap::new();
    let mut members = 0;
    for mask in 0..1 << (n * (n - 1) / 2) {
        let edges = graph(n, mask);
        let member = decide(n, &edges, family);
        if !answers.contains_key(&edges) {
            members += usize::from(member);
            answers.extend(orders.iter().map(|order| (induced(&edges, order), member)));
        }
        assert_eq!(answers[&edges], member, "{family}: {edges:?}");
    }
    members
}

fn counts(family: Family) -> Vec<usize> {
    (1..=6).map(|n| unlabelled_members(n, family)).collect()
}

#[test]
fn interval_graphs_number_as_in_oeis_a005975() {
    assert_eq!(counts(Family::Interval), [1, 2, 4, 10, 27, 92]);
}

#[test]
fn proper_interval_graphs_number_as_in_oeis_a005217() {
    assert_eq!(counts(Family::ProperInterval), [1, 2, 4, 9, 21, 55]);
}

#[test]
fn chordal_graphs_number_as_in_oeis_a048193() {
    assert_eq!(counts(Family::Chordal), [1, 2, 4, 10, 27, 94]);
}

#[test]
fn permutation_graphs_number_as_in_oeis_a123448() {
    assert_eq!(counts(Family::Permutation), [1, 2, 4, 11, 33, 142]);
}

#[test]
fn circular_arc_graphs_number_as_their_models_give() {
    assert_eq!(counts(Family::CircularArc), [1, 2, 4, 11, 32, 129]);
}

#[test]
fn circular_permutation_graphs_number_as_their_models_give() {
    assert_eq!(counts(Family::CircularPermutation), [1, 2, 4, 11, 33, 144]);
}

#[test]
fn bipartite_permutation_means_permutation_and_two_colourable() {
    for mask in 0..1 << 15 {
        let edges = graph(6, mask);
        let bipartite =
            (0..32).any(|side| edges.iter().all(|&(u, v)| (side >> u ^ side >> v) & 1 == 1));
        let permutation = is_member(6, &edges, Family::Permutation);
        assert_eq!(decide(6, &edges, Family::BipartitePermutation), bipartite && permutation);
    }
}

#[test]
fn the_empty_graph_is_in_every_family() {
    assert!(Family::ALL.iter().all(|&family| decide(0, &vec![], family)));
    assert!(decide(0, &vec![], Family::CircularArc));
    assert!(decide(0, &vec![], Family::CircularPermutation));
}

#[test]
fn loops_and_repeats_are_dropped() {
    let graph = Recognizer::new(4, [(0, 1), (1, 0), (2, 2), (1, 2), (0, 1)]).unwrap();
    assert_eq!((graph.vertex_count(), graph.edge_count()), (4, 2));
    assert!(Family::ALL.iter().all(|&family| graph.is(family)));
}

#[test]
fn bad_input_is_named() {
    let error = Recognizer::new(3, [(0, 1), (3, 1)]).unwrap_err();
    assert_eq!(error.to_string(), "edge 1 names vertex 3, but there are only 3 vertices");
    assert_eq!(Recognizer::new(usize::MAX, []).unwrap_err(), Error::TooLarge);
}
