//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.
//!
//! | for | modules |
//! |---|---|
//! | constructors | [`sorting`], [`keys`], [`nan`], [`sequence`], [`bounds`] |
//! | queries | [`vertex`], [`batch`], [`path`], [`bfs`], [`greedy`], [`matrix`] |
//! | colourings | [`packing`], [`colors`] |
//! | the working state of a sweep | [`fenwick`], [`min_tree`], [`bit_tree`], [`union_find`] |
//! | the measures that families share | [`farness`], [`harmonic`], [`betweenness`], [`huge`], [`cores`], [`cuts`], [`work`] |
//! | saving and `Debug` | [`tag`], [`summary`] |

pub mod batch;
pub mod betweenness;
pub mod bfs;
pub mod bit_tree;
pub mod bounds;
pub mod colors;
pub mod cores;
pub mod cuts;
pub mod farness;
pub mod fenwick;
pub mod greedy;
pub mod harmonic;
pub mod huge;
pub mod keys;
pub mod matrix;
pub mod min_tree;
pub mod nan;
pub mod packing;
pub mod path;
pub mod sequence;
pub mod sorting;
pub mod summary;
pub mod tag;
pub mod union_find;
pub mod vertex;
pub mod work;

#[cfg(feature = "petgraph")]
pub use ::petgraph;

pub use crate::partition::partition_ending_at;
pub use crate::records::vertex_map::VertexMapExt;
pub use crate::weights::{Scores, WeightsExt};
