//! Finds a model for a graph that came without one.

use std::ops::Range;

use tersegraph_any::{AnyGraph, Family};
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_formats::EdgeList;
use tersegraph_graph::ByRecord;
use tersegraph_recognize::{self as recognize, CliqueTree, Recognizer};
use tersegraph_values::Message;

use super::Construction;
use crate::error::{Error, ErrorKind, Result};
use crate::internal::Question;

/// The families that any graph can be tested for, those with the smallest structures first.
pub(crate) const SMALLEST_FIRST: [Family; 5] = [
    Family::ProperInterval,
    Family::BipartitePermutation,
    Family::Interval,
    Family::Permutation,
    Family::Chordal,
];

/// The family whose recognition gives a model for `family`.
pub(crate) fn recognized_as(family: Family) -> recognize::Family {
    match family {
        Family::ProperInterval => recognize::Family::ProperInterval,
        Family::BipartitePermutation => recognize::Family::BipartitePermutation,
        Family::Permutation => recognize::Family::Permutation,
        Family::Chordal => recognize::Family::Chordal,
        Family::CircularArc => recognize::Family::CircularArc,
        Family::CircularPermutation => recognize::Family::CircularPermutation,
        Family::Interval | Family::KProper | Family::KImproper => recognize::Family::Interval,
        _ => unreachable!("{family} needs an arm here; a test tries every family"),
    }
}

pub(crate) fn recognizer(edges: &EdgeList) -> Result<Recognizer> {
    Recognizer::new(edges.vertex_count(), edges.edges().iter().copied()).map_err(Error::plain)
}

/// The error for a graph that is too large to decide.
pub(crate) fn undecided(error: recognize::Error) -> Error {
    Error::new(ErrorKind::Unsupported, Message::new(error.to_string()))
}

impl Construction<'_> {
    pub(super) fn plain(
        &self,
        edges: &EdgeList,
        family: Option<Family>,
        question: Option<Question>,
    ) -> Result<ByRecord<AnyGraph>> {
        let graph = recognizer(edges)?;
        let Some(family) = family else { return self.in_any_family(&graph, question) };
        self.recognized(&graph, family)?.ok_or_else(|| {
            let witness = self.witness(&graph, family);
            Error::plain(format!(
                "the graph is not {family}; these vertices alone are not: {witness}"
            ))
        })
    }

    fn in_any_family(
        &self,
        graph: &Recognizer,
        question: Option<Question>,
    ) -> Result<ByRecord<AnyGraph>> {
        // Circular-arc recognition is the slowest, and the only one that may well decline.
        let mut families = SMALLEST_FIRST.to_vec();
        families.extend([Family::CircularPermutation, Family::CircularArc]);
        families.sort_by_key(|&family| {
            question.is_some_and(|question| !question.is_answered_by(family))
        });
        let mut circular = "nor is it of a circular family".to_owned();
        for family in families {
            match self.recognized(graph, family) {
                Ok(Some(built)) => return Ok(built),
                Ok(None) => {}
                Err(error) if error.kind() == ErrorKind::Unsupported => {
                    circular = error.to_string()
                }
                Err(error) => return Err(error),
            }
        }
        // The first three families lie within these two.
        Err(Error::plain(format!(
            "no family holds the graph: it is not chordal (chordless cycle: {}) \
             and not a permutation graph (witness: {}); {circular}",
            self.witness(graph, Family::Chordal),
            self.witness(graph, Family::Permutation)
        )))
    }

    /// The witness of a graph that has been found outside `family`, as a message lists it.
    fn witness(&self, graph: &Recognizer, family: Family) -> String {
        self.naming.list(&graph.witness(recognized_as(family)).unwrap_or_default())
    }

    /// The graph as `family`, if that holds it.
    fn recognized(&self, graph: &Recognizer, family: Family) -> Result<Option<ByRecord<AnyGraph>>> {
        let ranges = |model: Vec<Range<u32>>| {
            self.ranges(model.into_iter().map(|range| range.start.into()..range.end.into()), family)
        };
        let pairs = |model: Vec<_>| self.pairs(model.into_iter(), family);
        let bags = |tree: CliqueTree| {
            let built = ChordalGraph::from_bags(
                graph.vertex_count(),
                tree.edges(),
                tree.bags(),
                self.options,
            );
            self.finish(Ok(built.map_err(Error::plain)?))
        };
        let arcs = |model: Vec<(u32, u32)>| {
            let arcs = model.into_iter().map(|(start, end)| CircularArc::new(start, end));
            self.finish(CircularArcGraph::from_arcs(arcs, self.options))
        };
        let chords =
            |model| self.finish(CircularPermutationGraph::from_chords(model, self.options));
        let built = match recognized_as(family) {
            recognize::Family::ProperInterval => graph.proper_interval().map(ranges),
            recognize::Family::BipartitePermutation => graph.bipartite_permutation().map(pairs),
            recognize::Family::Permutation => graph.permutation().map(pairs),
            recognize::Family::Chordal => graph.chordal().map(bags),
            recognize::Family::CircularArc => graph.circular_arc().map_err(undecided)?.map(arcs),
            recognize::Family::CircularPermutation => {
                graph.circular_permutation().map_err(undecided)?.map(chords)
            }
            recognize::Family::Interval => graph.interval().map(ranges),
            _ => unreachable!("`recognized_as` gives no other"),
        };
        built.transpose()
    }
}
