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

#[doc(hidden)]
pub mod internal;
mod options;
mod partition;
#[cfg(feature = "petgraph")]
pub mod petgraph;
mod records;
mod traits;
mod visit;
mod weights;
#[cfg(feature = "workloads")]
mod workload;

pub use options::{Layout, Options};
pub use partition::Partition;
pub use records::by_record::ByRecord;
pub use records::error::BuildError;
pub use records::input::{Inclusive, Records};
pub use records::vertex_map::VertexMap;
pub use traits::adjacency_matrix::AdjacencyMatrix;
pub use traits::clique_optima::CliqueOptima;
pub use traits::cliques::Cliques;
pub use traits::dominating::Dominating;
pub use traits::graph::{Graph, IndependentSets, IntervalOrder, Perfect};
pub use traits::greedy::Greedy;
pub use traits::measures::Measures;
pub use traits::positioned::Positioned;
pub use traits::weighted::Weighted;
pub use visit::Visit;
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
