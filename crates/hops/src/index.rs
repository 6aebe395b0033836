//! Counting steps in constant time. [`crate::forest`] defines levels, the trunk and the lag.
//!
//! Each step goes up one level. So the path from `from` comes to the level of `target` after the
//! difference of their levels, and the only question is whether it *falls short* there: whether it
//! arrives to the left of `target`, and needs one step more.
//!
//! - For a *far* pair the path has joined the trunk by then, and the trunk answers for it.
//! - For a *near* pair preorder numbers answer. Only the *marks* have them: the map's values on one
//!   level in every few. Both ends first move to such a level.
//!
//! A tree that the stairs leave out has no level and no trunk. Its pairs look one step apart along
//! the trunk, and all such pairs are walked.
//!
//! # Example
//!
//! For `f = [2, 3, 4, 5, 6, 6, 7, 8, 8]`, whose lag is 3, with every level marked:
//!
//! ```text
//! level   1    2    3    4    5    6        preorder: 8, 7, 6, 4, 2, 5, 3
//! trunk   0 -> 2 -> 4 -> 6 -> 7 -> 8
//!         1 -> 3 -> 5 ---^
//! ```
//!
//! - From 1 to 8, the trunk takes 5 steps from the same level. That is more than the lag, so the
//!   pair is far, and the answer is 5.
//! - From 0 to 5, the trunk takes 3 steps, so the pair is near. One move leads to the mark 2, one
//!   level below the target. It precedes 5 in preorder, so its path falls short, at 4: the answer
//!   is 1 + 1 + 1.
//! - From 1 to 5, the move leads to 3, which follows 5 in preorder: the answer is 1 + 1.

use tersegraph_bits::internal::width_of;
use tersegraph_bits::{Packed, Set};

use crate::forest::Forest;
use crate::map::MonotoneMap;

/// The longest period, whatever the budget. It bounds a query at `2 * 32 + 1` moves. A level in 32
/// holds at most a 32nd of the elements, at up to 41 bits a mark: 1.3 bits an element.
const MAX_PERIOD: usize = 32;
/// What a mark costs beside its preorder number, in bits: about one member of a sparse [`Set`].
const MARK_BITS: u32 = 9;

/// What [`Hops`](crate::Hops) keeps so that it need not walk.
#[derive(Clone)]
pub(crate) struct Index {
    /// The first element of each level.
    level_starts: Set,
    /// One element on each level: the path from each tree's first element to its root.
    trunk: Set,
    /// After this many steps every path is on the trunk.
    lag: u32,
    marked_levels: MarkedLevels,
    /// The map's values on the marked levels.
    marks: Set,
    /// The preorder number of each mark, within its tree.
    preorder: Packed,
}

tersegraph_bits::mappable!(Index { level_starts, trunk, lag, marked_levels, marks, preorder });

impl Index {
    /// Indexes `forest`, with about `budget` bits an element for the marks.
    pub(crate) fn new(forest: &Forest, budget: f64) -> Self {
        let len = forest.stairs.len;
        let marked_levels = MarkedLevels::within(budget * len as f64, &forest.levels);
        let marks = forest.marks(|level| marked_levels.contains(level));
        Self {
            level_starts: Set::new(len, &forest.level_starts),
            trunk: Set::new(len, &forest.trunk),
            lag: forest.lag().max(1),
            marked_levels,
            marks: Set::new(len, &marks.elements),
            preorder: Packed::new(&marks.preorder),
        }
    }

    #[inline(always)]
    fn place(&self, element: usize) -> Place {
        Place { element, level: self.level_starts.rank(element + 1) as u32 }
    }

    /// The least `k` with `f^k(from) >= target`, for `from < target` in one tree.
    #[inline(always)]
    pub(crate) fn steps(&self, map: &impl MonotoneMap, from: usize, target: usize) -> u32 {
        let from = self.place(from);
        // The trunk's first element from `target` on lies one level above those that precede it.
        let along_trunk = self.trunk.rank(target) as u32 + 1 - from.level;
        if along_trunk > self.lag {
            along_trunk
        } else if along_trunk <= 1 {
            map.walk(from.element, target)
        } else {
            self.near_steps(map, from, target)
        }
    }

