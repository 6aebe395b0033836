//! A plain string of bits.

use std::ops::Range;

use crate::word::{low_bits, ones, span_mask};

/// A plain, writable string of bits.
///
/// It takes one bit a bit, and a read or a write takes constant time.
///
/// ```
/// let mut bits = tersegraph_bits::Bits::zeros(2);
/// bits.push_field(0b101, 3);
/// assert_eq!((bits.len(), bits.get(2), bits.field(2, 3)), (5, true, 0b101));
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Bits {
    pub(crate) words: Vec<u64>,
    pub(crate) len: usize,
}

crate::impl_debug!(Bits, self => self.len);

impl Bits {
    /// `len` zeros.
    pub fn zeros(len: usize) -> Self {
        Self { words: vec![0; len.div_ceil(64)], len }
    }

    /// No bits, and room for `capacity`.
    pub fn with_capacity(capacity: usize) -> Self {
        Self { words: Vec::with_capacity(capacity.div_ceil(64)), len: 0 }
    }

    /// The first `len` bits of `words`, the lowest bit of a word first, filled up with zeros.
    pub fn from_words(mut words: Vec<u64>, len: usize) -> Self {
        words.resize(len.div_ceil(64), 0);
        if let Some(last) = words.last_mut() {
            *last &= span_mask((len - 1) / 64 * 64, 0..len);
        }
        Self { words, len }
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline]
    pub fn get(&self, index: usize) -> bool {
        assert!(index < self.len, "index out of range");
        self.words[index / 64] >> (index % 64) & 1 == 1
    }

    /// Sets the bit at `index` to one.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline]
    pub fn set(&mut self, index: usize) {
        assert!(index < self.len, "index out of range");
        self.words[index / 64] |= 1 << (index % 64);
    }

    /// Appends a bit.
    #[inline]
    pub fn push(&mut self, bit: bool) {
        if self.len.is_multiple_of(64) {
            self.words.push(0);
        }
        self.words[self.len / 64] |= u64::from(bit) << (self.len % 64);
        self.len += 1;
    }

    /// Appends `value` in `count` bits, the lowest first.
    ///
    /// # Panics
    /// If `count` is 64 or more, or `value` does not fit in that many bits.
    pub fn push_field(&mut self, value: u64, count: u32) {
        assert!(count < 64, "a field has at most 63 bits");
        assert!(value >> count == 0, "{value} does not fit in {count} bits");
        let (word, shift) = (self.len / 64, self.len % 64);
        self.len += count as usize;
        self.words.resize(self.len.div_ceil(64), 0);
        let wide = u128::from(value) << shift;
        for (word, part) in self.words[word..].iter_mut().zip([wide, wide >> 64]) {
            *word |= part as u64;
        }
    }

    /// The `count` bits from `index` on; those past the end are zero.
    ///
    /// # Panics
    /// If `count` is 64 or more.
    #[inline(always)]
    pub fn field(&self, index: usize, count: u32) -> u64 {
        assert!(count < 64, "a field has at most 63 bits");
        let word = |at: usize| u128::from(self.words.get(at).copied().unwrap_or(0));
        ((word(index / 64 + 1) << 64 | word(index / 64)) >> (index % 64)) as u64
            & low_bits(count as usize)
    }

    /// The bits, the lowest of a word first; those past the end are zero.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        8 * self.words.capacity()
    }

    /// The positions that hold `bit`, ascending.
    pub fn positions(&self, bit: bool) -> impl Iterator<Item = usize> + Clone + '_ {
        positions(&self.words, bit, 0..self.len)
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut all = Self::default();
        bits.into_iter().for_each(|bit| all.push(bit));
        all
    }
}

/// The positions in `span` at which `words` hold `bit`, ascending.
pub(crate) fn positions(
    words: &[u64],
    bit: bool,
    span: Range<usize>,
) -> impl Iterator<Item = usize> + Clone + '_ {
    let flip = if bit { 0 } else { u64::MAX };
    (span.start / 64..span.end.div_ceil(64)).flat_map(move |i| {
        ones((words[i] ^ flip) & span_mask(64 * i, span.clone())).map(move |bit| 64 * i + bit)
    })
}

#[cfg(feature = "serde")]
mod saved {
    use std::borrow::Cow;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    use super::Bits;

    #[derive(Serialize, Deserialize)]
    struct Saved<'a> {
        len: u32,
        words: Cow<'a, [u64]>,
    }

    impl Serialize for Bits {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let len = u32::try_from(self.len).map_err(serde::ser::Error::custom)?;
            Saved { len, words: (&self.words).into() }.serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for Bits {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let Saved { len, words } = Saved::deserialize(deserializer)?;
            let len = len as usize;
            if words.len() != len.div_ceil(64)
                || words.get(len / 64).is_some_and(|last| last >> (len % 64) != 0)
            {
                return Err(D::Error::custom("bits do not fill their words"));
            }
            Ok(Self { words: words.into_owned(), len })
        }
    }
}
