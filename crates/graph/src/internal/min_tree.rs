//! An array with range addition and a global minimum.

use std::ops::Range;

/// A segment tree of minima. Every operation takes O(log n).
#[derive(Debug)]
pub struct MinTree {
    /// Node i has the children 2i and 2i + 1, and the second half are the leaves. A node holds the
    /// minimum of its subtree minus that of its parent's, so a value is the sum from leaf to root.
    excess: Vec<i64>,
}

impl MinTree {
    /// At least `len` values, all equal to `value`.
    pub fn new(len: usize, value: i64) -> Self {
        let mut excess = vec![0; 2 * len.next_power_of_two()];
        excess[1] = value;
        Self { excess }
    }

    /// The least value.
    pub fn least(&self) -> i64 {
        self.excess[1]
    }

    /// The first index whose value is at most `limit`, which is at least [`least`](Self::least).
    pub fn first_at_most(&self, limit: i64) -> usize {
        let mut room = limit - self.least();
        let mut node = 1;
        while node < self.leaf(0) {
            node = 2 * node + usize::from(self.excess[2 * node] > room);
            room -= self.excess[node];
        }
        node - self.leaf(0)
    }

    /// Sets the value at `index`.
    pub fn set(&mut self, index: usize, value: i64) {
        let leaf = self.leaf(index);
        let old: i64 = (0..=leaf.ilog2()).map(|height| self.excess[leaf >> height]).sum();
        self.excess[leaf] += value - old;
        self.settle_from(leaf);
    }

    /// Adds `amount` to each value in `range`, which is not empty.
    pub fn add(&mut self, range: Range<usize>, amount: i64) {
        // The nodes strictly between these two get the amount, through their ancestors.
        let mut left = self.leaf(range.start);
        let mut right = self.leaf(range.end - 1);
        self.excess[left] += amount;
        if left != right {
            self.excess[right] += amount;
        }
        while left / 2 != right / 2 {
            self.excess[left ^ 1] += amount * i64::from(left & 1 == 0);
            self.excess[right ^ 1] += amount * i64::from(right & 1 == 1);
            self.settle(left);
            self.settle(right);
            left /= 2;
            right /= 2;
        }
        self.settle_from(left);
    }

    fn leaf(&self, index: usize) -> usize {
        self.excess.len() / 2 + index
    }

    /// Restores the invariant that the smaller of two siblings is 0, by moving that amount to their
    /// parent. Returns whether the parent changed.
    #[inline]
    fn settle(&mut self, node: usize) -> bool {
        let shared = self.excess[node].min(self.excess[node ^ 1]);
        self.excess[node] -= shared;
        self.excess[node ^ 1] -= shared;
        self.excess[node / 2] += shared;
        shared != 0
    }

    fn settle_from(&mut self, mut node: usize) {
        while node > 1 && self.settle(node) {
            node /= 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::MinTree;

    #[test]
    fn it_agrees_with_an_array() {
        for len in [1, 2, 8, 64] {
            let mut tree = MinTree::new(len, 5);
            let mut right = vec![5; len];
            for step in 0..500 {
                let [a, b] = [step * 7919 % 101 % len, step * 104_729 % 103 % len];
                let amount = step as i64 % 7 - 3;
                tree.add(a.min(b)..a.max(b) + 1, amount);
                right[a.min(b)..=a.max(b)].iter_mut().for_each(|value| *value += amount);
                tree.set(a, amount);
                right[a] = amount;
                assert_eq!(Some(&tree.least()), right.iter().min());
                let first = right.iter().position(|&value| value <= right[b]);
                assert_eq!(Some(tree.first_at_most(right[b])), first);
            }
        }
    }
}
