//! The reach of each index, and which indices reach a target.

use std::ops::Range;

use tersegraph_bits::BlockPacked;
use tersegraph_bits::internal::{BLOCK, Cpu, Kernel, span_mask};

use crate::distant_lists::DistantLists;
use crate::extremes::Extremes;
use crate::scan::{AtLeast, block_maxima, blocks_of, hits};

/// An array of reaches, `reach(i) = i + length(i)`, which reports in ascending order the indices
/// that reach a target.
///
/// It takes about `lg(length) + 1` bits an index.
///
/// Where long intervals are few, a query scans a fixed window of blocks and one short list, in
/// constant time. Otherwise a tree over the blocks' maxima leads to each block with a hit, in
/// O(log n) for a distant block and O(1) for the next one.
///
/// ```
/// let reaches = tersegraph_rmq::Reaches::new([3, 0, 1, 0].into_iter().collect());
/// assert!(reaches.covering(0..3, 3).eq([0, 2]));
/// ```
#[derive(Clone)]
pub struct Reaches {
    lengths: BlockPacked,
    index: Index,
    /// No reach lies beyond this.
    last: usize,
    cpu: Cpu,
}

tersegraph_bits::mappable!(Reaches { lengths, index, last, cpu });

#[derive(Clone)]
enum Index {
    Lists(DistantLists),
    Tree(Extremes),
}

tersegraph_bits::mappable!(Index = Lists(lists) | Tree(tree));
tersegraph_bits::impl_debug!(Reaches, self => self.lengths.len());

impl Reaches {
    /// Indexes `lengths`.
    ///
    /// # Panics
    /// If a reach does not fit in 32 bits.
    pub fn new(lengths: BlockPacked) -> Self {
        Self::with_index(lengths, |lengths, maxima, last| {
            DistantLists::new(lengths, maxima, last)
                .map_or_else(|| Index::Tree(Extremes::wide(maxima)), Index::Lists)
        })
    }

    /// `index` is given the lengths, the largest reach of each block, and the largest of all.
    fn with_index(
        lengths: BlockPacked,
        index: impl FnOnce(&BlockPacked, &[u32], usize) -> Index,
    ) -> Self {
        let maxima = block_maxima(&lengths);
        let last = maxima.iter().max().map_or(0, |&last| last as usize);
        // Only a maximum at the cap can hide a reach that is too large.
        if last == u32::MAX as usize {
            let fits = |(length, index): (u32, u64)| index + u64::from(length) <= last as u64;
            assert!(lengths.iter().zip(0..).all(fits), "a reach does not fit in 32 bits");
        }
        let index = index(&lengths, &maxima, last);
        Self { lengths, index, last, cpu: Cpu::detect() }
    }

    /// The lengths.
    #[inline]
    pub fn lengths(&self) -> &BlockPacked {
        &self.lengths
    }

    /// The reach of `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> usize {
        index + self.lengths.get(index) as usize
    }

    /// The indices in `range` that reach `target`.
    ///
    /// # Panics
    /// If `range` ends past the target, or past the length.
    #[inline]
    pub fn covering(
        &self,
        mut range: Range<usize>,
        target: usize,
    ) -> impl Iterator<Item = u32> + Clone + '_ {
        assert!(range.end <= self.lengths.len(), "index out of range");
        assert!(range.end <= target, "the range ends past the target");
        range.start = range.start.min(range.end);
        let mut distant = None;
        match &self.index {
            _ if target > self.last => range = 0..0,
            Index::Lists(lists) => {
                distant = Some(lists.matches(&range, target));
                range.start = range.start.max(lists.window_start(target));
            }
            Index::Tree(_) => {}
        }
        let first_of = move |blocks: Range<usize>| match &self.index {
            Index::Lists(_) => Some(blocks.start),
            Index::Tree(tree) => tree.first_at_least(blocks, target as u32),
        };
        let blocks = blocks_of(&range);
        let mask = move |block| {
            let first = block * BLOCK;
            self.cpu.run(AtLeast(&self.lengths, block, (target - first) as u32))
                & span_mask(first, range.clone())
        };
        distant.into_iter().flatten().chain(hits(blocks, first_of, mask))
    }

    #[inline(always)]
    fn append_block(
        &self,
        kernel: impl Kernel,
        block: usize,
        range: &Range<usize>,
        target: usize,
        out: &mut Vec<u32>,
    ) {
        let first = block * BLOCK;
        let mask = kernel.at_least(&self.lengths, block, (target - first) as u32);
        kernel.append_ones(mask & span_mask(first, range.clone()), first as u32, out);
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.lengths.heap_size()
            + match &self.index {
                Index::Lists(lists) => lists.heap_size(),
                Index::Tree(tree) => tree.heap_size(),
            }
    }
}

