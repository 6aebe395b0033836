//! The library's errors in the user's terms.

use tersegraph_any::Family;
use tersegraph_chordal as chordal;
use tersegraph_formats::Bags;
use tersegraph_graph::BuildError;

use crate::error::Error;

/// `describe` names a record by the number that the library gives it.
pub(crate) fn explain(error: &BuildError, describe: impl Fn(usize) -> String) -> Error {
    match *error {
        BuildError::Nested { outer, inner } => Error::input(format!(
            "{} contains {}, so the intervals are not proper; --family k-proper or interval takes them",
            describe(outer),
            describe(inner)
        )),
        BuildError::NotBipartite { records } => {
            let [a, b, c] = records.map(describe);
            Error::input(format!(
                "{a}, {b} and {c} all cross each other, so the graph is not bipartite"
            ))
        }
        BuildError::CrossTwice { first, second } => Error::input(format!(
            "{} and {} cross more than once; check their turns in the --wrap column",
            describe(first),
            describe(second)
        )),
        // The readers refuse what would cause the others.
        _ => Error::input(error),
    }
}

pub(crate) fn explain_bags(error: chordal::Error, bags: &Bags) -> Error {
    match error {
        chordal::Error::Cycle { edge, nodes: (a, b) } => Error::input(format!(
            "line {}: the edge between bags {} and {} closes a cycle, so the bags are not a tree",
            bags.edge_line(edge).unwrap_or_default(),
            a + 1,
            b + 1
        )),
        chordal::Error::Disconnected { vertex, nodes: (a, b) } => Error::input(format!(
            "the bags of vertex {} are not connected: it is in bags {} and {}, but not all along a path between them",
            vertex + 1,
            a + 1,
            b + 1
        )),
        other => Error::input(other),
    }
}

pub(crate) fn other_model(model: &str, family: Family) -> Error {
    Error::input(format!(
        "--family {family} is not built from {model}; to look for such a model, \
         pipe `edges --to dimacs` into this command"
    ))
}
