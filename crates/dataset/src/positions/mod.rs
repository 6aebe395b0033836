//! A dataset's groups and positions, indexed.

mod scale;

use std::ops::Range;

use tersegraph_any::AnyGraph;
use tersegraph_formats::place::{Frame, Rule, Ruler};
use tersegraph_formats::{Intervals, Model};
use tersegraph_graph::{ByRecord, Graph, Options, Positioned, Vertex, VertexMap};
use tersegraph_interval::{IntervalGraph, PositionedGraph};

use crate::error::{Error, Result};
use scale::Scale;

/// The spans of a model, as they were read: arcs are unrolled, and no rule has stretched them.
#[derive(Clone)]
pub(crate) struct Positions {
    pub frame: Frame,
    scale: Scale,
    index: Index,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a dataset has one")]
enum Index {
    /// The dataset's graph is the interval graph of the spans, and its reaches serve.
    Beside(tersegraph_interval::positions::Positions),
    /// It is of another family, or of stretched spans.
    Own(ByRecord<PositionedGraph>),
}

impl Positions {
    /// Indexes `model`, of which `graph` is the graph by `rule`.
    pub fn new(model: &Model, rule: &Rule, graph: &ByRecord<AnyGraph>) -> Result<Self> {
        let (Some(frame), Some(intervals)) = (Frame::of(model), model.intervals()) else {
            return Err(Error::no_intervals());
        };
        // Positions that cannot be measured are refused now, not after they are saved.
        Ruler::new(frame.axis(), rule).map_err(Error::input)?;
        let scale = Scale::of(intervals, frame.group_count());
        let index = match (graph.inner(), model) {
            (AnyGraph::Interval(line), Model::Intervals(_)) if *rule == Rule::default() => {
                beside(line, graph.map(), intervals, &scale).ok_or_else(Error::other_positions)?
            }
            _ => {
                let spans = intervals.spans().map(|span| scale.narrow_span(span));
                let options = Options::new().with_distance_index(false);
                let own = PositionedGraph::from_intervals(spans, options).map_err(Error::input)?;
                Index::Own(own.into())
            }
        };
        Ok(Self { frame, scale, index })
    }

    /// Whether the index has checked that the dataset's graph is that of the spans.
    pub fn is_beside_graph(&self) -> bool {
        matches!(self.index, Index::Beside(_))
    }

    /// The index with the graph that it was made with.
    pub fn with<'a>(&'a self, graph: &'a ByRecord<AnyGraph>) -> Lookup<'a> {
        Lookup { positions: self, graph }
    }

    pub fn heap_size(&self) -> usize {
        let index = match &self.index {
            Index::Beside(index) => index.heap_size(),
            Index::Own(graph) => graph.heap_size(),
        };
        self.frame.heap_size() + self.scale.heap_size() + index
    }
}

fn beside(
    graph: &IntervalGraph,
    map: &VertexMap,
    intervals: &Intervals,
    scale: &Scale,
) -> Option<Index> {
    use tersegraph_interval::positions::Positions;

    let spans = intervals.spans().map(|span| scale.narrow_span(span));
    if map.is_identity() {
        return Positions::beside(graph, spans).map(Index::Beside);
    }
    let by_record: Vec<_> = Some(spans).filter(|spans| spans.len() == map.len())?.collect();
    let by_vertex = graph.vertices().map(|v| by_record[map.record(v)].clone());
    Positions::beside(graph, by_vertex).map(Index::Beside)
}

/// Questions by record, in the model's own integers.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    positions: &'a Positions,
    graph: &'a ByRecord<AnyGraph>,
}

impl<'a> Lookup<'a> {
    pub fn frame(self) -> &'a Frame {
        &self.positions.frame
    }

    #[inline]
    fn line(self) -> &'a IntervalGraph {
        match self.graph.inner() {
            AnyGraph::Interval(line) => line,
            _ => unreachable!("an index is only beside an interval graph"),
        }
    }

    /// The group and the span of a record.
    pub fn span(self, record: Vertex) -> (u32, Range<i128>) {
        let (group, narrow) = match &self.positions.index {
            Index::Beside(index) => {
                index.interval(self.line(), self.graph.map().vertex(record as usize))
            }
            Index::Own(graph) => graph.interval(record),
        };
        (group, self.positions.scale.widen(narrow))
    }

    #[inline]
    pub fn count(self, group: u32, range: Range<i128>) -> usize {
        let range = self.positions.scale.narrow(range);
        match &self.positions.index {
            Index::Beside(index) => index.count_meeting(self.line(), group, range),
            Index::Own(graph) => graph.count_meeting(group, range),
        }
    }

    /// Appends the records that meet `range`, in any order.
    #[inline]
    pub fn append(self, group: u32, range: Range<i128>, out: &mut Vec<Vertex>) {
        let range = self.positions.scale.narrow(range);
        match &self.positions.index {
            Index::Beside(index) => {
                let from = out.len();
                index.append_meeting(self.line(), group, range, out);
                self.graph.map().to_records(&mut out[from..]);
            }
            Index::Own(graph) => graph.append_meeting(group, range, out),
        }
    }

    /// The model that was indexed.
    pub fn model(self) -> Model {
        self.frame().model(self.graph.vertices().map(|record| self.span(record)))
    }
}
