//! The figures that `info` gives.

use std::fmt;

use tersegraph_any::{AnyGraph, Family};
use tersegraph_graph::Graph;

use crate::dataset::Dataset;
use crate::error::Result;

/// One figure about a dataset.
#[derive(Clone, Copy, Debug)]
pub enum Fact {
    /// A size of the graph.
    Count(u64),
    /// The space of a part.
    Bytes(u64),
    /// A number that one family has.
    Parameter(u64),
    /// An average that one family has.
    Mean(f64),
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(number) | Self::Bytes(number) | Self::Parameter(number) => number.fmt(f),
            Self::Mean(mean) => write!(f, "{mean:.3}"),
        }
    }
}

/// The number of edges. Where that takes a pass over the graph, any checksum is checked first.
pub fn edge_count(dataset: &Dataset) -> Result<u64> {
    if matches!(dataset.family(), Family::Permutation | Family::CircularPermutation) {
        dataset.located.check_sum()?;
    }
    Ok(dataset.edge_count())
}

/// The figures of `info --json`, under its keys and in its order.
pub fn facts(dataset: &Dataset) -> Result<Vec<(&'static str, Fact)>> {
    let graph = dataset.graph.inner();
    dataset.located.check_names()?;
    dataset.located.decode()?;

    let names_bytes = dataset.heap_size() - graph.heap_size() - dataset.located.heap_size();
    let mut facts = vec![
        ("vertices", Fact::Count(graph.vertex_count() as u64)),
        ("edges", Fact::Count(edge_count(dataset)?)),
        ("components", Fact::Count(graph.component_count() as u64)),
        ("graph_bytes", Fact::Bytes(graph.heap_size() as u64)),
        ("names_bytes", Fact::Bytes(names_bytes as u64)),
        ("positions_bytes", Fact::Bytes(dataset.located.heap_size() as u64)),
    ];
    match graph {
        AnyGraph::KProper(graph) => facts.push(("k", Fact::Parameter(graph.k() as u64))),
        AnyGraph::Chordal(graph) => facts.extend([
            ("largest_leaf_count", Fact::Parameter(graph.largest_leaf_count() as u64)),
            ("mean_leaf_count", Fact::Mean(graph.mean_leaf_count())),
        ]),
        _ => {}
    }
    Ok(facts)
}
