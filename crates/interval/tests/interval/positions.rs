//! The position index against the definition.

use std::ops::Range;

use tersegraph_interval::{BuildError, ByRecord, Graph, Options, Positioned, PositionedGraph};
use tersegraph_testkit::arbitrary::Intervals;
use tersegraph_testkit::conformance::check_perfect;
use tersegraph_testkit::{
    CARTESIAN, Explicit, Rng, Workload, bits_per_vertex, for_models, models, panic_of,
};

type Record = (u32, Range<u64>);

fn meet(a: &Record, b: &Record) -> bool {
    a.0 == b.0 && models::overlap(&a.1, &b.1)
}

fn check(records: &[Record], asked: impl IntoIterator<Item = Record>) -> ByRecord<PositionedGraph> {
    let [graph, cartesian] = [Options::new(), CARTESIAN].map(|options| {
        ByRecord::from(PositionedGraph::from_intervals(records.to_vec(), options).unwrap())
    });
    assert!(graph.vertices().map(|v| graph.interval(v)).eq(records.iter().cloned()));
    for range in asked {
        let right: Vec<_> =
            graph.vertices().filter(|&v| meet(&records[v as usize], &range)).collect();
        assert_eq!(graph.meeting(range.0, range.1.clone()), right, "{range:?} in {records:?}");
        assert_eq!(cartesian.meeting(range.0, range.1.clone()), right, "{range:?} in {records:?}");
        assert_eq!(graph.count_meeting(range.0, range.1.clone()), right.len(), "{range:?}");
    }
    graph
}

fn ranges_below(bound: u64) -> impl Iterator<Item = Range<u64>> {
    (0..bound).flat_map(move |start| (start..bound).map(move |end| start..end))
}

#[test]
fn every_small_model_with_ties_and_empty_intervals() {
    let choices: Vec<Record> =
        ranges_below(4).map(|x| (0, 2 * x.start + 1..2 * x.end + 1)).collect();
    for model in (0..=4).flat_map(|len| models::sequences(&choices, len)) {
        check(&model, ranges_below(9).map(|range| (0, range)));
    }
}

#[test]
fn every_small_model_in_groups() {
    let in_groups = |groups: [u32; 3], bound| {
        groups
            .into_iter()
            .flat_map(move |group| ranges_below(bound).map(move |range| (group, range)))
    };
    let choices: Vec<_> = in_groups([0, 2, u32::MAX], 3).collect();
    for model in models::sequences(&choices, 3) {
        check(&model, in_groups([0, 1, 2], 4).chain([(u32::MAX, 0..u64::MAX)]));
    }
}

#[test]
fn random_models() {
    for_models(60, |Intervals(intervals)| {
        let mut rng = Rng::with_seed(intervals.len() as u64);
        let scale = 1 << rng.u32(..30);
        let scaled = |x: &Range<u32>| u64::from(x.start) * scale..u64::from(x.end) * scale;
        let records: Vec<_> = intervals.iter().map(|x| (x.end % 2, scaled(x))).collect();
        let top = records.iter().map(|(_, x)| x.end).max().unwrap_or(0) + 2;
        let random = (0..200).map(|i| (i % 2, rng.u64(..top), rng.u64(..top)));
        let random = random.map(|(group, a, b)| (group, a.min(b)..a.max(b)));
        let graph = check(&records, random.chain(records.clone()));
        check_perfect(&graph, &Explicit::by_record(&records, meet));
    });
}

#[test]
fn crowded_gaps_long_intervals_and_repeated_positions() {
    let mut rng = Rng::with_seed(1);
    let mut records: Vec<Record> = Vec::new();
    for (count, start) in [(256, 0), (257, 1000), (900, 2000)] {
        records.extend((0..count).map(|_| (0, start + rng.u64(..7)..start + rng.u64(7..500))));
    }
    for i in 0..5000 {
        let start = rng.u64(3000..60_000);
        records.push((0, start..start + rng.u64(..if i % 500 == 0 { 50_000 } else { 99 })));
    }
    let starts = (0..2600).step_by(3).chain((2600..70_000).step_by(211));
    check(&records, starts.map(|start| (0, start..start + start % 5)));
}

#[test]
fn positions_use_all_64_bits_where_the_groups_fit() {
    let top = u64::MAX;
    let records = [(0, 5..top / 2), (0, 7..9), (1, top - 9..top), (1, top..top)];
    let ranges = [0..top, top - 1..top, top..top, 8..8, top / 2..top];
    check(&records, ranges.into_iter().flat_map(|range| [(0, range.clone()), (1, range)]));
    let wide = PositionedGraph::from_sorted([(0, 0..top / 2), (1, 0..top / 2)], Options::new());
    assert_eq!(wide.unwrap_err(), BuildError::TooWide);
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn bad_records_are_named_and_a_backward_range_panics() {
    let backwards = PositionedGraph::from_intervals([(0, 5..4), (0, 1..2)], Options::new());
    assert_eq!(backwards.unwrap_err(), BuildError::EndBeforeStart { record: 0 });
    for second in [(0, 9..9), (1, 2..9), (1, 3..3)] {
        let unsorted = PositionedGraph::from_sorted([(1, 3..4), second], Options::new());
        assert_eq!(unsorted.unwrap_err(), BuildError::Unsorted { record: 1 });
    }
    let graph = check(&[(0, 1..5)], []);
    assert!(
        panic_of(|| assert_eq!(graph.count_meeting(0, 3..2), 1)).unwrap().contains("ends before")
    );
}

#[test]
fn space_at_a_million() {
    let reads = models::workload_intervals(Workload::Reads, 1_000_000).map(|read| (0, read));
    let bits = bits_per_vertex(&PositionedGraph::from_sorted(reads, Options::new()).unwrap());
    assert!(bits <= 36.0, "{bits}");
}
