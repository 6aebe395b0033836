//! Every small model, random larger ones, and the definitions of adjacency.

use std::ops::Range;

use tersegraph_graph::internal::sequence::try_invert;
use tersegraph_graph::internal::sorting::ranks;

use crate::{Rng, Workload};

/// Whether two half-open intervals meet.
pub fn overlap<T: Ord>(a: &Range<T>, b: &Range<T>) -> bool {
    a.start < b.end && b.start < a.end
}

/// Whether `inner` starts after `outer` and ends before it.
pub fn contains<T: Ord>(outer: &Range<T>, inner: &Range<T>) -> bool {
    outer.start < inner.start && inner.end < outer.end
}

/// Whether no interval [`contains`] another.
pub fn are_proper<T: Ord>(intervals: &[Range<T>]) -> bool {
    !intervals.iter().any(|outer| intervals.iter().any(|inner| contains(outer, inner)))
}

/// Whether two rankings disagree strictly on two records.
pub fn cross<T: Ord>(a: &(T, T), b: &(T, T)) -> bool {
    (a.0 < b.0 && a.1 > b.1) || (a.0 > b.0 && a.1 < b.1)
}

/// Every sequence of `len` of the `choices`.
pub fn sequences<T: Clone>(choices: &[T], len: usize) -> impl Iterator<Item = Vec<T>> + '_ {
    let base = choices.len();
    (0..base.pow(len as u32)).map(move |code| {
        (0..len as u32).map(|i| choices[code / base.pow(i) % base].clone()).collect()
    })
}

/// Every permutation of `0..n`.
pub fn permutations(n: usize) -> Vec<Vec<u32>> {
    (0..n).fold(vec![vec![]], |shorter, last| {
        let insert = |order: Vec<u32>| {
            (0..=last).map(move |at| [&order[..at], &[last as u32], &order[at..]].concat())
        };
        shorter.into_iter().flat_map(insert).collect()
    })
}

/// Every way to pair the positions `0..2n` into intervals.
pub fn interval_models(n: usize) -> Vec<Vec<Range<u32>>> {
    (0..n as u32).fold(vec![vec![]], |smaller, size| {
        let add_first = |model: Vec<Range<u32>>| {
            (1..2 * size + 2).map(move |end| {
                let shift = |x: u32| x + 1 + u32::from(x + 1 >= end);
                std::iter::once(0..end)
                    .chain(model.iter().map(|old| shift(old.start)..shift(old.end)))
                    .collect()
            })
        };
        smaller.into_iter().flat_map(add_first).collect()
    })
}

/// Every model of up to six intervals with distinct ends, then every sequence of up to three on
/// four points, with all their ties and empty ones.
pub fn small_interval_models() -> impl Iterator<Item = Vec<Range<u32>>> {
    let choices: Vec<_> = (0..4).flat_map(|end| (0..=end).map(move |start| start..end)).collect();
    let tied: Vec<_> = (0..=3).flat_map(|len| sequences(&choices, len)).collect();
    (0..=6).flat_map(interval_models).chain(tied)
}

/// Random models have fewer records than this.
pub const MOST_RECORDS: usize = 420;

/// A size below `bound` that is usually small.
pub fn random_size_below(rng: &mut Rng, bound: usize) -> usize {
    let most = [12, 40, 140, bound][rng.usize(..4)];
    rng.usize(..most.min(bound))
}

/// Unsorted intervals: long chains, many components, deep nesting or many ties.
pub fn random_intervals(rng: &mut Rng, n: usize) -> Vec<Range<u32>> {
    let span = 1 + n as u32 * [1, 10, 10, 40][rng.usize(..4)] / 4;
    let (least, spread) = [(0, 3), (8, 12), (0, 30), (12, 1), (0, span)][rng.usize(..5)];
    let long_odds = [0.0, 0.0, 0.03][rng.usize(..3)];
    let interval = |_| {
        let start = rng.u32(..span);
        start
            ..start
                + least
                + if rng.f64() < long_odds { rng.u32(..span) } else { rng.u32(..spread) }
    };
    (0..n).map(interval).collect()
}

/// Unsorted intervals of which none lies strictly inside another.
pub fn random_proper_intervals(rng: &mut Rng, n: usize) -> Vec<Range<u32>> {
    let (mut starts, mut ends): (Vec<_>, Vec<_>) =
        random_intervals(rng, n).iter().map(|x| (x.start, x.end)).unzip();
    starts.sort_unstable();
    ends.sort_unstable();
    let mut intervals: Vec<_> =
        starts.into_iter().zip(ends).map(|(start, end)| start..end).collect();
    rng.shuffle(&mut intervals);
    intervals
}

