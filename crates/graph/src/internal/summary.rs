//! What `Debug` shows of a graph.

use std::fmt;

use crate::Graph;

/// Writes the graph's size under `name`, in place of its megabytes of words.
pub fn write(graph: &impl Graph, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.debug_struct(name)
        .field("vertices", &graph.vertex_count())
        .field("edges", &graph.edge_count())
        .field("heap_bytes", &graph.heap_size())
        .finish_non_exhaustive()
}
