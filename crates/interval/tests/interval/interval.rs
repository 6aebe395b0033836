//! The interval graph against the definition.

use std::ops::Range;

use tersegraph_interval::{
    BuildError, Graph, IndependentSets, IntervalGraph, IntervalOrder, Options, Perfect,
};
use tersegraph_testkit::arbitrary::Intervals;
use tersegraph_testkit::conformance::{check_interval_order, check_out_of_range};
use tersegraph_testkit::{
    CARTESIAN, Explicit, INDEX_OPTIONS, Rng, Workload, bits_per_vertex, for_models, heap, models,
};

fn check<T: Ord + Clone + Send>(intervals: &[Range<T>]) {
    for options in INDEX_OPTIONS.into_iter().chain([CARTESIAN]) {
        let (graph, map) =
            IntervalGraph::from_intervals(intervals.iter().cloned(), options).unwrap();
        check_interval_order(&graph, &Explicit::of_records(intervals, &map, models::overlap));
    }
}

fn sorted<T: Ord>(
    intervals: impl IntoIterator<Item = Range<T>>,
) -> Result<IntervalGraph, BuildError> {
    IntervalGraph::from_sorted(intervals, Options::new())
}

#[test]
fn every_small_model() {
    models::small_interval_models().for_each(|model| check(&model));
}

#[test]
fn random_models() {
    for_models(150, |Intervals(intervals)| check(intervals));
}

#[test]
fn workloads() {
    for (workload, n) in [
        (Workload::Reads, 5000),
        (Workload::Nested, 5000),
        (Workload::Dense, 500),
        (Workload::Distant, 2000),
        (Workload::Sparse, 2000),
    ] {
        check(&models::workload_intervals(workload, n).collect::<Vec<_>>());
    }
}

#[test]
fn neighbours_in_distant_blocks_ascend_in_each_layout() {
    let intervals: Vec<_> = models::workload_intervals(Workload::Distant, 200_000).collect();
    for options in [Options::new(), CARTESIAN] {
        let graph = IntervalGraph::from_sorted(&intervals, options).unwrap();
        for v in graph.vertices().step_by(4999) {
            let meets = |u| models::overlap(&intervals[u as usize], &intervals[v as usize]);
            let right: Vec<_> = graph.vertices().filter(|&u| u != v && meets(u)).collect();
            assert_eq!(graph.neighbors(v).collect::<Vec<_>>(), right);
            let next = |after| graph.next_neighbor(v, after);
            assert!(std::iter::successors(next(None), |&u| next(Some(u))).eq(right));
        }
    }
}

/// Larger than the builder's window, and than the cache, with intervals that outlast the window.
#[test]
fn long_intervals_are_patched_in() {
    let n = 140_000;
    let mut cases: Vec<Vec<_>> = [Workload::Nested, Workload::Dense]
        .map(|kind| models::workload_intervals(kind, n).collect())
        .into();
    cases.push(vec![3..9; n]);
    cases.push(std::iter::once(0..u64::MAX).chain((1..n as u64).map(|x| x..x + 1)).collect());
    for intervals in cases {
        let graph = sorted(intervals.iter().cloned()).unwrap();
        let mut ends: Vec<_> = intervals.iter().map(|x| x.end).collect();
        ends.sort_unstable();
        let degrees = graph.degrees();
        assert_eq!((graph.vertex_count(), degrees.len()), (n, n));
        for (v, interval) in (0..).zip(&intervals) {
            let started = intervals.partition_point(|x| x.start < interval.end);
            let degree = started - 1 - ends.partition_point(|&end| end <= interval.start);
            assert_eq!(graph.reach(v) as usize, started - 1);
            assert_eq!((graph.degree(v), degrees[v as usize] as usize), (degree, degree));
        }
    }
}

#[test]
fn figure_one_of_the_paper() {
    let model = [0..5, 1..4, 2..8, 3..7, 6..11, 9..17, 10..14, 12..16, 13..15];
    let graph = sorted(model.clone()).unwrap();
    assert_eq!(graph.degrees(), [3, 3, 4, 4, 4, 4, 4, 3, 3]);
    assert_eq!((graph.maximum_independent_set().len(), graph.maximum_clique().len()), (3, 4));
    assert!(graph.shortest_path(1, 8).unwrap().eq([1, 2, 4, 5, 8]));
    check(&model);
    check_out_of_range(&graph);
}

#[test]
fn cases_that_the_printed_formulas_get_wrong() {
    let single = sorted(Some(0..1)).unwrap();
    assert_eq!((single.degree(0), single.maximum_clique()), (0, vec![0]));
    let pair = sorted([0..2, 1..3]).unwrap();
    assert!(pair.neighbors(1).eq([0]) && pair.minimum_coloring().class_count() == 2);
    assert!(sorted([0..1, 2..3]).unwrap().shortest_path(0, 1).is_none());
}

#[test]
fn bad_records_are_named() {
    let backwards = [7..9, Range { start: 5, end: 4 }];
    let error = BuildError::EndBeforeStart { record: 1 };
    assert_eq!(
        IntervalGraph::from_intervals(backwards.clone(), Options::new()).unwrap_err(),
        error
    );
    assert_eq!(sorted(backwards).unwrap_err(), error);
    assert_eq!(sorted([1..2, 3..4, 2..5]).unwrap_err(), BuildError::Unsorted { record: 2 });
    assert_eq!(sorted([1..2, 1..1]).unwrap_err(), BuildError::Unsorted { record: 1 });
    for record in [8191, 8192, 8193] {
        let input = (0..20_000).map(|x| if x == record { 0..1 } else { x..x + 1 });
        assert_eq!(sorted(input).unwrap_err(), BuildError::Unsorted { record });
    }
}

#[test]
fn sorted_records_need_no_map() {
    let (_, map) =
        IntervalGraph::from_intervals(["a".."z", "a".."c", "b".."b"], Options::new()).unwrap();
    assert_eq!((map.is_identity(), map.heap_size()), (true, 0));
}

#[test]
fn space_at_a_million() {
    for (workload, most) in [
        (Workload::Reads, 11.74),
        (Workload::Nested, 12.0),
        (Workload::Dense, 1e6_f64.log2() + 5.0),
    ] {
        let graph = sorted(models::workload_intervals(workload, 1_000_000)).unwrap();
        let (bits, bytes) = (bits_per_vertex(&graph), graph.heap_size());
        assert!(bits <= most, "{workload:?}: {bits}");
        assert_eq!(heap::held_by(|| graph), bytes);
        let intervals = models::workload_intervals(workload, 1_000_000);
        let extra =
            bits_per_vertex(&IntervalGraph::from_sorted(intervals, CARTESIAN).unwrap()) - bits;
        assert!(0.0 < extra && extra <= 1.2, "{workload:?}: {extra}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    for options in [Options::new(), CARTESIAN] {
        let intervals = models::random_intervals(&mut Rng::with_seed(1), 20);
        let (graph, _) = IntervalGraph::from_intervals(intervals, options).unwrap();
        let damage = tersegraph_testkit::saved::check_saved(&graph, check_interval_order);
        damage.assert_refused_for(&["an interval reaches past the last vertex"]);
    }
}
