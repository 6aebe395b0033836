//! From a file, or columns in memory, to a graph that answers by record: see [`Dataset`].
//!
//! A [`Builder`] takes the options of the `tersegraph` command, and messages name an option as the
//! command spells it. Nothing is printed: what was guessed or dropped is in [`Dataset::warnings`].
//!
//! The features are `bam` (BAM files), `petgraph` (its visit traits) and `rayon` (threads).

mod build;
mod builder;
mod dataset;
mod error;
mod hamiltonian;
mod labels;
mod naming;
mod optima;
mod recognition;
mod saved;
mod source;

pub use builder::Builder;
pub use dataset::Dataset;
pub use error::{Error, ErrorKind};
pub use labels::label_distance;
#[doc(hidden)]
pub use recognition::Recognition;
#[doc(hidden)]
pub use source::Source;
pub use tersegraph_any::{AnyGraph, Family};
pub use tersegraph_formats as formats;
pub use tersegraph_graph::{ByRecord, Graph, Layout, Options, Partition, Vertex, Visit};
