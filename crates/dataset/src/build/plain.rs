//! Finds a model for a graph that came without one.

use tersegraph_any::{AnyGraph, Family};
use tersegraph_chordal::ChordalGraph;
use tersegraph_formats::EdgeList;
use tersegraph_graph::ByRecord;
use tersegraph_recognize::{self as recognize, Recognizer};

use super::Construction;
use crate::error::{Error, Result};

/// The recognisable families, those with the smallest structures first.
pub(crate) const SMALLEST_FIRST: [Family; 5] = [
    Family::ProperInterval,
    Family::BipartitePermutation,
    Family::Interval,
    Family::Permutation,
    Family::Chordal,
];

/// The family whose recognition gives a model for `family`. For a circular one it is only a part.
pub(crate) fn recognized_as(family: Family) -> recognize::Family {
    match family {
        Family::ProperInterval => recognize::Family::ProperInterval,
        Family::BipartitePermutation => recognize::Family::BipartitePermutation,
        Family::Permutation | Family::CircularPermutation => recognize::Family::Permutation,
        Family::Chordal => recognize::Family::Chordal,
        _ => recognize::Family::Interval,
    }
}

pub(crate) fn is_circular(family: Family) -> bool {
    matches!(family, Family::CircularArc | Family::CircularPermutation)
}

pub(crate) fn recognizer(edges: &EdgeList) -> Result<Recognizer> {
    Recognizer::new(edges.vertex_count(), edges.edges().iter().copied()).map_err(Error::input)
}

impl Construction<'_> {
    pub(super) fn plain(
        &self,
        edges: &EdgeList,
        family: Option<Family>,
    ) -> Result<ByRecord<AnyGraph>> {
        let graph = recognizer(edges)?;
        let candidates = family.as_ref().map_or(&SMALLEST_FIRST[..], std::slice::from_ref);
        if let Some(built) = candidates.iter().find_map(|&family| self.recognized(&graph, family)) {
            return built;
        }
        let witness =
            |family| self.naming.list(&graph.witness(recognized_as(family)).unwrap_or_default());
        match family {
            Some(family) if is_circular(family) => Err(Error::input(format!(
                "recognition of {family} graphs is not supported, and the graph is not {} (witness: {}); \
                 give its model as a table",
                recognized_as(family),
                witness(family)
            ))),
            Some(family) => Err(Error::input(format!(
                "the graph is not {family}; these vertices alone are not: {}",
                witness(family)
            ))),
            // The other three families lie within these two.
            None => Err(Error::input(format!(
                "no family holds the graph: it is not chordal (chordless cycle: {}) \
                 and not a permutation graph (witness: {})",
                witness(Family::Chordal),
                witness(Family::Permutation)
            ))),
        }
    }

    fn recognized(&self, graph: &Recognizer, family: Family) -> Option<Result<ByRecord<AnyGraph>>> {
        let ranges = |model: Vec<std::ops::Range<u32>>| {
            self.ranges(model.into_iter().map(|range| range.start.into()..range.end.into()), family)
        };
        let pairs = |model: Vec<_>| self.pairs(model.into_iter(), family);
        match recognized_as(family) {
            recognize::Family::ProperInterval => graph.proper_interval().map(ranges),
            recognize::Family::BipartitePermutation => graph.bipartite_permutation().map(pairs),
            recognize::Family::Permutation => graph.permutation().map(pairs),
            recognize::Family::Chordal => graph.chordal().map(|tree| {
                let count = graph.vertex_count();
                let built = ChordalGraph::from_bags(count, tree.edges(), tree.bags(), self.options);
                self.finish(Ok(built.map_err(Error::input)?))
            }),
            _ => graph.interval().map(ranges),
        }
    }
}
