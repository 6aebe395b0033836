//! From a file, or columns in memory, to a graph that answers by record.
//!
//! A [`Builder`] takes the options of the `tersegraph` command and reads an input into a [`Dataset`].
//! That implements [`Graph`], and has a method for each optimum and measure. If it keeps its positions,
//! it also finds the records in a range, and gives the [`Extent`] of each component, the load on each
//! [`Stretch`], and its [`Overlaps`] with another dataset.
//!
//! An [`Error`] names the file, the record and the cause, and spells an option as the command does.
//! Nothing is printed: what was guessed or dropped is in
//! [`Dataset::warnings`], and an [`Explanation`] shows how the input was read.
//!
//! The features are `bam` (BAM files), `petgraph` (its visit traits) and `rayon` (threads).

mod answers;
mod build;
mod builder;
mod dataset;
mod error;
mod input;
#[doc(hidden)]
pub mod internal;
mod positions;
mod saved;

pub use answers::label_distance;
pub use builder::Builder;
pub use dataset::Dataset;
pub use error::{Error, ErrorKind};
pub use input::explanation::Explanation;
pub use positions::{Extent, Overlaps, Stretch};
pub use tersegraph_any::{AnyGraph, Family};
pub use tersegraph_formats as formats;
pub use tersegraph_formats::Columns;
pub use tersegraph_graph::{
    AdjacencyMatrix, ByRecord, Graph, Greedy, Layout, Options, Partition, Vertex, Visit, Weights,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
