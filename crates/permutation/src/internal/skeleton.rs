//! Distances and paths from the extreme points alone.
//!
//! The peaks are the points above all before them, and the troughs those below all after them.
//! Between its ends, a shortest path can alternate between the two.

use tersegraph_bits::Set;
use tersegraph_graph::internal::path;
use tersegraph_hops::{Hops, MonotoneMap};

/// Bits a peak for the preorder numbers of the distance index; more makes near pairs faster.
const DISTANCE_BUDGET: f64 = 2.0;

/// A vertex with its lower position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Point {
    /// The upper position.
    pub x: u32,
    /// The lower position.
    pub y: u32,
}

impl Point {
    /// Whether the two are adjacent.
    #[inline(always)]
    pub fn crosses(self, other: Self) -> bool {
        (self.x < other.x) != (self.y < other.y)
    }
}

/// Points that rise in both coordinates, numbered from zero.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub xs: Set,
    pub ys: Set,
}

tersegraph_bits::mappable!(Chain { xs, ys });

impl Chain {
    fn new(bound: usize, points: &[Point]) -> Self {
        let set = |coordinate: fn(&Point) -> u32| {
            Set::new(bound, &points.iter().map(coordinate).collect::<Vec<_>>())
        };
        Self { xs: set(|point| point.x), ys: set(|point| point.y) }
    }

    #[inline]
    fn point(&self, k: usize) -> Point {
        Point { x: self.xs.select(k) as u32, y: self.ys.select(k) as u32 }
    }

    /// Whether `point` is either a member or shares no coordinate with one.
    fn allows(&self, Point { x, y }: Point) -> bool {
        let place = |set: &Set, at: u32| {
            Some(set.rank(at as usize)).filter(|&rank| rank < set.rank(at as usize + 1))
        };
        place(&self.xs, x) == place(&self.ys, y)
    }
}

/// The peaks and troughs of a permutation. In O(n) bits, they give distances and paths between any
/// of its points.
#[derive(Clone, Debug)]
pub struct Skeleton {
    pub(crate) peaks: Chain,
    pub(crate) troughs: Chain,
    /// Steps from a peak to the last peak that shares a trough with it.
    hops: Hops,
}

tersegraph_bits::mappable!(Skeleton { peaks, troughs, hops });

/// For each of the rising `keys`, the last of the rising `others` that is at most that key.
fn last_up_to(
    keys: impl Iterator<Item = u32>,
    others: &[Point],
    coordinate: fn(&Point) -> u32,
) -> impl Iterator<Item = usize> {
    let mut at = 0;
    keys.map(move |key| {
        at += others[at + 1..].iter().take_while(|other| coordinate(other) <= key).count();
        at
    })
}

impl Skeleton {
    /// For `points` in order of x, with distinct coordinates below `bound`.
    pub fn new(
        bound: usize,
        points: impl DoubleEndedIterator<Item = Point> + Clone,
        indexed: bool,
    ) -> Self {
        let (mut peaks, mut troughs) = (Vec::<Point>::new(), Vec::<Point>::new());
        points.clone().for_each(|point| {
            peaks.extend(peaks.last().is_none_or(|last| point.y > last.y).then_some(point))
        });
        points.rev().for_each(|point| {
            troughs.extend(troughs.last().is_none_or(|last| point.y < last.y).then_some(point))
        });
        troughs.reverse();
        let last_troughs = last_up_to(peaks.iter().map(|peak| peak.y), &troughs, |trough| trough.y);
        let stairs = last_up_to(last_troughs.map(|k| troughs[k].x), &peaks, |peak| peak.x)
            .map(|k| k as u32)
            .collect();
        let hops = Hops::new(&stairs, indexed.then_some(DISTANCE_BUDGET));
        Self { peaks: Chain::new(bound, &peaks), troughs: Chain::new(bound, &troughs), hops }
    }

    pub(crate) fn of_permutation(lower: &[u32], indexed: bool) -> Self {
        Self::new(
            lower.len(),
            lower.iter().enumerate().map(|(x, &y)| Point { x: x as u32, y }),
            indexed,
        )
    }

    /// Whether distances take constant time.
    pub fn has_index(&self) -> bool {
        self.hops.has_index()
    }

