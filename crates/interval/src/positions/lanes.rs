//! Groups, laid one after another along a single line.

use std::ops::Range;

/// Free positions between two lanes: one just past each of them, for a range that lies outside.
const MARGIN: u64 = 2;

/// The stretch of the line that one group takes.
#[derive(Clone, Copy)]
struct Lane {
    group: u32,
    /// The group's least start.
    low: u64,
    /// Where `low` lies on the line.
    base: u64,
    /// Where the group's greatest end lies on the line.
    top: u64,
}

/// The lanes of the groups that have intervals, ascending.
#[derive(Clone, Default)]
pub(super) struct Lanes(Vec<Lane>);

impl Lanes {
    /// Puts the next interval on the line. `None` if it belongs before the current lane, or the
    /// line is full.
    #[inline]
    pub fn push(&mut self, group: u32, interval: Range<u64>) -> Option<Range<u64>> {
        if self.0.last().is_none_or(|last| last.group < group) {
            let base = self.0.last().map_or(0, |last| last.top) + MARGIN;
            self.0.push(Lane { group, low: interval.start, base, top: base });
        }
        let lane = self.0.last_mut().filter(|lane| lane.group == group)?;
        let place = |at: u64| {
            let place = at.checked_sub(lane.low)?.checked_add(lane.base)?;
            (place < u64::MAX - MARGIN).then_some(place)
        };
        let placed = place(interval.start)?..place(interval.end)?;
        lane.top = lane.top.max(placed.end);
        Some(placed)
    }

    pub fn shrink_to_fit(&mut self) {
        self.0.shrink_to_fit();
    }

    /// A range on the line that meets what `range` does in `group`, if that has any intervals.
    #[inline]
    pub fn on_line(&self, group: u32, range: Range<u64>) -> Option<Range<u64>> {
        assert!(range.start <= range.end, "the range ends before it starts");
        let lane = match self.0.get(group as usize) {
            // Groups are mostly numbered without gaps.
            Some(lane) if lane.group == group => lane,
            _ => &self.0[self.0.binary_search_by_key(&group, |lane| lane.group).ok()?],
        };
        let place = |at: u64| match at.checked_sub(lane.low) {
            Some(offset) => offset.saturating_add(lane.base).min(lane.top + 1),
            None => lane.base - 1,
        };
        Some(place(range.start)..place(range.end))
    }

    /// The group and the interval that [`push`](Self::push) turned into `placed`.
    pub fn off_line(&self, placed: Range<u64>) -> (u32, Range<u64>) {
        let lane = self.0[self.0.partition_point(|lane| lane.top < placed.start)];
        let coordinate = |place: u64| place - lane.base + lane.low;
        (lane.group, coordinate(placed.start)..coordinate(placed.end))
    }

    pub fn heap_size(&self) -> usize {
        self.0.capacity() * size_of::<Lane>()
    }
}
