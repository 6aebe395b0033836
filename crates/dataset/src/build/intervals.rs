//! The general interval graph, which most inputs make, by the shortest road.

use tersegraph_formats::Intervals;
use tersegraph_graph::internal::{VertexMapExt, batch};
use tersegraph_graph::{BuildError, Options, VertexMap};
use tersegraph_interval::IntervalGraph;
use tersegraph_interval::internal::from_sorted_chunks;
use tersegraph_model::place::GroupLayout;
use tersegraph_model::{BUNDLE, SpanLog};

use super::ByStart;

/// What `IntervalGraph::from_intervals` gives for the model's ranges, as `layout` places them.
pub(super) fn graph(
    intervals: &Intervals,
    layout: &GroupLayout,
    options: Options,
) -> Result<(IntervalGraph, VertexMap), BuildError> {
    // A feed appends starts and ends, in order, until there are `size` of each or no more.
    let len = intervals.spans().len();
    if intervals.is_sorted() {
        let mut bundles = SpanLog::of(intervals).bundles();
        let feed = |starts: &mut Vec<u64>, ends: &mut Vec<u64>, size: usize| {
            let wanted = bundles.by_ref().take((size - starts.len()) / BUNDLE);
            wanted.for_each(|bundle| layout.append(intervals, bundle, starts, ends));
        };
        return Ok((from_sorted_chunks(feed, options)?, VertexMap::identity(len)));
    }
    let sorted = ByStart::new(intervals, layout);
    let mut fed = 0;
    let feed = |starts: &mut Vec<u64>, ends: &mut Vec<u64>, size: usize| {
        let vertices = fed..len.min(fed + size - starts.len());
        fed = vertices.end;
        sorted.append(vertices, starts, ends);
    };
    let (graph, records) =
        batch::join(len, || from_sorted_chunks(feed, options), || sorted.records());
    // The map would otherwise add a third to the peak.
    drop(sorted);
    Ok((graph?, VertexMap::from_permutation(&records)))
}
