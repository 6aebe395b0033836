//! `tersegraph._native`, the compiled part of the Python package.
//!
//! The Python source in `python/tersegraph` is the public face: it turns any data frame into plain
//! NumPy arrays, and holds the documentation. This turns those into a dataset's arguments, and its
//! answers into arrays. `_native.pyi` gives the types of all that is here.
#![cfg(feature = "extension")]

mod arrays;
mod cliques;
mod errors;
mod frame;
mod graph;
mod inputs;
mod labels;
mod mapping;
mod optima;
mod options;
mod outputs;
mod positions;
mod repeats;
mod rosters;
mod spans;
mod threads;
mod wording;

/// It asks for huge pages and reuses them, where the system would map each large vector afresh.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::cliques::Cliques;
    #[pymodule_export]
    use crate::errors::UnsupportedError;
    #[pymodule_export]
    use crate::frame::{groups, ungrouped};
    #[pymodule_export]
    use crate::graph::Core;
    #[pymodule_export]
    use crate::inputs::{build, generate, recognize};
    #[pymodule_export]
    use crate::labels::{label_distances, labels, oracle_labels};
    #[pymodule_export]
    use crate::optima::{bridges, elimination_order, hamiltonian, measure, optimum};
    #[pymodule_export]
    use crate::outputs::{draw, save, to_bytes, write_edges, write_model};
    #[pymodule_export]
    use crate::positions::{count_overlaps, find, overlaps};
    #[pymodule_export]
    use crate::repeats::{factorize, run_ends};
    #[pymodule_export]
    use crate::rosters::{coloring_bound, pack, rotation, vehicle_count};
    #[pymodule_export]
    use crate::spans::{depth, merge};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
