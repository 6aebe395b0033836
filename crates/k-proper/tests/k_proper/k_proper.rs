//! The k-proper and k-improper graphs against the definition.

use std::ops::Range;

use tersegraph_k_proper::{KProperGraph, Nesting, Options};
use tersegraph_testkit::arbitrary::Intervals;
use tersegraph_testkit::conformance::{check_interval_order, check_out_of_range};
use tersegraph_testkit::{Explicit, INDEX_OPTIONS, Workload, bits_per_vertex, for_models, models};

const NESTINGS: [Nesting; 2] = [Nesting::Proper, Nesting::Improper];

fn check(intervals: &[Range<u32>]) {
    let with_each_option = |nesting| INDEX_OPTIONS.map(|options| (nesting, options));
    for (nesting, options) in NESTINGS.into_iter().flat_map(with_each_option) {
        let (graph, map) =
            KProperGraph::from_intervals(intervals.iter().cloned(), nesting, options).unwrap();
        let counts = |a: &Range<u32>, b: &Range<u32>| {
            let (outer, inner) = if nesting == Nesting::Proper { (b, a) } else { (a, b) };
            models::contains(outer, inner)
        };
        let k = intervals.iter().map(|a| intervals.iter().filter(|b| counts(a, b)).count()).max();
        assert_eq!((graph.k(), graph.nesting()), (k.unwrap_or(0), nesting));
        check_interval_order(&graph, &Explicit::of_records(intervals, &map, models::overlap));
    }
}

#[test]
fn every_small_model() {
    models::small_interval_models().for_each(|model| check(&model));
}

#[test]
fn random_models() {
    for_models(80, |Intervals(intervals)| check(intervals));
}

#[test]
fn figure_one_is_two_proper_and_three_improper() {
    let model = [0..5, 1..4, 2..8, 3..7, 6..11, 9..17, 10..14, 12..16, 13..15];
    let graphs = NESTINGS.map(|nesting| {
        KProperGraph::from_intervals(model.clone(), nesting, Options::new()).unwrap().0
    });
    assert_eq!(graphs.each_ref().map(KProperGraph::k), [2, 3]);
    check_out_of_range(&graphs[0]);
}

#[test]
fn space_at_a_million() {
    let n = 1_000_000;
    let mut cases: Vec<Vec<_>> = [Workload::Unit, Workload::Reads]
        .map(|kind| models::workload_intervals(kind, n).collect())
        .into();
    // Separate towers of nested intervals, which use every class that k allows.
    for height in [2, 8, 256] {
        cases.push(
            (0..n as u64)
                .map(|i| (1000 * (i / height), i % height))
                .map(|(at, depth)| at + depth..at + 999 - depth)
                .collect(),
        );
    }
    for (intervals, nesting) in
        cases.iter().flat_map(|case| NESTINGS.map(|nesting| (case, nesting)))
    {
        let options = Options::new().with_distance_index(false);
        let (graph, _) =
            KProperGraph::from_intervals(intervals.iter().cloned(), nesting, options).unwrap();
        let (bits, k) = (bits_per_vertex(&graph), graph.k() as f64);
        assert!(bits <= 2.2 * (2.0 * k + 2.0).log2().ceil() + 5.0, "k = {k}: {bits}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    let intervals = [0..5, 1..4, 2..8, 3..7, 6..11, 9..17, 10..14, 12..16, 13..15];
    let (graph, _) =
        KProperGraph::from_intervals(intervals, Nesting::Improper, Options::new()).unwrap();
    let damage = tersegraph_testkit::saved::check_saved(&graph, check_interval_order);
    damage
        .assert_refused_for(&["k does not fit the classes", "the starts and ends do not pair up"]);
}