    // The ends of a point's closed neighbourhood within each chain; each needs one coordinate.

    #[inline(always)]
    fn first_peak(&self, y: usize) -> usize {
        self.peaks.ys.rank(y)
    }

    #[inline(always)]
    fn last_peak(&self, x: usize) -> usize {
        self.peaks.xs.rank(x + 1) - 1
    }

    #[inline(always)]
    fn first_trough(&self, x: usize) -> usize {
        self.troughs.xs.rank(x)
    }

    #[inline(always)]
    fn last_trough(&self, y: usize) -> usize {
        self.troughs.ys.rank(y + 1) - 1
    }

    /// Whether `point` belongs to some permutation with these extreme points.
    pub(crate) fn allows(&self, point: Point) -> bool {
        let (x, y) = (point.x as usize, point.y as usize);
        x.max(y) < self.peaks.xs.bound()
            && self.peaks.allows(point)
            && self.troughs.allows(point)
            && self.first_peak(y) <= self.last_peak(x)
            && self.first_trough(x) <= self.last_trough(y)
    }

    /// The number of components.
    pub fn component_count(&self) -> usize {
        self.hops.roots().len()
    }

    /// The component of the point in column `x`. Components are ranges of columns.
    pub fn component(&self, x: u32) -> usize {
        self.hops.roots().rank(self.last_peak(x as usize))
    }

    /// The distance between two of the points.
    pub fn distance(&self, a: Point, b: Point) -> Option<u32> {
        if a == b || a.crosses(b) {
            return Some(u32::from(a != b));
        }
        let (u, v) = if a.x < b.x { (a, b) } else { (b, a) };
        let (out_trough, in_trough) =
            (self.last_trough(u.y as usize), self.first_trough(v.x as usize));
        if out_trough >= in_trough {
            return Some(2);
        }
        // The peaks that each end gets to in one edge, and in two.
        let from =
            [self.last_peak(u.x as usize), self.last_peak(self.troughs.xs.select(out_trough))];
        let to =
            [self.first_peak(v.y as usize), self.first_peak(self.troughs.ys.select(in_trough))];
        let via = |i: usize, j: usize| {
            Some(2 + (i + j) as u32 + 2 * self.hops.steps(self, from[i], to[j])?)
        };
        Some(via(0, 0)?.min(via(0, 1)?).min(via(1, 0)?).min(via(1, 1)?))
    }

    /// The point after `u` on a shortest path to `v`.
    pub fn next_hop(&self, u: Point, v: Point) -> Option<Point> {
        if u == v || u.crosses(v) {
            return (u != v).then_some(v);
        }
        let (x, y) = (u.x as usize, u.y as usize);
        if !self.hops.connected(self.last_peak(x), self.last_peak(v.x as usize)) {
            return None;
        }
        let (peak, trough) = if u.x < v.x {
            (self.last_peak(x), self.last_trough(y))
        } else {
            (self.first_peak(y), self.first_trough(x))
        };
        let (peak, trough) = (self.peaks.point(peak), self.troughs.point(trough));
        // From an extreme point there is no choice, so only a path's first hop needs distances.
        let by_peak =
            trough == u || (peak != u && self.distance(peak, v) <= self.distance(trough, v));
        Some(if by_peak { peak } else { trough })
    }

    /// A shortest path with both ends, in a graph of `count` vertices.
    pub fn path(
        &self,
        u: Point,
        v: Point,
        count: usize,
    ) -> Option<impl Iterator<Item = Point> + Send + '_> {
        path::by_hops(u, v, count, move |at| self.next_hop(at, v))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        let sets = [&self.peaks.xs, &self.peaks.ys, &self.troughs.xs, &self.troughs.ys];
        sets.map(Set::heap_size).iter().sum::<usize>() + self.hops.heap_size()
    }
}

impl MonotoneMap for Skeleton {
    #[inline]
    fn forward(&self, peak: usize) -> usize {
        self.last_peak(self.troughs.xs.select(self.last_trough(self.peaks.ys.select(peak))))
    }

    #[inline]
    fn backward(&self, peak: usize) -> usize {
        self.first_peak(self.troughs.ys.select(self.first_trough(self.peaks.xs.select(peak))))
    }
}
