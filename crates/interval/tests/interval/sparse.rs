//! Sparse, nearly sorted input, where small components have no index and the record map has offsets.

use std::ops::Range;

use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Options};
use tersegraph_testkit::conformance::{check_graph, check_interval_order};
use tersegraph_testkit::{
    CARTESIAN, Explicit, INDEX_OPTIONS, Rng, Workload, bits_per_vertex, heap, models,
};

/// Components of these `sizes`, in which each interval holds the next one to three starts.
fn components(sizes: &[u64], rng: &mut Rng) -> Vec<Range<u64>> {
    let mut intervals = Vec::new();
    for size in sizes {
        let first = intervals.len() as u64;
        let end = first + size;
        intervals.extend((first..end).map(|start| start..end.min(start + rng.u64(2..5))));
    }
    intervals
}

/// Every pair, since the conformance suite samples them at this size.
fn check_paths(graph: &IntervalGraph, right: &Explicit) {
    for u in graph.vertices() {
        let distances = right.distances(u);
        for (v, &distance) in graph.vertices().zip(&distances) {
            assert_eq!(graph.distance(u, v), distance, "{u} to {v}");
            let hop = graph.next_hop(v, u).filter(|&hop| right.adjacent(v, hop));
            let left = hop.and_then(|hop| distances[hop as usize]);
            assert_eq!(left, distance.and_then(|distance| distance.checked_sub(1)), "{v} to {u}");
        }
    }
}

#[test]
fn small_and_large_components_meet_at_any_place_in_a_block() {
    let mut rng = Rng::with_seed(1);
    for lead in [0, 1, 2, 31, 62, 63, 64] {
        for sizes in [[64, 65, 3, 63], [65, 64, 1, 130], [2, 2, 65, 65]] {
            let sizes = [&vec![1; lead][..], &sizes].concat();
            let intervals = components(&sizes, &mut rng);
            for options in INDEX_OPTIONS.into_iter().chain([CARTESIAN]) {
                let (graph, map) = IntervalGraph::from_intervals(&intervals, options).unwrap();
                let right = Explicit::of_records(&intervals, &map, models::overlap);
                assert_eq!(graph.component_count(), sizes.len());
                check_interval_order(&graph, &right);
                check_paths(&graph, &right);
            }
        }
    }
}

#[test]
fn nearly_sorted_records_answer_as_given() {
    let rows: Vec<_> = models::workload_rows(Workload::NearlySorted, 3000).collect();
    let graph = ByRecord::from(IntervalGraph::from_intervals(&rows, Options::new()).unwrap());
    assert!(graph.map().heap_size() < 2 * rows.len() * 12 / 8, "the map has offsets");
    check_graph(&graph, &Explicit::new(rows.len(), |u, v| models::overlap(&rows[u], &rows[v])));
}

#[test]
fn both_workloads_have_the_same_intervals() {
    let mut rows: Vec<_> = models::workload_rows(Workload::NearlySorted, 5000).collect();
    assert!(!rows.is_sorted_by_key(|row| row.start));
    rows.sort_by_key(|row| row.start);
    assert_eq!(rows.len(), 5000);
    assert!(models::workload_rows(Workload::Sparse, 5000).eq(rows));
}

#[test]
fn space_at_a_million() {
    let n = 1_000_000;
    let rows = models::workload_rows(Workload::NearlySorted, n);
    let (graph, map) = IntervalGraph::from_intervals(rows, Options::new()).unwrap();
    assert!((n..3 * n / 2).contains(&(graph.edge_count() as usize)), "a mean degree of 2 to 3");
    assert!(bits_per_vertex(&graph) <= 6.3, "{}", bits_per_vertex(&graph));
    assert!(8 * map.heap_size() <= 16 * n, "{}", map.heap_size());
    assert_eq!(map.heap_size(), heap::held_by(|| map.clone()));

    let apart = IntervalGraph::from_sorted((0..n).map(|x| x..x + 1), Options::new()).unwrap();
    assert!(bits_per_vertex(&apart) <= 4.8, "{}", bits_per_vertex(&apart));
}
