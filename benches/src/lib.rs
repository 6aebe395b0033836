//! tersegraph beside its peers, in one process, with equal answers checked.
//!
//! A suite in `benches/ratios` sets up [`Entrant`](harness::Entrant)s,
//! [`race`](harness::race)s them and prints ratios.
//! `cargo xtask bench` runs the suites; `cargo bench` tracks our own times.

pub mod csr;
pub mod harness;
pub mod indexes;
pub mod queries;
pub mod saved;
#[cfg(feature = "webgraph")]
pub mod web;
