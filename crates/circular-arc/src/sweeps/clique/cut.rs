//! The search for a clique on a circle that is cut at one start.
//!
//! An arc that misses the cut is an *interval*. One that holds it is known by its *gap*, the starts
//! that it misses. The arcs with gaps all meet each other, and miss just the intervals inside their
//! gaps. The intervals of a clique share a start, and given that start, the largest clique is all
//! these arcs less one for each pair in a largest matching of intervals to gaps around them.
//!
//! The same count for the intervals over any of a range of starts is an upper *bound* for each of
//! them. So the range with the greatest bound is halved again and again, until it is one start.
//!
//! Take the arcs 0..=1, 1..=2 and 2..=0, cut at 2. The interval 0..=1 is inside neither of the gaps
//! 0..=0 and 1..=1. Nothing is matched, and all three are a clique, though no load is above two.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::{Range, RangeInclusive};

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::bit_tree::BitTree;
use tersegraph_rmq::MaxTree;

use super::spans::{Span, Spans};

/// A circle renumbered so that the cut is its last start. An arc's number is then the start of its
/// interval, or the end of its gap.
pub(super) struct Cut {
    size: usize,
    /// The arc that has number zero.
    first: usize,
    intervals: Spans,
    gaps: Spans,
}

/// What a matching works in.
struct Scratch {
    intervals: Vec<u32>,
    gaps: Vec<u32>,
    /// The ends of the gaps that have begun and are not yet matched.
    pool: BitTree,
}

impl Cut {
    pub fn new(reaches: &[u32], cut: usize) -> Self {
        let size = reaches.len();
        let first = cut + 1;
        let mut intervals = Vec::new();
        let mut gaps = Vec::new();
        for (v, number) in (first..size).chain(0..first).zip(0..) {
            let end = number + (reaches[v] - v as u32) + 1;
            match end.checked_sub(size as u32) {
                Some(start) => gaps.push(Span { start, end: number }),
                None => intervals.push(Span { start: number, end }),
            }
        }
        Self { size, first, intervals: Spans::new(intervals), gaps: Spans::new(gaps) }
    }

    /// The arcs of a maximum clique, as the circle numbers them; or of any, if none has more than `floor`.
    pub fn largest_clique(&self, floor: usize) -> Vec<Vertex> {
        let mut scratch =
            Scratch { intervals: Vec::new(), gaps: Vec::new(), pool: BitTree::new(self.size) };
        let best = self.best_start(floor, &mut scratch);
        let numbers = self.clique_at(best, &mut scratch);
        numbers.into_iter().map(|number| (number + self.first as u32) % self.size as u32).collect()
    }

    /// The start that the intervals of a maximum clique share.
    fn best_start(&self, floor: usize, scratch: &mut Scratch) -> u32 {
        // The intervals over any other start are also over the next one.
        let mut last_starts = BitTree::new(self.size);
        self.intervals.all.iter().for_each(|span| last_starts.insert(span.end as usize - 1));
        let candidates: Vec<u32> = last_starts.iter().map(|start| start as u32).collect();

        let mut waiting = BinaryHeap::new();
        let mut best: Range<usize> = 0..candidates.len();
        while best.len() > 1 {
            let middle = best.start.midpoint(best.end);
            for half in [best.start..middle, middle..best.end] {
                let bound =
                    self.bound(&(candidates[half.start]..=candidates[half.end - 1]), scratch);
                waiting.push((bound, Reverse(half.len()), half.start));
            }
            let (bound, Reverse(len), start) = waiting.pop().expect("two halves are waiting");
            let is_hopeless = self.gaps.all.len() + bound <= floor;
            best = start..start + if is_hopeless { 1 } else { len };
        }
        candidates.get(best.start).copied().unwrap_or(0)
    }

    /// How many of the intervals over `starts` a largest matching leaves out.
    fn bound(&self, starts: &RangeInclusive<u32>, scratch: &mut Scratch) -> usize {
        let mut unmatched = 0;
        self.pair_off(starts, scratch, |_, gap| unmatched += usize::from(gap.is_none()));
        unmatched
    }

    /// Tells `visit` each interval over `starts`, and the end of its gap in a largest matching.
    /// From left to right, each takes the free gap around it that ends first.
    fn pair_off(
        &self,
        starts: &RangeInclusive<u32>,
        scratch: &mut Scratch,
        mut visit: impl FnMut(Span, Option<usize>),
    ) {
        let pool = &mut scratch.pool;
        let mut gaps = self.gaps.meeting(starts, &mut scratch.gaps).peekable();
        for interval in self.intervals.meeting(starts, &mut scratch.intervals) {
            while let Some(gap) = gaps.next_if(|gap| gap.start <= interval.start) {
                pool.insert(gap.end as usize);
            }
            let gap = pool.first_from(interval.end as usize);
            if let Some(end) = gap {
                pool.remove(end);
            }
            visit(interval, gap);
        }
        pool.clear();
    }

    /// The numbers of a largest clique whose intervals hold `start`, by König's theorem. An
    /// unmatched interval is in. It puts out the gaps around it, and their mates come in instead.
    fn clique_at(&self, start: u32, scratch: &mut Scratch) -> Vec<u32> {
        let mut joining = Vec::new();
        let mut mates = vec![Span { start: 0, end: 0 }; self.size];
        self.pair_off(&(start..=start), scratch, |interval, gap| match gap {
            Some(end) => mates[end] = interval,
            None => joining.push(interval),
        });

        let gap_ends: Vec<u32> = self.gaps.all.iter().map(|gap| gap.end).collect();
        let mut still_in = MaxTree::new(&gap_ends);
        let mut is_out = vec![false; gap_ends.len()];
        let mut around = Vec::new();
        let mut clique = Vec::new();
        while let Some(interval) = joining.pop() {
            clique.push(interval.start);
            still_in.take_above(
                0..self.gaps.begun_by(interval.start),
                interval.end - 1,
                &mut around,
            );
            for gap in around.drain(..).map(|gap| gap as usize) {
                is_out[gap] = true;
                // The matching is a largest one, so this gap has a mate.
                joining.push(mates[gap_ends[gap] as usize]);
            }
        }
        clique
            .extend(gap_ends.iter().zip(is_out).filter(|&(_, is_out)| !is_out).map(|(end, _)| end));
        clique
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        assert_eq!(super::Cut::new(&[1, 2, 3], 2).largest_clique(0), [0, 1, 2]);
    }
}
