//! The kernel for any processor. It treats a word as a short vector, and shapes its loops so that
//! the compiler can use whatever vectors the target always has.

use super::{GROUP, Kernel, sealed};
use crate::word::{low_bits, words_at};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

impl sealed::Sealed for Portable {}
impl Kernel for Portable {}

/// The widest value that leaves the top bit of a 16-bit lane free when an index is added to it.
pub(super) const NARROW_WIDTH: usize = 14;
/// A one in each 16-bit lane.
const LANES: u64 = 0x0001_0001_0001_0001;

/// By byte: the positions of its set bits, and then zeros.
pub(super) static POSITIONS: [[u32; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut at = 0_usize;
    while at < 8 * 256 {
        let (byte, bit) = (at / 8, at % 8);
        if byte >> bit & 1 == 1 {
            table[byte][(byte & ((1 << bit) - 1)).count_ones() as usize] = bit as u32;
        }
        at += 1;
    }
    table
};

/// The four values of `width` bits at the bottom of `packed`, each in a 16-bit lane.
#[inline(always)]
fn spread(packed: u64, width: usize) -> u64 {
    let pair = low_bits(2 * width);
    let halves = packed & pair | (packed & pair << (2 * width)) << (32 - 2 * width);
    let firsts = low_bits(width) * (1 << 32 | 1);
    halves & firsts | (halves & firsts << width) << (16 - width)
}

/// [`Kernel::at_least`] on a block of at most [`NARROW_WIDTH`] bits, eight values at a time.
///
/// The lane of value `i` is given `value + i + 2^15 - threshold`, so that its top bit is the answer.
#[inline(always)]
pub(super) fn narrow_at_least(words: &[u64], width: usize, threshold: u32) -> u64 {
    let bias = (0x8000 - u64::from(threshold.min(0x8000))) * LANES + 0x0003_0002_0001_0000;
    let tops =
        |packed, first: usize| (spread(packed, width) + bias + first as u64 * LANES) & LANES << 15;
    let mut mask = 0;
    for eighth in 0..8 {
        let [low] = words_at(words, eighth * width);
        let [high] = words_at(words, eighth * width + width / 2);
        let both = tops(low, 8 * eighth) >> 4 | tops(high >> (width % 2 * 4), 8 * eighth + 4);
        // The product lines the eight bits up in its top byte.
        mask = mask >> 8 | both.wrapping_mul(0x0000_2000_4000_8001) & 0xff << 56;
    }
    mask
}

/// A mask of the `values` that pass `test`.
#[inline(always)]
pub(super) fn mask_of<T: Copy>(values: &[T; GROUP], test: impl Fn(T) -> bool) -> u32 {
    let flags: [u8; GROUP] = std::array::from_fn(|i| test(values[i]).into());
    // The product lines the eight flags up in its top byte.
    let byte =
        |flags: &[u8; 8]| u64::from_le_bytes(*flags).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    flags.as_chunks().0.iter().rfold(0, |mask, flags| mask << 8 | byte(flags) as u32)
}

/// The number of set bits in each byte of `word`.
#[inline(always)]
pub(crate) fn byte_counts(word: u64) -> u64 {
    const BYTES: u64 = 0x0101_0101_0101_0101;
    let pairs = word - (word >> 1 & (0x55 * BYTES));
    let nibbles = (pairs & (0x33 * BYTES)) + (pairs >> 2 & (0x33 * BYTES));
    (nibbles + (nibbles >> 4)) & (0x0f * BYTES)
}
