//! Counts for a whole file's worth of ranges.

use std::ops::Range;

use tersegraph_bits::Buckets;
use tersegraph_formats::Intervals;

use super::line::Line;

/// Room for what [`Buckets`] puts after the values, which spares it a copy of sorted ones.
const PADDING: usize = 8;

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

impl Counter {
    pub fn new(intervals: &Intervals) -> Self {
        let line = Line::of(intervals);
        let room = intervals.spans().len() + PADDING;
        let mut starts = Vec::with_capacity(room);
        let mut ends = Vec::with_capacity(room);
        let mut points = Vec::new();
        for span in intervals.spans() {
            let placed = line.place(span.group, span.start..span.end);
            starts.push(placed.start);
            ends.push(placed.end);
            if placed.is_empty() {
                points.push(placed.start);
            }
        }
        #[cfg(feature = "rayon")]
        let (starts, ends) = rayon::join(|| Buckets::new(starts), || Buckets::new(ends));
        #[cfg(not(feature = "rayon"))]
        let (starts, ends) = (Buckets::new(starts), Buckets::new(ends));
        Self { line, starts, ends, points: Buckets::new(points) }
    }

    /// The count for each range, with its group, and 0 for each `None`. It goes through them three
    /// times, so that their waits for memory overlap.
    #[inline(always)]
    pub fn count<const N: usize>(&self, ranges: [Option<(u32, Range<i128>)>; N]) -> [u32; N] {
        let placed = ranges.map(|range| {
            let (group, range) = range?;
            let placed = self.line.place(group, range);
            self.starts.prefetch_bucket(placed.end);
            self.ends.prefetch_bucket(placed.start);
            Some(placed)
        });
        for placed in placed.iter().flatten() {
            self.starts.prefetch_values(placed.end);
            self.ends.prefetch_values(placed.start);
        }
        placed.map(|placed| placed.map_or(0, |placed| self.count_placed(placed) as u32))
    }

    #[inline(always)]
    fn count_placed(&self, Range { start, end }: Range<u64>) -> usize {
        // Empty spans at an empty range have ended without having started.
        let unstarted =
            if start == end { self.points.rank(end + 1) - self.points.rank(end) } else { 0 };
        self.starts.rank(end) + unstarted - self.ends.rank(start + 1)
    }
}
