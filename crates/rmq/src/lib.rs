//! Range extremes, and reporting the values beyond a threshold.
//!
//! - [`RangeMax`] and [`RangeMin`] are the Fischer-Heun index over values that the caller holds.
//! - [`Reaches`] and [`Diagonal`] hold their values, and report a block of 64 at a time. The
//!   interval and permutation families list neighbours with these, because one vector compare
//!   replaces several tree operations for each neighbour; `cargo xtask bench foundations` shows
//!   the difference. In the families' Cartesian layout, the Fischer-Heun index over the blocks'
//!   extremes leads to the blocks to scan.
//! - [`MaxTree`] finds the next large value of a plain array, and can clear values as it goes.
//!
//! A range that starts at or after its end is empty.

mod cartesian;
mod cartesian_tree;
mod diagonal;
mod distant_lists;
mod extremes;
#[doc(hidden)]
pub mod internal;
mod max_tree;
mod minima;
mod parens;
mod reaches;
mod scan;
mod sliced;
mod sparse_table;

pub use cartesian::{RangeMax, RangeMin};
pub use diagonal::{Diagonal, Side};
pub use max_tree::MaxTree;
pub use reaches::Reaches;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
