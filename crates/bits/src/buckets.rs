//! Plain values, sorted just enough to rank.

use std::fmt;

use crate::baseline::prefetch;
use crate::internal::summary;

/// Values that a rank compares without a branch. Buckets hold two to four on average.
const WINDOW: usize = 8;

/// A multiset of 64-bit values that says how many lie below a bound, for when speed matters and
/// space does not.
///
/// It takes about 76 bits a value. Values are grouped by their high bits, in order within a bucket
/// only if that outgrows the window. A rank takes O(1) where values are spread evenly, and O(log n)
/// at worst.
#[derive(Clone)]
pub struct Buckets {
    /// Followed by a window of padding.
    values: Vec<u64>,
    /// Where each bucket begins, and then the number of values.
    firsts: Vec<u32>,
    least: u64,
    shift: u32,
}

impl Buckets {
    /// Takes fewer than 2^32 `values`, in any order, in O(n) if they are spread evenly.
    pub fn new(mut values: Vec<u64>) -> Self {
        let len = u32::try_from(values.len()).expect("fewer than 2^32 values");
        let least = values.iter().copied().min().unwrap_or(0);
        let spread = values.iter().copied().max().unwrap_or(0) - least;
        let shift = (u64::BITS - (spread / u64::from(len / 2).max(1)).leading_zeros()).min(63);
        let bucket = |value: u64| ((value - least) >> shift) as usize;

        // Entry `bucket + 1` ends up as the bucket's first slot, and is then its next free one.
        let mut firsts = vec![0_u32; (spread >> shift) as usize + 3];
        values.iter().for_each(|&value| firsts[bucket(value) + 2] += 1);
        (1..firsts.len()).for_each(|at| firsts[at] += firsts[at - 1]);
        if values.is_sorted() {
            firsts.remove(0);
        } else {
            let mut grouped = vec![0; values.len() + WINDOW];
            for &value in &values {
                let slot = &mut firsts[bucket(value) + 1];
                grouped[*slot as usize] = value;
                *slot += 1;
            }
            firsts.pop();
            for bounds in firsts.windows(2).filter(|bounds| bounds[1] - bounds[0] > WINDOW as u32) {
                grouped[bounds[0] as usize..bounds[1] as usize].sort_unstable();
            }
            values = grouped;
        }
        values.truncate(len as usize);
        values.extend([u64::MAX; WINDOW]);
        Self { values, firsts, least, shift }
    }

    #[inline(always)]
    fn bucket(&self, bound: u64) -> usize {
        (bound.saturating_sub(self.least) >> self.shift).min(usize::MAX as u64 - 2) as usize
    }

    /// Starts to load the first of the two things that the rank of `bound` reads.
    #[inline(always)]
    pub fn prefetch_bucket(&self, bound: u64) {
        prefetch(&self.firsts, self.bucket(bound));
    }

    /// Reads the first, and starts to load the second.
    #[inline(always)]
    pub fn prefetch_values(&self, bound: u64) {
        if let Some(&first) = self.firsts.get(self.bucket(bound)) {
            prefetch(&self.values, first as usize);
            prefetch(&self.values, first as usize + WINDOW - 1);
        }
    }

    /// The number of values below `bound`.
    #[inline(always)]
    pub fn rank(&self, bound: u64) -> usize {
        let bucket = self.bucket(bound);
        let Some(&[first, end]) = self.firsts.get(bucket..bucket + 2) else {
            return self.values.len() - WINDOW;
        };
        let (first, end) = (first as usize, end as usize);
        if end - first > WINDOW {
            return first + self.values[first..end].partition_point(|&value| value < bound);
        }
        // What the window holds past the bucket is in later ones, and so not below the bound.
        let window = &self.values[first..first + WINDOW];
        first + window.iter().map(|&value| borrow(value, bound)).sum::<u64>() as usize
    }
}

/// 1 if `a < b`, and else 0. Baseline x86-64 has these vector operations, but no 64-bit compare.
#[inline(always)]
fn borrow(a: u64, b: u64) -> u64 {
    (!a & b | !(a ^ b) & a.wrapping_sub(b)) >> 63
}

impl fmt::Debug for Buckets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = size_of_val(&*self.values) + size_of_val(&*self.firsts);
        summary(f, "Buckets", self.values.len() - WINDOW, bytes)
    }
}
