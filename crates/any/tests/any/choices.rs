//! The optima by weight, the greedy set and the maximal cliques, in every family that has them.

use std::ops::Range;

use tersegraph_any::AnyGraph;
use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_graph::{
    ByRecord, Cliques, Graph, Greedy, Options, VertexMap, WeightError, Weighted, Weights,
};
use tersegraph_interval::{IntervalGraph, PositionedGraph};
use tersegraph_k_proper::{KProperGraph, Nesting};
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_testkit::arbitrary::{
    Arcs, BipartiteRankings, Chords, Intervals, Permutation, ProperIntervals, Rankings, Subtrees,
};
use tersegraph_testkit::chords::{Chord, crossings, small_rings};
use tersegraph_testkit::conformance::{
    check_cliques, check_greedy, check_greedy_on_circles, check_weighted,
};
use tersegraph_testkit::models::{self, TestArc};
use tersegraph_testkit::{Explicit, for_models, for_models_below, heaviest, panic_of};

const OPTIONS: Options = Options::new();

fn check_greedy_on_line(graph: &impl Greedy, right: &Explicit) {
    check_greedy_on_circles(graph, right, |_| right.vertices());
}

fn check_line(graph: &(impl Weighted + Greedy + Cliques), right: &Explicit) {
    check_weighted(graph, right, heaviest::by_elimination);
    check_greedy_on_line(graph, right);
    check_cliques(graph, right);
}

fn check_intervals(intervals: &[Range<u32>]) {
    let right = |map: &VertexMap| Explicit::of_records(intervals, map, models::overlap);
    let (graph, map) = IntervalGraph::from_intervals(intervals, OPTIONS).unwrap();
    check_line(&graph, &right(&map));
    let (graph, map) = KProperGraph::from_intervals(intervals, Nesting::Proper, OPTIONS).unwrap();
    check_line(&graph, &right(&map));
    if models::are_proper(intervals) {
        let (graph, map) = ProperIntervalGraph::from_intervals(intervals, OPTIONS).unwrap();
        check_line(&graph, &right(&map));
    }
}

#[test]
fn intervals() {
    models::small_interval_models().for_each(|intervals| check_intervals(&intervals));
    for_models(40, |Intervals(intervals)| check_intervals(intervals));
    for_models(20, |ProperIntervals(intervals)| check_intervals(intervals));
}

#[test]
fn positioned_intervals_by_record_and_by_reference() {
    for_models_below(16, 300, |Intervals(intervals)| {
        let wide = intervals.iter().map(|x| (0, x.start.into()..x.end.into()));
        let graph = ByRecord::from(PositionedGraph::from_intervals(wide, OPTIONS).unwrap());
        let right = Explicit::by_record(intervals, models::overlap);
        check_weighted(&&graph, &right, heaviest::by_search);
        check_greedy(&&graph, &right);
        check_cliques(&&graph, &right);
    });
}

fn check_rankings(records: &[(u32, u32)]) {
    let (graph, map) = PermutationGraph::from_rankings(records, OPTIONS).unwrap();
    let right = Explicit::of_records(records, &map, models::cross);
    check_weighted(&graph, &right, heaviest::by_paths);
    check_greedy_on_line(&graph, &right);
    let opposite = Explicit::new(records.len(), |u, v| !right.adjacent(u as u32, v as u32));
    check_weighted(&graph.complement(), &opposite, heaviest::by_paths);
    check_greedy_on_line(&graph.complement(), &opposite);
    if let Ok((graph, map)) = BipartitePermutationGraph::from_rankings(records, OPTIONS) {
        let right = Explicit::of_records(records, &map, models::cross);
        check_weighted(&graph, &right, heaviest::by_paths);
        check_greedy_on_line(&graph, &right);
    }
}

#[test]
fn rankings() {
    let check = |lower: &[u32]| check_rankings(&Vec::from_iter((0..).zip(lower.iter().copied())));
    (0..=7).flat_map(models::permutations).for_each(|lower| check(&lower));
    let tied: Vec<_> = (0..9).map(|i| (i / 3, i % 3)).collect();
    models::sequences(&tied, 3).for_each(|records| check_rankings(&records));
    for_models(30, |Permutation(lower)| check(lower));
    for_models(20, |Rankings(records)| check_rankings(records));
    for_models(20, |BipartiteRankings(records)| check_rankings(records));
}

#[test]
fn subtrees() {
    let check = |model: &Subtrees| {
        let (nodes, edges) = (model.node_count(), model.tree_edges());
        let (graph, map) = ChordalGraph::from_leaves(nodes, edges, &model.spans, OPTIONS).unwrap();
        let right = model.explicit(&map);
        check_weighted(&graph, &right, heaviest::by_elimination);
        check_greedy(&graph, &right);
        check_cliques(&graph, &right);
    };
    Subtrees::small().for_each(|model| check(&model));
    for_models_below(64, 400, check);
    for_models(20, check);
}

