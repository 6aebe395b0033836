//! The Fischer-Heun index.

use std::cmp::Reverse;
use std::ops::Range;

use tersegraph_bits::Bits;

use crate::parens::Parens;

/// An index for range maxima, over values that the caller holds.
///
/// It takes about `2.5 / block` bits a value, for the Cartesian tree of the blocks' maxima as
/// parentheses. A maximum takes constant time and reads at most three blocks, so `block` trades
/// space for time.
///
/// Every method must be given the accessor that the index was built with. With another, an answer
/// still lies in the range, but may not be the right one.
///
/// From lemma 3.2 of Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs", which extends the
/// index of Fischer and Heun.
///
/// ```
/// let values = [3, 9, 1, 7, 5];
/// let value = |i: usize| values[i];
/// let index = tersegraph_rmq::RangeMax::new(5, 2, value);
/// assert_eq!(index.argmax(2..5, value), Some(3));
/// assert_eq!(index.next_above(0..3, &5, None, value), Some(1));
/// assert_eq!(index.next_above(0..3, &5, Some(1), value), None);
/// ```
#[derive(Clone)]
pub struct RangeMax {
    /// A block's parent is the last one before it with a maximum at least as large.
    tree: Parens,
    block: usize,
    len: usize,
}

tersegraph_bits::mappable!(RangeMax { tree, block, len });
tersegraph_bits::impl_debug!(RangeMax, self => self.len);

impl RangeMax {
    /// Indexes `value(0)` to `value(len - 1)`.
    ///
    /// # Panics
    /// If `block` is zero, or there are 2^31 blocks or more.
    pub fn new<T: Ord>(len: usize, block: usize, value: impl Fn(usize) -> T) -> Self {
        assert!(block > 0, "a block holds at least one value");
        let mut bits = Bits::default();
        let mut open = Vec::new();
        for first in (0..len).step_by(block) {
            let max = (first..len.min(first + block)).map(&value).max();
            while open.pop_if(|top| *top < max).is_some() {
                bits.push(false);
            }
            bits.push(true);
            open.push(max);
        }
        open.iter().for_each(|_| bits.push(false));
        Self { tree: Parens::new(bits), block, len }
    }

    /// The indices before the whole blocks of `range`, those blocks, and the indices after them.
    fn split(&self, range: Range<usize>) -> [Range<usize>; 3] {
        assert!(range.end <= self.len, "index out of range");
        let blocks = range.start.div_ceil(self.block)..range.end / self.block;
        if blocks.is_empty() {
            return [range, 0..0, 0..0];
        }
        [range.start..blocks.start * self.block, blocks.clone(), blocks.end * self.block..range.end]
    }

    /// The indices of the highest of `blocks`.
    pub(crate) fn highest(&self, blocks: Range<usize>) -> Range<usize> {
        if blocks.is_empty() {
            return 0..0;
        }
        let block = self.tree.shallowest(blocks.start, blocks.end - 1);
        block * self.block..(block + 1) * self.block
    }

    /// The first index of the largest value in `range`, unless it is empty.
    ///
    /// # Panics
    /// If `range` ends past the length.
    pub fn argmax<T: Ord>(&self, range: Range<usize>, value: impl Fn(usize) -> T) -> Option<usize> {
        let [head, blocks, tail] = self.split(range);
        head.chain(self.highest(blocks)).chain(tail).min_by_key(|&i| Reverse(value(i)))
    }

    /// The index after `after` in a fixed order of those in `range` whose value is at least
    /// `threshold`; the first for `None`.
    ///
    /// A whole enumeration takes O(1) queries an index and O(1) working memory. The order is the
    /// two partial blocks, then the whole ones in preorder of their Cartesian tree.
    ///
    /// # Panics
    /// If `range` ends past the length, or `after` is not one of those indices.
    pub fn next_above<T: Ord>(
        &self,
        range: Range<usize>,
        threshold: &T,
        after: Option<usize>,
        value: impl Fn(usize) -> T,
    ) -> Option<usize> {
        let is_hit = |i: usize| range.contains(&i) && value(i) >= *threshold;
        let [head, blocks, tail] = self.split(range.clone());
        assert!(after.is_none_or(is_hit), "`after` is not an index that this query reports");
        let first_hit = |mut span: Range<usize>| span.find(|&i| value(i) >= *threshold);
        let Some(last) = after.filter(|last| blocks.contains(&(last / self.block))) else {
            let from = after.map_or(0, |last| last + 1);
            return first_hit(head.start.max(from)..head.end)
                .or_else(|| first_hit(tail.start.max(from)..tail.end))
                .or_else(|| first_hit(self.highest(blocks)));
        };
        let mut node = last / self.block;
        let in_left_subtree = || {
            let first = self.tree.parent(node).map_or(0, |parent| parent + 1);
            first_hit(self.highest(first.max(blocks.start)..node))
        };
        if let Some(hit) = first_hit(last + 1..(node + 1) * self.block).or_else(in_left_subtree) {
            return Some(hit);
        }
        // The block just past a subtree is the ancestor whose right subtree comes next.
        while node < blocks.end {
            let end = self.tree.subtree_end(node).min(blocks.end);
            if let Some(hit) = first_hit(self.highest(node + 1..end)) {
                return Some(hit);
            }
            node = end;
        }
        None
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.tree.heap_size()
    }
}

/// An index for range minima, over values that the caller holds.
///
/// It has the space and the costs of [`RangeMax`].
///
/// ```
/// let values = [3, 9, 1, 7];
/// let index = tersegraph_rmq::RangeMin::new(4, 1, |i| values[i]);
/// assert_eq!(index.argmin(0..4, |i| values[i]), Some(2));
/// ```
#[derive(Clone)]
pub struct RangeMin(RangeMax);

tersegraph_bits::impl_debug!(RangeMin, self => self.0.len);

impl RangeMin {
    /// As [`RangeMax::new`], with the same panics.
    pub fn new<T: Ord>(len: usize, block: usize, value: impl Fn(usize) -> T) -> Self {
        Self(RangeMax::new(len, block, |i| Reverse(value(i))))
    }

    /// The first index of the smallest value in `range`, unless it is empty.
    ///
    /// # Panics
    /// If `range` ends past the length.
    pub fn argmin<T: Ord>(&self, range: Range<usize>, value: impl Fn(usize) -> T) -> Option<usize> {
        self.0.argmax(range, |i| Reverse(value(i)))
    }

    /// As [`RangeMax::next_above`], for values of at most `threshold`, with the same panics.
    pub fn next_below<T: Ord + Clone>(
        &self,
        range: Range<usize>,
        threshold: &T,
        after: Option<usize>,
        value: impl Fn(usize) -> T,
    ) -> Option<usize> {
        self.0.next_above(range, &Reverse(threshold.clone()), after, |i| Reverse(value(i)))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
}
