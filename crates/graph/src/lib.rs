//! What every tersegraph family has in common.
//!
//! - [`Graph`] holds the queries. [`IndependentSets`] and [`Perfect`] add exact optima, and
//!   [`IntervalOrder`] what the interval families share. [`Positioned`] answers by coordinates.
//! - [`Weighted`] finds the optima by [`Weights`], [`Greedy`] the independent set that an order
//!   picks, and [`Cliques`] every maximal clique. [`Dominating`] and [`CliqueOptima`] hold the
//!   optima that do not come with being perfect.
//! - [`Measures`] has the network measures, and [`AdjacencyMatrix`] products and PageRank.
//! - A constructor takes [`Records`] and [`Options`], and returns the graph with a [`VertexMap`] to
//!   the records, or a [`BuildError`]. [`ByRecord`] joins the two into a graph on the records.
//!
//! | feature | adds |
//! |---|---|
//! | `serde` | `Serialize` and `Deserialize` for [`VertexMap`] and [`ByRecord`] |
//! | `petgraph` | petgraph's visit traits for every family |
//! | `rayon` | threads for sorting records and for batches of queries |
//! | `workloads` | the seeded models of the tests and benchmarks |

mod adjacency_matrix;
mod by_record;
mod clique_optima;
mod cliques;
mod dominating;
mod error;
mod measures;
mod options;
mod partition;
#[cfg(feature = "petgraph")]
pub mod petgraph;
mod positioned;
mod records;
mod reference;
mod table;
mod traits;
mod vertex_map;
mod weighted;
mod weights;
#[cfg(feature = "workloads")]
mod workload;

// Shared with the other crates of the workspace, and free to change in any release.
#[doc(hidden)]
pub mod batch;
#[doc(hidden)]
pub mod bfs;
#[doc(hidden)]
pub mod bit_tree;
#[doc(hidden)]
pub mod bounds;
#[doc(hidden)]
pub mod either;
#[doc(hidden)]
pub mod greedy;
#[doc(hidden)]
pub mod keys;
#[doc(hidden)]
pub mod matrix;
#[doc(hidden)]
pub mod min_tree;
#[doc(hidden)]
pub mod nan;
#[doc(hidden)]
pub mod path;
#[doc(hidden)]
pub mod sequence;
#[doc(hidden)]
pub mod sorting;
#[doc(hidden)]
pub mod summary;
#[doc(hidden)]
pub mod tag;
#[doc(hidden)]
pub mod tally;
#[doc(hidden)]
pub mod union_find;
#[doc(hidden)]
pub mod vertex;

pub use adjacency_matrix::AdjacencyMatrix;
pub use bfs::Visit;
pub use by_record::ByRecord;
pub use clique_optima::CliqueOptima;
pub use cliques::Cliques;
pub use dominating::Dominating;
pub use error::BuildError;
pub use greedy::Greedy;
pub use measures::Measures;
pub use options::{Layout, Options};
pub use partition::Partition;
pub use positioned::Positioned;
pub use records::{Inclusive, Records};
pub use traits::{Graph, IndependentSets, IntervalOrder, Perfect};
pub use vertex_map::VertexMap;
pub use weighted::Weighted;
pub use weights::{WeightError, Weights};
#[cfg(feature = "workloads")]
pub use workload::Workload;

/// A vertex: a number below the vertex count, in the structure's own order.
pub type Vertex = u32;

/// The most vertices of any graph. Three copies of a circular model still fit in 32 bits.
pub const MAX_VERTICES: usize = 1_400_000_000;

/// Without the `petgraph` feature there is nothing to implement.
#[cfg(not(feature = "petgraph"))]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_petgraph {
    ($($graph:tt)*) => {};
}
