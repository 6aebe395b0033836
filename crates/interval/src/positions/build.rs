//! Indexes the intervals of a graph, after checking that they are its model.

use std::ops::Range;

use tersegraph_bits::EliasFano;
use tersegraph_graph::{BuildError, Graph, Options, Vertex};

use super::Positions;
use super::crowds::{Crowds, MOST_FILTERED};
use super::lanes::Lanes;
use crate::IntervalGraph;
use crate::internal::line::Line;

/// Intervals on the line, in vertex order.
#[derive(Default)]
struct Laid {
    lanes: Lanes,
    starts: Vec<u64>,
    ends: Vec<u64>,
}

impl Laid {
    fn new(intervals: impl Iterator<Item = (u32, Range<u64>)>) -> Result<Self, BuildError> {
        let mut laid = Self::default();
        laid.starts.reserve(intervals.size_hint().0);
        laid.ends.reserve(intervals.size_hint().0);
        let mut last = (0, 0, false);
        for (record, (group, interval)) in intervals.enumerate() {
            if interval.end < interval.start {
                return Err(BuildError::EndBeforeStart { record });
            }
            let key = (group, interval.start, !interval.is_empty());
            if key < std::mem::replace(&mut last, key) {
                return Err(BuildError::Unsorted { record });
            }
            let placed = laid.lanes.push(group, interval).ok_or(BuildError::TooWide)?;
            laid.starts.push(placed.start);
            laid.ends.push(placed.end);
        }
        laid.lanes.shrink_to_fit();
        Ok(laid)
    }

    /// Whether `graph` is the graph of these intervals: each ends in the gap of its reach.
    fn is_model_of(&self, graph: &IntervalGraph) -> bool {
        let ends_in_gap = |(v, reach): (usize, usize)| {
            let end = self.ends[v];
            (reach == v || self.starts[reach] < end)
                && self.starts.get(reach + 1).is_none_or(|&next| end <= next)
        };
        self.starts.len() == graph.vertex_count()
            && graph.line.reaches().enumerate().all(ends_in_gap)
    }

    fn index(self, graph: &IntervalGraph) -> Positions {
        let gaps = Gaps::new(graph, &self.ends);
        let mut crowded = Vec::new();
        let place = |((gap, &end), v): ((usize, &u64), Vertex)| {
            let ends = gaps.ends(gap);
            if ends.len() > MOST_FILTERED {
                crowded.push((gap as u32, end, v));
            }
            ends.partition_point(|&other| other < end) as u32
        };
        let places = graph.line.reaches().zip(&self.ends).zip(0..).map(place).collect();
        Positions {
            lanes: self.lanes,
            starts: EliasFano::new(&self.starts),
            ends: EliasFano::new(&gaps.sorted),
            places,
            crowds: Crowds::new(crowded),
        }
    }
}

/// The ends in rising order, sorted by their gaps and then within each.
struct Gaps {
    sorted: Vec<u64>,
    /// Where each gap's ends begin, and then their number.
    firsts: Vec<u32>,
}

impl Gaps {
    fn new(graph: &IntervalGraph, ends: &[u64]) -> Self {
        // Entry `gap + 1` is the gap's next free slot, which leaves it at the next gap's first.
        let mut firsts = Vec::with_capacity(ends.len() + 1);
        firsts.push(0);
        firsts.extend(graph.line.common().endpoints.all_ends_before().map(|count| count as u32));
        let mut sorted = vec![0; ends.len()];
        for (gap, &end) in graph.line.reaches().zip(ends) {
            sorted[firsts[gap + 1] as usize] = end;
            firsts[gap + 1] += 1;
        }
        for bounds in firsts.windows(2) {
            sorted[bounds[0] as usize..bounds[1] as usize].sort_unstable();
        }
        Self { sorted, firsts }
    }

    #[inline]
    fn ends(&self, gap: usize) -> &[u64] {
        &self.sorted[self.firsts[gap] as usize..self.firsts[gap + 1] as usize]
    }
}

impl Positions {
    /// The graph of `intervals`, each with its group and all in vertex order, and their index.
    pub fn with_graph(
        intervals: impl Iterator<Item = (u32, Range<u64>)>,
        options: Options,
    ) -> Result<(IntervalGraph, Self), BuildError> {
        let laid = Laid::new(intervals)?;
        let placed = laid.starts.iter().zip(&laid.ends).map(|(&start, &end)| start..end);
        let graph = IntervalGraph::from_sorted(placed, options)?;
        let positions = laid.index(&graph);
        Ok((graph, positions))
    }

    /// The index of `intervals`, as above, unless `graph` is not their graph.
    pub fn beside(
        graph: &IntervalGraph,
        intervals: impl Iterator<Item = (u32, Range<u64>)>,
    ) -> Option<Self> {
        let laid = Laid::new(intervals).ok()?;
        laid.is_model_of(graph).then(|| laid.index(graph))
    }
}