#[test]
fn arcs() {
    let check = |arcs: &[TestArc]| {
        let given = |arc: &TestArc| match arc.end() {
            Some(end) => (arc.circle, CircularArc::new(arc.start, end)),
            None => (arc.circle, CircularArc::whole(arc.start)),
        };
        let (graph, map) = CircularArcGraph::from_circles(arcs.iter().map(given), OPTIONS).unwrap();
        let right = Explicit::of_records(arcs, &map, TestArc::meets);
        check_greedy_on_circles(&graph, &right, |v| graph.circle(v));
    };
    (0..=5).flat_map(models::arc_models).for_each(|arcs| check(&arcs));
    for_models_below(25, 800, |Arcs(arcs)| check(arcs));
    for_models(40, |Arcs(arcs)| check(arcs));
}

#[test]
fn chords() {
    let check = |chords: &[Chord]| {
        if let Ok((graph, map)) = CircularPermutationGraph::from_rings(chords, OPTIONS) {
            let right = Explicit::of_records(chords, &map, |a, b| crossings(a, b) == 1);
            check_greedy_on_circles(&graph, &right, |v| graph.ring(v));
        }
    };
    small_rings().for_each(|chords| check(&chords));
    for_models(100, |Chords(chords)| check(chords));
}

/// The vertices taken have 10^10 edges, so this ends only if they are not walked.
#[test]
fn the_greedy_set_of_a_complete_bipartite_graph() {
    let half = 100_000;
    let lower = (half..2 * half).chain(0..half);
    let graph = PermutationGraph::from_permutation(lower, OPTIONS).unwrap();
    assert!(graph.greedy_independent_set(graph.vertices()).into_iter().eq(0..half));
}

#[test]
fn any_graph_has_what_its_family_has() {
    let weights = Weights::new([1.0, 3.0, 1.5]).unwrap();
    let path = AnyGraph::from(IntervalGraph::from_sorted([0..2, 1..4, 3..5], OPTIONS).unwrap());
    assert_eq!(path.heaviest_independent_set(&weights), Some(vec![1]));
    assert_eq!(path.heaviest_clique(&weights), Some(vec![1, 2]));
    assert_eq!(path.lightest_vertex_cover(&weights), Some(vec![0, 2]));
    assert!(path.maximal_cliques().unwrap().eq([[0, 1], [1, 2]]));

    let arcs = [(0, 2), (1, 4), (3, 5)].map(|(start, end)| CircularArc::new(start, end));
    let bent = AnyGraph::from(CircularArcGraph::from_arcs(arcs, OPTIONS).unwrap().0);
    assert_eq!(bent.greedy_independent_set(bent.vertices()), [0, 2]);
    assert!(bent.heaviest_clique(&weights).is_none() && bent.maximal_cliques().is_none());
}

#[test]
fn weights_far_apart_neither_overflow_nor_vanish() {
    let pairs = IntervalGraph::from_sorted([0..2, 1..3, 4..6, 5..7, 8..9], OPTIONS).unwrap();
    let heaviest = |weights| pairs.heaviest_independent_set(&Weights::new(weights).unwrap());
    assert_eq!(heaviest([f64::MAX, 1e300, 1e300, f64::MAX, f64::MAX]), [0, 3, 4]);
    assert_eq!(heaviest([1e-300, 0.0, -0.0, 1e-300, 1e300]), [0, 3, 4]);
    assert_eq!(heaviest([0.3, 0.2, 0.2, 0.3, 1e18]), [0, 3, 4]);
}

#[test]
fn misuse_is_refused() {
    let error = |weight| Weights::new([1.0, weight, -1.0]).unwrap_err();
    assert_eq!(error(-1e-300), WeightError::Negative { record: 1 });
    assert_eq!(error(f64::NAN), WeightError::NotANumber { record: 1 });
    assert_eq!(error(f64::INFINITY), WeightError::Infinite { record: 1 });

    let line = ByRecord::from(IntervalGraph::from_intervals([1..3, 0..2], OPTIONS).unwrap());
    let tree = ChordalGraph::from_paths(1, [], [(0, 0), (0, 0)], OPTIONS).unwrap().0;
    let weights = Weights::new([1.0; 3]).unwrap();
    for panic in [
        panic_of(|| _ = line.heaviest_clique(&weights)),
        panic_of(|| _ = tree.heaviest_independent_set(&weights)),
    ] {
        assert!(panic.unwrap().contains("3 weights for 2 vertices"));
    }
    for panic in [
        panic_of(|| _ = line.inner().greedy_independent_set([2])),
        panic_of(|| _ = tree.greedy_independent_set([2])),
    ] {
        assert!(panic.unwrap().contains("vertex 2 is out of range"));
    }
}
