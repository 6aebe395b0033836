//! Reporting points lazily.

use std::fmt;
use std::ops::Range;

use crate::{Grid, children};

/// A range of positions on one level, whose points share the bits of y above that level.
#[derive(Clone, Copy, Default)]
pub(crate) struct Node {
    pub start: u32,
    pub end: u32,
    pub level: u32,
    pub prefix: u32,
}

impl Node {
    /// The rows that have its bits.
    #[inline(always)]
    pub fn rows(self, grid: &Grid) -> Range<u64> {
        let below = grid.levels.len() as u32 - self.level;
        u64::from(self.prefix) << below..(u64::from(self.prefix) + 1) << below
    }

    /// Its lower and its upper half. One of the `grids` carries its start downwards, and the other its end.
    #[inline(always)]
    pub fn children(self, grids: [&Grid; 2]) -> [Self; 2] {
        let starts = children(&grids[0].levels[self.level as usize], self.start as usize);
        let ends = children(&grids[1].levels[self.level as usize], self.end as usize);
        [0, 1].map(|bit| Self {
            start: starts[bit] as u32,
            end: ends[bit] as u32,
            level: self.level + 1,
            prefix: self.prefix << 1 | bit as u32,
        })
    }
}

/// An iterator over the points `(x, y)` of a query, by row and then by column.
///
/// It allocates nothing, and each point takes O(log height).
#[derive(Clone)]
pub struct Report<'a> {
    /// The grids that carry a range's start and its end downwards; the second holds the points.
    grids: [&'a Grid; 2],
    ys: Range<u64>,
    /// In the first row, the first position to report.
    resume: u32,
    /// At most one node of each level waits, and two of the deepest so far.
    stack: [Node; 33],
    height: usize,
}

impl fmt::Debug for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("rows", &self.ys).finish_non_exhaustive()
    }
}

impl<'a> Report<'a> {
    pub(crate) fn new(grids: [&'a Grid; 2], xs: Range<usize>, ys: Range<u64>) -> Self {
        assert!(xs.end <= grids[1].len, "column out of range");
        let mut report = Self { grids, ys, resume: 0, stack: [Node::default(); 33], height: 0 };
        let start = xs.start.min(xs.end) as u32;
        report.push(Node { start, end: xs.end as u32, level: 0, prefix: 0 });
        report
    }

    /// Skips, in O(log height), all that comes up to and including the point in column `x`.
    ///
    /// # Panics
    /// If `x` is out of range.
    #[must_use]
    pub fn after(mut self, x: usize) -> Self {
        let (y, position) = self.grids[1].descend(x);
        // What is skipped already stays skipped.
        let next = (u64::from(y), position as u32 + 1);
        (self.ys.start, self.resume) = next.max((self.ys.start, self.resume));
        self
    }

    fn push(&mut self, node: Node) {
        if node.start < node.end {
            self.stack[self.height] = node;
            self.height += 1;
        }
    }
}

impl Iterator for Report<'_> {
    type Item = (usize, u32);

    fn next(&mut self) -> Option<Self::Item> {
        let [_, second] = self.grids;
        loop {
            self.height = self.height.checked_sub(1)?;
            let node @ Node { mut start, end, level, prefix } = self.stack[self.height];
            let rows = node.rows(second);
            if rows.start.max(self.ys.start) >= rows.end.min(self.ys.end) {
                continue;
            }
            if (level as usize) < second.levels.len() {
                node.children(self.grids).into_iter().rev().for_each(|child| self.push(child));
                continue;
            }
            assert!(end as usize <= second.len, "a node ends past the grid");
            if rows.start == self.ys.start {
                start = start.max(self.resume);
            }
            if start < end {
                self.push(Node { start: start + 1, ..node });
                return Some((second.ascend(start as usize), prefix));
            }
        }
    }
}
