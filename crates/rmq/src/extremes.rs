//! The extreme of each block, under either index that leads to the blocks with a hit.

use std::ops::Range;

use crate::MaxTree;
use crate::cartesian_tree::CartesianTree;

/// A key for each block, which finds the first block of a range whose key is at least a threshold.
#[derive(Clone)]
pub(crate) enum Extremes {
    /// O(log n) for a distant block, in few steps and little space.
    Wide(MaxTree),
    /// O(1) for each block of a listing. The box keeps the other variant as small as it is alone.
    Cartesian(Box<CartesianTree>),
}

tersegraph_bits::mappable!(Extremes = Wide(tree) | Cartesian(tree));

impl Extremes {
    pub(crate) fn wide(keys: &[u32]) -> Self {
        Self::Wide(MaxTree::new(keys))
    }

    pub(crate) fn cartesian(keys: &[u32]) -> Self {
        Self::Cartesian(Box::new(CartesianTree::new(keys)))
    }

    /// The first of `blocks` whose key is at least `threshold`.
    #[inline(always)]
    pub(crate) fn first_at_least(&self, blocks: Range<usize>, threshold: u32) -> Option<usize> {
        match self {
            Self::Wide(tree) => {
                tree.next_at_least(blocks.start, threshold).filter(|&block| block < blocks.end)
            }
            Self::Cartesian(tree) => tree.first_at_least(blocks, threshold),
        }
    }

    pub(crate) fn heap_size(&self) -> usize {
        match self {
            Self::Wide(tree) => tree.heap_size(),
            Self::Cartesian(tree) => size_of::<CartesianTree>() + tree.heap_size(),
        }
    }
}
