//! What the families' tests share.
//!
//! A test builds an [`Explicit`] graph from a model's definition and hands it, with the succinct
//! graph, to [`conformance`]. [`models`] enumerates small models, [`for_models`] draws the random
//! ones of [`arbitrary`] and shrinks one that fails, and [`saved`] damages a serialised graph.

pub mod arbitrary;
pub mod chords;
pub mod conformance;
mod explicit;
pub mod fewest;
pub mod heap;
pub mod heaviest;
pub mod models;
mod panics;
mod runner;
pub mod saved;
pub mod subtrees;

pub use explicit::Explicit;
pub use fastrand::Rng;
pub use panics::panic_of;
pub use runner::{Failure, for_models, for_models_below, for_seeds, smallest_failure};
pub use tersegraph_graph::Workload;
use tersegraph_graph::{Graph, Layout, Options};

/// The heap bits that `graph` takes for each vertex.
pub fn bits_per_vertex(graph: &impl Graph) -> f64 {
    8.0 * graph.heap_size() as f64 / graph.vertex_count() as f64
}

/// With the distance index and without.
pub const INDEX_OPTIONS: [Options; 2] = [Options::new(), Options::new().with_distance_index(false)];

/// The Cartesian layout, and otherwise the defaults.
pub const CARTESIAN: Options = Options::new().with_layout(Layout::Cartesian);

/// Each layout, with and without stored degrees and the distance index.
pub const LAYOUT_OPTIONS: [Options; 6] = [
    Options::new(),
    Options::new().with_stored_degrees(true).with_distance_index(false),
    Options::new().with_layout(Layout::Grid),
    Options::new().with_layout(Layout::Grid).with_distance_index(false),
    CARTESIAN,
    CARTESIAN.with_stored_degrees(true).with_distance_index(false),
];
