//! Intervals in groups.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::{BUNDLE, Bundle, SpanLog};
use crate::Axis;
use crate::text::Strings;

/// A half-open interval in one group. [`Axis`] says what the positions stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// The group, numbered from 0 in order of first appearance.
    pub group: u32,
    /// The first position.
    pub start: i128,
    /// The position after the last; never below `start`.
    pub end: i128,
}

/// Half-open intervals in groups that never meet.
#[derive(Clone)]
pub struct Intervals {
    pub(crate) log: SpanLog,
    pub(crate) groups: Strings,
    pub(crate) axis: Axis,
}

impl Intervals {
    /// The records in file order.
    pub fn spans(&self) -> impl ExactSizeIterator<Item = Span> + Clone {
        self.log.iter()
    }

    /// The numbers of the bundles that the records lie in.
    #[doc(hidden)]
    pub fn bundles(&self) -> Range<usize> {
        0..self.log.len().div_ceil(BUNDLE)
    }

    /// The records from `BUNDLE * number` on, as far as a bundle holds them.
    #[doc(hidden)]
    pub fn bundle(&self, number: usize) -> Bundle {
        self.log.bundle(number)
    }

    /// The same with their whole positions.
    #[doc(hidden)]
    pub fn spans_of(&self, number: usize) -> Vec<Span> {
        self.log.spans_of(number)
    }

    /// The records in file order, with the groups laid one after another on a single line.
    /// Endpoints keep their order within a group, but not always their distances.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<u64>> + Clone {
        let Range { start: least, end: greatest } = self.extent();
        let line = self.line(least.min(0), greatest.max(0)).or_else(|| self.line(least, greatest));
        // Positions too far apart for 64 bits are replaced by their ranks.
        let ranks = if line.is_none() { self.ranks() } else { Arc::default() };
        self.spans().enumerate().map(
            #[inline(always)]
            move |(record, Span { group, start, end })| match line {
                Some((low, stride)) => {
                    let place = |at: i128| u64::from(group) * stride + (at - low) as u64;
                    place(start)..place(end)
                }
                None => ranks[2 * record].into()..ranks[2 * record + 1].into(),
            },
        )
    }

    /// `low` and the distance between groups, if a stretch `low..=high` for each fits in 64 bits.
    fn line(&self, low: i128, high: i128) -> Option<(i128, u64)> {
        let stride = u64::try_from(high - low + 1).ok()?;
        stride.checked_mul(self.groups.len() as u64).map(|_| (low, stride))
    }

    /// The rank of each start and of its end, in turn.
    fn ranks(&self) -> Arc<[u32]> {
        let ends = |span: Span| [(span.group, span.start), (span.group, span.end)];
        crate::value::ranks(self.spans().flat_map(ends)).into()
    }

    /// Whether [`ranges`](Self::ranges) come by start, zero-length ones first among equal starts.
    pub fn is_sorted(&self) -> bool {
        !self.log.outline().is_unsorted
    }

    /// From the least start to the greatest end, in any group.
    #[doc(hidden)]
    pub fn extent(&self) -> Range<i128> {
        self.log.outline().extent
    }

    /// The number of groups.
    #[doc(hidden)]
    pub fn group_count(&self) -> usize {
        self.groups.len()
    }

    /// The values that make up a group, joined by tabs. Panics if no record is in that group.
    pub fn group_name(&self, group: u32) -> &str {
        self.groups.get(group as usize)
    }

    /// What the positions of [`spans`](Self::spans) stand for.
    pub fn axis(&self) -> &Axis {
        &self.axis
    }
}

impl fmt::Debug for Intervals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Intervals")
            .field("len", &self.log.len())
            .field("groups", &self.groups.len())
            .field("sorted", &self.is_sorted())
            .finish_non_exhaustive()
    }
}
