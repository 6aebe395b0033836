//! Chordal graphs, stored as subtrees of a tree in about lg n bits for each leaf but one.
//!
//! [`ChordalGraph`] is built from a tree of bags, from subtrees, or from paths. Its queries are
//! those of [`Graph`], [`IndependentSets`], [`Perfect`], [`Weighted`], [`Greedy`], [`Cliques`] and
//! [`AdjacencyMatrix`]; it adds the clique tree and a view of its own model. [`Error`] says what is
//! wrong with input that is not a valid model. A constructor also returns a [`VertexMap`], and
//! [`ByRecord`] joins the two so that you can query by your own record numbers.
//!
//! | feature | adds |
//! |---|---|
//! | `serde` | `Serialize` and `Deserialize`, with every rule of the model checked on loading |
//! | `petgraph` | petgraph's visit traits |

mod bfs;
mod build;
mod climb;
mod distance_index;
mod distinct;
mod error;
mod forest;
mod graph;
mod greedy;
mod leaves;
mod levels;
mod matrix;
mod measures;
mod model;
mod neighbors;
mod optima;
mod path;
mod queries;
mod route;
mod runs;
#[cfg(feature = "serde")]
mod saved;
mod tree;
mod view;
mod weighted;

pub use error::Error;
pub use graph::ChordalGraph;
pub use tersegraph_graph::{
    AdjacencyMatrix, ByRecord, Cliques, Graph, Greedy, IndependentSets, Measures, Options,
    Partition, Perfect, Vertex, VertexMap, Visit, WeightError, Weighted, Weights,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
