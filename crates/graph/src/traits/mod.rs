//! The traits that the families implement. Each is also implemented for a reference to a graph and,
//! where it makes sense, for [`ByRecord`](crate::ByRecord).

pub(crate) mod adjacency_matrix;
pub(crate) mod clique_optima;
pub(crate) mod cliques;
pub(crate) mod dominating;
pub(crate) mod graph;
pub(crate) mod greedy;
pub(crate) mod measures;
pub(crate) mod positioned;
mod reference;
pub(crate) mod weighted;
