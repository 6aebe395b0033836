//! From a model's 128-bit positions to the 64 bits of the index, keeping their order.

use std::ops::Range;

use tersegraph_formats::{Intervals, Span};

#[derive(Clone)]
pub(super) enum Scale {
    /// Positions count from this one, which lies just below all that are held.
    From(i128),
    /// They lie too far apart for that, so these, ascending, are numbered 1, 3, 5, ..., and what
    /// falls between two of them gets the even number.
    Ranks(Box<[i128]>),
}

impl Scale {
    /// The scale that only moves the positions, if there is room for it.
    pub fn without_ranks(intervals: &Intervals) -> Option<Self> {
        let Range { start: low, end: high } = intervals.extent();
        let groups = intervals.group_count().max(1);
        // The index lays the groups end to end, with a little room between them.
        let has_room = (high - low + 8).saturating_mul(groups as i128) <= u64::MAX.into();
        has_room.then_some(Self::From(low - 1))
    }

    pub fn of(intervals: &Intervals) -> Self {
        Self::without_ranks(intervals).unwrap_or_else(|| Self::of_ranks(intervals))
    }

    fn of_ranks(intervals: &Intervals) -> Self {
        let mut positions: Vec<_> =
            intervals.spans().flat_map(|span| [span.start, span.end]).collect();
        positions.sort_unstable();
        positions.dedup();
        Self::Ranks(positions.into())
    }

    /// The position that becomes 0, unless this is a scale of ranks.
    pub fn zero(&self) -> Option<i128> {
        if let Self::From(zero) = *self { Some(zero) } else { None }
    }

    /// A range that meets the same spans as `range`, which may lie anywhere.
    #[inline(always)]
    pub fn narrow(&self, range: Range<i128>) -> Range<u64> {
        let narrow = |at: i128| match self {
            Self::From(zero) => (at - zero).clamp(0, u64::MAX.into()) as u64,
            Self::Ranks(positions) => number_among(positions, at),
        };
        narrow(range.start)..narrow(range.end)
    }

    #[inline]
    pub fn narrow_span(&self, span: Span) -> (u32, Range<u64>) {
        (span.group, self.narrow(span.start..span.end))
    }

    /// The span that [`narrow`](Self::narrow) turned into `narrowed`.
    pub fn widen(&self, narrowed: Range<u64>) -> Range<i128> {
        let widen = |at: u64| match self {
            Self::From(zero) => zero + i128::from(at),
            Self::Ranks(positions) => positions[at as usize / 2],
        };
        widen(narrowed.start)..widen(narrowed.end)
    }

    pub fn heap_size(&self) -> usize {
        match self {
            Self::From(_) => 0,
            Self::Ranks(positions) => size_of_val(&**positions),
        }
    }
}

#[inline(never)]
fn number_among(positions: &[i128], at: i128) -> u64 {
    match positions.binary_search(&at) {
        Ok(rank) => 2 * rank as u64 + 1,
        Err(rank) => 2 * rank as u64,
    }
}