/// What the other tersegraph crates need of [`Reaches`] beyond its public methods.
pub trait ReachesExt {
    /// As [`new`](Reaches::new), but a query takes O(1) for each block with a hit, however distant.
    fn cartesian(lengths: BlockPacked) -> Self;

    /// Whether [`cartesian`](Self::cartesian) built this.
    fn is_cartesian(&self) -> bool;

    /// The processor to run jobs on.
    fn cpu(&self) -> Cpu;

    /// Appends what [`covering`](Reaches::covering) yields, for a `range` that is known to be valid.
    fn append_covering(
        &self,
        kernel: impl Kernel,
        range: Range<usize>,
        target: usize,
        out: &mut Vec<u32>,
    );

    /// The same, but it may stop once `out` holds `enough`. It then returns the index to go on from.
    fn append_some_covering(
        &self,
        kernel: impl Kernel,
        range: Range<usize>,
        target: usize,
        enough: usize,
        out: &mut Vec<u32>,
    ) -> Option<usize>;
}

impl ReachesExt for Reaches {
    fn cartesian(lengths: BlockPacked) -> Self {
        Self::with_index(lengths, |_, maxima, _| Index::Tree(Extremes::cartesian(maxima)))
    }

    fn is_cartesian(&self) -> bool {
        matches!(self.index, Index::Tree(Extremes::Cartesian(_)))
    }

    #[inline]
    fn cpu(&self) -> Cpu {
        self.cpu
    }

    #[inline(always)]
    fn append_covering(
        &self,
        kernel: impl Kernel,
        range: Range<usize>,
        target: usize,
        out: &mut Vec<u32>,
    ) {
        self.append_some_covering(kernel, range, target, usize::MAX, out);
    }

    #[inline(always)]
    fn append_some_covering(
        &self,
        kernel: impl Kernel,
        range: Range<usize>,
        target: usize,
        enough: usize,
        out: &mut Vec<u32>,
    ) -> Option<usize> {
        let mut blocks = blocks_of(&range);
        match &self.index {
            _ if target > self.last => {}
            Index::Lists(lists) => {
                lists.append(kernel, &range, target, out);
                for block in blocks.start.max(lists.window_start(target) / BLOCK)..blocks.end {
                    self.append_block(kernel, block, &range, target, out);
                }
            }
            Index::Tree(tree) => {
                while let Some(block) = tree.first_at_least(blocks.clone(), target as u32) {
                    if out.len() >= enough {
                        return Some(block * BLOCK);
                    }
                    self.append_block(kernel, block, &range, target, out);
                    blocks.start = block + 1;
                }
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_serve_until_distant_intervals_are_many() {
        let with_a_long_one_in = |period: u32| {
            Reaches::new((0..30_000).map(|i| if i % period == 0 { 3000 } else { 9 }).collect())
        };
        assert!(matches!(with_a_long_one_in(1000).index, Index::Lists(_)));
        assert!(matches!(with_a_long_one_in(10).index, Index::Tree(_)));
    }
}
