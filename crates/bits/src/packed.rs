//! Integers of one width.

use crate::baseline::prefetch;
use crate::internal::Buffer;
use crate::word::{field, width_of};

/// An array of integers, packed at one width of 1 to 32 bits.
///
/// It takes `len * width` bits, and a read takes one load.
///
/// ```
/// let packed = tersegraph_bits::Packed::new(&[5, 0, 7]);
/// assert_eq!((packed.get(2), packed.width()), (7, 3));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Packed {
    /// Ends in a word of padding, for unaligned reads.
    words: Buffer<u64>,
    len: usize,
    width: u8,
}

crate::mappable!(Packed { words, len, width });
crate::impl_debug!(Packed, self => self.len);

impl Packed {
    /// Packs `values` at the width of the largest.
    pub fn new(values: &[u32]) -> Self {
        let all = values.iter().fold(0, |all, value| all | value);
        let width = width_of(all).max(1) as usize;
        let word_count = (values.len() * width).div_ceil(64) + 1;
        let mut words = Vec::with_capacity(word_count);
        let mut pending = 0_u64;
        let mut filled = 0;
        for &value in values {
            pending |= u64::from(value) << filled;
            filled += width;
            if filled >= 64 {
                words.push(pending);
                filled -= 64;
                pending = u64::from(value) >> (width - filled);
            }
        }
        words.push(pending);
        words.resize(word_count, 0);
        Self { words: words.into(), len: values.len(), width: width as u8 }
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bits that each value takes.
    pub fn width(&self) -> u32 {
        self.width.into()
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        assert!(index < self.len, "index out of range");
        self.get_in_range(index)
    }

    /// [`get`](Self::get) for a caller that has checked `index`.
    #[inline(always)]
    pub(crate) fn get_in_range(&self, index: usize) -> u32 {
        let width = usize::from(self.width);
        field(&self.words, index * width, width)
    }

    /// The values in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u32> + DoubleEndedIterator + Clone + '_ {
        (0..self.len).map(|index| self.get_in_range(index))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.words)
    }
}

impl FromIterator<u32> for Packed {
    fn from_iter<I: IntoIterator<Item = u32>>(values: I) -> Self {
        Self::new(&Vec::from_iter(values))
    }
}

/// What the other tersegraph crates need of [`Packed`] beyond its public methods.
pub trait PackedExt {
    /// Starts to load the values within a cache line or two of `index`.
    fn prefetch_around(&self, index: usize);

    /// Replaces each of `indices` by the value there.
    fn look_up(&self, indices: &mut [u32]);
}

impl PackedExt for Packed {
    #[inline(always)]
    fn prefetch_around(&self, index: usize) {
        const LINE: usize = 8;
        let first = (index * usize::from(self.width) / 64).wrapping_sub(2 * LINE);
        (0..5).for_each(|line| prefetch(&self.words, first.wrapping_add(line * LINE)));
    }

    #[inline]
    fn look_up(&self, indices: &mut [u32]) {
        let Self { words, width, len } = self;
        let width = usize::from(*width);
        for index in indices {
            debug_assert!((*index as usize) < *len);
            *index = field(words, *index as usize * width, width);
        }
    }
}

#[cfg(feature = "serde")]
mod saved {
    use std::borrow::Cow;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    use super::Packed;

    #[derive(Serialize, Deserialize)]
    struct Saved<'a> {
        len: u64,
        width: u8,
        words: Cow<'a, [u64]>,
    }

    impl Serialize for Packed {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let words = self.words[..self.words.len() - 1].into();
            Saved { len: self.len as u64, width: self.width, words }.serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for Packed {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let Saved { len, width, words } = Saved::deserialize(deserializer)?;
            let needed = len.checked_mul(width.into()).map(|bits| bits.div_ceil(64));
            if !(1..=32).contains(&width) || needed != Some(words.len() as u64) {
                return Err(D::Error::custom("packed integers do not fill their words"));
            }
            let mut words = words.into_owned();
            words.reserve_exact(1);
            words.push(0);
            Ok(Self {
                words: words.into(),
                len: usize::try_from(len).map_err(D::Error::custom)?,
                width,
            })
        }
    }
}
