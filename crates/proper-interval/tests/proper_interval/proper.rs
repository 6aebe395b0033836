//! The proper interval graph against the definition.

use std::ops::Range;

use tersegraph_proper_interval::{BuildError, Options, ProperIntervalGraph};
use tersegraph_testkit::arbitrary::ProperIntervals;
use tersegraph_testkit::conformance::{check_interval_order, check_out_of_range};
use tersegraph_testkit::{
    Explicit, INDEX_OPTIONS, Rng, Workload, bits_per_vertex, for_models, models,
};

fn check<T: Ord + Clone + Send>(intervals: &[Range<T>]) {
    for options in INDEX_OPTIONS {
        match ProperIntervalGraph::from_intervals(intervals.iter().cloned(), options) {
            Ok((graph, map)) => {
                assert!(models::are_proper(intervals));
                let right = Explicit::of_records(intervals, &map, models::overlap);
                check_interval_order(&graph, &right);
                for v in right.vertices() {
                    let closed = right.vertices().filter(|&u| u == v || right.adjacent(u, v));
                    assert!(graph.closed_neighborhood(v).eq(closed), "{v} in {right:?}");
                }
            }
            Err(BuildError::Nested { outer, inner }) => {
                assert!(models::contains(&intervals[outer], &intervals[inner]))
            }
            Err(other) => panic!("{other}"),
        }
    }
}

#[test]
fn every_small_model_builds_or_names_a_nested_pair() {
    models::small_interval_models().for_each(|model| check(&model));
}

#[test]
fn random_models() {
    for_models(120, |ProperIntervals(intervals)| check(intervals));
    check(&models::workload_intervals(Workload::Unit, 3000).collect::<Vec<_>>());
}

#[test]
fn misuse_is_refused() {
    let error = ProperIntervalGraph::from_sorted([0..5, 0..3], Options::new()).unwrap_err();
    assert_eq!(error, BuildError::Unsorted { record: 1 });
    check_out_of_range(&ProperIntervalGraph::from_sorted([0..2, 1..3], Options::new()).unwrap());
}

#[test]
fn space_at_a_million() {
    for (options, most) in INDEX_OPTIONS.into_iter().zip([5.0, 2.3]) {
        let graph = ProperIntervalGraph::from_sorted(
            models::workload_intervals(Workload::Unit, 1_000_000),
            options,
        );
        let bits = bits_per_vertex(&graph.unwrap());
        assert!(bits <= most, "{bits}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    let intervals = models::random_proper_intervals(&mut Rng::with_seed(1), 36);
    let (graph, _) = ProperIntervalGraph::from_intervals(intervals, Options::new()).unwrap();
    let damage = tersegraph_testkit::saved::check_saved(&graph, check_interval_order);
    damage.assert_refused_for(&["the starts and ends do not pair up"]);
}
