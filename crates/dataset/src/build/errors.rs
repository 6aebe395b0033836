//! The engine's errors, with records called as the user knows them.

use tersegraph_any::Family;
use tersegraph_chordal as chordal;
use tersegraph_formats::Bags;
use tersegraph_graph::BuildError;
use tersegraph_values::{Message, Phrase, flag, phrase};

use crate::error::Error;
use crate::internal::words::VIA_EDGES;

/// `describe` names a record by the number that the library gives it.
pub(crate) fn explain(error: &BuildError, describe: impl Fn(usize) -> Phrase) -> Error {
    let message = match *error {
        BuildError::Nested { outer, inner } => {
            let cause = phrase!(
                "{} contains {}, so the intervals are not proper",
                describe(outer),
                describe(inner)
            );
            Message::new(cause).remedy("{--family k-proper} or interval takes them")
        }
        BuildError::NotBipartite { records } => {
            let [a, b, c] = records.map(describe);
            Message::new(phrase!(
                "{}, {} and {} all cross each other, so the graph is not bipartite",
                a,
                b,
                c
            ))
        }
        BuildError::CrossTwice { first, second } => {
            let cause =
                phrase!("{} and {} cross more than once", describe(first), describe(second));
            Message::new(cause).remedy("check their turns in the {--wrap} column")
        }
        // The readers refuse what would cause the others.
        _ => Message::new(error.to_string()),
    };
    message.into()
}

pub(crate) fn explain_bags(error: chordal::Error, bags: &Bags) -> Error {
    match error {
        chordal::Error::Cycle { edge, nodes: (a, b) } => Error::plain(format!(
            "line {}: the edge between bags {} and {} closes a cycle, so the bags are not a tree",
            bags.edge_line(edge).unwrap_or_default(),
            a + 1,
            b + 1
        )),
        chordal::Error::Disconnected { vertex, nodes: (a, b) } => Error::plain(format!(
            "the bags of vertex {} are not connected: it is in bags {} and {}, but not all along a path between them",
            vertex + 1,
            a + 1,
            b + 1
        )),
        other => Error::plain(other),
    }
}

pub(crate) fn other_model(model: &str, family: Family) -> Error {
    let cause = Message::new(format!("is not built from {model}")).said_of(flag("family", family));
    cause.remedy(phrase!("to look for such a model, {}", VIA_EDGES)).into()
}
