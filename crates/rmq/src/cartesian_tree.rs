//! The values at or above a threshold, in ascending order and in constant time each.

use std::ops::Range;

use tersegraph_bits::Packed;
use tersegraph_bits::internal::Buffer;

use crate::RangeMax;

/// An array with its Cartesian tree, which finds the first *hit* of a range: a value at or above a
/// threshold.
///
/// It takes `3 lg n + 35` bits a value. Listing the k hits of a range, each search starting just
/// past the last hit, takes O(1 + k) in the worst case and keeps no state. One search of the
/// listing may take O(k).
///
/// The root is the first largest value, and its subtrees are the trees of the two sides. So every
/// ancestor of a hit is a hit, and an in-order walk that turns back at each miss lists them all,
/// going down through each at most once. Where the range cuts a subtree, the Fischer-Heun index
/// gives the root of the part inside. Elsewhere a stored link gives the same answer faster.
///
/// In `[6, 1, 5, 2, 7, 3, 9]` with threshold 5, the search past 7 finds that its right child 3 is a
/// miss, and so takes what follows its subtree, 9. The search past 6 goes to its right child 5, and
/// stays there since the left child 1 is a miss.
#[derive(Clone)]
pub(crate) struct CartesianTree {
    values: Buffer<u32>,
    index: RangeMax,
    /// Each node's children. A missing one is never read, since its range is empty.
    lefts: Packed,
    rights: Packed,
    /// One past each node's subtree: the next larger value, or the length.
    ends: Packed,
}

tersegraph_bits::mappable!(CartesianTree { values, index, lefts, rights, ends });

impl CartesianTree {
    pub(crate) fn new(values: &[u32]) -> Self {
        let len = values.len();
        let mut lefts = vec![0; len];
        let mut rights = vec![0; len];
        let mut ends = vec![len as u32; len];
        // The path from the root to the last node so far.
        let mut path: Vec<usize> = Vec::new();
        for (node, &value) in values.iter().enumerate() {
            while let Some(smaller) = path.pop_if(|top| values[*top] < value) {
                ends[smaller] = node as u32;
                lefts[node] = smaller as u32;
            }
            if let Some(&parent) = path.last() {
                rights[parent] = node as u32;
            }
            path.push(node);
        }
        Self {
            values: values.to_vec().into(),
            index: RangeMax::new(len, 1, |node| values[node]),
            lefts: Packed::new(&lefts),
            rights: Packed::new(&rights),
            ends: Packed::new(&ends),
        }
    }

    /// The first index in `range` whose value is at least `threshold`.
    pub(crate) fn first_at_least(&self, range: Range<usize>, threshold: u32) -> Option<usize> {
        let is_hit = |&node: &usize| self.values[node] >= threshold;
        if range.is_empty() || is_hit(&range.start) {
            return range.min();
        }
        let Some(last_hit) = range.start.checked_sub(1).filter(is_hit) else {
            let root = self.highest_hit(range.clone(), threshold)?;
            return Some(self.leftmost_hit(root, range.start, threshold));
        };
        let end = self.ends.get(last_hit) as usize;
        let right = self.rights.get(last_hit) as usize;
        match self.root_within(right, range.start..end.min(range.end), threshold) {
            Some(root) => Some(self.leftmost_hit(root, range.start, threshold)),
            None => (end < range.end).then_some(end),
        }
    }

    /// The first hit from `start` on, given a hit `node` that is larger than all of `start..node`.
    #[inline]
    fn leftmost_hit(&self, mut node: usize, start: usize, threshold: u32) -> usize {
        while let Some(left) =
            self.root_within(self.lefts.get(node) as usize, start..node, threshold)
        {
            node = left;
        }
        node
    }

    /// [`highest_hit`](Self::highest_hit) for a `part` of the subtree of `root`.
    #[inline]
    fn root_within(&self, root: usize, part: Range<usize>, threshold: u32) -> Option<usize> {
        if part.is_empty() || self.values[root] < threshold {
            return None;
        }
        if part.contains(&root) { Some(root) } else { self.highest_hit(part, threshold) }
    }

    /// The first largest value in `range`, if it is a hit.
    fn highest_hit(&self, range: Range<usize>, threshold: u32) -> Option<usize> {
        self.index.highest(range).next().filter(|&node| self.values[node] >= threshold)
    }

    /// Bytes on the heap.
    pub(crate) fn heap_size(&self) -> usize {
        let links = [&self.lefts, &self.rights, &self.ends].map(Packed::heap_size);
        size_of_val(&*self.values) + self.index.heap_size() + links.iter().sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(values: &[u32], tree: &CartesianTree, range: Range<usize>, threshold: u32) {
        let right = range.clone().find(|&i| values[i] >= threshold);
        assert_eq!(tree.first_at_least(range.clone(), threshold), right, "{range:?} of {values:?}");
    }

    #[test]
    fn every_search_of_every_small_array() {
        for len in 0..=6 {
            for code in 0..4_u32.pow(len as u32) {
                let values: Vec<u32> = (0..len).map(|i| code >> (2 * i) & 3).collect();
                let tree = CartesianTree::new(&values);
                for range in (0..=len).flat_map(|end| (0..=len).map(move |start| start..end)) {
                    (0..=4).for_each(|threshold| check(&values, &tree, range.clone(), threshold));
                }
            }
        }
    }

    #[test]
    fn searches_of_deep_and_balanced_trees() {
        let mut rng = fastrand::Rng::with_seed(1);
        let len = 20_000;
        for (slope, noise) in [(0, 30), (0, 1 << 20), (1, 30), (-1, 30), (1, 9000), (-1, 9000)] {
            let values: Vec<u32> = (0..len as i32)
                .map(|i| (len as i32 + slope * i) as u32 + rng.u32(..noise))
                .collect();
            let tree = CartesianTree::new(&values);
            for _ in 0..1000 {
                let range = rng.usize(..len)..rng.usize(..=len);
                let nearby = values[range.start.saturating_sub(1)..].iter().take(rng.usize(1..300));
                check(&values, &tree, range, nearby.max().unwrap() + rng.u32(..2));
            }
        }
    }
}
