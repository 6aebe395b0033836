//! Counting numbers below a threshold.

/// A multiset of numbers that counts those below a threshold in O(log n): a Fenwick tree.
#[derive(Debug)]
pub struct Tally(Vec<u32>);

impl Tally {
    /// An empty multiset of numbers below `bound`.
    pub fn new(bound: usize) -> Self {
        Self(vec![0; bound])
    }

    /// Adds `value`.
    pub fn add(&mut self, mut value: usize) {
        while let Some(count) = self.0.get_mut(value) {
            *count += 1;
            value |= value + 1;
        }
    }

    /// How many of the numbers lie below `threshold`.
    pub fn below(&self, threshold: usize) -> u32 {
        let (mut end, mut count) = (threshold.min(self.0.len()), 0);
        while end > 0 {
            count += self.0[end - 1];
            end &= end - 1;
        }
        count
    }
}
