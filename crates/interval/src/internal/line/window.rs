//! The part of a sorted input that is in memory, checked as it is read.

use std::mem::take;
use std::ops::Range;

use tersegraph_bits::internal::Cpu;
use tersegraph_graph::{BuildError, MAX_VERTICES};

use super::sort::Order;

/// Appends the next intervals to the starts and to the ends, until those hold just the given number
/// or the input runs out. It is asked for a multiple of 4,096 more.
pub trait Feed<T>: FnMut(&mut Vec<T>, &mut Vec<T>, usize) {}

impl<T, F: FnMut(&mut Vec<T>, &mut Vec<T>, usize)> Feed<T> for F {}

pub(super) fn feed_of<T>(mut intervals: impl Iterator<Item = Range<T>>) -> impl Feed<T> {
    // Inlined, the iterator is a local, and the copy from a slice uses vector registers.
    #[inline(always)]
    move |starts: &mut Vec<T>, ends: &mut Vec<T>, size: usize| {
        let more = intervals.by_ref().take(size - starts.len());
        // A pair of vectors extends both in one loop.
        let mut both = (take(starts), take(ends));
        both.extend(more.map(|Range { start, end }| (start, end)));
        (*starts, *ends) = both;
    }
}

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
    #[inline(always)]
    pub fn fill(&mut self, feed: &mut impl Feed<T>, size: usize) -> Result<(), BuildError> {
        let checked = self.starts.len();
        feed(&mut self.starts, &mut self.ends, size);
        self.is_last = self.starts.len() < size;

        if self.first + self.starts.len() > MAX_VERTICES {
            return Err(BuildError::TooManyRecords);
        }
        let is_plainly_sound = Cpu::detect().widely(
            #[inline(always)]
            || self.is_plainly_sound(checked),
        );
        if is_plainly_sound {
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
    #[inline(always)]
    fn is_plainly_sound(&self, from: usize) -> bool {
        let before = from.saturating_sub(1);
        all_pairs(&self.starts[from..], &self.ends[from..], T::lt)
            && is_rising(&self.starts[before..])
            && (self.order == Order::ByStart || is_rising(&self.ends[before..]))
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

#[inline(always)]
fn is_rising<T: Ord>(keys: &[T]) -> bool {
    all_pairs(keys, keys.get(1..).unwrap_or_default(), T::le)
}

/// With no early exit, this uses vector registers on plain numbers.
#[inline(always)]
fn all_pairs<T>(firsts: &[T], seconds: &[T], holds: impl Fn(&T, &T) -> bool) -> bool {
    let mut all = true;
    for (first, second) in firsts.iter().zip(seconds) {
        all &= holds(first, second);
    }
    all
}
