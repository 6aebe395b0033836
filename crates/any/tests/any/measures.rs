//! The network measures, the dominating set and the adjacency matrix.

use std::ops::Range;

use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_graph::{
    AdjacencyMatrix, ByRecord, CliqueOptima, Dominating, Graph, Measures, Options, VertexMap,
    Weights,
};
use tersegraph_interval::{IntervalGraph, PositionedGraph};
use tersegraph_k_proper::{KProperGraph, Nesting};
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_testkit::arbitrary::{
    Arcs, BipartitePermutation, Chords, Intervals, Permutation, ProperIntervals, Rankings, Subtrees,
};
use tersegraph_testkit::chords::{Chord, crossings, random_ring, small_rings};
use tersegraph_testkit::conformance::{check_dominating, check_matrix, check_measures};
use tersegraph_testkit::models::{self, TestArc};
use tersegraph_testkit::{
    Explicit, Rng, Workload, for_models, for_models_below, heaviest, panic_of,
};

const OPTIONS: Options = Options::new();

fn check_all(graph: &(impl Measures + Dominating + AdjacencyMatrix), right: &Explicit) {
    check_without_dominating(graph, right);
    check_dominating(graph, right);
}

fn check_without_dominating(graph: &(impl Measures + AdjacencyMatrix), right: &Explicit) {
    check_measures(graph, right);
    check_matrix(graph, right);
}

fn check_heaviest_set(graph: &impl CliqueOptima, right: &Explicit) {
    let mut rng = Rng::with_seed(right.edges().len() as u64);
    for most in [2, 1000] {
        let whole = Vec::from_iter(right.vertices().map(|_| rng.u32(..=most)));
        let weights = Weights::new(whole.iter().map(|&weight| f64::from(weight))).unwrap();
        let scores = Vec::from_iter(whole.iter().map(|&weight| u128::from(weight) << 32 | 1));
        let set = graph.heaviest_independent_set(&weights);
        assert!(set.is_sorted() && set.iter().all(|&u| set.iter().all(|&v| !right.adjacent(u, v))));
        let score: u128 = set.iter().map(|&v| scores[v as usize]).sum();
        assert_eq!(score, heaviest::by_search(right, &scores).independent_set, "{right:?}");
        let others = right.vertices().filter(|v| !set.contains(v));
        assert!(others.eq(graph.lightest_vertex_cover(&weights)));
    }
}

fn check_intervals(intervals: &[Range<u32>]) {
    let right = |map: &VertexMap| Explicit::of_records(intervals, map, models::overlap);
    let (graph, map) = IntervalGraph::from_intervals(intervals, OPTIONS).unwrap();
    check_all(&graph, &right(&map));
    for nesting in [Nesting::Proper, Nesting::Improper] {
        let (graph, map) = KProperGraph::from_intervals(intervals, nesting, OPTIONS).unwrap();
        check_all(&graph, &right(&map));
    }
    if models::are_proper(intervals) {
        let (graph, map) = ProperIntervalGraph::from_intervals(intervals, OPTIONS).unwrap();
        check_all(&graph, &right(&map));
    }
}

#[test]
fn intervals() {
    models::small_interval_models().for_each(|intervals| check_intervals(&intervals));
    for_models_below(40, 300, |Intervals(intervals)| check_intervals(intervals));
    for_models(20, |Intervals(intervals)| check_intervals(intervals));
    for_models(10, |ProperIntervals(intervals)| check_intervals(intervals));
}

#[test]
fn by_record_and_by_reference() {
    for_models_below(18, 200, |Intervals(intervals)| {
        let wide = intervals.iter().map(|x| (0, x.start.into()..x.end.into()));
        let graph = ByRecord::from(PositionedGraph::from_intervals(wide, OPTIONS).unwrap());
        check_all(&&graph, &Explicit::by_record(intervals, models::overlap));
    });
    for_models_below(18, 200, |Rankings(records)| {
        let graph = ByRecord::from(PermutationGraph::from_rankings(records, OPTIONS).unwrap());
        check_all(&graph, &Explicit::by_record(records, models::cross));
    });
}