/// A permutation: near-sorted with many components or long distances, or uniform.
pub fn random_permutation(rng: &mut Rng, n: usize) -> Vec<u32> {
    let spread = [2, 4, 7, 12, 100, n + 1][rng.usize(..6)];
    ranks((0..n).map(|v| 16 * v + rng.usize(..16 * spread)))
}

/// A permutation grown by putting small ones in the place of single values, so that its graph has
/// modules inside modules.
pub fn random_nested_permutation(rng: &mut Rng, n: usize) -> Vec<u32> {
    let largest_block = rng.u32(2..12);
    let mut lower = vec![0];
    while lower.len() < n {
        let mut block: Vec<u32> = (0..rng.u32(2..=largest_block)).collect();
        rng.shuffle(&mut block);
        let at = rng.usize(..lower.len());
        let base = lower[at];
        lower.iter_mut().filter(|y| **y > base).for_each(|y| *y += block.len() as u32 - 1);
        lower.splice(at..=at, block.iter().map(|y| base + y));
    }
    ranks(&lower[..n])
}

/// A permutation made of two rising sequences, which stray about `spread` from each other.
pub fn random_bipartite_permutation(rng: &mut Rng, n: usize, spread: usize) -> Vec<u32> {
    let (mut x, mut keys) = ([0; 2], Vec::new());
    for v in 0..n {
        let side = rng.usize(..2);
        x[side] = x[side].max(4 * v + side * rng.usize(..4 * spread));
        keys.push(x[side]);
    }
    let order = ranks(keys);
    if rng.bool() { order } else { try_invert(&order).expect("ranks are a permutation") }
}

/// The seed of the workloads in tests and benchmarks.
const SEED: u64 = 1;

/// The intervals of an interval workload.
pub fn workload_intervals(
    workload: Workload,
    n: usize,
) -> impl Iterator<Item = Range<u64>> + Clone {
    workload.intervals(n, SEED).expect("an interval workload")
}

/// The same intervals in the order of a file.
pub fn workload_rows(workload: Workload, n: usize) -> impl Iterator<Item = Range<u64>> + Clone {
    workload.rows(n, SEED).expect("an interval workload")
}

/// The values of a permutation workload.
pub fn workload_permutation(workload: Workload, n: usize) -> Vec<u32> {
    workload.permutation(n, SEED).expect("a permutation workload")
}

/// An arc for the tests: it may run past the end of its circle, any number of times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TestArc {
    /// Its circle.
    pub circle: u32,
    /// The length of its circle.
    pub period: u32,
    /// Its start, below the period.
    pub start: u32,
    /// Its length.
    pub length: u32,
}

impl TestArc {
    /// The arc from `start` round to `end` on circle zero.
    pub fn between(start: u32, end: u32, period: u32) -> Self {
        Self { circle: 0, period, start, length: (end + period - start) % period }
    }

    /// Its end, unless it covers the circle.
    pub fn end(&self) -> Option<u32> {
        (self.length < self.period).then(|| (self.start + self.length) % self.period)
    }

    /// Whether either covers the circle, or they overlap within a turn of each other.
    pub fn meets(&self, other: &Self) -> bool {
        let on_line = |arc: &Self, turns: u32| {
            arc.start + turns * arc.period..arc.start + turns * arc.period + arc.length
        };
        let whole = self.end().is_none() || other.end().is_none();
        self.circle == other.circle
            && (whole || (0..3).any(|turns| overlap(&on_line(self, 1), &on_line(other, turns))))
    }
}

/// Every way to pair the positions `0..2n` into arcs.
pub fn arc_models(n: usize) -> impl Iterator<Item = Vec<TestArc>> {
    interval_models(n).into_iter().flat_map(move |model| {
        (0..1 << n).map(move |flips: u32| {
            let arc = |(i, x): (usize, &Range<u32>)| {
                let (start, end) =
                    if flips >> i & 1 == 0 { (x.start, x.end) } else { (x.end, x.start) };
                TestArc::between(start, end, 2 * n as u32)
            };
            model.iter().enumerate().map(arc).collect()
        })
    })
}

/// [`random_intervals`] bent round one circle or several.
pub fn random_arcs(rng: &mut Rng, n: usize) -> Vec<TestArc> {
    let intervals = random_intervals(rng, n);
    let period = 1 + intervals.iter().map(|x| x.start).max().unwrap_or(0) / rng.u32(1..3);
    let circles = [1, 1, 2, 9][rng.usize(..4)];
    let arc = |x: &Range<u32>| TestArc {
        circle: rng.u32(..circles),
        period,
        start: x.start % period,
        length: x.end - x.start,
    };
    intervals.iter().map(arc).collect()
}
