//! Counts and sums below a threshold.

use std::ops::AddAssign;

/// An amount at each place, and the sum of those below a threshold, in O(log n): a Fenwick tree.
#[derive(Debug)]
pub struct Totals<T>(Vec<T>);

impl<T: Copy + Default + AddAssign> Totals<T> {
    /// Nothing at each place below `bound`.
    pub fn new(bound: usize) -> Self {
        Self(vec![T::default(); bound])
    }

    /// Adds `amount` at `place`, unless that is past the bound.
    pub fn add(&mut self, mut place: usize, amount: T) {
        while let Some(total) = self.0.get_mut(place) {
            *total += amount;
            place |= place + 1;
        }
    }

    /// The sum at the places below `threshold`.
    pub fn below(&self, threshold: usize) -> T {
        let mut end = threshold.min(self.0.len());
        let mut total = T::default();
        while end > 0 {
            total += self.0[end - 1];
            end &= end - 1;
        }
        total
    }
}

/// A multiset of numbers that counts those below a threshold in O(log n).
#[derive(Debug)]
pub struct Tally(Totals<u32>);

impl Tally {
    /// An empty multiset of numbers below `bound`.
    pub fn new(bound: usize) -> Self {
        Self(Totals::new(bound))
    }

    /// Adds `value`.
    pub fn add(&mut self, value: usize) {
        self.0.add(value, 1);
    }

    /// How many of the numbers lie below `threshold`.
    pub fn below(&self, threshold: usize) -> u32 {
        self.0.below(threshold)
    }
}
