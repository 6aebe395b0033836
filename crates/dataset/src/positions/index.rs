//! The position index of a model.

use std::ops::Range;

use tersegraph_any::AnyGraph;
use tersegraph_formats::{Intervals, Model};
use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{ByRecord, Graph, Options, Vertex, VertexMap};
use tersegraph_interval::internal::{PositionedGraphExt, Positions};
use tersegraph_interval::{IntervalGraph, PositionedGraph};
use tersegraph_model::intervals_of;
use tersegraph_model::place::{GroupLayout, Rule, Ruler};

use crate::build::ByStart;
use crate::error::{Error, Result};

/// The spans of a model, as they were read: arcs are unrolled, and no rule has stretched them.
#[derive(Clone)]
pub(crate) struct Index {
    layout: GroupLayout,
    spans: Spans,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a dataset has one")]
enum Spans {
    /// The dataset's graph is the interval graph of the spans, and its reaches serve.
    Beside(Positions),
    /// It is of another family or of stretched spans, or there is none.
    Own(ByRecord<PositionedGraph>),
}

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
        // Positions that cannot be measured are refused now, not after they are saved.
        Ruler::new(intervals.axis(), rule)?;
        let layout = GroupLayout::of(intervals);
        let spans = match (line_of(graph), model) {
            (Some((line, map)), Model::Intervals(_)) if *rule == Rule::default() => Spans::Beside(
                beside(line, map, intervals, &layout).ok_or_else(Error::other_positions)?,
            ),
            _ => Spans::Own(own(intervals, &layout)?),
        };
        Ok(Self { layout, spans })
    }

    /// Indexes spans that have no graph.
    pub fn of_bare(intervals: &Intervals) -> Self {
        let layout = GroupLayout::of(intervals);
        let spans = Spans::Own(
            own(intervals, &layout).expect("they are as many as the records of a model"),
        );
        Self { layout, spans }
    }

    /// Whether it has checked that the dataset's graph is that of the spans.
    pub fn is_beside_graph(&self) -> bool {
        matches!(self.spans, Spans::Beside(_))
    }

    /// The index with the graph that it was made with.
    pub fn with<'a>(&'a self, graph: Option<&'a ByRecord<AnyGraph>>) -> Lookup<'a> {
        let (graph, map, positions) = match &self.spans {
            Spans::Beside(positions) => {
                let (line, map) = line_of(graph).expect("it was made beside an interval graph");
                (line, map, positions)
            }
            Spans::Own(own) => (own.inner().graph(), own.map(), own.inner().positions()),
        };
        Lookup { layout: &self.layout, graph, map, positions }
    }

    pub fn heap_size(&self) -> usize {
        let spans = match &self.spans {
            Spans::Beside(positions) => positions.heap_size(),
            Spans::Own(graph) => graph.heap_size(),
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
    let by_record: Vec<_> = Some(spans).filter(|spans| spans.len() == map.len())?.collect();
    Positions::beside(graph, graph.vertices().map(|v| by_record[map.record(v)].clone()))
}

fn own(intervals: &Intervals, layout: &GroupLayout) -> Result<ByRecord<PositionedGraph>> {
    let spans = intervals.spans().map(|span| (span.group, layout.narrow(span.start..span.end)));
    let options = Options::new().with_distance_index(false);
    let built = if intervals.is_sorted() {
        let map = VertexMap::identity(spans.len());
        PositionedGraph::from_sorted(spans, options).map(|graph| (graph, map))
    } else {
        let sorted = ByStart::new(intervals, layout);
        let spans = sorted.ranges().map(|placed| layout.split(placed));
        let graph = PositionedGraph::from_sorted(spans, options);
        let records = sorted.records();
        drop(sorted);
        graph.map(|graph| (graph, VertexMap::from_permutation(&records)))
    };
    Ok(built.map_err(Error::plain)?.into())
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
