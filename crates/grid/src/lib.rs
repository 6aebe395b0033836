//! A grid with one point in each column, as a wavelet matrix.
//!
//! [`Grid`] is built from the row of each column's point. It looks a point up by column or by row,
//! and counts the points in a rectangle. [`Grid::report`] lists them lazily, as the iterator
//! [`Report`].

mod columns;
#[doc(hidden)]
pub mod internal;
mod report;

use std::ops::Range;

use tersegraph_bits::internal::{BitVectorExt, width_of};
use tersegraph_bits::{BitVector, Bits};

pub use crate::report::Report;

/// A grid with one point in each column, which counts and reports the points in a rectangle.
///
/// It takes `1.094 ceil(lg height)` bits a point. A count, a look-up and each reported point take
/// O(log height). A range that starts at or after its end is empty.
///
/// Each level holds one bit of every y, in the order of a stable sort by the bits above it. It is
/// the point grid of "Succinct Permutation Graphs"; the wavelet matrix of vers-vecs has no range
/// report.
///
/// ```
/// let grid = tersegraph_grid::Grid::new(&[2, 0, 3, 1]);
/// assert_eq!((grid.y_for_x(2), grid.x_for_y(1)), (3, Some(3)));
/// assert_eq!(grid.count(0..3, 2..4), 2);
/// assert!(grid.report(1..4, 0..2).eq([(1, 0), (3, 1)]));
/// ```
#[derive(Clone)]
pub struct Grid {
    /// The highest bit first.
    levels: Box<[BitVector]>,
    len: usize,
}

tersegraph_bits::mappable!(Grid { levels, len });

/// Where position `at` of a level goes on the next, were its bit zero and were it one.
#[inline(always)]
fn children(level: &BitVector, at: usize) -> [usize; 2] {
    let ones = level.rank1(at);
    [at - ones, level.len() - level.count_ones() + ones]
}

/// About where [`children`] lie.
#[inline(always)]
fn estimate_children(level: &BitVector, at: usize) -> [usize; 2] {
    let ones = level.rank1_estimate(at.min(level.len()));
    [at - ones, level.len() - level.count_ones() + ones]
}

tersegraph_bits::impl_debug!(Grid, self => self.len);

impl Grid {
    /// The grid with a point at `(x, ys[x])` for each `x`.
    ///
    /// # Panics
    /// If there are 2^32 points or more.
    pub fn new(ys: &[u32]) -> Self {
        assert!(u32::try_from(ys.len()).is_ok(), "at most 2^32 - 1 points");
        let mut order = ys.to_vec();
        let mut ones = vec![0; ys.len()];
        let levels = (0..width_of(ys.iter().fold(0, |all, y| all | y))).rev().map(|bit| {
            let words = order
                .chunks(64)
                .map(|ys| ys.iter().rfold(0, |word, y| word << 1 | u64::from(y >> bit & 1)));
            let level = BitVector::from(Bits::from_words(words.collect(), ys.len()));
            let mut zeros = 0;
            for at in 0..ys.len() {
                let y = order[at];
                (order[zeros], ones[at - zeros]) = (y, y);
                zeros += (!y >> bit & 1) as usize;
            }
            order[zeros..].copy_from_slice(&ones[..ys.len() - zeros]);
            level
        });
        Self { levels: levels.collect(), len: ys.len() }
    }

    /// The number of points.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no points.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Starts to load where position `at` of level `depth` may lead, two levels down. The
    /// directories are small enough to stay in the cache, so three levels' misses overlap.
    #[inline(always)]
    fn look_ahead(&self, depth: usize, at: usize) {
        let Some([level, next, last]) = self.levels.get(depth..depth + 3) else { return };
        for at in estimate_children(level, at) {
            for at in estimate_children(next, at) {
                last.prefetch(at);
            }
        }
    }

