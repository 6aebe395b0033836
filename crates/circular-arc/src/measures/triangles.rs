//! The triangles at each arc of a ring.
//!
//! Unless three arcs go round the circle, those of a triangle share a start, and the count is as on a line.
//!
//! Otherwise it is the pairs of neighbours, less those that miss each other. These are all pairs that miss
//! each other, less those with an arc that misses `v` too. Such arcs lie in a window from the end of `v` to its
//! next start, and the pairs within it are counted by Mo's method: the windows are visited in an order in which
//! their ends move O(n^1.5) places in all, at O(log n) for each.

use std::ops::Range;

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::{sequence, work};

use super::ring::Ring;

fn pairs(count: u32) -> u64 {
    u64::from(count) * u64::from(count.saturating_sub(1)) / 2
}

/// The triangles at each arc.
pub(super) fn count(ring: &Ring<'_>) -> Vec<u64> {
    let step = |at: usize| ring.frontier.get(at).map_or(at, |&reach| reach as usize);
    let go_round = (0..ring.size()).any(|at| step(step(step(at))) >= at + ring.size());
    if go_round { by_windows(ring) } else { by_starts(ring) }
}

fn by_starts(ring: &Ring<'_>) -> Vec<u64> {
    let mut others = Vec::from_iter(
        ring.loads.iter().cycle().take(2 * ring.size() + 1).map(|&load| u64::from(load) - 1),
    );
    sequence::exclusive_prefix_sums(&mut others);
    (0..ring.size())
        .map(|v| pairs(ring.loads[v]) + others[ring.reach(v) + 1] - others[v + 1])
        .collect()
}

fn by_windows(ring: &Ring<'_>) -> Vec<u64> {
    let size = ring.size();
    let all_missing =
        pairs(size as u32) - ring.degrees.iter().copied().map(u64::from).sum::<u64>() / 2;
    let mut by_reach = Vec::from_iter(0..2 * size);
    by_reach.sort_unstable_by_key(|&copy| ring.reach(copy));
    let block = |v: usize| ring.reach(v) / size.isqrt();
    let mut arcs = Vec::from_iter(0..size);
    arcs.sort_by_key(|&v| block(v));
    let blocks = Vec::from_iter(arcs.chunk_by(|&u, &v| block(u) == block(v)));

    let steps = 12.0 * (size as f64).powf(1.5) * (size as f64).log2();
    let found = work::share(blocks.len(), steps, Vec::new, |found, number| {
        let mut window = Window::at(ring, &by_reach, ring.reach(blocks[number][0]) + 1);
        for &v in blocks[number] {
            window.move_to(ring.reach(v) + 1..v + size);
            found.push((
                v,
                pairs(ring.degrees[v]) + window.missed - window.missing_pairs - all_missing,
            ));
        }
    });
    let mut counts = vec![0; size];
    found.into_iter().flatten().for_each(|(v, count)| counts[v] = count);
    counts
}

/// The copies that start and end within some positions. The end of those only rises.
struct Window<'a> {
    ring: &'a Ring<'a>,
    positions: Range<usize>,
    /// The copies by reach, from the first that ends at the window's end or later.
    unended: &'a [usize],
    starts: Fenwick<i32>,
    reaches: Fenwick<i32>,
    len: i32,
    /// The pairs of its copies that miss each other.
    missing_pairs: u64,
    /// The sum over its copies of the arcs that each misses.
    missed: u64,
}

impl<'a> Window<'a> {
    /// An empty one, which starts at `start` and has yet to get its end.
    fn at(ring: &'a Ring<'a>, by_reach: &'a [usize], start: usize) -> Self {
        let [starts, reaches] = [(); 2].map(|()| Fenwick::new(2 * ring.size()));
        Self {
            ring,
            positions: start..0,
            unended: by_reach,
            starts,
            reaches,
            len: 0,
            missing_pairs: 0,
            missed: 0,
        }
    }

    fn move_to(&mut self, Range { start, end }: Range<usize>) {
        let (old, sign) = (self.positions.start, if start < self.positions.start { 1 } else { -1 });
        for copy in start.min(old)..start.max(old) {
            if self.ring.reach(copy) < self.positions.end {
                self.change(copy, sign);
            }
        }
        self.positions = start..end;
        while let [copy, ref later @ ..] = *self.unended
            && self.ring.reach(copy) < end
        {
            self.unended = later;
            if copy >= start {
                self.change(copy, 1);
            }
        }
    }

    /// Puts a copy in or takes it out, for a `sign` of 1 or -1.
    fn change(&mut self, copy: usize, sign: i32) {
        let reach = self.ring.reach(copy);
        let missing = self.reaches.prefix_sum(copy) + self.len - self.starts.prefix_sum(reach + 1);
        let missed =
            self.ring.size() as i64 - 1 - i64::from(self.ring.degrees[self.ring.arc(copy)]);
        self.missing_pairs = self.missing_pairs.wrapping_add_signed((sign * missing).into());
        self.missed = self.missed.wrapping_add_signed(i64::from(sign) * missed);
        self.starts.add(copy, sign);
        self.reaches.add(reach, sign);
        self.len += sign;
    }
}
