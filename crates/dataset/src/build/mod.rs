//! Hands a model to the family that is to hold it.

mod by_start;
mod errors;
mod intervals;
pub(crate) mod plain;

use std::ops::Range;

use tersegraph_any::{AnyGraph, Family};
use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_formats::{Arcs, Bags, Intervals, Model, Rankings};
use tersegraph_graph::{BuildError, ByRecord, Graph, IntervalOrder, Options, VertexMap};
use tersegraph_interval::IntervalGraph;
use tersegraph_k_proper::{KProperGraph, Nesting};
use tersegraph_model::place::{GroupLayout, Rule};
use tersegraph_model::{bare_permutation, ranked_records};
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_values::Message;

pub(crate) use by_start::ByStart;
pub(crate) use errors::explain;

use crate::error::{Error, Result};
use crate::internal::{Naming, Question};

/// Builds the graph in which records meet by `rule`, as `family` or else as the model implies.
/// A plain graph gets a family that answers the `question`, if any such holds it.
pub(crate) fn graph(
    model: &Model,
    rule: &Rule,
    family: Option<Family>,
    question: Option<Question>,
    options: Options,
    naming: &Naming,
) -> Result<ByRecord<AnyGraph>> {
    let stretched = rule.first_option().map(|_| rule.stretch(model)).transpose()?;
    let construction = Construction { options, naming };
    match stretched.as_ref().unwrap_or(model) {
        Model::Intervals(intervals) => {
            construction.intervals(intervals, family.unwrap_or(Family::Interval))
        }
        Model::Arcs(arcs) => construction.arcs(arcs, family.unwrap_or(Family::CircularArc)),
        Model::Rankings(rankings) => construction.rankings(rankings, family),
        Model::Bags(bags) => construction.bags(bags, family.unwrap_or(Family::Chordal)),
        Model::Graph(edges) => construction.plain(edges, family, question),
        _ => Err(Error::plain("this kind of input cannot be built")),
    }
}

/// What every family is built with, and what its errors call the records.
struct Construction<'a> {
    options: Options,
    naming: &'a Naming,
}

