//! The circular-arc graph against the definition.

use tersegraph_circular_arc::{CircularArc, CircularArcGraph, Graph, Layout, Options, VertexMap};
use tersegraph_testkit::arbitrary::Arcs;
use tersegraph_testkit::conformance::{check_graph, check_independent_sets, check_out_of_range};
use tersegraph_testkit::models::{self, TestArc};
use tersegraph_testkit::{
    CARTESIAN, Explicit, LAYOUT_OPTIONS, Rng, bits_per_vertex, for_models, for_models_below,
};

fn build(arcs: &[TestArc], options: Options) -> (CircularArcGraph, VertexMap) {
    let given = |arc: &TestArc| {
        arc.end().map_or(CircularArc::whole(arc.start), |end| CircularArc::new(arc.start, end))
    };
    CircularArcGraph::from_circles(arcs.iter().map(|arc| (arc.circle, given(arc))), options)
        .unwrap()
}

/// The size of a largest independent set on one circle. Such a set holds the shortest arc or one
/// that meets it, so each of those is tried.
fn most_apart(circle: &[TestArc]) -> usize {
    let Some(shortest) = circle.iter().min_by_key(|arc| arc.length) else { return 0 };
    let choices =
        (0..circle.len()).filter(|&i| circle[i] == *shortest || circle[i].meets(shortest));
    choices.map(|chosen| most_apart_with(circle, chosen)).max().unwrap()
}

/// The arcs that miss the chosen one lie on a line, where it is best to take what ends first.
fn most_apart_with(circle: &[TestArc], chosen: usize) -> usize {
    let TestArc { period, start, length, .. } = circle[chosen];
    let cut = (start + length) % period;
    let mut line = vec![];
    for (i, arc) in circle.iter().enumerate() {
        if i != chosen && !arc.meets(&circle[chosen]) {
            let start = (arc.start + period - cut) % period;
            line.push(start..start + arc.length);
        }
    }
    line.sort_unstable_by_key(|x| (x.end, x.start));
    let mut taken = 1;
    let mut free_from = 0;
    for interval in line {
        if interval.start >= free_from {
            taken += 1;
            free_from = interval.end;
        }
    }
    taken
}

fn independence_number(arcs: &[TestArc]) -> usize {
    let mut arcs = arcs.to_vec();
    arcs.sort_by_key(|arc| arc.circle);
    arcs.chunk_by(|a, b| a.circle == b.circle).map(most_apart).sum()
}

fn check(arcs: &[TestArc], options: &[Options]) {
    let largest = independence_number(arcs);
    if arcs.len() <= 24 {
        let by_branching = Explicit::by_record(arcs, TestArc::meets).independence_number();
        assert_eq!(largest, by_branching, "the two oracles differ on {arcs:?}");
    }
    for &options in options {
        let (graph, map) = build(arcs, options);
        let right = Explicit::of_records(arcs, &map, TestArc::meets);
        check_graph(&graph, &right);
        check_independent_sets(&graph, &right, largest);
    }
}

fn on_distinct_points(pairs: &[(u32, u32)]) -> Vec<TestArc> {
    pairs.iter().map(|&(start, end)| TestArc::between(start, end, 2 * pairs.len() as u32)).collect()
}

#[test]
fn every_small_model() {
    (0..=5)
        .flat_map(models::arc_models)
        .for_each(|model| check(&model, &[LAYOUT_OPTIONS[0], LAYOUT_OPTIONS[3]]));
}

#[test]
fn ties_empty_arcs_and_whole_circles() {
    let choices: Vec<_> =
        (0..12).map(|i| TestArc { circle: 0, period: 3, start: i / 4, length: i % 4 }).collect();
    (1..=3)
        .flat_map(|len| models::sequences(&choices, len))
        .for_each(|model| check(&model, &LAYOUT_OPTIONS));
}

#[test]
fn random_models() {
    for_models(60, |Arcs(arcs)| check(arcs, &LAYOUT_OPTIONS));
    for_models_below(25, 800, |Arcs(arcs)| check(arcs, &LAYOUT_OPTIONS[..1]));
}

#[test]
fn a_long_ring_with_neighbours_in_distant_blocks() {
    let mut rng = Rng::with_seed(1);
    let arc = |i: u32| TestArc {
        circle: i / 3000,
        period: 30_000,
        start: rng.u32(..30_000),
        length: rng.u32(..if i.is_multiple_of(400) { 9000 } else { 300 }),
    };
    check(&(0..4000).map(arc).collect::<Vec<_>>(), &[Options::new(), CARTESIAN]);
}

#[test]
fn figure_two_and_the_cases_that_the_printed_formulas_get_wrong() {
    for options in LAYOUT_OPTIONS {
        let graph = |pairs: &[(u32, u32)]| build(&on_distinct_points(pairs), options).0;
        let figure = graph(&[(0, 3), (2, 5), (4, 7), (6, 1), (8, 13), (10, 11), (12, 9)]);
        assert!(figure.vertices().map(|v| figure.degree(v)).eq([3, 3, 3, 5, 3, 2, 5]));
        check_out_of_range(&figure);
        let twice = graph(&[(0, 3), (2, 1)]);
        assert_eq!((graph(&[(0, 1)]).degree(0), twice.degree(0), twice.degree(1)), (0, 1, 1));
        assert!(graph(&[(0, 1), (2, 3), (5, 4)]).shortest_path(0, 1).unwrap().eq([0, 2, 1]));
        assert_eq!(graph(&[(0, 1), (2, 4), (3, 7), (6, 5)]).distance(0, 1), Some(2));
    }
}

#[test]
fn reads_round_a_circle_take_little_more_than_on_a_line() {
    let reads = models::workload_intervals(tersegraph_testkit::Workload::Reads, 1_000_000);
    let arcs = reads.map(|read| CircularArc::new(read.start, read.end % 100_000_000));
    let bits = bits_per_vertex(&CircularArcGraph::from_arcs(arcs, Options::new()).unwrap().0);
    assert!(bits <= 14.5, "{bits}");
}

#[test]
fn space_at_a_million() {
    for (layout, most) in [
        (Layout::Grid, 1.1 * 20.0 + 12.0),
        (Layout::Array, 2.0 * 20.0 + 10.0),
        (Layout::Cartesian, 2.0 * 20.0 + 3.0),
    ] {
        let mut rng = Rng::with_seed(1);
        let arcs = (0..1_000_000).map(|_| CircularArc::new(rng.u32(..), rng.u32(..)));
        let bits = bits_per_vertex(
            &CircularArcGraph::from_arcs(arcs, Options::new().with_layout(layout)).unwrap().0,
        );
        assert!(bits <= most, "{layout:?}: {bits}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    for options in [LAYOUT_OPTIONS[0], LAYOUT_OPTIONS[3], CARTESIAN] {
        let (graph, _) = build(&models::random_arcs(&mut Rng::with_seed(3), 14), options);
        let damage = tersegraph_testkit::saved::check_saved(&graph, |graph, right| {
            check_graph(graph, right);
            check_independent_sets(graph, right, right.independence_number());
        });
        damage.assert_refused_for(&[
            "the circles do not hold the arcs",
            "an arc is longer than its circle",
        ]);
    }
}
