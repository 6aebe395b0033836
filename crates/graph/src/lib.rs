//! What every tersegraph family has in common: the query traits, and the constructors' input.
//!
//! A *family* is a class of graphs with a crate of its own, such as `tersegraph-interval`. Its
//! constructor takes [`Records`] (your intervals, arcs or rankings) and [`Options`], or fails with
//! a [`BuildError`] that names the record. It numbers the vertices in an order that compresses
//! well, and so returns the graph with a [`VertexMap`] between vertices and records. [`ByRecord`]
//! joins the two into a graph that you query by your own record numbers.
//!
//! Every family implements [`Graph`], and those of the other traits that it can answer quickly:
//!
//! | trait | answers |
//! |---|---|
//! | [`Graph`] | adjacency, degree, neighbours, distance, shortest paths and components |
//! | [`IndependentSets`] | maximum independent set and minimum vertex cover |
//! | [`Perfect`] | maximum clique, and minimum colouring and clique cover, each as a [`Partition`] |
//! | [`CliqueOptima`] | maximum clique and minimum clique cover, in a family that is not perfect |
//! | [`Dominating`] | minimum dominating set |
//! | [`Weighted`] | the optima by [`Weights`] |
//! | [`Greedy`] | the greedy independent set for a given order |
//! | [`Cliques`] | every maximal clique |
//! | [`Measures`] | eccentricity, three centralities, triangles, core numbers, cut vertices and bridges |
//! | [`AdjacencyMatrix`] | matrix-vector products and PageRank |
//! | [`IntervalOrder`] | the best intervals for k rooms, and the search and elimination orders |
//! | [`Positioned`] | which intervals overlap a range of coordinates |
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

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
