//! The geometry of chords on a ring.

use std::ops::Range;

use tersegraph_bits::Set;
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_permutation::internal::skeleton::Point;
use tersegraph_rmq::Side;

#[derive(Clone)]
pub(crate) struct Chord {
    pub v: usize,
    /// Its lower position plus 0, 1 or 2 ring sizes, for -1, 0 or 1 turns.
    pub end: u32,
    pub ring: Range<usize>,
}

impl Chord {
    /// Copy 0, 1 or 2 in the unrolled ring, unless its lower end falls outside.
    #[inline]
    pub(crate) fn copy(&self, copy: usize) -> Option<Point> {
        let (first, size) = (self.ring.start, self.ring.len());
        let y = (self.end as usize - first + copy * size)
            .checked_sub(size)
            .filter(|&y| y < 3 * size)?;
        Some(Point { x: (2 * first + self.v + copy * size) as u32, y: (3 * first + y) as u32 })
    }

    /// Where its neighbours lie: those before it that it crosses directly and over the cut, then
    /// those after it. No chord is in two, since none crosses twice.
    #[inline]
    pub(crate) fn quadrants(&self) -> [(Range<usize>, Side); 4] {
        let (before, after, size) =
            (self.ring.start..self.v, self.v + 1..self.ring.end, self.ring.len() as u32);
        [
            (before.clone(), Side::AtLeast(self.end)),
            (before, Side::Below(self.end.saturating_sub(size))),
            (after.clone(), Side::Below(self.end)),
            (after, Side::AtLeast(self.end.saturating_add(size))),
        ]
    }

    /// The one of the [`quadrants`](Self::quadrants) that holds `other`.
    #[inline]
    pub(crate) fn quadrant_of(&self, other: &Self) -> Option<usize> {
        self.quadrants()
            .iter()
            .position(|(range, side)| range.contains(&other.v) && side.holds(other.end))
    }
}

/// Checks in O(n) that no two chords of `ring` cross twice: an earlier chord may end less than one
/// turn after a later one, and less than two before it.
pub(crate) fn check_proper(ends: &[u32], ring: Range<usize>) -> Result<(), [Vertex; 2]> {
    let (size, mut highest, mut lowest) = (ring.len() as u32, ring.start, ring.start);
    for v in ring {
        highest = if ends[v] > ends[highest] { v } else { highest };
        lowest = if ends[v] < ends[lowest] { v } else { lowest };
        if ends[highest] - ends[v] >= size {
            return Err([highest as Vertex, v as Vertex]);
        }
        if ends[v] - ends[lowest] >= 2 * size {
            return Err([lowest as Vertex, v as Vertex]);
        }
    }
    Ok(())
}

/// Every degree, in O(n log n).
pub(crate) fn degrees(rings: &Set, ends: &[u32]) -> Vec<u32> {
    let mut degrees = Vec::with_capacity(ends.len());
    for ring in bounds::ranges(rings) {
        let (size, local) = (ring.len(), |v: usize| ends[v] as usize - ring.start);
        let (mut before, mut all) = (Fenwick::<u32>::new(3 * size), Fenwick::<u32>::new(3 * size));
        ring.clone().for_each(|v| all.add(local(v), 1));
        for (v, passed) in ring.clone().zip(0..) {
            let end = local(v);
            let earlier =
                passed - before.prefix_sum(end) + before.prefix_sum(end.saturating_sub(size));
            before.add(end, 1);
            let later_below = |threshold| all.prefix_sum(threshold) - before.prefix_sum(threshold);
            degrees.push(
                earlier + later_below(end) + (later_below(3 * size) - later_below(end + size)),
            );
        }
    }
    degrees
}
