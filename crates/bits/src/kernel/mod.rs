//! The scans that dominate neighbour queries, once portable and once for each vector width.

#[cfg(target_arch = "x86_64")]
pub(crate) mod avx2;
#[cfg(target_arch = "x86_64")]
pub(crate) mod avx512;
mod portable;
mod spare;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "x86_64")]
mod vector;

use std::ops::Range;

use self::portable::POSITIONS;
pub(crate) use self::portable::{Portable, byte_counts};
use self::spare::Spare;
use crate::BlockPacked;
use crate::internal::BLOCK;
use crate::word::field;

/// Plain values that a kernel filters at once.
pub const GROUP: usize = 32;

/// Work to be compiled once for each [`Kernel`] and run by [`Cpu::run`](crate::internal::Cpu::run).
///
/// Mark `run` and what it calls `#[inline(always)]`: only inlined code gets the wide instructions.
pub trait Job {
    /// What the work yields.
    type Output;
    /// Does the work.
    fn run(self, kernel: impl Kernel) -> Self::Output;
}

mod sealed {
    pub trait Sealed {}
}

/// Operations on a whole block at once. The default bodies are the portable ones.
pub trait Kernel: Copy + sealed::Sealed {
    /// The values of a block; those past the array's end are zero.
    #[inline(always)]
    fn unpack(self, array: &BlockPacked, block: usize) -> [u32; BLOCK] {
        let (words, width) = array.block(block);
        std::array::from_fn(|i| field(words, i * width, width))
    }

    /// A mask with bit `i` set where value `i` of the block, plus `i`, is at least `threshold`.
    #[inline(always)]
    fn at_least(self, array: &BlockPacked, block: usize, threshold: u32) -> u64 {
        let (words, width) = array.block(block);
        if width <= portable::NARROW_WIDTH {
            return portable::narrow_at_least(words, width, threshold);
        }
        (0..BLOCK).fold(0, |mask, i| {
            let value = field(words, i * width, width);
            mask | u64::from(value.wrapping_add(i as u32) >= threshold) << i
        })
    }

    /// Appends `first + i` for each set bit `i` of `mask`, ascending.
    #[inline(always)]
    fn append_ones(self, mask: u64, first: u32, out: &mut Vec<u32>) {
        let counts = byte_counts(mask).to_le_bytes();
        out.append_prefixes(mask.to_le_bytes().into_iter().enumerate().map(|(at, byte)| {
            let first = first.wrapping_add(8 * at as u32);
            (POSITIONS[usize::from(byte)].map(|i| first.wrapping_add(i)), counts[at].into())
        }));
    }

    /// [`append_ones`](Self::append_ones) for a mask whose bits are likely to lie within sixteen
    /// places.
    #[inline(always)]
    fn append_cluster(self, mut mask: u64, first: u32, out: &mut Vec<u32>) {
        out.append_with(mask.count_ones() as usize, || {
            let i = mask.trailing_zeros();
            mask &= mask - 1;
            first + i
        });
    }

    /// Appends every number in `range`.
    #[inline(always)]
    fn append_range(self, mut range: Range<u32>, out: &mut Vec<u32>) {
        out.append_with(range.len(), || {
            range.start += 1;
            range.start - 1
        });
    }

    /// Appends the `values` whose bits are set in `mask`.
    #[inline(always)]
    fn append_chosen(self, values: &[u32; GROUP], mask: u32, out: &mut Vec<u32>) {
        if mask == 0 {
            return;
        }
        let counts = byte_counts(mask.into()).to_le_bytes();
        out.append_prefixes(mask.to_le_bytes().into_iter().enumerate().map(|(at, byte)| {
            let chosen = POSITIONS[usize::from(byte)].map(|i| values[8 * at + i as usize % 8]);
            (chosen, counts[at].into())
        }));
    }

    /// A mask of the `values` that lie in `range`.
    #[inline(always)]
    fn within(self, values: &[u32; GROUP], range: Range<u32>) -> u32 {
        portable::mask_of(values, |value| value.wrapping_sub(range.start) < range.len() as u32)
    }

    /// A mask of the `values` that are at least `threshold`.
    #[inline(always)]
    fn shorts_at_least(self, values: &[u16; GROUP], threshold: u16) -> u32 {
        portable::mask_of(values, |value| value >= threshold)
    }

    /// Follows the running maximum `highest` through `values`, whose indices begin at `first`.
    #[inline(always)]
    fn rises(self, values: &[u32; BLOCK], first: u32, highest: &mut u32) -> Rises {
        let mut found = Rises::default();
        for (i, &value) in values.iter().enumerate() {
            found.places |= u64::from(value > *highest) << i;
            *highest = value.max(*highest);
            found.fixed |= u64::from(*highest == first.wrapping_add(i as u32)) << i;
        }
        found
    }

    /// Each count as a one followed by that many zeros, and the length of it all. The bits are
    /// right if that is at most 64.
    #[inline(always)]
    fn unary(self, counts: &[u32; 16]) -> (u64, u32) {
        counts
            .iter()
            .fold((0, 0), |(bits, at), count| (bits | 1_u64.wrapping_shl(at), at + 1 + count))
    }
}

/// What a running maximum does in a block.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rises {
    /// A mask of the places where it rises.
    pub places: u64,
    /// A mask of the places where it equals the index.
    pub fixed: u64,
}
