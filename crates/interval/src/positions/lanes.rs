//! Groups, laid one after another along a single line.

use std::ops::Range;

use tersegraph_bits::internal::Buffer;

/// Free positions between two lanes: one just past each of them, for a range that lies outside.
const MARGIN: u64 = 2;

/// The stretch of the line that one group takes.
#[derive(Clone, Copy)]
struct Lane {
    group: u64,
    /// The group's least start.
    low: u64,
    /// Where `low` lies on the line.
    base: u64,
    /// Where the group's greatest end lies on the line.
    top: u64,
}

impl From<[u64; 4]> for Lane {
    #[inline(always)]
    fn from([group, low, base, top]: [u64; 4]) -> Self {
        Self { group, low, base, top }
    }
}

/// The lanes of the intervals so far.
#[derive(Default)]
pub(super) struct LanesBuilder(Vec<Lane>);

impl LanesBuilder {
    /// Puts the next interval on the line. `None` if it belongs before the current lane, or the
    /// line is full.
    #[inline]
    pub fn push(&mut self, group: u32, interval: Range<u64>) -> Option<Range<u64>> {
        let group = u64::from(group);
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

    pub fn finish(self) -> Lanes {
        Lanes(
            self.0
                .into_iter()
                .map(|Lane { group, low, base, top }| [group, low, base, top])
                .collect(),
        )
    }
}

/// The lanes of the groups that have intervals, ascending.
#[derive(Clone)]
pub(super) struct Lanes(Buffer<[u64; 4]>);

tersegraph_bits::mappable!(Lanes { 0 });

impl Lanes {
    /// Puts the `intervals` that made these lanes on the line again.
    pub fn place_all(
        &self,
        intervals: impl Iterator<Item = (u32, Range<u64>)>,
    ) -> impl Iterator<Item = Range<u64>> {
        let mut lanes = &self.0[..];
        intervals.map(move |(group, Range { start, end })| {
            lanes = &lanes[usize::from(Lane::from(lanes[0]).group < group.into())..];
            let Lane { low, base, .. } = lanes[0].into();
            start - low + base..end - low + base
        })
    }

    /// A range on the line that meets what `range` does in `group`, if that has any intervals.
    #[inline]
    pub fn on_line(&self, group: u32, range: Range<u64>) -> Option<Range<u64>> {
        assert!(range.start <= range.end, "the range ends before it starts");
        let group_of = |&lane: &[u64; 4]| Lane::from(lane).group;
        let lane = Lane::from(match self.0.get(group as usize) {
            // Groups are mostly numbered without gaps.
            Some(lane) if group_of(lane) == group.into() => *lane,
            _ => self.0[self.0.binary_search_by_key(&group.into(), group_of).ok()?],
        });
        let place = |at: u64| match at.checked_sub(lane.low) {
            Some(offset) => offset.saturating_add(lane.base).min(lane.top + 1),
            None => lane.base - 1,
        };
        Some(place(range.start)..place(range.end))
    }

    /// The group and the interval that [`LanesBuilder::push`] turned into `placed`.
    pub fn off_line(&self, placed: Range<u64>) -> (u32, Range<u64>) {
        let lane =
            Lane::from(self.0[self.0.partition_point(|&lane| Lane::from(lane).top < placed.start)]);
        let coordinate = |place: u64| place - lane.base + lane.low;
        (lane.group as u32, coordinate(placed.start)..coordinate(placed.end))
    }

    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.0)
    }
}
