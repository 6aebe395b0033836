//! The part of a sorted input that is in memory, checked as it is read.

use std::mem::take;
use std::ops::Range;

use tersegraph_graph::{BuildError, MAX_VERTICES};

use super::sort::Order;

/// Consecutive intervals that have been read and have no length yet. A *place* is an index into it.
pub(super) struct Window<T> {
    pub starts: Vec<T>,
    pub ends: Vec<T>,
    /// The vertex at place 0.
    pub first: usize,
    /// Whether the input has run out, so that no start follows those here.
    pub is_last: bool,
    order: Order,
}

impl<T: Ord> Window<T> {
    pub fn new(order: Order) -> Self {
        Self { starts: Vec::new(), ends: Vec::new(), first: 0, is_last: false, order }
    }

    /// Reads until it holds `size` intervals, or the input runs out.
    // Inlined, the iterator is a local, and the copy from a slice uses vector registers.
    #[inline(always)]
    pub fn fill(
        &mut self,
        intervals: &mut impl Iterator<Item = Range<T>>,
        size: usize,
    ) -> Result<(), BuildError> {
        let checked = self.starts.len();
        // A pair of vectors extends both in one loop.
        let mut both = (take(&mut self.starts), take(&mut self.ends));
        both.extend(intervals.take(size - checked).map(|Range { start, end }| (start, end)));
        (self.starts, self.ends) = both;
        self.is_last = self.starts.len() < size;

        if self.first + self.starts.len() > MAX_VERTICES {
            return Err(BuildError::TooManyRecords);
        }
        if self.is_plainly_sound(checked) {
            return Ok(());
        }
        (checked..self.starts.len()).try_for_each(|place| self.check(place))
    }

    /// Whether an interval with this `end` may hold a start that has not been read.
    pub fn is_overhung_by(&self, end: &T) -> bool {
        !self.is_last && self.starts.last().is_some_and(|last| last < end)
    }

    /// Drops the first `count` intervals, but hands `keep` the vertex and the end of those at the
    /// rising `places`.
    pub fn slide(&mut self, count: usize, places: &[u32], mut keep: impl FnMut(u32, T)) {
        let mut ends = self.ends.drain(..count);
        let mut next = 0;
        for &place in places {
            let end =
                ends.nth((place - next) as usize).expect("the places are among those dropped");
            keep(self.first as u32 + place, end);
            next = place + 1;
        }
        self.starts.drain(..count);
        self.first += count;
    }

    /// Whether the intervals from place `from` on are in order and none is empty, as is usual.
    /// With no early exit, these loops use vector registers on plain numbers.
    fn is_plainly_sound(&self, from: usize) -> bool {
        let rising = |keys: &[T]| {
            let pairs = keys[from.saturating_sub(1)..].windows(2);
            pairs.fold(true, |all, pair| all & (pair[0] <= pair[1]))
        };
        let intervals = self.starts[from..].iter().zip(&self.ends[from..]);
        let none_empty = intervals.fold(true, |all, (start, end)| all & (start < end));
        none_empty && rising(&self.starts) && (self.order == Order::ByStart || rising(&self.ends))
    }

    /// Checks one interval, alone and against the one before it.
    #[inline(always)]
    fn check(&self, place: usize) -> Result<(), BuildError> {
        let record = self.first + place;
        let before = place.saturating_sub(1);
        let this = &self.starts[place]..&self.ends[place];
        let previous = &self.starts[before]..&self.ends[before];
        if this.is_empty() {
            if this.end < this.start {
                return Err(BuildError::EndBeforeStart { record });
            }
            if previous.start == this.start && !previous.is_empty() {
                return Err(BuildError::Unsorted { record });
            }
        }
        if this.start < previous.start {
            return Err(BuildError::Unsorted { record });
        }
        if self.order == Order::ByEnd && this.end < previous.end {
            return Err(if previous.start < this.start {
                BuildError::Nested { outer: record - 1, inner: record }
            } else {
                BuildError::Unsorted { record }
            });
        }
        Ok(())
    }
}
