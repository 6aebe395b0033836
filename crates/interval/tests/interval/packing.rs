//! The best intervals for k rooms, against a search and against a plain min-cost flow.

use std::ops::Range;

use tersegraph_interval::{
    ByRecord, IndependentSets, IntervalGraph, Options, Perfect, Vertex, Weighted, Weights,
};
use tersegraph_testkit::arbitrary::Intervals;
use tersegraph_testkit::conformance::check_lowest;
use tersegraph_testkit::{Explicit, Rng, Workload, for_models_below, models};

/// The best total of `scores` that fits in so many rooms.
type Method = fn(&[Range<u32>], &[i128], usize) -> i128;

/// Tries every subset. One fits if no start lies under too many of it.
fn by_search(intervals: &[Range<u32>], scores: &[i128], capacity: usize) -> i128 {
    let members = |set: u32| (0..intervals.len()).filter(move |v| set >> v & 1 == 1);
    let load = |set, at: u32| members(set).filter(|&v| intervals[v].contains(&at)).count();
    let fits = |&set: &u32| intervals.iter().all(|x| load(set, x.start) <= capacity);
    let total = |set| members(set).map(|v| scores[v]).sum();
    (0..1 << intervals.len()).filter(fits).map(total).max().unwrap()
}

/// Sends one unit after another along the positions, each by Bellman and Ford's method.
fn by_flow(intervals: &[Range<u32>], scores: &[i128], capacity: usize) -> i128 {
    let mut positions = Vec::from_iter(intervals.iter().flat_map(|x| [x.start, x.end]).chain([0]));
    positions.sort_unstable();
    let node = |at| positions.partition_point(|&other| other < at);
    let idle = (1..positions.len()).map(|to| (to - 1, to, 0, capacity));
    let busy =
        intervals.iter().zip(scores).map(|(x, &score)| (node(x.start), node(x.end), score, 1));
    let mut forward = Vec::from_iter(idle.chain(busy));
    forward.sort_unstable();
    let both_ways =
        |&(from, to, gain, room): &(_, _, i128, _)| [(from, to, gain, room), (to, from, -gain, 0)];
    let mut edges = Vec::from_iter(forward.iter().flat_map(both_ways));
    let mut total = 0;
    for _ in 0..capacity {
        let mut best = vec![(i128::MIN / 2, 0); positions.len()];
        best[0].0 = 0;
        let mut is_changing = true;
        while std::mem::take(&mut is_changing) {
            for (edge, &(from, to, gain, room)) in edges.iter().enumerate() {
                if room > 0 && best[from].0 + gain > best[to].0 {
                    (best[to], is_changing) = ((best[from].0 + gain, edge), true);
                }
            }
        }
        let mut at = positions.len() - 1;
        total += best[at].0;
        while at > 0 {
            let edge = best[at].1;
            edges[edge].3 -= 1;
            edges[edge ^ 1].3 += 1;
            at = edges[edge].0;
        }
    }
    total
}

/// No interval may be empty.
fn check(intervals: &[Range<u32>], capacities: &[usize], method: Method) {
    let graph = ByRecord::from(
        IntervalGraph::from_intervals(intervals.iter().cloned(), Options::new()).unwrap(),
    );
    let right = Explicit::by_record(intervals, models::overlap);
    let mut rng =
        Rng::with_seed(intervals.iter().fold(1, |seed, x| seed * 31 % 65_521 + u64::from(x.end)));
    let most = [1, 3, 1000, 1 << 50][rng.usize(..4)];
    let whole = Vec::from_iter(intervals.iter().map(|_| rng.u64(..most)));
    let weights = Weights::new(whole.iter().map(|&weight| weight as f64)).unwrap();
    // Of two sets that weigh the same, the larger must be taken.
    let scores = Vec::from_iter(whole.iter().map(|&weight| i128::from(weight) << 32 | 1));
    let kept = |classes: &[Option<u32>]| -> Vec<Vertex> {
        right.vertices().filter(|&v| classes[v as usize].is_some()).collect()
    };
    for &capacity in capacities {
        let most = (graph.maximum_packing(capacity), &vec![1; whole.len()]);
        for (classes, scores) in [most, (graph.heaviest_packing(capacity, &weights), &scores)] {
            check_lowest(&classes, &right);
            assert!(classes.iter().flatten().all(|&class| (class as usize) < capacity));
            let total: i128 = kept(&classes).iter().map(|&v| scores[v as usize]).sum();
            assert_eq!(
                total,
                method(intervals, scores, capacity),
                "{capacity} rooms, {intervals:?}, {whole:?}"
            );
        }
    }
    assert_eq!(kept(&graph.maximum_packing(1)), graph.maximum_independent_set());
    assert_eq!(
        kept(&graph.heaviest_packing(1, &weights)),
        graph.heaviest_independent_set(&weights)
    );
    let colors = Vec::from_iter(graph.minimum_coloring().as_slice().iter().copied().map(Some));
    assert_eq!(graph.maximum_packing(usize::MAX), colors);
    assert_eq!(graph.heaviest_packing(usize::MAX, &weights), colors);
}

#[test]
fn every_small_model_agrees_with_a_search() {
    (0..=6)
        .flat_map(models::interval_models)
        .for_each(|model| check(&model, &[0, 1, 2, 3, 4], by_search));
}

#[test]
fn random_models_agree_with_a_flow() {
    for_models_below(150, 150, |Intervals(model)| {
        let model = Vec::from_iter(model.iter().filter(|x| !x.is_empty()).cloned());
        check(&model, &[1, 2, 3, 8], by_flow);
    });
}

#[test]
fn reads_agree_with_a_flow_where_all_or_little_of_the_line_is_crowded() {
    let reads = models::workload_intervals(Workload::Reads, 700);
    check(&Vec::from_iter(reads.map(|x| x.start as u32..x.end as u32)), &[10, 33], by_flow);
}

/// Here so many nodes wait at once that the search needs its heap.
#[test]
fn long_intervals_agree_with_a_flow() {
    let dense = models::workload_intervals(Workload::Dense, 900);
    check(&Vec::from_iter(dense.map(|x| x.start as u32..x.end as u32)), &[7, 40], by_flow);
}
