//! The groups of a model, laid along one line.

use std::ops::Range;

use tersegraph_formats::Intervals;

use super::scale::Scale;
use crate::by_start::ByStart;

/// Lays the groups a stride apart.
#[derive(Clone)]
pub(crate) struct Line {
    scale: Scale,
    /// Above every position of a span, and 2 below the stride.
    beyond: u64,
}

impl Line {
    pub fn of(intervals: &Intervals) -> Self {
        Self::on(Scale::of(intervals), intervals)
    }

    pub(super) fn on(scale: Scale, intervals: &Intervals) -> Self {
        Self { beyond: scale.narrow(intervals.extent()).end + 1, scale }
    }

    #[inline(always)]
    fn stride(&self) -> u64 {
        self.beyond + 2
    }

    #[inline(always)]
    pub fn place(&self, group: u32, range: Range<i128>) -> Range<u64> {
        let Range { start, end } = self.scale.narrow(range);
        let base = u64::from(group) * self.stride();
        base + start.min(self.beyond)..base + end.min(self.beyond)
    }

    /// The spans of the model, placed and sorted.
    pub fn sort(&self, intervals: &Intervals) -> ByStart {
        let placed = intervals.spans().map(|span| self.place(span.group, span.start..span.end));
        ByStart::new(placed, self.beyond.into())
    }

    /// The group of a placed span, and its ends on the scale.
    #[inline]
    pub fn narrow_span(&self, placed: Range<u64>) -> (u32, Range<u64>) {
        let group = placed.start / self.stride();
        let base = group * self.stride();
        (group as u32, placed.start - base..placed.end - base)
    }

    /// The group of a placed span, and its ends in the model.
    #[inline]
    pub fn span(&self, placed: Range<u64>) -> (u32, Range<i128>) {
        let (group, narrow) = self.narrow_span(placed);
        (group, self.scale.widen(narrow))
    }
}
