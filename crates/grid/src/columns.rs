//! Reporting the columns of the points in a rectangle, without going down to their rows.
//!
//! A node of the wavelet matrix holds the points of a range of rows. If all those rows lie in the
//! rectangle, all the node's points in its columns are hits, and only the way back up is needed. A quadrant
//! of random points has half of them in a node of the first level, a quarter in one of the second, and so on.
//!
//! With the rows 2 0 3 1, the rows `1..4` are the nodes `1..2` and `2..4`. So column 3 comes first, and then
//! the columns 0 and 2, which take one select each.

use std::fmt;
use std::ops::Range;

use tersegraph_bits::internal::BitVectorExt;

use crate::report::Node;
use crate::{Grid, children};

/// The most columns that an iterator finds at once. It starts with one, for a caller that wants no more.
const BATCH: usize = 64;
/// The columns that go up together when all are wanted, within the first-level cache.
const LONG_BATCH: usize = 2048;

/// An iterator over the columns of the points in a rectangle: by node, and ascending within each.
#[derive(Clone)]
pub struct Columns<'a> {
    grid: &'a Grid,
    ys: Range<u64>,
    /// At most one node of each level waits, and two of the deepest so far.
    stack: [Node; 33],
    height: usize,
    batch: [u32; BATCH],
    /// The part of `batch` that has not been yielded.
    ready: Range<usize>,
}

impl<'a> Columns<'a> {
    #[inline]
    pub(crate) fn new(grid: &'a Grid, xs: Range<usize>, ys: Range<u32>) -> Self {
        assert!(xs.end <= grid.len, "column out of range");
        let (ys, stack) = (ys.start.into()..ys.end.into(), [Node::default(); 33]);
        let mut columns = Self { grid, ys, stack, height: 0, batch: [0; BATCH], ready: 0..0 };
        columns.push(Node {
            start: xs.start.min(xs.end) as u32,
            end: xs.end as u32,
            ..Node::default()
        });
        columns
    }

    /// Skips, in O(log height), all that comes up to and including column `x`. Call it before `next`.
    ///
    /// # Panics
    /// If `x` is out of range.
    #[must_use]
    pub fn after(mut self, mut x: usize) -> Self {
        assert!(x < self.grid.len, "column out of range");
        while let Some(node) = self.pop() {
            if self.is_inside(node) {
                self.push(Node { start: node.start.max(x as u32 + 1), ..node });
                break;
            }
            let level = &self.grid.levels[node.level as usize];
            let bit = usize::from(level.get(x));
            x = children(level, x)[bit];
            let [low, high] = node.children([self.grid; 2]);
            if bit == 0 {
                self.push(high);
            }
            if !self.push([low, high][bit]) {
                break;
            }
        }
        self
    }

    /// Appends all the columns that `next` would yield. Call it before `next`.
    pub fn append_to(mut self, out: &mut Vec<u32>) {
        while let Some(node) = self.next_batch(LONG_BATCH) {
            let first = out.len();
            out.extend(node.start..node.end);
            self.grid.ascend_each(node, &mut out[first..]);
        }
    }

    /// Lets a node wait, and says so, if it has points and any of its rows is wanted.
    #[inline]
    fn push(&mut self, node: Node) -> bool {
        let rows = node.rows(self.grid);
        let matters =
            node.start < node.end && rows.start.max(self.ys.start) < rows.end.min(self.ys.end);
        if matters {
            self.stack[self.height] = node;
            self.height += 1;
        }
        matters
    }

    #[inline]
    fn pop(&mut self) -> Option<Node> {
        self.height = self.height.checked_sub(1)?;
        Some(self.stack[self.height])
    }

    #[inline]
    fn is_inside(&self, node: Node) -> bool {
        let rows = node.rows(self.grid);
        self.ys.start <= rows.start && rows.end <= self.ys.end
    }

    /// The next points, at `most` so many, as a part of a node that lies inside.
    #[inline]
    fn next_batch(&mut self, most: usize) -> Option<Node> {
        loop {
            let node = self.pop()?;
            if self.is_inside(node) {
                assert!(node.end as usize <= self.grid.len, "a node ends past the grid");
                let end = node.end.min(node.start.saturating_add(most as u32));
                self.push(Node { start: end, ..node });
                return Some(Node { end, ..node });
            }
            node.children([self.grid; 2]).into_iter().rev().for_each(|child| _ = self.push(child));
        }
    }

    #[inline(never)]
    fn refill(&mut self) -> Option<()> {
        let node = self.next_batch((2 * self.ready.end).clamp(1, BATCH))?;
        self.ready = 0..(node.end - node.start) as usize;
        let batch = &mut self.batch[self.ready.clone()];
        batch.iter_mut().zip(node.start..).for_each(|(slot, position)| *slot = position);
        self.grid.ascend_each(node, batch);
        Some(())
    }
}

impl Grid {
    /// Replaces ascending `positions` of `node` by their columns.
    #[inline]
    fn ascend_each(&self, node: Node, positions: &mut [u32]) {
        for (level, shift) in self.levels[..node.level as usize].iter().rev().zip(0..) {
            let bit = node.prefix >> shift & 1 == 1;
            let first = if bit { (level.len() - level.count_ones()) as u32 } else { 0 };
            positions.iter_mut().for_each(|position| *position -= first);
            level.select_each(bit, positions);
        }
    }
}

impl Iterator for Columns<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        if self.ready.is_empty() {
            self.refill()?;
        }
        self.ready.next().map(|at| self.batch[at])
    }
}

impl fmt::Debug for Columns<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Columns").field("rows", &self.ys).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        assert!(Columns::new(&Grid::new(&[2, 0, 3, 1]), 0..4, 1..4).eq([3, 0, 2]));
    }

    #[test]
    fn every_way_gives_the_columns_of_the_rectangle_in_one_order() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (len, height, rare) in
            [(1, 1, 1), (90, 5, 1), (700, 700, 1), (9000, 4, 1), (9000, 64, 900)]
        {
            let ys = Vec::from_iter(
                (0..len).map(|_| if rng.u32(..rare) == 0 { rng.u32(..height) } else { 0 }),
            );
            let grid = Grid::new(&ys);
            for _ in 0..20 {
                let (xs, rows) = (
                    rng.usize(..=len / 3)..rng.usize(len / 2..=len),
                    rng.u32(..height)..rng.u32(..2 * height),
                );
                let columns = || Columns::new(&grid, xs.clone(), rows.clone());
                let (mut listed, mut appended) = (Vec::from_iter(columns()), Vec::new());
                columns().append_to(&mut appended);
                assert_eq!(appended, listed);
                for (at, &x) in listed.iter().enumerate().step_by(len / 200 + 1) {
                    assert!(
                        columns()
                            .after(x as usize)
                            .take(3)
                            .eq(listed[at + 1..].iter().copied().take(3))
                    );
                }
                listed.sort_unstable();
                assert!(
                    xs.filter(|&x| rows.contains(&ys[x]))
                        .eq(listed.into_iter().map(|x| x as usize))
                );
            }
        }
    }
}
