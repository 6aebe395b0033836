//! Graphs from a geometric model in a few bits a vertex, with adjacency, degree, neighbours,
//! distance and shortest path answered on that form.
//!
//! Each module is a crate of its own behind the feature of the same name, and none is on by
//! default. Every family implements [`Graph`] on its own vertex numbers, and [`ByRecord`] turns
//! those into the numbers of your records. [`AnyGraph`] holds a family chosen at run time.
//!
//! | you have | features |
//! |---|---|
//! | a file of any format, or columns | `dataset`, whose `Dataset` reads, builds and answers; `draw` for pictures |
//! | intervals on a line | `interval`, `proper-interval`, `k-proper` |
//! | arcs on a circle | `circular-arc` |
//! | two rankings | `permutation`, `bipartite-permutation`, `circular-permutation` |
//! | subtrees of a tree | `chordal` |
//! | an edge list | `recognize`, which finds a model |
//! | text files, saved files, distance labels | `formats`, `store`, `labels` |
//! | the structures underneath | `bits`, `rmq`, `grid`, `hops` |
//!
//! `full` turns on all but the last row, with `serde` and `workloads`. `bam` reads BAM files,
//! `petgraph` implements its visit traits for every family, and `rayon` uses threads for sorting, for
//! batches of queries and for unpacking bgzip.

pub use tersegraph_any::{AnyGraph, Family, UnknownFamily};
#[cfg(feature = "bipartite-permutation")]
pub use tersegraph_bipartite_permutation as bipartite_permutation;
#[cfg(feature = "bits")]
pub use tersegraph_bits as bits;
#[cfg(feature = "chordal")]
pub use tersegraph_chordal as chordal;
#[cfg(feature = "circular-arc")]
pub use tersegraph_circular_arc as circular_arc;
#[cfg(feature = "circular-permutation")]
pub use tersegraph_circular_permutation as circular_permutation;
#[cfg(feature = "dataset")]
pub use tersegraph_dataset::{self as dataset, Dataset};
#[cfg(feature = "draw")]
pub use tersegraph_draw as draw;
#[cfg(feature = "formats")]
pub use tersegraph_formats as formats;
#[cfg(feature = "workloads")]
pub use tersegraph_graph::Workload;
#[cfg(feature = "petgraph")]
pub use tersegraph_graph::petgraph;
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, CliqueOptima, Cliques, Dominating, Graph, Greedy,
    Inclusive, IndependentSets, IntervalOrder, Layout, MAX_VERTICES, Measures, Options, Partition,
    Perfect, Positioned, Records, Vertex, VertexMap, Visit, WeightError, Weighted, Weights,
};
#[cfg(feature = "grid")]
pub use tersegraph_grid as grid;
#[cfg(feature = "hops")]
pub use tersegraph_hops as hops;
#[cfg(feature = "interval")]
pub use tersegraph_interval as interval;
#[cfg(feature = "k-proper")]
pub use tersegraph_k_proper as k_proper;
#[cfg(feature = "labels")]
pub use tersegraph_labels as labels;
#[cfg(feature = "permutation")]
pub use tersegraph_permutation as permutation;
#[cfg(feature = "proper-interval")]
pub use tersegraph_proper_interval as proper_interval;
#[cfg(feature = "recognize")]
pub use tersegraph_recognize as recognize;
#[cfg(feature = "rmq")]
pub use tersegraph_rmq as rmq;
#[cfg(feature = "store")]
pub use tersegraph_store as store;

#[cfg(all(doctest, feature = "dataset", feature = "interval"))]
#[doc = include_str!("../README.md")]
struct Readme;
