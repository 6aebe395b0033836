//! Integers with a width for each block.

use std::fmt;

use crate::internal::Buffer;
use crate::word::{field, width_of};

/// Values in a block. At 64 a block of width `w` is exactly `w` words and a scan's result is one
/// word; larger blocks save directory space, but one large value then widens more of the others.
pub const BLOCK: usize = 64;

/// Words after the last block, so that a vector load from inside any block stays in bounds.
const PADDING: usize = 8;

/// An array of integers, packed with a width for each block of 64.
///
/// A value takes half a bit more than the width of the largest in its block. A read takes two
/// dependent loads; vector instructions scan a block at once.
///
/// ```
/// let values: tersegraph_bits::BlockPacked = (0..1000).map(|i| if i < 64 { 1 << 20 } else { 3 }).collect();
/// assert_eq!((values.get(0), values.get(999)), (1 << 20, 3));
/// assert!(values.heap_size() < 600);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct BlockPacked {
    words: Buffer<u64>,
    /// The first word of each block, and the end of the last: differences are widths.
    offsets: Buffer<u32>,
    len: usize,
}

crate::mappable!(BlockPacked { words, offsets, len });
crate::impl_debug!(BlockPacked, self => self.len);

impl BlockPacked {
    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number of blocks; the last may be partly filled.
    #[inline]
    pub fn block_count(&self) -> usize {
        self.offsets.len() - 1
    }

    #[inline(always)]
    fn locate(&self, block: usize) -> (usize, usize) {
        let (next, first) = (self.offsets[block + 1], self.offsets[block]);
        (first as usize, (next - first) as usize)
    }

    /// The words from a block's first onwards, and its width.
    #[inline(always)]
    pub(crate) fn block(&self, block: usize) -> (&[u64], usize) {
        let (first, width) = self.locate(block);
        (&self.words[first..], width)
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        assert!(index < self.len, "index out of range");
        let (first, width) = self.locate(index / BLOCK);
        field(&self.words, 64 * first + index % BLOCK * width, width)
    }

    /// Starts to load the value at `index`, if there is one.
    #[inline]
    pub fn prefetch(&self, index: usize) {
        if index < self.len {
            let (first, width) = self.locate(index / BLOCK);
            crate::baseline::prefetch(&self.words, first + index % BLOCK * width / 64);
        }
    }

    /// The values in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u32> + DoubleEndedIterator + Clone + '_ {
        (0..self.len).map(|index| self.get(index))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.words) + size_of_val(&*self.offsets)
    }
}

impl FromIterator<u32> for BlockPacked {
    fn from_iter<I: IntoIterator<Item = u32>>(values: I) -> Self {
        let mut builder = BlockPackedBuilder::default();
        let (mut block, mut filled) = ([0; BLOCK], 0);
        for value in values {
            block[filled] = value;
            filled += 1;
            if filled == BLOCK {
                builder.push(&block);
                filled = 0;
            }
        }
        builder.push(&block[..filled]);
        builder.finish()
    }
}

/// Builds a [`BlockPacked`] a block at a time.
#[derive(Default)]
pub struct BlockPackedBuilder {
    words: Vec<u64>,
    offsets: Vec<u32>,
    len: usize,
}

impl fmt::Debug for BlockPackedBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BlockPackedBuilder").field("len", &self.len).finish_non_exhaustive()
    }
}

impl BlockPackedBuilder {
    /// Appends `values`.
    ///
    /// # Panics
    /// If the values appended so far end inside a block.
    pub fn push(&mut self, values: &[u32]) {
        assert!(self.len.is_multiple_of(BLOCK), "the last block is closed");
        let (blocks, rest) = values.as_chunks();
        blocks.iter().for_each(|block| self.push_block(block));
        if !rest.is_empty() {
            self.push_block(&std::array::from_fn(|i| rest.get(i).copied().unwrap_or(0)));
        }
        self.len += values.len();
    }

    fn push_block(&mut self, values: &[u32; BLOCK]) {
        // No width is zero, so that a saved array's length is bounded by its size.
        let width = width_of(values.iter().fold(1, |all, value| all | value)) as usize;
        self.offsets.push(self.words.len() as u32);
        let (mut pending, mut filled) = (0_u64, 0);
        let mut put = |bits: u64, count: usize| {
            pending |= bits << filled;
            filled += count;
            if filled >= 64 {
                self.words.push(pending);
                filled -= 64;
                pending = bits >> 1 >> (count - filled - 1);
            }
        };
        if width <= 16 {
            for four in values.as_chunks::<4>().0 {
                put(
                    four.iter().rfold(0, |bits, &value| bits << width | u64::from(value)),
                    4 * width,
                );
            }
        } else {
            values.iter().for_each(|&value| put(value.into(), width));
        }
    }

    /// The finished array.
    pub fn finish(mut self) -> BlockPacked {
        self.offsets.push(u32::try_from(self.words.len()).expect("at most 2^32 values"));
        self.words.reserve_exact(PADDING);
        self.words.extend([0; PADDING]);
        BlockPacked { words: self.words.into(), offsets: self.offsets.into(), len: self.len }
    }
}

#[cfg(feature = "serde")]
mod saved {
    use std::borrow::Cow;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    use super::{BLOCK, BlockPacked, BlockPackedBuilder, PADDING, field};

    #[derive(Serialize, Deserialize)]
    struct Saved<'a> {
        len: u32,
        widths: Vec<u8>,
        words: Cow<'a, [u64]>,
    }

    impl Serialize for BlockPacked {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let widths = self.offsets.windows(2).map(|pair| (pair[1] - pair[0]) as u8).collect();
            let words = self.words[..self.words.len() - PADDING].into();
            let len = u32::try_from(self.len).map_err(serde::ser::Error::custom)?;
            Saved { len, widths, words }.serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for BlockPacked {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let Saved { len, widths, words } = Saved::deserialize(deserializer)?;
            let len = len as usize;
            if widths.len() != len.div_ceil(BLOCK)
                || !widths.iter().all(|width| (1..=32).contains(width))
                || widths.iter().map(|&width| usize::from(width)).sum::<usize>() != words.len()
            {
                return Err(D::Error::custom("packed blocks do not fill their words"));
            }
            let mut offsets = Vec::with_capacity(widths.len() + 1);
            offsets.extend(
                widths
                    .iter()
                    .scan(0, |end, &width| Some(std::mem::replace(end, *end + u32::from(width)))),
            );
            let array = BlockPackedBuilder { words: words.into_owned(), offsets, len }.finish();
            if !len.is_multiple_of(BLOCK) {
                let (words, width) = array.block(len / BLOCK);
                if (len % BLOCK..BLOCK).any(|i| field(words, i * width, width) != 0) {
                    return Err(D::Error::custom("the last packed block has values past its end"));
                }
            }
            Ok(array)
        }
    }
}