impl Construction<'_> {
    fn finish(
        &self,
        built: std::result::Result<(impl Into<AnyGraph>, VertexMap), BuildError>,
    ) -> Result<ByRecord<AnyGraph>> {
        let (graph, map) =
            built.map_err(|error| explain(&error, |record| self.naming.describe(record)))?;
        Ok(ByRecord::from((graph.into(), map)))
    }

    fn intervals(&self, intervals: &Intervals, family: Family) -> Result<ByRecord<AnyGraph>> {
        if family == Family::Interval
            && let Some(layout) = GroupLayout::by_offset(intervals)
        {
            return self.finish(intervals::graph(intervals, &layout, self.options));
        }
        let ranges = intervals.ranges();
        if family == Family::ProperInterval
            && ranges.clone().is_sorted_by_key(|range| (range.start, range.end))
        {
            let in_order = VertexMap::identity(ranges.len());
            let graph = ProperIntervalGraph::from_sorted(ranges, self.options);
            return self.finish(graph.map(|graph| (graph, in_order)));
        }
        self.ranges(ranges, family)
    }

    fn ranges(
        &self,
        ranges: impl Iterator<Item = Range<u64>>,
        family: Family,
    ) -> Result<ByRecord<AnyGraph>> {
        let options = self.options;
        match family {
            Family::Interval => self.finish(IntervalGraph::from_intervals(ranges, options)),
            Family::ProperInterval => {
                self.finish(ProperIntervalGraph::from_intervals(ranges, options))
            }
            Family::KProper => {
                self.finish(KProperGraph::from_intervals(ranges, Nesting::Proper, options))
            }
            Family::KImproper => {
                self.finish(KProperGraph::from_intervals(ranges, Nesting::Improper, options))
            }
            Family::CircularArc => {
                let arcs = ranges.map(|range| CircularArc::new(range.start, range.end));
                self.finish(CircularArcGraph::from_arcs(arcs, options))
            }
            Family::Chordal => {
                // Unlike the intervals themselves, their reaches are never empty, so each is a path.
                let (line, map) =
                    IntervalGraph::from_intervals(ranges, options.with_distance_index(false))
                        .map_err(Error::plain)?;
                let paths =
                    (0..map.len()).map(|record| map.vertex(record)).map(|v| (v, line.reach(v)));
                let edges = line.vertices().skip(1).map(|v| (v - 1, v));
                self.finish(Ok(ChordalGraph::from_paths(map.len(), edges, paths, options)
                    .map_err(Error::plain)?))
            }
            _ => Err(errors::other_model("intervals", family)),
        }
    }

    fn arcs(&self, arcs: &Arcs, family: Family) -> Result<ByRecord<AnyGraph>> {
        if family == Family::CircularArc {
            let arc = |ends: Option<(i128, i128)>| {
                ends.map_or(CircularArc::whole(0), |(a, b)| CircularArc::new(a, b))
            };
            let arcs = arcs.ends().map(|(group, ends)| (group, arc(ends)));
            return self.finish(CircularArcGraph::from_circles(arcs, self.options));
        }
        // An arc that ends just at the origin does not cross it.
        let wraps = |(_, ends): (u32, Option<(i128, i128)>)| {
            ends.is_none_or(|(start, end)| 0 < end && end < start)
        };
        if let Some(record) = arcs.ends().position(wraps) {
            let cause = format!(
                "wraps around its circle, so the family must be circular-arc, not {family}"
            );
            return Err(Message::new(cause).said_of(self.naming.describe(record)).into());
        }
        self.intervals(arcs.unrolled(), family)
    }

    fn rankings(&self, rankings: &Rankings, family: Option<Family>) -> Result<ByRecord<AnyGraph>> {
        let records = ranked_records(rankings);
        let implied =
            if rankings.is_circular() { Family::CircularPermutation } else { Family::Permutation };
        let family = family.unwrap_or(implied);
        if let Some(lower) = bare_permutation(rankings).filter(|_| family == Family::Permutation) {
            let graph = PermutationGraph::from_permutation(lower.iter().copied(), self.options);
            return self.finish(graph.map(|graph| (graph, VertexMap::identity(lower.len()))));
        }
        if family == Family::CircularPermutation {
            let chords =
                records.map(|record| (record.group, record.upper, record.lower, record.turns));
            return self.finish(CircularPermutationGraph::from_rings(chords, self.options));
        }
        if let Some(record) = records.clone().position(|record| record.turns != 0) {
            let cause =
                format!("makes a turn, so the family must be circular-permutation, not {family}");
            return Err(Message::new(cause).said_of(self.naming.describe(record)).into());
        }
        self.pairs(records.map(|record| (record.upper, record.lower)), family)
    }

    fn pairs(
        &self,
        pairs: impl Iterator<Item = (u32, u32)>,
        family: Family,
    ) -> Result<ByRecord<AnyGraph>> {
        match family {
            Family::Permutation => {
                self.finish(PermutationGraph::from_rankings(pairs, self.options))
            }
            Family::BipartitePermutation => {
                self.finish(BipartitePermutationGraph::from_rankings(pairs, self.options))
            }
            Family::CircularPermutation => {
                let chords = pairs.map(|(upper, lower)| (upper, lower, 0));
                self.finish(CircularPermutationGraph::from_chords(chords, self.options))
            }
            _ => Err(errors::other_model("rankings", family)),
        }
    }

    fn bags(&self, bags: &Bags, family: Family) -> Result<ByRecord<AnyGraph>> {
        if family != Family::Chordal {
            return Err(errors::other_model("bags", family));
        }
        let edges = bags.edges().iter().copied();
        let built = ChordalGraph::from_bags(bags.vertex_count(), edges, bags.bags(), self.options);
        self.finish(Ok(built.map_err(|error| errors::explain_bags(error, bags))?))
    }
}