fn check_permutation(lower: &[u32]) {
    let right = Explicit::new(lower.len(), |u, v| lower[u] > lower[v]);
    check_all(&PermutationGraph::from_permutation(lower, OPTIONS).unwrap(), &right);
    if let Ok(graph) = BipartitePermutationGraph::from_permutation(lower, OPTIONS) {
        check_all(&graph, &right);
    }
}

#[test]
fn permutations() {
    (0..=7).flat_map(models::permutations).for_each(|lower| check_permutation(&lower));
    for_models_below(19, 2000, |Permutation(lower)| check_permutation(lower));
    for_models(20, |Permutation(lower)| check_permutation(lower));
    for_models(10, |BipartitePermutation(lower)| check_permutation(lower));
    check_permutation(&models::workload_permutation(Workload::Banded, 500));
    for_models_below(40, 100, |Permutation(lower)| {
        let graph = PermutationGraph::from_permutation(lower, OPTIONS).unwrap().complement();
        check_all(&graph, &Explicit::new(lower.len(), |u, v| lower[u] < lower[v]));
    });
}

#[test]
fn subtrees() {
    let check = |model: &Subtrees| {
        let (nodes, edges) = (model.node_count(), model.tree_edges());
        let (graph, map) = ChordalGraph::from_leaves(nodes, edges, &model.spans, OPTIONS).unwrap();
        check_without_dominating(&graph, &model.explicit(&map));
    };
    Subtrees::small().for_each(|model| check(&model));
    for_models_below(40, 400, check);
    for_models(15, check);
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
        check_without_dominating(&graph, &right);
        if arcs.len() <= 14 {
            check_heaviest_set(&graph, &right);
        }
    };
    (0..=5).flat_map(models::arc_models).for_each(|arcs| check(&arcs));
    for_models_below(15, 1500, |Arcs(arcs)| check(arcs));
    for_models_below(60, 300, |Arcs(arcs)| check(arcs));
    for_models(15, |Arcs(arcs)| check(arcs));
}

#[test]
fn long_rings() {
    let mut rng = Rng::with_seed(5);
    for (n, reach) in (5..90).step_by(3).chain([400]).flat_map(|n| [(n, 2_u32), (n, 5), (n, 12)]) {
        // Each arc reaches the next start, so they close the circle.
        let ends = |v: u32| (2 * v, (2 * v + 3 + rng.u32(..reach)) % (2 * n));
        let arcs = (0..n).map(ends).map(|(start, end)| CircularArc::new(start, end));
        let graph = CircularArcGraph::from_arcs(arcs, OPTIONS).unwrap().0;
        check_measures(
            &graph,
            &Explicit::new(n as usize, |u, v| graph.adjacent(u as u32, v as u32)),
        );

        let ring = random_ring(&mut rng, 0, n as usize, reach as _);
        let (graph, map) = CircularPermutationGraph::from_rings(&ring, OPTIONS).unwrap();
        check_measures(&graph, &Explicit::of_records(&ring, &map, |a, b| crossings(a, b) == 1));
    }
}

#[test]
fn chords() {
    let check = |chords: &[Chord]| {
        if let Ok((graph, map)) = CircularPermutationGraph::from_rings(chords, OPTIONS) {
            check_without_dominating(
                &graph,
                &Explicit::of_records(chords, &map, |a, b| crossings(a, b) == 1),
            );
        }
    };
    small_rings().for_each(|chords| check(&chords));
    for_models_below(40, 400, |Chords(chords)| check(chords));
    for_models(15, |Chords(chords)| check(chords));
}

fn path(len: u32) -> IntervalGraph {
    IntervalGraph::from_sorted((0..len).map(|v| v..v + 2), OPTIONS).unwrap()
}

