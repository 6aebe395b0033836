//! Unsorted intervals in the order of their vertices.

use std::cell::Cell;
use std::ops::Range;

use either::Either;
use tersegraph_graph::internal::sorting;
use tersegraph_model::Intervals;
use tersegraph_model::place::GroupLayout;

/// Intervals by start, empty ones first among equal starts, and otherwise as they were given. That
/// is the order of `IntervalGraph::from_intervals`, which must compare keys of any type to find it.
pub(crate) enum ByStart {
    Short(Vec<Numbered<u32>>),
    /// With 64-bit lengths, an entry takes 24 bytes and not 16.
    Long(Vec<Numbered<u64>>),
}

#[derive(Clone, Copy)]
pub(crate) struct Numbered<L> {
    start: u64,
    length: L,
    record: u32,
}

impl ByStart {
    /// Sorts the spans of `intervals`, as `layout` places them.
    pub fn new(intervals: &Intervals, layout: &GroupLayout) -> Self {
        let ranges = layout.place_all(intervals);
        if layout.longest() <= u32::MAX.into() {
            Self::Short(sort(ranges, |length| length as u32))
        } else {
            Self::Long(sort(ranges, |length| length))
        }
    }

    pub fn ranges(&self) -> impl Iterator<Item = Range<u64>> + Clone {
        match self {
            Self::Short(sorted) => Either::Left(sorted.iter().map(Numbered::range)),
            Self::Long(sorted) => Either::Right(sorted.iter().map(Numbered::range)),
        }
    }

    /// Appends the start and the end of each of `vertices`.
    pub fn append(&self, vertices: Range<usize>, starts: &mut Vec<u64>, ends: &mut Vec<u64>) {
        match self {
            Self::Short(sorted) => append(&sorted[vertices], starts, ends),
            Self::Long(sorted) => append(&sorted[vertices], starts, ends),
        }
    }

    /// The record of each vertex.
    pub fn records(&self) -> Vec<u32> {
        match self {
            Self::Short(sorted) => sorted.iter().map(|numbered| numbered.record).collect(),
            Self::Long(sorted) => sorted.iter().map(|numbered| numbered.record).collect(),
        }
    }
}

impl<L: Copy + Into<u64>> Numbered<L> {
    #[inline(always)]
    fn range(&self) -> Range<u64> {
        self.start..self.start + self.length.into()
    }
}

fn append<L: Copy + Into<u64>>(sorted: &[Numbered<L>], starts: &mut Vec<u64>, ends: &mut Vec<u64>) {
    starts.extend(sorted.iter().map(|numbered| numbered.start));
    ends.extend(sorted.iter().map(|numbered| numbered.range().end));
}

fn sort<L: Copy + Into<u64> + Send>(
    ranges: impl Iterator<Item = Range<u64>> + Clone,
    narrow: impl Fn(u64) -> L,
) -> Vec<Numbered<L>> {
    let any_empty = Cell::new(false);
    let numbered = ranges.enumerate().map(
        #[inline(always)]
        |(record, Range { start, end })| {
            if start == end {
                any_empty.set(true);
            }
            Numbered { start, length: narrow(end - start), record: record as u32 }
        },
    );
    let mut sorted = sorting::radix_sort(numbered, |numbered| numbered.start);
    if any_empty.get() {
        for tied in sorted.chunk_by_mut(|a, b| a.start == b.start) {
            tied.sort_by_key(|numbered| numbered.length.into() > 0);
        }
    }
    sorted
}
