//! The layouts of the points `(v, y(v))`.

use std::ops::Range;

use either::Either;
use tersegraph_bits::BlockPacked;
use tersegraph_graph::{Layout, Options, Vertex};
use tersegraph_grid::Grid;
use tersegraph_grid::internal::{Columns, GridExt};
use tersegraph_rmq::internal::DiagonalExt;
use tersegraph_rmq::{Diagonal, Side};

use crate::internal::positions;

/// A range of columns, and the rows wanted in them.
pub(crate) type Quadrant = (Range<usize>, Side);

fn rows(side: Side) -> Range<u32> {
    match side {
        Side::AtLeast(y) => y..u32::MAX,
        Side::Below(y) => 0..y,
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Points {
    pub len: usize,
    pub store: Store,
    pub degrees: Option<BlockPacked>,
}

tersegraph_bits::mappable!(Points { len, store, degrees });

#[derive(Clone, Debug)]
pub(crate) enum Store {
    /// The Cartesian layout too, which differs only in its index.
    Array(Diagonal),
    Grid(Grid),
}

tersegraph_bits::mappable!(Store = Array(array) | Grid(grid));

impl Points {
    pub(crate) fn new(lower: &[u32], options: Options) -> Self {
        let store = match options.layout() {
            Layout::Grid => Store::Grid(Grid::new(lower)),
            Layout::Cartesian => Store::Array(Diagonal::cartesian(lower)),
            _ => Store::Array(Diagonal::new(lower)),
        };
        Self {
            len: lower.len(),
            store,
            degrees: options.stored_degrees().then(|| positions::degrees(lower).collect()),
        }
    }

    pub(crate) fn layout(&self) -> Layout {
        match &self.store {
            Store::Array(array) if array.is_cartesian() => Layout::Cartesian,
            Store::Array(_) => Layout::Array,
            Store::Grid(_) => Layout::Grid,
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self, v: usize) -> u32 {
        match &self.store {
            Store::Array(array) => array.get(v),
            Store::Grid(grid) => grid.y_for_x(v),
        }
    }

    pub(crate) fn to_vec(&self) -> Vec<u32> {
        match &self.store {
            Store::Array(array) => array.to_vec(),
            Store::Grid(grid) => grid.to_vec(),
        }
    }

    /// The degree of `v` from one count: that of the points before it in both rankings. An array finds
    /// that on the shorter side of `v`.
    #[inline]
    pub(crate) fn degree(&self, v: usize) -> usize {
        if let Some(degrees) = &self.degrees {
            return degrees.get(v) as usize;
        }
        let (y, below) = match &self.store {
            Store::Array(array) => {
                let y = array.get(v);
                if v <= self.len / 2 {
                    (y, v - array.count(0..v, Side::AtLeast(y)))
                } else {
                    (y, y as usize - array.count(v + 1..self.len, Side::Below(y)))
                }
            }
            Store::Grid(grid) => grid.dominated(v),
        };
        (v - below) + (y as usize - below)
    }

    /// The points of a quadrant that follow `after`, which is one of its columns.
    #[inline]
    pub(crate) fn report(
        &self,
        (columns, side): Quadrant,
        after: Option<usize>,
    ) -> impl Iterator<Item = Vertex> + Send + '_ {
        match &self.store {
            Store::Array(array) => Either::Left(
                array.report(after.map_or(columns.start, |after| after + 1)..columns.end, side),
            ),
            Store::Grid(grid) => {
                let all = grid.columns(columns, rows(side));
                Either::Right(after.into_iter().fold(all, Columns::after))
            }
        }
    }

    #[inline]
    pub(crate) fn append(&self, quadrants: [Quadrant; 2], out: &mut Vec<Vertex>) {
        match &self.store {
            Store::Array(array) => array.append(&quadrants, out),
            Store::Grid(grid) => {
                for (columns, side) in quadrants {
                    grid.columns(columns, rows(side)).append_to(out);
                }
            }
        }
    }

    pub(crate) fn heap_size(&self) -> usize {
        self.degrees.as_ref().map_or(0, BlockPacked::heap_size)
            + match &self.store {
                Store::Array(array) => array.heap_size(),
                Store::Grid(grid) => grid.heap_size(),
            }
    }
}
