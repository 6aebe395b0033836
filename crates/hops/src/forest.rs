//! A monotone map seen as a forest: scratch for building the index.
//!
//! Let `f(x)` be the parent of `x`, and a fixed point a *root*. Since `f` never falls, no two edges
//! cross, which gives the invariant that everything here rests on: **each tree is a range of
//! elements that ends at its root, and so is split into ranges by depth.** Those ranges are the
//! *levels*. They are numbered from 1 in the order of their elements, through all the trees, so a
//! step of `f` from anything but a root goes up by exactly one level.
//!
//! # Example
//!
//! For `f = [2, 3, 4, 5, 6, 6, 7, 8, 8]`:
//!
//! ```text
//! level   1    2    3    4    5    6
//! trunk   0 -> 2 -> 4 -> 6 -> 7 -> 8
//!         1 -> 3 -> 5 ---^
//! ```
//!
//! The levels start at 0, 2, 4, 6, 7 and 8. Element 1 is the slowest to join the trunk, so the lag
//! is 3. The nodes are the values 2 to 8, and their preorder is 8, 7, 6, 4, 2, 5, 3.

use crate::stairs::Stairs;

/// The levels and the trunks of a map's forest.
///
/// Only values of the map have children, and they may be few, so the work is done on them alone.
/// A *node* is the number of a stair, and stands for that stair's value. Parents have larger
/// numbers than their children.
pub(crate) struct Forest<'a> {
    pub stairs: &'a Stairs,
    /// The parent of each node. A root is its own parent.
    parents: Vec<u32>,
    /// The level of each node.
    pub levels: Vec<u32>,
    /// The first element of each level.
    pub level_starts: Vec<u32>,
    /// The *trunk*: the path from each tree's first element to its root. That element is on the
    /// tree's lowest level, so the trunk has one element on every level.
    pub trunk: Vec<u32>,
    /// Whether each node is on the trunk.
    on_trunk: Vec<bool>,
}

/// The nodes of some levels, in ascending order.
pub(crate) struct Marks {
    /// The element that each stands for.
    pub elements: Vec<u32>,
    /// For each, the number of marks before it in the preorder of its tree, smaller children first.
    pub preorder: Vec<u32>,
}

impl<'a> Forest<'a> {
    pub(crate) fn new(stairs: &'a Stairs) -> Self {
        let node_count = stairs.values.len();
        let mut forest = Self {
            stairs,
            parents: parents(stairs),
            levels: vec![0; node_count],
            level_starts: Vec::new(),
            trunk: Vec::new(),
            on_trunk: vec![false; node_count],
        };
        let mut first = 0;
        while first < node_count {
            let root = forest.add_trunk(first);
            forest.add_levels(first, root);
            first = root + 1;
        }
        forest
    }

    fn parent(&self, node: usize) -> usize {
        self.parents[node] as usize
    }

    /// Adds the trunk of the tree whose first node is `first`, and returns its root.
    fn add_trunk(&mut self, first: usize) -> usize {
        let Stairs { sources, values, .. } = self.stairs;
        // The tree's first element is no node, unless it is the whole tree.
        if sources[first] != values[first] {
            self.trunk.push(sources[first]);
        }
        let mut node = first;
        loop {
            self.trunk.push(values[node]);
            self.on_trunk[node] = true;
            if self.parent(node) == node {
                return node;
            }
            node = self.parent(node);
        }
    }

    /// Adds the levels of the tree with the nodes `first..=root`, whose trunk was added last.
    fn add_levels(&mut self, first: usize, root: usize) {
        let Stairs { sources, values, .. } = self.stairs;
        // The root is alone on the top level. The starts of the lower ones are written below.
        let top = self.trunk.len();
        self.levels[root] = top as u32;
        self.level_starts.resize(top, values[root]);
        if sources[root] != values[root] {
            self.start_level_below(root);
        }
        for node in (first..root).rev() {
            self.levels[node] = self.levels[self.parent(node)] - 1;
            self.start_level_below(node);
        }
    }

    /// Lets the level below `node` start at its first child. Nodes come in descending order, so
    /// the start that remains is the one from the first node of each level, which is right.
    fn start_level_below(&mut self, node: usize) {
        let below = self.levels[node] as usize - 1;
        self.level_starts[below - 1] = self.stairs.sources[node];
    }

    /// The *lag*: a number of steps after which every element is on the trunk.
    pub(crate) fn lag(&self) -> u32 {
        let mut steps = vec![0; self.parents.len()];
        for node in (0..steps.len()).rev() {
            steps[node] = u32::from(!self.on_trunk[node]) * (steps[self.parent(node)] + 1);
        }
        // An element that is no node takes one step to become one.
        steps.iter().max().map_or(0, |most| most + 1)
    }

    /// The nodes on the levels that are `marked`.
    pub(crate) fn marks(&self, marked: impl Fn(u32) -> bool) -> Marks {
        // Parents come first. Until a node's turn, its entry is the number of marks in its subtree.
        // After it, the entry is the end of the preorder numbers that its children have yet to
        // take. They take them from the back, which leaves the first for the node itself.
        let mut entries = self.marks_in_subtrees(&marked);
        let mut marks = Marks { elements: Vec::new(), preorder: Vec::new() };
        for node in (0..entries.len()).rev() {
            let count = entries[node];
            let end = entries[self.parent(node)];
            entries[self.parent(node)] = end - count;
            entries[node] = end;
            if marked(self.levels[node]) {
                marks.elements.push(self.stairs.values[node]);
                marks.preorder.push(end - count);
            }
        }
        marks.elements.reverse();
        marks.preorder.reverse();
        marks
    }

    /// For each node, how many of it and its descendants are on levels that are `marked`.
    fn marks_in_subtrees(&self, marked: impl Fn(u32) -> bool) -> Vec<u32> {
        let mut counts: Vec<u32> = self.levels.iter().map(|&level| marked(level).into()).collect();
        for node in 0..counts.len() {
            if self.parent(node) != node {
                counts[self.parent(node)] += counts[node];
            }
        }
        counts
    }
}

/// The parent of each node: the stair that its value lies on. Both lists rise, so this is a merge.
fn parents(stairs: &Stairs) -> Vec<u32> {
    let mut stair = 0;
    let parent = |&value: &u32| {
        stair = stair_of(value, &stairs.sources, stair);
        stair as u32
    };
    stairs.values.iter().map(parent).collect()
}

/// The last stair whose source is at most `element`, looking from `stair` on.
#[inline(always)]
fn stair_of(element: u32, sources: &[u32], mut stair: usize) -> usize {
    /// Sources compared at once, so that the usual short advance costs no mispredicted branch.
    const AHEAD: usize = 4;
    let count_passed = |ahead: &[u32]| ahead.iter().filter(|&&source| source <= element).count();
    while let Some(ahead) = sources.get(stair + 1..stair + 1 + AHEAD) {
        let passed = count_passed(ahead);
        stair += passed;
        if passed < AHEAD {
            return stair;
        }
    }
    stair + count_passed(&sources[stair + 1..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let stairs = Stairs::from_iter([2, 3, 4, 5, 6, 6, 7, 8, 8]);
        let forest = Forest::new(&stairs);
        assert_eq!(forest.level_starts, [0, 2, 4, 6, 7, 8]);
        assert_eq!(forest.trunk, [0, 2, 4, 6, 7, 8]);
        assert_eq!(forest.lag(), 3);
        let marks = forest.marks(|_| true);
        assert_eq!(marks.elements, [2, 3, 4, 5, 6, 7, 8]);
        assert_eq!(marks.preorder, [4, 6, 3, 5, 2, 1, 0]);
    }
}
