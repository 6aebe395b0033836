//! A dynamic set of integers with predecessor and successor queries.

/// A set of integers below a bound, as a 64-ary tree of bitmaps. It takes about one bit for each
/// possible member, and an operation reads one or two words on each level.
#[derive(Debug)]
pub struct BitTree {
    /// The first level has a bit for each number, and each other a bit for each word of the level
    /// before, set if that word is not zero. The last is one word.
    levels: Vec<Vec<u64>>,
}

impl BitTree {
    /// An empty set of numbers below `bound`.
    pub fn new(bound: usize) -> Self {
        // A spare bit on each level lets a search start just past the end.
        let above = |&words: &usize| (words > 1).then_some(words / 64 + 1);
        let sizes = std::iter::successors(Some(bound / 64 + 1), above);
        Self { levels: sizes.map(|words| vec![0; words]).collect() }
    }

    /// Adds `number`.
    #[inline]
    pub fn insert(&mut self, mut number: usize) {
        for level in &mut self.levels {
            level[number / 64] |= 1 << (number % 64);
            number /= 64;
        }
    }

    /// Takes `number` out.
    #[inline]
    pub fn remove(&mut self, mut number: usize) {
        for level in &mut self.levels {
            level[number / 64] &= !(1 << (number % 64));
            number /= 64;
            if level[number] != 0 {
                return;
            }
        }
    }

    /// Takes every member out, in the time of one removal for each word that has any.
    pub fn clear(&mut self) {
        while let Some(member) = self.first_from(0) {
            self.levels[0][member / 64] = 0;
            self.remove(member);
        }
    }

    /// The least member that is at least `start`. `start` is at most the bound.
    #[inline]
    pub fn first_from(&self, mut start: usize) -> Option<usize> {
        for (height, level) in self.levels.iter().enumerate() {
            let word = level[start / 64] >> (start % 64);
            if word != 0 {
                let found = start + word.trailing_zeros() as usize;
                return Some(self.descend(height, found, u64::trailing_zeros));
            }
            start = start / 64 + 1;
        }
        None
    }

    /// The greatest member below `end`, which is at most the bound.
    #[inline]
    pub fn last_below(&self, mut end: usize) -> Option<usize> {
        for (height, level) in self.levels.iter().enumerate() {
            let word = level[end / 64] & ((1 << (end % 64)) - 1);
            end /= 64;
            if word != 0 {
                return Some(self.descend(height, 64 * end + word.ilog2() as usize, u64::ilog2));
            }
        }
        None
    }

    /// The members, ascending.
    pub fn iter(&self) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.first_from(0), |&member| self.first_from(member + 1))
    }

    /// Descends from a set bit of level `height` to a member. `pick` chooses a set bit in each
    /// word.
    #[inline]
    fn descend(&self, height: usize, bit: usize, pick: impl Fn(u64) -> u32) -> usize {
        self.levels[..height].iter().rfold(bit, |bit, level| 64 * bit + pick(level[bit]) as usize)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::BitTree;

    #[test]
    fn it_agrees_with_an_ordered_set_on_every_level() {
        for bound in [1, 63, 64, 65, 4031, 4095, 4096, 4097, 300_000] {
            let mut tree = BitTree::new(bound);
            let mut right = BTreeSet::new();
            for step in 0..400 {
                let number = (step % 40) * (step % 7) * 7919 % bound;
                if right.insert(number) {
                    tree.insert(number);
                } else {
                    right.remove(&number);
                    tree.remove(number);
                }
                for at in [0, number, number + 1, step * 104_729 % bound, bound] {
                    assert_eq!(tree.first_from(at), right.range(at..).next().copied());
                    assert_eq!(tree.last_below(at), right.range(..at).next_back().copied());
                }
            }
            assert!(tree.iter().eq(right));
            tree.clear();
            assert_eq!(tree.last_below(bound), None);
        }
    }
}
