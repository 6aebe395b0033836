//! The trees of all components, in a third of the space of their labels.
//!
//! A vertex's parent is the first interval that meets it. So the children of `u` are a range: the vertices
//! up to its reach that come after `u` and after every earlier reach. With the reaches 2 4 2 3 4, vertex 0
//! has the children 1 and 2, and vertex 1 has 3 and 4. The sizes of the subtrees are 5 3 1 1 1, the ranks in
//! postorder 4 2 3 0 1, and the levels start at 0, 1 and 3.

use std::ops::Range;

use tersegraph_bits::internal::width_of;
use tersegraph_bits::{BitVector, Bits, BlockPacked};

use crate::layers::Place;

pub(crate) struct Forest {
    /// `reach(v) - v`.
    lengths: BlockPacked,
    /// Each vertex's rank in the postorder of its tree.
    posts: Vec<u32>,
    /// The first vertex of each level, and of each tree.
    level_starts: BitVector,
    roots: BitVector,
    /// Each tree's number among those whose sizes have the same width.
    numbers: BlockPacked,
}

impl Forest {
    /// The forest of intervals with these `reaches`, in O(n).
    pub fn new(reaches: impl Iterator<Item = u32>) -> Self {
        let lengths: BlockPacked = reaches.zip(0..).map(|(reach, v)| reach - v).collect();
        let len = lengths.len();
        let reach = |v: usize| v + lengths.get(v) as usize;
        let [mut parents, mut level_starts, mut roots] = [(); 3].map(|()| Bits::zeros(len));
        // The first vertex that has no parent yet, and the first of the next level.
        let (mut free, mut next_level) = (0, 0);
        for v in 0..len {
            if v == free {
                roots.set(v);
                free += 1;
            }
            if v == next_level {
                level_starts.set(v);
                next_level = free;
            }
            if reach(v) >= free {
                parents.set(v);
                free = reach(v) + 1;
            }
        }
        let children = |u: usize, earlier_parent: Option<usize>| -> Range<usize> {
            earlier_parent.map_or(u, reach).max(u) + 1..reach(u) + 1
        };

        // Each entry is the size of a subtree, until its parent turns it into a rank.
        let mut posts = vec![1; len];
        let mut backwards = (0..len).rev().filter(|&v| parents.get(v)).peekable();
        while let Some(u) = backwards.next() {
            posts[u] += posts[children(u, backwards.peek().copied())].iter().sum::<u32>();
        }
        let mut counts = [0; 33];
        let number = |root: usize| {
            posts[root] -= 1;
            let count = &mut counts[width_of(posts[root]) as usize];
            std::mem::replace(count, *count + 1)
        };
        let numbers = roots.positions(true).map(number).collect();
        let mut earlier = None;
        for u in parents.positions(true) {
            let mut after = posts[u];
            for entry in posts[children(u, earlier.replace(u))].iter_mut().rev() {
                after -= std::mem::replace(entry, after - 1);
            }
        }
        Self { lengths, posts, level_starts: level_starts.into(), roots: roots.into(), numbers }
    }

    #[inline]
    pub fn place(&self, v: usize) -> Place {
        let tree = self.roots.rank1(v + 1) - 1;
        let root = if tree == 0 { 0 } else { self.roots.select1(tree) };
        let reach = v + self.lengths.get(v) as usize;
        let [top, own, reached] = [root, v, reach].map(|v| self.level_starts.rank1(v + 1));
        Place {
            component: self.numbers.get(tree),
            size_width: width_of(self.posts[root]) as u8,
            depth: (own - top) as u32,
            post: self.posts[v],
            reach_deeper: reached > own,
            reach_post: self.posts[reach],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let forest = Forest::new([2, 4, 2, 3, 4].into_iter());
        assert_eq!(forest.posts, [4, 2, 3, 0, 1]);
        assert!((0..5).map(|v| forest.place(v).depth).eq([0, 1, 1, 2, 2]));
    }
}
