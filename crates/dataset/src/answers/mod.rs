//! The answers about a whole graph, translated from vertices to records.

pub(crate) mod export_model;
mod hamiltonian;
mod labels;
mod measures;
mod optima;
mod rosters;
mod weighted;

pub use labels::label_distance;

const ALWAYS: &str = "the table of families gives every family this answer";
