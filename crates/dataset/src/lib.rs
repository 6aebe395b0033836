//! From a file, or columns in memory, to a graph that answers by record: see [`Dataset`].
//!
//! A [`Builder`] takes the options of the `tersegraph` command, and messages name an option as the
//! command spells it. Nothing is printed: what was guessed or dropped is in [`Dataset::warnings`].
//!
//! The features are `bam` (BAM files), `petgraph` (its visit traits) and `rayon` (threads).

mod build;
mod builder;
mod by_start;
mod dataset;
mod error;
#[doc(hidden)]
pub mod front;
mod hamiltonian;
mod implied;
mod labels;
mod load;
mod located;
mod measures;
mod merge;
mod naming;
mod optima;
mod overlaps;
mod positions;
mod recognition;
mod saved;
mod source;
mod twice;
mod weighted;

pub use builder::Builder;
pub use dataset::Dataset;
pub use error::{Error, ErrorKind};
pub use labels::label_distance;
pub use merge::Extent;
pub use overlaps::Overlaps;
pub use tersegraph_any::{AnyGraph, Family};
pub use tersegraph_formats as formats;
pub use tersegraph_formats::Columns;
pub use tersegraph_graph::{
    AdjacencyMatrix, ByRecord, Graph, Greedy, Layout, Options, Partition, Vertex, Visit, Weights,
};
// Shared with the front ends, and free to change in any release.
#[doc(hidden)]
pub use {
    located::Located, naming::Naming, naming::Rows, recognition::Recognition, source::Source,
};
