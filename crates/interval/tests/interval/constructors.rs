//! Every shape of call that the constructors take, against the definition.

use std::ops::{Range, RangeInclusive};

use tersegraph_interval::{BuildError, ByRecord, Graph, Inclusive, IntervalGraph, Options};

const OPTIONS: Options = Options::new();

fn check<R>(graph: impl Graph, records: &[R], meet: impl Fn(&R, &R) -> bool) {
    assert_eq!(graph.vertex_count(), records.len());
    for (a, u) in records.iter().zip(0..) {
        for (b, v) in records.iter().zip(0..) {
            assert_eq!(graph.adjacent(u, v), u != v && meet(a, b), "records {u} and {v}");
        }
    }
}

fn overlap<T: PartialOrd>(a: &Range<T>, b: &Range<T>) -> bool {
    a.start < b.end && b.start < a.end
}

fn touch<T: PartialOrd>(a: &RangeInclusive<T>, b: &RangeInclusive<T>) -> bool {
    a.start() <= b.end() && b.start() <= a.end()
}

/// Checks both constructors on `$input`, which must hold the sorted `$records`.
macro_rules! check_both {
    ($(<$key:ty>)? ($input:expr), $records:expr, $meet:expr) => {
        let built = IntervalGraph::from_intervals$(::<$key>)?($input, OPTIONS).unwrap();
        check(ByRecord::from(built), &$records, $meet);
        check(IntervalGraph::from_sorted$(::<$key>)?($input, OPTIONS).unwrap(), &$records, $meet);
    };
}

/// Every pair of the rising `values` that does not fall, sorted.
fn pairs<T: Copy>(values: &[T]) -> impl Iterator<Item = (T, T)> {
    (0..values.len()).flat_map(move |i| values[i..].iter().map(move |&end| (values[i], end)))
}

#[test]
fn a_generic_caller_needs_only_an_order() {
    fn sorted<T: Ord>(intervals: impl IntoIterator<Item = Range<T>>) -> IntervalGraph {
        IntervalGraph::from_sorted(intervals, OPTIONS).unwrap()
    }
    fn unsorted<T: Ord + Send, I: Iterator<Item = Range<T>>>(intervals: I) -> impl Graph {
        ByRecord::from(IntervalGraph::from_intervals::<T>(intervals, OPTIONS).unwrap())
    }
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct NoClone(u8);
    let model = [0..2, 1..3, 3..4];
    let opaque = || model.iter().map(|range| NoClone(range.start)..NoClone(range.end));
    check(sorted(opaque()), &model, overlap);
    check(unsorted(opaque()), &model, overlap);
}

#[test]
fn the_turbofish_alone_can_fix_the_items() {
    let none: [Range<u32>; 0] = [];
    check_both!(<u32>([]), none, overlap);
    check_both!(<&str>(Vec::new()), none, overlap);
    check_both!(<(u8, bool)>(std::iter::empty()), none, overlap);
    check_both!(<u64>([0..5_000_000_000, 1..2]), [0..9, 1..2], overlap);
    let parsed = || [("1", "3"), ("2", "4")].into_iter();
    check_both!(
        <u8>(parsed().map(|(start, end)| start.parse().unwrap()..end.parse().unwrap())),
        [1..3, 2..4],
        overlap
    );
}

#[test]
fn the_signature_alone_can_fix_the_target_of_a_conversion() {
    struct Talk(u32);
    impl From<Talk> for Range<u32> {
        fn from(Talk(start): Talk) -> Self {
            start..start + 2
        }
    }
    let model = [0..2, 1..3];
    check_both!(([Talk(0), Talk(1)].into_iter().map(Into::into)), model, overlap);
    check_both!(([Talk(0).into(), Talk(1).into()]), model, overlap);
    check_both!((vec![Talk(0).into(), Talk(1).into()]), model, overlap);
}

#[test]
fn literals_need_no_type() {
    let model = [0..2, 1..3, 3..4];
    check_both!(([0..2, 1..3, 3..4]), model, overlap);
    check_both!(([0.0..2.0, 1.5..3.0, 3.0..4.0]), model, overlap);
    check_both!((&[0..=1, 1..=2, 3..=3]), model, overlap);
    check_both!((Inclusive([0.0..=1.0, 1.0..=2.0, 2.5..=3.0])), model, overlap);
}

#[test]
fn lists_can_be_borrowed() {
    let talks: Vec<_> = pairs(&["a", "b", "c"]).map(|(a, b)| a.to_owned()..b.to_owned()).collect();
    check_both!((&talks), talks, overlap);
    check_both!((&talks[1..]), talks[1..], overlap);
    check_both!((talks.iter()), talks, overlap);
}

#[test]
fn floats_keep_their_order() {
    let values = [f64::NEG_INFINITY, f64::MIN, -1.5, -5e-324, 0.0, 5e-324, 1.0, f64::INFINITY];
    let doubles: Vec<_> = pairs(&values).map(|(start, end)| start..end).collect();
    check_both!((&doubles), doubles, overlap);
    let values = [f32::NEG_INFINITY, -0.1, 0.0, 0.1, f32::MAX, f32::INFINITY];
    let singles: Vec<_> = pairs(&values).map(|(start, end)| start..=end).collect();
    check_both!((&singles), singles, touch);

    let zeros = [-1.0..0.0, 0.0..-0.0, -0.0..1.0];
    check_both!((&zeros), zeros, overlap);
    let zeros = [-1.0..=-0.0, 0.0..=1.0];
    check_both!((&zeros), zeros, touch);
}

#[test]
fn inclusive_ranges_meet_at_their_ends() {
    let ranges: Vec<_> = pairs(&[0, 1, 3, 5, u8::MAX]).map(|(start, end)| start..=end).collect();
    check_both!((&ranges), ranges, touch);
    check_both!((Inclusive(ranges.iter().cloned())), ranges, touch);
    let backwards = Inclusive([1..=3, RangeInclusive::new(3, 2)]);
    let error = IntervalGraph::from_intervals(backwards, OPTIONS).unwrap_err();
    assert_eq!(error, BuildError::EndBeforeStart { record: 1 });
}

#[test]
fn the_first_nan_is_named() {
    for record in [0, 1, 8191, 8192, 19_998] {
        for bad in [f64::NAN..1e9, 0.0..f64::NAN, 0.0..-f64::NAN] {
            let mut ranges: Vec<_> = (0..20_000).map(|i| f64::from(i)..f64::from(i + 3)).collect();
            ranges[record..record + 2].fill(bad);
            let error = Some(BuildError::NotANumber { record });
            assert_eq!(IntervalGraph::from_sorted(&ranges, OPTIONS).err(), error);
            assert_eq!(IntervalGraph::from_intervals(ranges, OPTIONS).err(), error);
        }
    }
}

#[test]
fn debug_is_a_summary() {
    let graph = IntervalGraph::from_sorted((0..1000).map(|i| i..i + 2), OPTIONS).unwrap();
    let bytes = graph.heap_size();
    let summary =
        format!("IntervalGraph {{ vertices: 1000, edges: 999, heap_bytes: {bytes}, .. }}");
    assert_eq!(format!("{graph:?}"), summary);
}
