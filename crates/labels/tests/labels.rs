//! Every pair's distance from labels against the explicit graph.

use std::collections::HashSet;
use std::ops::Range;

use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_interval::{IntervalGraph, Options};
use tersegraph_labels::{Label, LabelError, Labels, Scheme};
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_testkit::arbitrary::{Arcs, Intervals, ProperIntervals};
use tersegraph_testkit::models::{self, TestArc};
use tersegraph_testkit::{Explicit, Rng, for_models, heap};

fn check(labels: &Labels, scheme: Scheme, right: &Explicit) {
    let n = right.vertex_count();
    let width = n.next_power_of_two().ilog2() as usize;
    let bits = match scheme {
        Scheme::Proper => 2 * width,
        Scheme::Interval => 3 * width + 3,
        _ => 6 * width + 12,
    };
    assert_eq!((labels.len(), labels.heap_size()), (n, 8 * (n * bits).div_ceil(64)));
    assert_eq!(labels.heap_size(), heap::held_by(|| labels.clone()));
    for u in 0..n as u32 {
        let (label, bytes) = (labels.get(u), labels.get(u).to_bytes());
        assert_eq!(
            (label.scheme(), label.bit_len(), bytes.len()),
            (scheme, bits, 2 + bits.div_ceil(8))
        );
        assert_eq!(Label::from_bytes(&bytes), Ok(label));
        let found: Vec<_> =
            (0..n as u32).map(|v| label.distance(&labels.get(v)).unwrap()).collect();
        assert_eq!(found, right.distances(u), "from {u} in {right:?}");
    }
}

fn check_intervals(intervals: &[Range<u32>]) {
    let (graph, map) =
        IntervalGraph::from_intervals(intervals.iter().cloned(), Options::new()).unwrap();
    check(
        &Labels::interval(&graph),
        Scheme::Interval,
        &Explicit::of_records(intervals, &map, models::overlap),
    );
    if models::are_proper(intervals) {
        let (graph, map) =
            ProperIntervalGraph::from_intervals(intervals.iter().cloned(), Options::new()).unwrap();
        let right = Explicit::of_records(intervals, &map, models::overlap);
        let connected = intervals.is_empty() || !right.distances(0).contains(&None);
        let scheme = if connected { Scheme::Proper } else { Scheme::Interval };
        check(&Labels::proper(&graph), scheme, &right);
    }
}

fn check_arcs(arcs: &[TestArc]) {
    let given = |arc: &TestArc| {
        (
            arc.circle,
            arc.end().map_or(CircularArc::whole(arc.start), |end| CircularArc::new(arc.start, end)),
        )
    };
    let (graph, map) =
        CircularArcGraph::from_circles(arcs.iter().map(given), Options::new()).unwrap();
    check(
        &Labels::circular_arc(&graph),
        Scheme::CircularArc,
        &Explicit::of_records(arcs, &map, TestArc::meets),
    );
}

fn labels_of(intervals: &[Range<u32>]) -> Labels {
    Labels::interval(
        &IntervalGraph::from_sorted(intervals.iter().cloned(), Options::new()).unwrap(),
    )
}

#[test]
fn every_small_model() {
    models::small_interval_models().for_each(|model| check_intervals(&model));
    (0..=5).flat_map(models::arc_models).for_each(|model| check_arcs(&model));
}

#[test]
fn random_models() {
    for_models(80, |Intervals(intervals)| check_intervals(intervals));
    for_models(80, |ProperIntervals(intervals)| check_intervals(intervals));
    for_models(80, |Arcs(arcs)| check_arcs(arcs));
}

#[test]
fn cases_that_the_printed_formulas_get_wrong() {
    let distance = |model: &[Range<u32>], u, v| {
        labels_of(model).get(u).distance(&labels_of(model).get(v)).unwrap()
    };
    assert_eq!(distance(&[0..2, 1..4, 3..5], 0, 2), Some(2));
    assert_eq!(distance(&[0..2, 1..3], 0, 1), Some(1));
    assert_eq!(distance(&[0..2, 1..6, 3..4, 5..7], 2, 3), Some(2));
    assert_eq!(distance(&[0..2, 1..6, 3..4, 5..8, 7..9], 2, 4), Some(3));
    for (arcs, right) in [(&[(0, 1), (3, 2)][..], 1), (&[(0, 1), (2, 3), (5, 4)], 2)] {
        let arcs = arcs.iter().map(|&(start, end)| CircularArc::new(start, end));
        let labels =
            Labels::circular_arc(&CircularArcGraph::from_arcs(arcs, Options::new()).unwrap().0);
        assert_eq!(labels.get(0).distance(&labels.get(1)), Ok(Some(right)));
    }
}

#[test]
fn mismatched_and_malformed_labels_are_errors() {
    let pair = labels_of(&[0..2, 1..3]).get(0);
    let proper =
        Labels::proper(&IntervalGraph::from_sorted([0..2, 1..3], Options::new()).unwrap()).get(0);
    assert_eq!(pair.distance(&proper), Err(LabelError::DifferentSchemes));
    assert_eq!(
        pair.distance(&labels_of(&[0..2, 1..3, 2..4]).get(0)),
        Err(LabelError::DifferentWidths)
    );
    assert_eq!(Label::from_bytes(&[9, 1, 0]), Err(LabelError::UnknownScheme));
    for bytes in [&[][..], &[2], &[2, 1], &[2, 1, 0], &[2, 1, 0x41], &[2, 1, 1, 0], &[1, 40, 0]] {
        assert_eq!(Label::from_bytes(bytes), Err(LabelError::Malformed), "{bytes:?}");
    }
}

#[test]
fn whatever_bytes_pass_as_a_label_are_at_distance_zero_from_themselves() {
    let mut rng = Rng::with_seed(1);
    let mut schemes = HashSet::new();
    for _ in 0..100_000 {
        let mut bytes = vec![rng.u8(1..4), rng.u8(..33)];
        bytes.extend((0..rng.usize(..26)).map(|_| rng.u8(..)));
        if let Ok(label) = Label::from_bytes(&bytes) {
            assert_eq!(label.distance(&label), Ok(Some(0)), "{bytes:?}");
            schemes.insert(label.scheme());
        }
    }
    assert_eq!(schemes.len(), 3, "only {schemes:?} were tried");
}

#[cfg(feature = "serde")]
#[test]
fn damaged_tables_are_refused_or_well_formed() {
    let labels = labels_of(&[0..2, 1..6, 3..4, 5..8, 9..10]);
    assert_eq!(tersegraph_testkit::saved::reopened(&labels), labels);
    let damage = tersegraph_testkit::saved::for_each_damaged(&labels, |damaged| {
        for label in (0..damaged.len() as u32).map(|v| damaged.get(v)) {
            assert_eq!(Label::from_bytes(&label.to_bytes()), Ok(label));
            assert_eq!(label.distance(&label), Ok(Some(0)));
        }
    });
    damage.assert_refused_for(&["the labels are malformed"]);
}