    /// [`steps`](Self::steps) for a near pair.
    ///
    /// Invariant: the answer is `moves` plus the steps between the two ends. While `from` is before
    /// `target`, a move of either end towards the other takes away exactly one step. Only a
    /// damaged index comes to the limits on the moves.
    #[inline(never)]
    fn near_steps(&self, map: &impl MonotoneMap, mut from: Place, target: usize) -> u32 {
        let mut moves = 0;
        // At least one move, since only values of the map are marks.
        loop {
            from = Place { element: map.forward(from.element), level: from.level + 1 };
            moves += 1;
            if from.element >= target {
                return moves;
            }
            if self.marked_levels.contains(from.level) || moves > MAX_PERIOD as u32 {
                break;
            }
        }
        // The target moves backwards: paths merge going forwards, which would lose its side.
        let mut target = self.place(target);
        while !self.marked_levels.contains(target.level) && moves <= 2 * MAX_PERIOD as u32 {
            let earlier = map.backward(target.element);
            moves += 1;
            if from.element >= earlier {
                return moves;
            }
            target = self.place(earlier);
        }
        moves + (target.level - from.level) + u32::from(self.falls_short(from.element, target))
    }

    /// Whether the path from `mark` arrives to the left of `target`, which is on a marked level.
    ///
    /// The path arrives at a mark, so it falls short unless it arrives at the first mark from
    /// `target` on, or at a later one. Edges never cross, so the descendants of the marks to the
    /// left of that one all precede it in preorder, and those of the others do not.
    #[inline(always)]
    fn falls_short(&self, mark: usize, target: Place) -> bool {
        let next = self.marks.rank(target.element);
        if next == self.marks.len() {
            return true;
        }
        let next_is_higher = self.is_on_higher_level(self.marks.select(next), target);
        let precedes_next = self.preorder.get(self.marks.rank(mark)) < self.preorder.get(next);
        // Both are computed, since a branch on either would often be mispredicted.
        next_is_higher | precedes_next
    }

    /// Whether `element` is on a higher level than `place`.
    #[inline(always)]
    fn is_on_higher_level(&self, element: usize, place: Place) -> bool {
        // The last element has its level to itself, so past the first test a next level exists.
        element > place.element && element >= self.level_starts.select(place.level as usize)
    }

    pub(crate) fn heap_size(&self) -> usize {
        self.level_starts.heap_size()
            + self.trunk.heap_size()
            + self.marks.heap_size()
            + self.preorder.heap_size()
    }
}

/// An element with its level.
#[derive(Clone, Copy)]
struct Place {
    element: usize,
    level: u32,
}

/// The levels whose values are marks: those that are `offset` modulo `period`.
#[derive(Clone, Copy)]
struct MarkedLevels {
    /// A power of two, so that the test is a mask. Halving it halves the moves of a near query,
    /// and about doubles the marks.
    period: u32,
    offset: u32,
}

tersegraph_bits::mappable!(MarkedLevels { period, offset });

impl MarkedLevels {
    /// The shortest period whose marks fit in `bits`, for nodes on `levels`. Levels differ in
    /// width, so each period takes the offset with the fewest marks.
    fn within(bits: f64, levels: &[u32]) -> Self {
        let mut nodes_by_remainder = [0; MAX_PERIOD];
        for &level in levels {
            nodes_by_remainder[level as usize % MAX_PERIOD] += 1;
        }
        let mut period = 1;
        loop {
            let count = |offset| nodes_by_remainder[offset..].iter().step_by(period).sum::<u32>();
            let offset = (0..period).min_by_key(|&offset| count(offset)).unwrap_or(0);
            let marks = count(offset);
            let cost = f64::from(marks) * f64::from(width_of(marks) + MARK_BITS);
            if cost <= bits || period == MAX_PERIOD {
                return Self { period: period as u32, offset: offset as u32 };
            }
            period *= 2;
        }
    }

    #[inline(always)]
    fn contains(self, level: u32) -> bool {
        level & (self.period - 1) == self.offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Staircase, Stairs};

    #[test]
    fn the_worked_example() {
        let stairs = Stairs::from_iter([2, 3, 4, 5, 6, 6, 7, 8, 8]);
        let map = Staircase::new(&stairs);
        let index = Index::new(&Forest::new(&stairs), 99.0);
        assert_eq!(index.marked_levels.period, 1);
        assert!(index.falls_short(2, index.place(5)));
        assert!(!index.falls_short(3, index.place(5)));
        let steps = [(1, 8), (0, 5), (1, 5)].map(|(from, target)| index.steps(&map, from, target));
        assert_eq!(steps, [5, 3, 2]);
    }
}