#[test]
fn a_value_reaches_only_its_neighbours() {
    let product = |values: [f64; 5]| path(5).adjacency_product(&values);
    assert_eq!(product([1e18, 1.0, 1.0, 1.0, 1.0]), [1.0, 1e18, 2.0, 2.0, 1.0]);
    assert_eq!(product([f64::MAX, 5e-324, 0.0, -0.5, 3.0]), [5e-324, f64::MAX, -0.5, 3.0, -0.5]);
    let odd = product([f64::INFINITY, 1.0, f64::NEG_INFINITY, 2.0, f64::NAN]);
    assert_eq!(format!("{odd:?}"), "[1.0, NaN, 3.0, NaN, 2.0]");
    assert_eq!(product([f64::INFINITY, 1.0, 1.0, 1.0, 1.0])[1..3], [f64::INFINITY, 2.0]);

    let star = IntervalGraph::from_sorted([0..9, 1..2, 3..4, 5..6], OPTIONS).unwrap();
    assert_eq!(star.adjacency_product(&[0.0, 1e18, 1.0, -1e18])[0], 1.0);
}

#[test]
fn values_of_another_number_are_refused() {
    let unsorted = ByRecord::from(IntervalGraph::from_intervals([1..3, 0..2], OPTIONS).unwrap());
    for panic in [
        panic_of(|| _ = path(2).adjacency_product(&[1.0; 3])),
        panic_of(|| _ = unsorted.adjacency_product(&[1.0; 3])),
    ] {
        assert!(panic.unwrap().contains("3 values for 2 vertices"));
    }
}

#[test]
fn the_ranks_of_a_large_star_are_right_at_the_hub_and_at_the_leaves() {
    let leaves = 100_000;
    let star = PermutationGraph::from_permutation((1..=leaves).chain([0]), OPTIONS).unwrap();
    let leaves = f64::from(leaves);
    let hub = (1.0 + 0.85 * leaves) / (1.85 * (leaves + 1.0));
    let ranks = star.pagerank();
    assert!((ranks[ranks.len() - 1] / hub - 1.0).abs() < 1e-10);
    assert!((ranks[0] * leaves / (1.0 - hub) - 1.0).abs() < 1e-10);
}

#[test]
fn betweenness_survives_more_paths_than_a_double_can_count() {
    // A path with each vertex four times over has 4^598 shortest paths from end to end.
    let (len, n) = (600, 2400.0);
    let stages = (0..4 * len).map(|v| v / 4..v / 4 + 2);
    let found = IntervalGraph::from_sorted(stages, OPTIONS).unwrap().betweenness();
    // The same goes for a zigzag of crossings, which takes the search over neighbours.
    let zigzag =
        |v: u32| if v.is_multiple_of(2) { (v + 2).min(len - 1) } else { v.saturating_sub(2) };
    let path = PermutationGraph::from_permutation((0..len).map(zigzag), OPTIONS).unwrap();
    assert_eq!((path.edge_count(), path.diameter()), (u64::from(len) - 1, len - 1));
    let thick = (0..4 * len).map(|v| 4 * zigzag(v / 4) + 3 - v % 4);
    let crossing = PermutationGraph::from_permutation(thick, OPTIONS).unwrap().betweenness();
    let depths = path.eccentricities();
    for v in 0..4 * len {
        let right =
            |stage: u32| 8.0 * f64::from(stage * (len - 1 - stage)) / ((n - 1.0) * (n - 2.0));
        assert!((found[v as usize] - right(v / 4)).abs() < 1e-12);
        assert!((crossing[v as usize] - right(depths[v as usize / 4])).abs() < 1e-12);
    }
}

#[test]
fn large_counts_do_not_wrap() {
    let clique = IntervalGraph::from_sorted(std::iter::repeat_n(0..1, 5_000_000), OPTIONS).unwrap();
    let n = clique.vertex_count() as u128;
    let triangles = n * (n - 1) * (n - 2) / 6;
    assert!(triangles > u64::MAX.into());
    assert_eq!(clique.triangle_count(), triangles);
    assert_eq!(path(100_000).distance_sums()[0], 99_999 * 50_000);
}
