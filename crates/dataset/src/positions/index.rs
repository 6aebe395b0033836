//! The position index of a model.

use std::ops::Range;

use tersegraph_any::AnyGraph;
use tersegraph_formats::{Intervals, Model};
use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{ByRecord, Graph, Options, Vertex, VertexMap};
use tersegraph_interval::internal::{PositionedGraphExt, Positions};
use tersegraph_interval::{IntervalGraph, PositionedGraph};

use tersegraph_model::place::{GroupLayout, Rule, Ruler};
use tersegraph_model::{bare_intervals, intervals_of};

use crate::build::ByStart;
use crate::error::{Error, Result};

/// The spans of a model, as they were read: arcs are unrolled, and no rule has stretched them.
#[derive(Clone)]
pub(crate) struct Index {
    layout: GroupLayout,
    spans: Spans,
}

tersegraph_bits::mappable!(Index { layout, spans });

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a dataset has one")]
enum Spans {
    /// The dataset's graph is the interval graph of the spans, and its reaches serve.
    Beside(Positions),
    /// It is of another family or of stretched spans, or there is none.
    Own { graph: PositionedGraph, map: VertexMap },
}

tersegraph_bits::mappable!(Spans = Beside(positions) | Own { graph, map });

/// The interval graph inside, with its map.
fn line_of(graph: Option<&ByRecord<AnyGraph>>) -> Option<(&IntervalGraph, &VertexMap)> {
    match graph?.inner() {
        AnyGraph::Interval(line) => Some((line, graph?.map())),
        _ => None,
    }
}

impl Index {
    /// Indexes `model`, of which `graph` is the graph by `rule`.
    pub fn new(model: &Model, rule: &Rule, graph: Option<&ByRecord<AnyGraph>>) -> Result<Self> {
        let intervals = intervals_of(model).ok_or_else(Error::no_intervals)?;

        Ruler::new(intervals.axis(), rule)?;
        let layout = GroupLayout::of(intervals);
        let spans = match line_of(graph).filter(|_| Self::lies_beside(model, rule, graph)) {
            Some((line, map)) => Spans::Beside(
                beside(line, map, intervals, &layout).ok_or_else(Error::other_positions)?,
            ),
            None => own(intervals, &layout)?,
        };
        Ok(Self { layout, spans })
    }

    /// Indexes spans that have no graph.
    pub fn of_bare(intervals: &Intervals) -> Self {
        let layout = GroupLayout::of(intervals);
        let spans = own(intervals, &layout).expect("they are as many as the records of a model");
        Self { layout, spans }
    }

    /// Whether [`new`](Self::new) would use `graph`, and so check that it is that of the spans.
    pub fn lies_beside(model: &Model, rule: &Rule, graph: Option<&ByRecord<AnyGraph>>) -> bool {
        line_of(graph).is_some() && matches!(model, Model::Intervals(_)) && *rule == Rule::default()
    }

    /// The index with the graph that it was made with.
    pub fn with<'a>(&'a self, graph: Option<&'a ByRecord<AnyGraph>>) -> Lookup<'a> {
        let (graph, map, positions) = match &self.spans {
            Spans::Beside(positions) => {
                let (line, map) = line_of(graph).expect("it was made beside an interval graph");
                (line, map, positions)
            }
            Spans::Own { graph, map } => (graph.graph(), map, graph.positions()),
        };
        Lookup { layout: &self.layout, graph, map, positions }
    }

    pub fn heap_size(&self) -> usize {
        let spans = match &self.spans {
            Spans::Beside(positions) => positions.heap_size(),
            Spans::Own { graph, map } => graph.heap_size() + map.heap_size(),
        };
        self.layout.heap_size() + spans
    }
}

fn beside(
    graph: &IntervalGraph,
    map: &VertexMap,
    intervals: &Intervals,
    layout: &GroupLayout,
) -> Option<Positions> {
    let spans = intervals.spans().map(|span| (span.group, layout.narrow(span.start..span.end)));
    if map.is_identity() {
        return Positions::beside(graph, spans);
    }
    let sorted = (spans.len() == map.len()).then(|| in_vertex_order(intervals, layout, map))?;
    Positions::beside(
        graph,
        sorted.spans().map(|span| layout.split(span.start as u64..span.end as u64)),
    )
}

/// The placed spans by vertex, packed again. Unpacked they would be the most of the peak, so each pass
/// over the model picks out only a part of them.
fn in_vertex_order(intervals: &Intervals, layout: &GroupLayout, map: &VertexMap) -> Intervals {
    const PARTS: usize = 4;
    let size = map.len().div_ceil(PARTS).max(1);
    let part = |first: usize| {
        let len = size.min(map.len() - first);
        // The spare slot takes the spans of the other parts, which spares a branch.
        let mut part = vec![0..0; len + 1];
        for (record, placed) in layout.place_all(intervals).enumerate() {
            part[(map.vertex(record) as usize).wrapping_sub(first).min(len)] = placed;
        }
        part.into_iter().take(len)
    };
    let placed = (0..map.len()).step_by(size).flat_map(part);
    bare_intervals(1, placed.map(|placed| Some((0, placed.start.into()..placed.end.into()))))
}

fn own(intervals: &Intervals, layout: &GroupLayout) -> Result<Spans> {
    let spans = intervals.spans().map(|span| (span.group, layout.narrow(span.start..span.end)));
    let options = Options::new().with_distance_index(false);
    let built = if intervals.is_sorted() {
        let map = VertexMap::identity(spans.len());
        PositionedGraph::from_sorted_in_passes(spans, options).map(|graph| (graph, map))
    } else {
        let sorted = ByStart::new(intervals, layout);
        let spans = sorted.ranges().map(|placed| layout.split(placed));
        let graph = PositionedGraph::from_sorted_in_passes(spans, options);
        let records = sorted.records();
        drop(sorted);
        graph.map(|graph| (graph, VertexMap::from_permutation(&records)))
    };
    built.map(|(graph, map)| Spans::Own { graph, map }).map_err(Error::plain)
}

/// Questions by record, in the model's own integers.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    layout: &'a GroupLayout,
    graph: &'a IntervalGraph,
    map: &'a VertexMap,
    positions: &'a Positions,
}

impl Lookup<'_> {
    /// The group and the span of a record.
    pub fn span(self, record: Vertex) -> (u32, Range<i128>) {
        let (group, narrow) = self.positions.interval(self.graph, self.map.vertex(record as usize));
        (group, self.layout.widen(narrow))
    }

    /// Those of every record, in order.
    pub fn spans(self) -> impl Iterator<Item = (u32, Range<i128>)> {
        self.graph.vertices().map(move |record| self.span(record))
    }

    #[inline]
    pub fn count(self, group: u32, range: Range<i128>) -> usize {
        self.positions.count_meeting(self.graph, group, self.layout.narrow(range))
    }

    /// Appends the records that meet `range`, in any order.
    #[inline]
    pub fn append(self, group: u32, range: Range<i128>, out: &mut Vec<Vertex>) {
        let from = out.len();
        self.positions.append_meeting(self.graph, group, self.layout.narrow(range), out);
        self.map.to_records(&mut out[from..]);
    }
}
