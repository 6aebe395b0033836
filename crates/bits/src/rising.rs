//! A sequence that never falls, read by index or by value.

use std::ops::Range;

#[cfg(feature = "serde")]
use crate::Bits;
use crate::Packed;
use crate::highs::{self, Highs};

/// A sequence that never falls, in an Elias-Fano code that is also searched by value.
///
/// It takes about `2.2 + lg(last / len)` bits a value; a dense sequence has no low part, and is
/// then plain unary. A read takes one select, and a rank one select and a search of one bucket.
///
/// It shares its high parts with [`EliasFano`](crate::EliasFano), and differs in what a chordal
/// graph's saved form fixes: the width, and low parts in a [`Packed`].
#[derive(Clone)]
pub struct Rising {
    highs: Highs,
    /// The low `shift` bits of each value; empty if `shift` is zero.
    lows: Packed,
    shift: u32,
}

crate::mappable!(Rising { highs, lows, shift });
crate::impl_debug!(Rising, self => self.len());

impl Rising {
    /// Encodes `values`, which must not fall.
    pub fn new<T: Copy + Into<u64>>(values: &[T]) -> Self {
        let last = values.last().map_or(0, |&value| value.into());
        // A single low bit would save too little to pay for reading it.
        let ratio = last / values.len().max(1) as u64;
        let shift = if ratio < 4 { 0 } else { ratio.ilog2().min(32) };
        let highs = Highs::new(values.iter().map(|&value| value.into() >> shift), last >> shift);
        let lows = values.iter().filter(|_| shift > 0);
        let lows = lows.map(|&value| (value.into() & !(u64::MAX << shift)) as u32).collect();
        Self { highs, lows, shift }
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

    /// The value at `index`, whose one stands at `position`.
    #[inline]
    fn value(&self, index: usize, position: usize) -> u64 {
        let low = if self.shift == 0 { 0 } else { self.lows.get(index) };
        ((position - index) as u64) << self.shift | u64::from(low)
    }

    /// The value at `index`.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        self.value(index, self.highs.bits.select1(index))
    }

    /// From the value at `index` to the next one, in a sequence of 32-bit offsets.
    #[inline]
    pub fn range(&self, index: usize) -> Range<u32> {
        let position = self.highs.bits.select1(index);
        let next = match self.highs.bits.words()[position / 64] >> (position % 64) >> 1 {
            0 => self.highs.bits.select1(index + 1),
            rest => position + 1 + rest.trailing_zeros() as usize,
        };
        self.value(index, position) as u32..self.value(index + 1, next) as u32
    }

    /// The number of values below `bound`.
    #[inline]
    pub fn rank(&self, bound: u64) -> u32 {
        let bucket = self.highs.bucket(bound >> self.shift);
        if self.shift == 0 {
            return bucket.start as u32;
        }
        let low = bound & !(u64::MAX << self.shift);
        highs::search(bucket, low, |index| self.lows.get(index).into()) as u32
    }

    /// The index whose [`range`](Self::range) holds `offset`.
    #[inline]
    pub fn range_holding(&self, offset: u32) -> u32 {
        self.rank(u64::from(offset) + 1) - 1
    }

    /// The values in order.
    pub fn iter(&self) -> impl Iterator<Item = u64> + '_ {
        let positions = self.highs.bits.positions(true, 0..self.highs.bits.len());
        positions.enumerate().map(|(index, position)| self.value(index, position))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.highs.bits.heap_size() + self.lows.heap_size()
    }
}

/// The parts of a [`Rising`] as they are saved, not yet checked.
#[cfg(feature = "serde")]
#[derive(Debug, serde::Serialize, serde::Deserialize)]
pub struct SavedRising {
    highs: Bits,
    lows: Packed,
    shift: u8,
}

#[cfg(feature = "serde")]
impl SavedRising {
    /// Copies the parts of `rising`.
    pub fn new(rising: &Rising) -> Self {
        Self {
            highs: rising.highs.bits.to_bits(),
            lows: rising.lows.clone(),
            shift: rising.shift as u8,
        }
    }

    /// The values, unless the parts do not fit together or the values fall.
    pub fn decode(&self) -> Option<Vec<u64>> {
        let mut values: Vec<u64> =
            (self.highs.positions(true).enumerate()).map(|(i, at)| (at - i) as u64).collect();
        if self.shift == 0 {
            return self.lows.is_empty().then_some(values);
        }
        if self.shift > 32
            || self.lows.width() > self.shift.into()
            || self.lows.len() != values.len()
        {
            return None;
        }
        for (value, low) in values.iter_mut().zip(self.lows.iter()) {
            *value = *value << self.shift | u64::from(low);
        }
        values.is_sorted().then_some(values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_sorted_vector_at_any_density() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (len, distinct, step) in
            [(0, 1, 1), (300, 2, 1), (300, 900, 1), (300, 900, 7), (400, 3, 5000)]
        {
            let mut values: Vec<u32> = (0..len).map(|_| step * rng.u32(0..distinct)).collect();
            values.sort_unstable();
            let rising = Rising::new(&values);
            assert!(rising.iter().eq(values.iter().map(|&value| value.into())));
            for (i, pair) in values.windows(2).enumerate() {
                assert_eq!((rising.get(i), rising.range(i)), (pair[0].into(), pair[0]..pair[1]));
            }
            for bound in 0..step * distinct + 70 {
                assert_eq!(
                    rising.rank(bound.into()) as usize,
                    values.partition_point(|&value| value < bound)
                );
            }
        }
    }
}
