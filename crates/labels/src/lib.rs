//! Distance labels: the distance between two vertices from their labels and nothing else.
//!
//! Build the [`Labels`] of a graph once, then store each [`Label`] wherever its vertex's data
//! lives: in a database row, on another shard, in a message. Any two give their distance in
//! constant time, with no graph and no shared index. A label records the [`Scheme`] that made it,
//! and [`LabelError`] says why one is invalid, or two do not belong together.
//!
//! ```
//! use tersegraph_interval::{IntervalGraph, Options};
//! use tersegraph_labels::{Label, Labels};
//!
//! let graph = IntervalGraph::from_sorted((0..100).map(|i| 10 * i..10 * i + 25), Options::new())?;
//! let labels = Labels::interval(&graph);
//! let bytes = |v| labels.get(v).to_bytes();
//! let shards = [0..50, 50..100].map(|part| Vec::from_iter(part.map(bytes)));
//! drop((graph, labels));
//!
//! let (first, last) = (Label::from_bytes(&shards[0][0])?, Label::from_bytes(&shards[1][49])?);
//! assert_eq!(first.distance(&last)?, Some(50));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The feature `serde` makes a table serialisable.

mod codec;
mod forest;
#[doc(hidden)]
pub mod internal;
mod label;
mod labeller;
mod layers;
mod scheme;
mod table;

pub use label::{Label, LabelError};
pub use scheme::Scheme;
pub use table::Labels;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
