//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

use std::ops::Range;

pub use crate::columns::Columns;
use crate::{Grid, Report};

/// What the other tersegraph crates need of [`Grid`] beyond its public methods.
pub trait GridExt {
    /// The columns of the points in a rectangle, in another order than [`Grid::report`] and much faster.
    fn columns(&self, xs: Range<usize>, ys: Range<u32>) -> Columns<'_>;

    /// The column of `other` that matches column `x`: the same row, and the same place within it.
    ///
    /// The two grids must have as many points as each other in every row.
    fn mate(&self, other: &Self, x: usize) -> usize;

    /// The points before column `end` whose [`mate`](Self::mate) is not before `other_end`.
    ///
    /// In no row may `other` have more points before `other_end` than this grid before `end`.
    fn unmatched<'a>(&'a self, end: usize, other: &'a Self, other_end: usize) -> Report<'a>;
}

impl GridExt for Grid {
    #[inline]
    fn columns(&self, xs: Range<usize>, ys: Range<u32>) -> Columns<'_> {
        Columns::new(self, xs, ys)
    }

    fn mate(&self, other: &Self, x: usize) -> usize {
        other.ascend(self.descend(x).1)
    }

    fn unmatched<'a>(&'a self, end: usize, other: &'a Self, other_end: usize) -> Report<'a> {
        Report::new([other, self], other_end..end, 0..u64::MAX)
    }
}
