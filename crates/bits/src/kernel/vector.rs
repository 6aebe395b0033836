//! What the two vector kernels share.

use crate::internal::BLOCK;

/// The widest value that a 32-bit lane holds at any bit offset within a byte.
pub(super) const LANE_WIDTH: usize = 25;

/// `mask` and `first` moved up to the lowest set bit, if the bits then fit in sixteen.
#[inline(always)]
pub(super) fn cluster(mask: u64, first: u32) -> Option<(u16, u32)> {
    let skipped = mask.trailing_zeros();
    Some((mask.wrapping_shr(skipped).try_into().ok()?, first.wrapping_add(skipped)))
}

/// The slots of the blocks that hold `count` values. There is always one, which spares a branch.
#[inline(always)]
pub(super) fn whole_blocks(count: usize) -> usize {
    (count.saturating_sub(1) / BLOCK + 1) * BLOCK
}
