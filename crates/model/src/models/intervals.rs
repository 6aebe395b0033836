//! Intervals in groups.

use std::ops::Range;
use std::sync::Arc;

use tersegraph_values::{Strings, debug_with};

use super::SpanLog;
use crate::place::GroupLayout;
use crate::{Axis, ranks};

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

    /// The records in file order, with the groups laid one after another on a single line.
    /// Endpoints keep their order within a group, but not always their distances.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<u64>> + Clone {
        let layout = GroupLayout::keeping_zero(self);
        // Positions too far apart for 64 bits are replaced by their ranks.
        let ranks = if layout.is_none() { self.ranks() } else { Arc::default() };
        self.spans().enumerate().map(
            #[inline(always)]
            move |(record, Span { group, start, end })| match &layout {
                Some(layout) => layout.place(group, start..end),
                None => ranks[2 * record].into()..ranks[2 * record + 1].into(),
            },
        )
    }

    /// The rank of each start and of its end, in turn.
    fn ranks(&self) -> Arc<[u32]> {
        let ends = |span: Span| [(span.group, span.start), (span.group, span.end)];
        ranks(self.spans().flat_map(ends)).into()
    }

    /// Whether [`ranges`](Self::ranges) come by start, zero-length ones first among equal starts.
    pub fn is_sorted(&self) -> bool {
        !self.log.outline().is_unsorted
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

debug_with!(Intervals, self => len: self.log.len(), groups: self.groups.len(), sorted: self.is_sorted());

/// The names of the groups of `intervals`, by number.
pub fn group_names(intervals: &Intervals) -> &Strings {
    &intervals.groups
}

/// Spans in so many `groups`, with no names and no axis. Each `None` is to meet nothing, so it becomes
/// an empty span in one further group.
pub fn bare_intervals(
    groups: u32,
    spans: impl Iterator<Item = Option<(u32, Range<i128>)>>,
) -> Intervals {
    let mut log = SpanLog::default();
    for (group, span) in spans.map(|span| span.unwrap_or((groups, 0..0))) {
        log.push(group, span.start, span.end);
    }
    Intervals { log, groups: (0..=groups).map(|_| "").collect(), axis: Axis::unlabelled() }
}
