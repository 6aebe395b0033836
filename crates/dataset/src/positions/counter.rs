//! Counts for a whole file's worth of ranges.

use std::ops::Range;

use tersegraph_bits::Buckets;
use tersegraph_formats::Intervals;

use super::scale::Scale;

/// How many spans meet a range: those that start before its end, less those that end by its start.
///
/// The position index counts in the same way, in a seventh of the space. This needs no graph and no
/// sorted input, and is built and asked several times faster, which is what a single run wants.
#[derive(Clone)]
pub(crate) struct Counter {
    line: Line,
    starts: Buckets,
    ends: Buckets,
    /// The positions of the empty spans.
    points: Buckets,
}

/// Lays the groups along one line, a stride apart.
#[derive(Clone)]
struct Line {
    scale: Scale,
    /// Above every position of a span, and 2 below the stride.
    beyond: u64,
}

impl Line {
    #[inline(always)]
    fn place(&self, group: u32, range: Range<i128>) -> Range<u64> {
        let Range { start, end } = self.scale.narrow(range);
        let base = u64::from(group) * (self.beyond + 2);
        base + start.min(self.beyond)..base + end.min(self.beyond)
    }
}

impl Counter {
    pub fn new(intervals: &Intervals) -> Self {
        let scale = Scale::of(intervals);
        let line = Line { beyond: scale.narrow(intervals.extent()).end + 1, scale };
        let mut starts = Vec::with_capacity(intervals.spans().len());
        let mut ends = Vec::with_capacity(intervals.spans().len());
        let mut points = Vec::new();
        for span in intervals.spans() {
            let placed = line.place(span.group, span.start..span.end);
            starts.push(placed.start);
            ends.push(placed.end);
            if placed.is_empty() {
                points.push(placed.start);
            }
        }
        Self {
            line,
            starts: Buckets::new(starts),
            ends: Buckets::new(ends),
            points: Buckets::new(points),
        }
    }

    #[inline(always)]
    pub fn count(&self, group: u32, range: Range<i128>) -> usize {
        let Range { start, end } = self.line.place(group, range);
        // Empty spans at an empty range have ended without having started.
        let unstarted =
            if start == end { self.points.rank(end + 1) - self.points.rank(end) } else { 0 };
        self.starts.rank(end) + unstarted - self.ends.rank(start + 1)
    }
}