    /// The y of column `x`, and its position below the last level.
    fn descend(&self, x: usize) -> (u32, usize) {
        assert!(x < self.len, "column out of range");
        self.levels.iter().enumerate().fold((0, x), |(y, at), (depth, level)| {
            self.look_ahead(depth, at);
            let bit = level.get(at);
            (y << 1 | u32::from(bit), children(level, at)[usize::from(bit)])
        })
    }

    /// The column at a position below the last level.
    fn ascend(&self, at: usize) -> usize {
        self.levels.iter().rfold(at, |at, level| {
            match at.checked_sub(level.len() - level.count_ones()) {
                None => level.select0(at),
                Some(rank) => level.select1(rank),
            }
        })
    }

    /// The y of the point in column `x`.
    ///
    /// # Panics
    /// If `x` is out of range.
    pub fn y_for_x(&self, x: usize) -> u32 {
        self.descend(x).0
    }

    /// The first column with a point in row `y`.
    pub fn x_for_y(&self, y: u32) -> Option<usize> {
        Report::new([self; 2], 0..self.len, u64::from(y)..u64::from(y) + 1).next().map(|(x, _)| x)
    }

    /// Every column's y, in O(n log height) without a rank.
    pub fn to_vec(&self) -> Vec<u32> {
        let (mut below, mut above) = (vec![0; self.len], vec![0; self.len]);
        for (level, shift) in self.levels.iter().rev().zip(0..) {
            let mut next = children(level, 0);
            for (at, y) in above.iter_mut().enumerate() {
                let bit = level.get(at);
                *y = below[next[usize::from(bit)]] | u32::from(bit) << shift;
                next[usize::from(bit)] += 1;
            }
            std::mem::swap(&mut below, &mut above);
        }
        below
    }

    /// The number of points in the columns `xs` that lie below row `y`.
    ///
    /// # Panics
    /// If `xs` ends past the last column.
    pub fn count_below(&self, xs: Range<usize>, y: u32) -> usize {
        assert!(xs.end <= self.len, "column out of range");
        if width_of(y) as usize > self.levels.len() {
            return xs.len();
        }
        let (mut xs, mut count) = (xs, 0);
        for (shift, level) in self.levels.iter().rev().enumerate().rev() {
            if xs.is_empty() {
                break;
            }
            let bit = (y >> shift & 1) as usize;
            let (starts, ends) = (children(level, xs.start), children(level, xs.end));
            count += bit * (ends[0] - starts[0]);
            xs = starts[bit]..ends[bit];
        }
        count
    }

    /// The y of column `x`, and the number of points before it that lie below it, in one descent.
    ///
    /// # Panics
    /// If `x` is out of range.
    pub fn dominated(&self, x: usize) -> (u32, usize) {
        assert!(x < self.len, "column out of range");
        let (mut xs, mut y, mut count) = (0..x, 0, 0);
        for (depth, level) in self.levels.iter().enumerate() {
            self.look_ahead(depth, xs.end);
            let bit = usize::from(level.get(xs.end));
            let (starts, ends) = (children(level, xs.start), children(level, xs.end));
            count += bit * (ends[0] - starts[0]);
            (xs, y) = (starts[bit]..ends[bit], y << 1 | bit as u32);
        }
        (y, count)
    }

    /// The number of points in a rectangle.
    ///
    /// # Panics
    /// If `xs` ends past the last column.
    pub fn count(&self, xs: Range<usize>, ys: Range<u32>) -> usize {
        self.count_below(xs.clone(), ys.end).saturating_sub(self.count_below(xs, ys.start))
    }

    /// The points `(x, y)` in a rectangle, lazily, by row and then by column.
    ///
    /// # Panics
    /// If `xs` ends past the last column.
    pub fn report(&self, xs: Range<usize>, ys: Range<u32>) -> Report<'_> {
        Report::new([self; 2], xs, ys.start.into()..ys.end.into())
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.levels) + self.levels.iter().map(BitVector::heap_size).sum::<usize>()
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
