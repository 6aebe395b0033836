//! The high parts of an Elias-Fano code.

use std::ops::Range;

use crate::{BitVector, Bits};

/// Numbers that never fall, in unary: for each number from 0 in turn, a one for each value that has
/// it, and then a zero. The values with the same number are its *bucket*.
#[derive(Clone)]
pub(crate) struct Highs {
    pub bits: BitVector,
}

crate::mappable!(Highs { bits });

impl Highs {
    /// `last` is the greatest of `highs`.
    pub fn new(highs: impl ExactSizeIterator<Item = u64>, last: u64) -> Self {
        let mut bits = Bits::zeros(highs.len() + last as usize + 1);
        highs.enumerate().for_each(|(index, high)| bits.set(index + high as usize));
        Self { bits: bits.into() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.bits.count_ones()
    }

    /// The indices of the values whose high part is `high`. It is empty and at the end if all are less.
    #[inline(always)]
    pub fn bucket(&self, high: u64) -> Range<usize> {
        if high >= (self.bits.len() - self.len()) as u64 {
            return self.len()..self.len();
        }
        let high = high as usize;
        let position = if high == 0 { 0 } else { self.bits.select0(high - 1) + 1 };
        let first = position - high;
        match !self.bits.words()[position / 64] >> (position % 64) {
            0 => first..self.bits.select0(high) - high,
            rest => first..first + rest.trailing_zeros() as usize,
        }
    }
}

/// The first index of `bucket` whose low part is not below `low`, or else its end.
#[inline(always)]
pub(crate) fn search(mut bucket: Range<usize>, low: u64, low_at: impl Fn(usize) -> u64) -> usize {
    while !bucket.is_empty() {
        let middle = bucket.start.midpoint(bucket.end);
        if low_at(middle) < low {
            bucket.start = middle + 1;
        } else {
            bucket.end = middle;
        }
    }
    bucket.start
}
