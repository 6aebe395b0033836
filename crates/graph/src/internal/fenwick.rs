//! Prefix sums of an array that changes.

use std::ops::AddAssign;

/// A Fenwick tree: adds to one element of an array, or sums a prefix of it, in O(log n).
///
/// Adding 1 at each value of a multiset makes `prefix_sum(x)` the number of values below `x`.
#[derive(Debug)]
pub struct Fenwick<T>(Vec<T>);

impl<T: Copy + Default + AddAssign> Fenwick<T> {
    /// An array of `len` zeros.
    pub fn new(len: usize) -> Self {
        Self(vec![T::default(); len])
    }

    /// Adds `amount` to the element at `index`. An index past the end is ignored.
    pub fn add(&mut self, mut index: usize, amount: T) {
        while let Some(total) = self.0.get_mut(index) {
            *total += amount;
            index |= index + 1;
        }
    }

    /// The sum of the elements before `end`, which may lie past the end of the array.
    pub fn prefix_sum(&self, end: usize) -> T {
        let mut end = end.min(self.0.len());
        let mut total = T::default();
        while end > 0 {
            total += self.0[end - 1];
            end &= end - 1;
        }
        total
    }
}
