//! From the caller's records to a graph's vertices, and back.

pub(crate) mod by_record;
pub(crate) mod error;
pub(crate) mod input;
mod packed_permutation;
pub(crate) mod vertex_map;
