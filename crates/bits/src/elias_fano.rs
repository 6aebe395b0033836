//! A rising sequence with repeats.

use crate::Bits;
use crate::baseline::prefetch;
use crate::highs::{self, Highs};
use crate::internal::Buffer;

/// Low parts that a rank compares without a branch. A bucket holds one or two on average.
const WINDOW: usize = 4;
/// How far a guessed rank is off, typically.
const NEAR: usize = 32;

/// A sequence of 64-bit values that never falls, in an Elias-Fano code.
///
/// It takes about `2.2 + lg(range / len)` bits a value. A read takes one select, and a rank one
/// select and a search among the values with the same high part.
///
/// Both parts can be loaded ahead of a query, so that the cache misses of two ranks overlap, and both
/// can lie in a mapped file. `cargo xtask bench foundations` compares it with the code of vers-vecs.
///
/// ```
/// let offsets = tersegraph_bits::EliasFano::new(&[0, 4, 4, 9]);
/// assert_eq!((offsets.get(2), offsets.rank(5)), (4, 3));
/// ```
#[derive(Clone)]
pub struct EliasFano {
    /// What is coded is each value less this one, the first.
    least: u64,
    highs: Highs,
    /// `width` bits for each value, and then two words of padding.
    lows: Buffer<u64>,
    width: usize,
}

crate::mappable!(EliasFano { least, highs, lows, width });
crate::impl_debug!(EliasFano, self => self.len());

impl EliasFano {
    /// Encodes `values`.
    ///
    /// # Panics
    /// If a value is less than the one before it, or there are 2^32 - 3 or more.
    pub fn new(values: &[u64]) -> Self {
        assert!(values.is_sorted(), "values must not fall");
        let [least, greatest] = [values.first(), values.last()].map(|end| *end.unwrap_or(&0));
        let mut builder = EliasFanoBuilder::new(values.len(), least, greatest);
        values.iter().for_each(|&value| builder.push(value));
        builder.finish()
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.highs.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The low parts from that of `index` on, as many as fit in a word.
    #[inline(always)]
    fn lows_from(&self, index: usize) -> u64 {
        let bit = index * self.width;
        let pair = &self.lows[bit / 64..][..2];
        ((u128::from(pair[1]) << 64 | u128::from(pair[0])) >> (bit % 64)) as u64
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        assert!(index < self.len(), "index out of range");
        let high = (self.highs.bits.select1(index) - index) as u64;
        self.least + (high << self.width | self.lows_from(index) & low_mask(self.width))
    }

    /// The number of values below `value`.
    #[inline(always)]
    pub fn rank(&self, value: u64) -> usize {
        let coded = value.saturating_sub(self.least);
        let mask = low_mask(self.width);
        let low = coded & mask;
        let bucket = self.highs.bucket(coded >> self.width);
        if bucket.len() > WINDOW || WINDOW * self.width > 64 {
            return highs::search(bucket, low, |index| self.lows_from(index) & mask);
        }
        let lows = self.lows_from(bucket.start);
        let is_below = |at: usize| (at < bucket.len()) & (lows >> (at * self.width) & mask < low);
        bucket.start + (0..WINDOW).map(|at| usize::from(is_below(at))).sum::<usize>()
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.highs.bits.heap_size() + size_of_val(&*self.lows)
    }
}

/// Builds an [`EliasFano`] a value at a time, in the space of the result.
#[derive(Debug)]
pub struct EliasFanoBuilder {
    least: u64,
    highs: Bits,
    lows: Vec<u64>,
    width: usize,
    pushed: usize,
}

impl EliasFanoBuilder {
    /// A builder for `len` values from `least` to `greatest`.
    ///
    /// # Panics
    /// If there are 2^32 - 3 or more.
    pub fn new(len: usize, least: u64, greatest: u64) -> Self {
        assert!(len < u32::MAX as usize - 2, "too many values");
        let width = low_width(len, greatest - least);
        let highs = Bits::zeros(len + ((greatest - least) >> width) as usize + 1);
        Self { least, highs, lows: vec![0; (len * width).div_ceil(64) + 2], width, pushed: 0 }
    }

    /// Adds the next value, which must be in that range and not less than the last.
    #[inline]
    pub fn push(&mut self, value: u64) {
        let (coded, bit) = (value - self.least, self.pushed * self.width);
        self.highs.set(self.pushed + (coded >> self.width) as usize);
        let low = u128::from(coded & low_mask(self.width)) << (bit % 64);
        self.lows[bit / 64] |= low as u64;
        self.lows[bit / 64 + 1] = (low >> 64) as u64;
        self.pushed += 1;
    }

    /// The sequence, once all its values have been added.
    pub fn finish(self) -> EliasFano {
        let Self { least, highs, lows, width, .. } = self;
        EliasFano { least, highs: Highs { bits: highs.into() }, lows: lows.into(), width }
    }
}

#[inline(always)]
fn low_mask(width: usize) -> u64 {
    (1 << width) - 1
}

/// The least width that leaves no more buckets than values, and high parts that fit a bit vector.
fn low_width(len: usize, range: u64) -> usize {
    let buckets = len.min(u32::MAX as usize - len).max(2);
    (u64::BITS - (range / buckets as u64).leading_zeros()) as usize
}

/// What the other tersegraph crates need of [`EliasFano`] beyond its public methods.
pub trait EliasFanoExt {
    /// Starts to load what the [`rank`](EliasFano::rank) of `value` reads, and guesses that rank.
    fn prefetch_rank(&self, value: u64) -> usize;
}

impl EliasFanoExt for EliasFano {
    #[inline(always)]
    fn prefetch_rank(&self, value: u64) -> usize {
        let last = self.highs.bits.len() - self.len() - 1;
        let high = (value.saturating_sub(self.least) >> self.width).min(last as u64) as usize;
        let guess = self.highs.bits.prefetch_select0(high).saturating_sub(high).min(self.len());
        for index in [guess.saturating_sub(NEAR), guess + NEAR] {
            prefetch(&self.lows, index * self.width / 64);
        }
        guess
    }
}

#[cfg(test)]
mod tests {
    use super::low_width;

    #[test]
    fn the_high_parts_of_the_longest_sequences_fit() {
        for len in [1 << 31, 3 << 30, u32::MAX as usize - 3] {
            for range in [0, 1 << 31, 1 << 40, u64::MAX] {
                let buckets = (range >> low_width(len, range)) + 1;
                assert!(len as u64 + buckets <= u32::MAX.into(), "{len} values over {range}");
            }
        }
    }
}
