//! The library's errors in the user's terms.

use anyhow::{Error, anyhow};
use tersegraph::formats::Bags;
use tersegraph::{BuildError, Family, chordal};

/// `describe` names a record by the number that the library gives it.
pub fn explain(error: &BuildError, describe: impl Fn(usize) -> String) -> Error {
    match *error {
        BuildError::Nested { outer, inner } => anyhow!(
            "{} contains {}, so the intervals are not proper; --family k-proper or interval takes them",
            describe(outer),
            describe(inner)
        ),
        BuildError::NotBipartite { records } => {
            let [a, b, c] = records.map(describe);
            anyhow!("{a}, {b} and {c} all cross each other, so the graph is not bipartite")
        }
        BuildError::CrossTwice { first, second } => anyhow!(
            "{} and {} cross more than once; check their turns in the --wrap column",
            describe(first),
            describe(second)
        ),
        // The readers refuse what would cause the others.
        _ => error.clone().into(),
    }
}

pub fn explain_bags(error: chordal::Error, bags: &Bags) -> Error {
    match error {
        chordal::Error::Cycle { edge, nodes: (a, b) } => anyhow!(
            "line {}: the edge between bags {} and {} closes a cycle, so the bags are not a tree",
            bags.edge_line(edge).unwrap_or_default(),
            a + 1,
            b + 1
        ),
        chordal::Error::Disconnected { vertex, nodes: (a, b) } => anyhow!(
            "the bags of vertex {} are not connected: it is in bags {} and {}, but not all along a path between them",
            vertex + 1,
            a + 1,
            b + 1
        ),
        other => other.into(),
    }
}

pub fn other_model(model: &str, family: Family) -> Error {
    anyhow!(
        "--family {family} is not built from {model}; to look for such a model, \
         pipe `edges --to dimacs` into this command"
    )
}
