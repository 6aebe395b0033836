//! Distances, paths and components, on each circle unrolled twice.
//!
//! Vertex `v` of the circle `a..b` stands at `a + v` and, one turn on, at `b + v`.

use std::ops::Range;

use tersegraph_bits::Set;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::{Options, Partition, Vertex};
use tersegraph_hops::{Hops, MonotoneMap, Staircase, Stairs};

use crate::CircularArcGraph;

/// Bits an unrolled vertex for the preorder numbers of the distance index.
const DISTANCE_BUDGET: f64 = 0.25;

#[derive(Clone, Debug)]
pub(crate) struct Unrolled {
    /// The greatest reach of any arc up to each position, those of the turn before included.
    frontier: Staircase,
    pub hops: Hops,
    pub components: usize,
}

tersegraph_bits::mappable!(Unrolled { frontier, hops, components });

impl Unrolled {
    pub(crate) fn new(circles: &Set, reaches: &[u32], options: Options) -> Self {
        let unroll = |circle: Range<usize>| {
            let (own, Range { start, end }) = (&reaches[circle.clone()], circle.clone());
            let carried = (start + own.iter().max().map_or(0, |&max| max as usize))
                .saturating_sub(circle.len());
            let turn = move |shift: usize| {
                own.iter()
                    .map(move |&reach| (shift + reach as usize).clamp(carried, 2 * end - 1) as u32)
            };
            turn(start).chain(turn(end))
        };
        let stairs: Stairs = bounds::ranges(circles).flat_map(unroll).collect();
        let hops = Hops::new(&stairs, options.distance_index().then_some(DISTANCE_BUDGET));
        let mut unrolled = Self { frontier: Staircase::new(&stairs), hops, components: 0 };
        unrolled.components =
            bounds::ranges(circles).map(|circle| unrolled.gaps(&circle, circle.end).max(1)).sum();
        unrolled
    }

    /// The number of places that no arc covers between the circle's first start and that of `v`.
    fn gaps(&self, circle: &Range<usize>, v: usize) -> usize {
        self.hops.roots().rank(circle.start + v) - self.hops.roots().rank(2 * circle.start)
    }

    pub(crate) fn partition(&self, circles: &Set) -> Partition {
        let (mut classes, mut first) = (Vec::new(), 0);
        for circle in bounds::ranges(circles) {
            // What follows the last gap runs on into what precedes the first.
            let count = self.gaps(&circle, circle.end).max(1);
            classes.extend(circle.clone().map(|v| (first + self.gaps(&circle, v) % count) as u32));
            first += count;
        }
        Partition::new(classes)
    }

    pub(crate) fn heap_size(&self) -> usize {
        self.frontier.heap_size() + self.hops.heap_size()
    }
}

impl CircularArcGraph {
    /// The length of a shortest path between distinct vertices, and whether it runs the way that
    /// positions rise from `u`.
    #[inline(always)]
    pub(crate) fn route(&self, u: usize, v: usize) -> Option<(u32, bool)> {
        let (low, high) = (u.min(v), u.max(v));
        let Range { start, end } = bounds::range_of(&self.circles, low);
        if high >= end {
            return None;
        }
        let Unrolled { frontier, hops, .. } = &self.unrolled;
        let direct =
            hops.steps(frontier, start + self.points.reach(low), start + high).unwrap_or(u32::MAX);
        let round =
            hops.steps(frontier, start + self.points.reach(high), end + low).unwrap_or(u32::MAX);
        Some((direct.min(round).checked_add(1)?, (direct <= round) == (u < v)))
    }

    /// The neighbour of `u` that gets farthest in one direction.
    pub(crate) fn advance(&self, u: usize, rising: bool) -> Vertex {
        let (circle, frontier) = (bounds::range_of(&self.circles, u), &self.unrolled.frontier);
        let position = if rising {
            let tip = circle.start + self.points.reach(u);
            // The first stair may belong to an arc of the turn before; one turn on it has its own.
            Some(frontier.source(tip))
                .filter(|&source| source > 2 * circle.start)
                .unwrap_or_else(|| frontier.source(tip + circle.len()))
        } else {
            frontier.backward(circle.end + u)
        };
        (circle.start + (position - 2 * circle.start) % circle.len()) as Vertex
    }
}
