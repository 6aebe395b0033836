//! Internal to tersegraph: nothing here is promised, except what `tersegraph-formats` re-exports.
//!
//! This crate turns arrays in memory into a model. An [`Array`] borrows one typed column of a data
//! frame. A [`Frame`] holds those that define the graph, its [`Keys`], with any groups and names, and
//! [`Frame::read`] gives what a file with the same records would. [`Columns`] makes a frame from a Rust
//! caller's iterators.

mod array;
mod fixed;
mod frame;
mod grouping;
mod intervals;
mod number;
mod public;
mod rankings;

pub use array::{Array, Coded, Values};
pub use frame::{Frame, Keys};
pub use grouping::groups_of;
pub use intervals::Spans;
pub use number::Number;
pub use public::Columns;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
