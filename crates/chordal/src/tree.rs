//! A forest cut into heavy paths, in at most six bits a node.

use std::ops::Range;

use tersegraph_rmq::internal::Sliced;

/// The parent of a root, in a plain array of parents.
pub(crate) const ROOT: u32 = u32::MAX;

/// Nodes are numbered in preorder, with the largest child last. Following last children gives a
/// *path*; a node's *level* is the number of paths above its own, which is at most lg n.
///
/// Each node has a code: twice its level if it heads its path, and one more otherwise. Every
/// question about the forest is then a search for the nearest code that is small enough.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    codes: Sliced,
    len: u32,
}

tersegraph_bits::mappable!(Tree { codes, len });

impl Tree {
    pub fn from_codes(codes: &[u8]) -> Self {
        Self { codes: Sliced::new(codes), len: codes.len() as u32 }
    }

    /// Lays out a forest whose parents precede their children. Also gives each node's new number.
    pub fn arrange(parents: &[u32]) -> (Self, Vec<u32>) {
        let len = parents.len();
        let mut size = vec![1u32; len];
        let mut heavy = vec![ROOT; len];
        for (node, &parent) in
            parents.iter().enumerate().rev().filter(|&(_, &parent)| parent != ROOT)
        {
            let parent = parent as usize;
            size[parent] += size[node];
            if heavy[parent] == ROOT || size[node] > size[heavy[parent] as usize] {
                heavy[parent] = node as u32;
            }
        }
        let mut codes = vec![0u8; len];
        let mut numbers = vec![0u32; len];
        // Where the next light child of each node goes; the extra last entry is for roots.
        let mut free = vec![0u32; len + 1];
        for (node, &parent) in parents.iter().enumerate() {
            let parent = (parent as usize).min(len);
            let above = numbers.get(parent).map(|&number| codes[number as usize]);
            let (number, code) = match above {
                Some(code) if heavy[parent] == node as u32 => {
                    (numbers[parent] + size[parent] - size[node], code | 1)
                }
                _ => {
                    free[parent] += size[node];
                    (free[parent] - size[node], above.map_or(0, |code| (code | 1) + 1))
                }
            };
            numbers[node] = number;
            codes[number as usize] = code;
            free[node] = number + 1;
        }
        (Self::from_codes(&codes), numbers)
    }

    #[inline]
    pub fn len(&self) -> u32 {
        self.len
    }

    #[inline]
    pub fn code(&self, node: u32) -> u32 {
        self.codes.get(node)
    }

    #[inline]
    pub fn level(&self, node: u32) -> u32 {
        self.code(node) / 2
    }

    /// Whether `node` is the first of its path.
    #[inline]
    pub fn is_head(&self, node: u32) -> bool {
        self.code(node).is_multiple_of(2)
    }

    /// The deepest ancestor of `node`, or itself, at `level`.
    #[inline]
    pub fn ancestor(&self, node: u32, level: u32) -> u32 {
        self.codes.last_at_most(node, 2 * level + 1)
    }

    /// The first node of that ancestor's path.
    #[inline]
    pub fn head(&self, node: u32, level: u32) -> u32 {
        self.codes.last_at_most(node, 2 * level)
    }

    /// Where that ancestor and its light descendants end.
    #[inline]
    pub fn light_end(&self, node: u32, level: u32) -> u32 {
        self.codes.next_at_most(node, 2 * level + 1)
    }

    /// Where that ancestor and all its descendants end. This is the same all along a path.
    #[inline]
    pub fn end(&self, node: u32, level: u32) -> u32 {
        self.codes.next_at_most(node, 2 * level)
    }

    /// `node` and its descendants.
    #[inline]
    pub fn below(&self, node: u32) -> Range<u32> {
        node..self.end(node, self.level(node))
    }

    pub fn roots(&self) -> impl Iterator<Item = u32> + '_ {
        let inside = |node: &u32| *node < self.len;
        std::iter::successors(Some(0).filter(inside), move |&root| {
            Some(self.end(root, 0)).filter(inside)
        })
    }

    pub fn parent(&self, node: u32) -> Option<u32> {
        let level = self.code(node).checked_sub(1)? / 2;
        Some(self.ancestor(node - 1, level))
    }

    /// The lowest common ancestor of `first <= second`, if they are in one tree.
    pub fn meet(&self, first: u32, second: u32) -> Option<u32> {
        Some(self.ancestor(first, self.meeting_level(first, second)?))
    }

    /// The level of that ancestor.
    #[inline]
    pub fn meeting_level(&self, first: u32, second: u32) -> Option<u32> {
        let deepest = self.level(first).min(self.level(second));
        (0..=deepest).rfind(|&level| self.end(first, level) > second)
    }

    /// Adds to each node's value those of its descendants, wrapping so that values may be negative.
    pub fn sum_below(&self, values: &mut [u32]) {
        for node in (0..self.len).rev() {
            if let Some(parent) = self.parent(node) {
                values[parent as usize] =
                    values[parent as usize].wrapping_add(values[node as usize]);
            }
        }
    }

    /// Turns nodes into the leaves, ascending, of the least subtree that holds them, and returns
    /// its top. The top is a leaf too unless it has two children there. `nodes` is not empty.
    pub fn span(&self, nodes: &mut Vec<u32>) -> Option<u32> {
        nodes.sort_unstable();
        let top = self.meet(nodes[0], nodes[nodes.len() - 1])?;
        nodes.dedup_by(|next, kept| {
            let descends = *next < self.below(*kept).end;
            if descends {
                *kept = *next;
            }
            descends
        });
        if self.meet(nodes[0], nodes[nodes.len() - 1]) != Some(top) {
            nodes.insert(0, top);
        }
        Some(top)
    }

    pub fn heap_size(&self) -> usize {
        self.codes.heap_size()
    }
}
