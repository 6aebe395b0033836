//! Arcs, held as intervals that may run past the end of their circle.

use super::{Intervals, Span, SpanLog};

/// Half-open arcs, each group on a circle of its own or on a line.
#[derive(Clone)]
pub struct Arcs {
    unrolled: Intervals,
    periods: Vec<Option<i128>>,
}

impl Arcs {
    /// Winds each group that has a period around its circle.
    pub(crate) fn wind(intervals: Intervals, periods: Vec<Option<i128>>) -> Self {
        let mut log = SpanLog::default();
        for Span { group, start, end } in intervals.spans() {
            let period = periods[group as usize];
            let from = period.map_or(start, |period| start.rem_euclid(period));
            log.push(group, from, from + (end - start).min(period.unwrap_or(i128::MAX)));
        }
        let mut unrolled = Intervals { log, ..intervals };
        // A period is measured with the positions, so it must fit their scale too.
        let longest = periods.iter().flatten().max().copied();
        unrolled.axis.largest =
            unrolled.log.largest().map(|largest| largest.max(longest.unwrap_or(0)));
        Self { unrolled, periods }
    }

    /// The records in file order: the group and the two ends, or `None` for the whole circle.
    ///
    /// The ends are reduced modulo the period. An end below its start wraps, and one equal to its
    /// start has no length.
    pub fn ends(&self) -> impl ExactSizeIterator<Item = (u32, Option<(i128, i128)>)> + Clone {
        self.unrolled.spans().map(|Span { group, start, end }| match self.period(group) {
            Some(period) if end - start == period => (group, None),
            Some(period) if end >= period => (group, Some((start, end - period))),
            _ => (group, Some((start, end))),
        })
    }

    /// The same records before their ends are reduced: on a circle each starts below the period and
    /// is at most a period long.
    pub fn unrolled(&self) -> &Intervals {
        &self.unrolled
    }

    /// The length of a group's circle, or `None` for a line. Panics if no record is in that group.
    pub fn period(&self, group: u32) -> Option<i128> {
        self.periods[group as usize]
    }
}

tersegraph_values::debug_with!(Arcs, self => len: self.unrolled.spans().len(), groups: self.periods.len());
