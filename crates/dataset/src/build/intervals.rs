//! The general interval graph, which most inputs make, by the shortest road.

use tersegraph_formats::Intervals;
use tersegraph_formats::place::BUNDLE;
use tersegraph_graph::internal::{VertexMapExt, batch};
use tersegraph_graph::{BuildError, Options, VertexMap};
use tersegraph_interval::IntervalGraph;
use tersegraph_interval::internal::from_feed;

use crate::positions::Line;

/// What `IntervalGraph::from_intervals` gives for the model's ranges, which lie on `line`.
pub(super) fn graph(
    intervals: &Intervals,
    line: &Line,
    options: Options,
) -> Result<(IntervalGraph, VertexMap), BuildError> {
    let len = intervals.spans().len();
    if intervals.is_sorted() {
        let mut bundles = intervals.bundles();
        let feed = |starts: &mut Vec<u64>, ends: &mut Vec<u64>, size: usize| {
            let wanted = bundles.by_ref().take((size - starts.len()) / BUNDLE);
            wanted.for_each(|bundle| line.append(intervals, bundle, starts, ends));
        };
        return Ok((from_feed(feed, options)?, VertexMap::identity(len)));
    }
    let sorted = line.sort(intervals);
    let mut fed = 0;
    let feed = |starts: &mut Vec<u64>, ends: &mut Vec<u64>, size: usize| {
        let vertices = fed..len.min(fed + size - starts.len());
        fed = vertices.end;
        sorted.append(vertices, starts, ends);
    };
    let (graph, records) = batch::join(len, || from_feed(feed, options), || sorted.records());
    // The map would otherwise add a third to the peak.
    drop(sorted);
    Ok((graph?, VertexMap::from_permutation(&records)))
}
