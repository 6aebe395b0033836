//! What the block-scanning layouts share.

use std::ops::Range;

use tersegraph_bits::BlockPacked;
use tersegraph_bits::internal::{BLOCK, Cpu, Job, Kernel, ones};

/// [`Kernel::at_least`] as a job of its own, for lazy iterators.
pub(crate) struct AtLeast<'a>(pub &'a BlockPacked, pub usize, pub u32);

impl Job for AtLeast<'_> {
    type Output = u64;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> u64 {
        kernel.at_least(self.0, self.1, self.2)
    }
}

/// The largest of each block's values, each plus its index, capped at `u32::MAX`.
pub(crate) fn block_maxima(array: &BlockPacked) -> Vec<u32> {
    struct Maxima<'a>(&'a BlockPacked);

    impl Job for Maxima<'_> {
        type Output = Vec<u32>;

        #[inline(always)]
        fn run(self, kernel: impl Kernel) -> Vec<u32> {
            let mut maxima = vec![0; self.0.block_count()];
            for (block, max) in maxima.iter_mut().enumerate() {
                for (i, value) in kernel.unpack(self.0, block).into_iter().enumerate() {
                    *max = value.saturating_add((block * BLOCK + i) as u32).max(*max);
                }
            }
            maxima
        }
    }

    Cpu::detect().run(Maxima(array))
}

/// The blocks that meet `range`.
#[inline(always)]
pub(crate) fn blocks_of(range: &Range<usize>) -> Range<usize> {
    range.start / BLOCK..range.end.div_ceil(BLOCK)
}

/// The set bits of `mask(block)` as indices, for those of `blocks` that `first_of` leads to. It is
/// given the blocks that remain, of which there is at least one.
#[inline]
pub(crate) fn hits(
    mut blocks: Range<usize>,
    first_of: impl Fn(Range<usize>) -> Option<usize> + Clone,
    mask: impl Fn(usize) -> u64 + Clone,
) -> impl Iterator<Item = u32> + Clone {
    let found = std::iter::from_fn(move || {
        let block = first_of(blocks.next()?..blocks.end);
        blocks.start = block.map_or(blocks.end, |block| block + 1);
        block
    });
    found.flat_map(move |block| ones(mask(block)).map(move |i| (block * BLOCK + i) as u32))
}
