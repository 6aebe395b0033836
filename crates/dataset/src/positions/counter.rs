//! Counts for a whole file's worth of ranges.

use std::ops::Range;

use tersegraph_bits::internal::{Buckets, Cpu};
use tersegraph_formats::Intervals;
use tersegraph_graph::internal::batch;
use tersegraph_model::place::GroupLayout;
use tersegraph_model::{BUNDLE, SpanLog};

/// Room for what [`Buckets`] puts after the values, which spares it a copy of sorted ones.
const PADDING: usize = 8;

/// How many spans meet a range: those that start before its end, less those that end by its start.
///
/// The position index counts in the same way, in a seventh of the space. This needs no graph and no
/// sorted input, and is built and asked several times faster, which is what a single run wants.
#[derive(Clone)]
pub(crate) struct Counter {
    /// Places the ranges to be counted. `0..0` meets nothing there.
    pub layout: GroupLayout,
    starts: Buckets,
    ends: Buckets,
    /// The positions of the empty spans.
    points: Buckets,
}

impl Counter {
    pub fn new(intervals: &Intervals) -> Self {
        let layout = GroupLayout::of(intervals);
        let len = intervals.spans().len();
        let mut starts = Vec::with_capacity(len + PADDING);
        let mut ends = Vec::with_capacity(len + PADDING);
        let mut points = Vec::new();
        for bundle in SpanLog::of(intervals).bundles() {
            layout.append(intervals, bundle, &mut starts, &mut ends);
            let spans = starts.iter().zip(&ends).skip(bundle * BUNDLE);
            points.extend(spans.filter(|(start, end)| start == end).map(|(&start, _)| start));
        }
        let (starts, ends) = batch::join(len, || Buckets::new(starts), || Buckets::new(ends));
        Self { layout, starts, ends, points: Buckets::new(points) }
    }

    /// The count for each of a bundle of ranges. It goes through them three times, so that
    /// their waits for memory overlap.
    pub fn count(&self, placed: &[Range<u64>]) -> [u32; BUNDLE] {
        for range in placed {
            self.starts.prefetch_bucket(range.end);
            self.ends.prefetch_bucket(range.start);
        }
        for range in placed {
            self.starts.prefetch_values(range.end);
            self.ends.prefetch_values(range.start);
        }
        let mut counts = [0; BUNDLE];
        Cpu::detect().widely(
            #[inline(always)]
            || {
                for (count, range) in counts.iter_mut().zip(placed) {
                    *count = self.count_placed(range.clone()) as u32;
                }
            },
        );
        counts
    }

    #[inline(always)]
    fn count_placed(&self, Range { start, end }: Range<u64>) -> usize {
        // Empty spans at an empty range have ended without having started.
        let unstarted =
            if start == end { self.points.rank(end + 1) - self.points.rank(end) } else { 0 };
        self.starts.rank(end) + unstarted - self.ends.rank(start + 1)
    }
}
