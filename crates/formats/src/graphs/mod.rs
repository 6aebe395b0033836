//! The formats that hold a graph, a tree of bags or a permutation.

pub(crate) mod dimacs;
pub(crate) mod edges;
pub(crate) mod graph6;
pub(crate) mod matrix_market;
pub(crate) mod permutation;
pub(crate) mod td;
