//! `ByRecord` and references, against the graph of the records as they were given.

use tersegraph_chordal::ChordalGraph;
use tersegraph_graph::{ByRecord, Graph, IntervalOrder, Options, Perfect, VertexMap};
use tersegraph_interval::IntervalGraph;
use tersegraph_permutation::PermutationGraph;
use tersegraph_testkit::conformance::{check_elimination_order, check_out_of_range, check_perfect};
use tersegraph_testkit::{Explicit, Rng, for_seeds, models};

fn check_intervals(intervals: &[std::ops::Range<u32>]) {
    let right =
        Explicit::new(intervals.len(), |a, b| models::overlap(&intervals[a], &intervals[b]));
    let built = IntervalGraph::from_intervals(intervals.to_vec(), Options::new()).unwrap();
    let graph = ByRecord::from(built);
    check_perfect(&graph, &right);
    check_elimination_order(&graph.perfect_elimination_order().collect::<Vec<_>>(), &right);
    assert!(graph.dfs_order().map(|record| intervals[record as usize].start).is_sorted());
    assert!(graph.bfs_order().map(|record| intervals[record as usize].start).is_sorted());
}

#[test]
fn every_small_model_in_every_order() {
    for model in (0..=4).flat_map(models::interval_models) {
        for order in models::permutations(model.len()) {
            let given: Vec<_> = order.iter().map(|&at| model[at as usize].clone()).collect();
            check_intervals(&given);
        }
    }
}

#[test]
fn shuffled_records_of_three_families() {
    for_seeds(12, |seed| {
        let mut rng = Rng::with_seed(seed);
        let n = rng.usize(1..150);
        let mut intervals = models::random_intervals(&mut rng, n);
        rng.shuffle(&mut intervals);
        check_intervals(&intervals);

        let pairs: Vec<_> = (0..n).map(|_| (rng.u32(..99), rng.u32(..99))).collect();
        let built = PermutationGraph::from_rankings(pairs.clone(), Options::new()).unwrap();
        let right = Explicit::new(n, |a, b| models::cross(&pairs[a], &pairs[b]));
        check_perfect(&ByRecord::from(built), &right);

        let paths: Vec<_> = (0..n).map(|_| rng.u32(..50)).map(|a| (a, a + a % 5)).collect();
        let line = (1..55).map(|node| (node - 1, node));
        let built = ChordalGraph::from_paths(55, line, paths.clone(), Options::new()).unwrap();
        let right = Explicit::new(n, |a, b| paths[a].0 <= paths[b].1 && paths[b].0 <= paths[a].1);
        check_perfect(&ByRecord::from(built), &right);
    });
}

#[test]
fn classes_are_numbered_as_they_first_appear() {
    let built = IntervalGraph::from_intervals([8..9, 0..2, 5..6, 1..3], Options::new()).unwrap();
    let graph = ByRecord::from(built);
    assert_eq!(graph.components().as_slice(), [0, 1, 2, 1]);
    assert_eq!(graph.minimum_clique_cover().classes(), [vec![0], vec![1, 3], vec![2]]);
    assert_eq!(petgraph::algo::dijkstra(&graph, 3, None, |_| 1)[&1], 1);
    check_out_of_range(&graph);
}

#[test]
fn a_reference_has_the_traits_of_its_graph() {
    fn answers(graph: impl IntervalOrder) -> (Vec<u32>, u32, usize, usize) {
        (graph.degrees(), graph.reach(0), graph.maximum_clique().len(), graph.heap_size())
    }
    let graph = IntervalGraph::from_sorted([0..3, 1..2, 2..4], Options::new()).unwrap();
    assert_eq!(answers(&graph), (vec![2, 1, 1], 2, 2, graph.heap_size()));
}

#[test]
#[should_panic = "the map is of another graph"]
fn a_map_of_another_size_is_refused() {
    let graph = IntervalGraph::from_sorted([0..2, 1..3], Options::new()).unwrap();
    let _ = ByRecord::from((graph, VertexMap::identity(3)));
}

#[test]
#[should_panic = "leave a gap"]
fn a_partition_with_a_gap_is_refused() {
    tersegraph_graph::Partition::new(vec![0, 2, 2]);
}
