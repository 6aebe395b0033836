//! How many steps of a monotone map reach a target: the distance oracle of most families.
//!
//! A [`MonotoneMap`] is a non-decreasing function `f` on `0..len` with `f(x) >= x`. Describe it once
//! as [`Stairs`], which lists where it rises, and build [`Hops`] from those. `Hops` then finds the
//! least `k` with `f^k(from) >= target`. It does not store `f`, so each query is given the map: your
//! own, or a [`Staircase`], which is a succinct copy built from the same stairs.

mod forest;
mod index;
#[doc(hidden)]
pub mod internal;
mod jumps;
mod map;
mod staircase;
mod stairs;

use tersegraph_bits::Set;
use tersegraph_bits::internal::SetExt;

use crate::forest::Forest;
use crate::index::Index;
pub use crate::map::MonotoneMap;
pub use crate::staircase::Staircase;
pub use crate::stairs::Stairs;

/// An index over a [`MonotoneMap`] `f` that counts steps: the least `k` with `f^k(from) >= target`.
///
/// It takes O(n) bits, and a query takes constant time. Without the index only the trees' bounds
/// are kept, and a query walks.
///
/// As a parent map, `f` is a forest whose levels are ranges. The answer is a difference of levels,
/// plus one if the path from `from` passes to the left of `target`. For a far pair that path has
/// merged with its tree's trunk, and two ranks decide. For a near pair both ends move to a level
/// that keeps preorder numbers, in at most 65 moves.
///
/// The preorder test is from Gavoille and Paul, "Optimal Distance Labeling for Interval and
/// Circular-Arc Graphs".
///
/// ```
/// use tersegraph_hops::{Hops, Staircase, Stairs};
///
/// let stairs: Stairs = [2, 2, 3, 3, 4].into_iter().collect();
/// let (map, hops) = (Staircase::new(&stairs), Hops::new(&stairs, Some(1.0)));
/// assert_eq!(hops.steps(&map, 0, 3), Some(2));
/// assert_eq!(hops.steps(&map, 0, 4), None);
/// ```
#[derive(Clone)]
pub struct Hops {
    /// The fixed points, each the last element of its tree.
    roots: Set,
    /// The number of elements if they form one tree, and otherwise zero. One compare with it then
    /// shows that a pair is both in range and connected.
    only_tree_len: usize,
    index: Option<Index>,
}

tersegraph_bits::mappable!(Hops { roots, only_tree_len, index });
tersegraph_bits::impl_debug!(Hops, self => self.roots.bound());

impl Hops {
    /// Prepares for the map that `stairs` describes. `budget` is the bits an element to spend on
    /// preorder numbers, which shorten near queries; `None` leaves the index out. One level in 32
    /// keeps its numbers under any budget, even zero, a negative one or NaN.
    pub fn new(stairs: &Stairs, budget: Option<f64>) -> Self {
        let index = budget.map(|budget| Index::new(&Forest::new(stairs), budget));
        let roots = Set::from_words(stairs.len, &stairs.roots);
        let only_tree_len = if roots.len() == 1 { stairs.len } else { 0 };
        Self { roots, only_tree_len, index }
    }

    /// Whether steps are counted without walking.
    pub fn has_index(&self) -> bool {
        self.index.is_some()
    }

    /// The fixed points. Each is the last element of its tree, so an element's rank numbers its tree.
    #[inline]
    pub fn roots(&self) -> &Set {
        &self.roots
    }

    /// Whether `a` and `b` lie in one tree.
    ///
    /// # Panics
    /// If either is out of range.
    #[inline(always)]
    pub fn connected(&self, a: usize, b: usize) -> bool {
        let last = a.max(b);
        if last < self.only_tree_len {
            return true;
        }
        assert!(last < self.roots.bound(), "element out of range");
        self.roots.rank(a) == self.roots.rank(b)
    }

    /// The least `k` with `f^k(from) >= target`, if there is one. `map` must be the `f` that this
    /// was built for; the index cannot tell another from it, and would then count wrongly.
    ///
    /// # Panics
    /// If `target` is after `from` and out of range.
    #[inline(always)]
    pub fn steps(&self, map: &impl MonotoneMap, from: usize, target: usize) -> Option<u32> {
        if from >= target {
            return Some(0);
        }
        if !self.connected(from, target) {
            return None;
        }
        Some(match &self.index {
            Some(index) => index.steps(map, from, target),
            None => map.walk(from, target),
        })
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.roots.heap_size() + self.index.as_ref().map_or(0, Index::heap_size)
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
