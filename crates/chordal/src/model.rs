//! The subtrees in plain arrays: what is built, what is loaded, and what whole-graph passes read.

use std::ops::Range;

use crate::tree::Tree;

/// The first leaf of a subtree, and the level of its top, which together name the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct First {
    pub level: u32,
    pub node: u32,
}

impl First {
    /// One number that sorts as the pair does.
    #[inline]
    pub fn key(self, tree: &Tree) -> u64 {
        u64::from(self.level) * u64::from(tree.len()) + u64::from(self.node)
    }

    #[inline]
    pub fn from_key(key: u64, tree: &Tree) -> Self {
        let len = u64::from(tree.len());
        Self { level: (key / len) as u32, node: (key % len) as u32 }
    }

    #[inline]
    pub fn top(self, tree: &Tree) -> u32 {
        tree.ancestor(self.node, self.level)
    }
}

/// Subtrees by their leaves, ascending. Vertices are sorted by [`First`].
pub(crate) struct Model {
    pub firsts: Vec<First>,
    /// Where the other leaves of each vertex begin in `others`, and where the last end.
    pub starts: Vec<u32>,
    pub others: Vec<u32>,
}

/// How many subtrees hold each node.
pub(crate) struct Loads {
    /// Those whose top it is.
    pub starting: Vec<u32>,
    /// Those that also hold its parent.
    pub entering: Vec<u32>,
    /// The times that it is a *fork*: the lowest common ancestor of two successive leaves of a subtree.
    pub forks: Vec<u32>,
}

impl Model {
    pub fn vertices(&self) -> Range<u32> {
        0..self.firsts.len() as u32
    }

    pub fn others(&self, v: u32) -> &[u32] {
        &self.others[self.starts[v as usize] as usize..self.starts[v as usize + 1] as usize]
    }

    pub fn leaves(&self, v: u32) -> impl Iterator<Item = u32> + '_ {
        std::iter::once(self.firsts[v as usize].node).chain(self.others(v).iter().copied())
    }

    /// Where each leaf's way up meets that of the leaf before; the first leaf's ends at the top.
    fn forks<'a>(&'a self, v: u32, tree: &'a Tree) -> impl Iterator<Item = u32> + 'a {
        let meet = |(a, &b)| tree.meet(a, b).expect("a subtree lies in one tree");
        std::iter::once(self.firsts[v as usize].top(tree))
            .chain(self.leaves(v).zip(self.others(v)).map(meet))
    }

    pub fn loads(&self, tree: &Tree) -> Loads {
        let [mut starting, mut forks] = [(); 2].map(|()| vec![0_u32; tree.len() as usize]);
        for v in self.vertices() {
            starting[self.firsts[v as usize].top(tree) as usize] += 1;
            self.forks(v, tree).skip(1).for_each(|fork| forks[fork as usize] += 1);
        }
        // A subtree with leaves below a node has one fork fewer there, and enters unless its top is there too.
        let mut entering = Vec::from_iter(
            forks.iter().zip(&starting).map(|(forks, tops)| (forks + tops).wrapping_neg()),
        );
        for leaf in self.firsts.iter().map(|first| first.node).chain(self.others.iter().copied()) {
            entering[leaf as usize] = entering[leaf as usize].wrapping_add(1);
        }
        tree.sum_below(&mut entering);
        Loads { starting, entering, forks }
    }

    /// A vertex's neighbours are the others that hold its top, and those that start lower on it.
    pub fn degrees(&self, tree: &Tree) -> Vec<u32> {
        let loads = self.loads(tree);
        let mut from_root = loads.starting.clone();
        for node in 0..tree.len() {
            from_root[node as usize] +=
                tree.parent(node).map_or(0, |parent| from_root[parent as usize]);
        }
        let degree = |v: u32| {
            let branches = self.leaves(v).zip(self.forks(v, tree));
            let lower: u32 = branches
                .map(|(leaf, fork)| from_root[leaf as usize] - from_root[fork as usize])
                .sum();
            loads.total(self.firsts[v as usize].top(tree)) - 1 + lower
        };
        self.vertices().map(degree).collect()
    }
}

impl Loads {
    pub fn total(&self, node: u32) -> u32 {
        self.starting[node as usize] + self.entering[node as usize]
    }

    /// Each edge is counted at the lower of its ends' tops.
    pub fn edge_count(&self) -> u64 {
        let at_node = |(&new, &old): (&u32, &u32)| {
            let (new, old) = (u64::from(new), u64::from(old));
            new * old + new * new.saturating_sub(1) / 2
        };
        self.starting.iter().zip(&self.entering).map(at_node).sum()
    }
}
