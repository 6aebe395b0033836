//! Indexes the intervals of a graph, and checks on the way that they are its model.
//!
//! A first pass finds the lanes, and the range of each rising sequence. The second takes the vertices
//! in batches. An end is filed under the batch that holds its gap, which is never an earlier one. So
//! when a batch has been read, all the ends in its gaps are known, and can be sorted and written.
//! Beside the index, that holds a byte for each vertex and the intervals that are still open.

use std::ops::Range;

use tersegraph_bits::internal::EliasFanoBuilder;
use tersegraph_graph::internal::sequence;
use tersegraph_graph::{BuildError, Graph, Options, Vertex};

use super::Positions;
use super::crowds::{Crowds, MOST_FILTERED};
use super::lanes::{Lanes, LanesBuilder};
use crate::IntervalGraph;
use crate::internal::line::Line;

/// Gaps whose ends are sorted at once, within the second-level cache.
const BATCH: usize = 4096;

/// What the first pass finds. Its positions are on the line.
struct Survey {
    lanes: Lanes,
    len: usize,
    /// The least and the greatest of each.
    starts: [u64; 2],
    ends: [u64; 2],
}

impl Survey {
    fn of(intervals: impl Iterator<Item = (u32, Range<u64>)>) -> Result<Self, BuildError> {
        let mut lanes = LanesBuilder::default();
        let (mut len, mut starts, mut ends) = (0, [u64::MAX, 0], [u64::MAX, 0]);
        let widen = |[least, most]: [u64; 2], at: u64| [least.min(at), most.max(at)];
        let mut last = (0, 0, false);
        for (group, interval) in intervals {
            if interval.end < interval.start {
                return Err(BuildError::EndBeforeStart { record: len });
            }
            let key = (group, interval.start, !interval.is_empty());
            if key < std::mem::replace(&mut last, key) {
                return Err(BuildError::Unsorted { record: len });
            }
            let placed = lanes.push(group, interval).ok_or(BuildError::TooWide)?;
            (len, starts, ends) = (len + 1, widen(starts, placed.start), widen(ends, placed.end));
        }
        let [starts, ends] = if len == 0 { [[0; 2]; 2] } else { [starts, ends] };
        Ok(Self { lanes: lanes.finish(), len, starts, ends })
    }

    /// The second pass over the same `intervals`. `None` unless each ends in the gap of its reach.
    fn index(
        self,
        graph: &IntervalGraph,
        intervals: impl Iterator<Item = (u32, Range<u64>)>,
    ) -> Option<Positions> {
        let len = Some(self.len).filter(|&len| len == graph.vertex_count())?;
        let builder = |[least, greatest]: [u64; 2]| EliasFanoBuilder::new(len, least, greatest);
        let mut starts = builder(self.starts);
        let mut ends = Ends { sorted: builder(self.ends), places: vec![0; len], crowded: vec![] };
        let mut filed: Vec<Vec<End>> = vec![Vec::new(); len.div_ceil(BATCH)];
        let mut vertices = self.lanes.place_all(intervals).zip(graph.line.reaches()).zip(0..);
        // The starts of a batch and the one after them, which bound its gaps.
        let mut bounds = Vec::with_capacity(BATCH + 1);
        for batch in 0..filed.len() {
            filed[batch].reserve(BATCH);
            for ((placed, gap), v) in vertices.by_ref().take(BATCH + 1 - bounds.len()) {
                starts.push(placed.start);
                bounds.push(placed.start);
                filed[gap / BATCH].push(End { at: placed.end, gap: gap as u32, v });
            }
            ends.add_batch(batch * BATCH, &bounds, &std::mem::take(&mut filed[batch]))?;
            bounds.drain(..bounds.len() - 1);
        }
        drop(vertices);
        let Ends { sorted, places, crowded } = ends;
        let crowds = Crowds::new(crowded.iter().map(|(end, _)| (end.gap, end.v)));
        let mut wide = Vec::from_iter(crowded.into_iter().map(|(end, place)| (end.v, place)));
        wide.sort_unstable();
        let mut wide = wide.into_iter().peekable();
        let place = |(place, v): (u8, Vertex)| {
            wide.next_if(|&(next, _)| next == v).map_or(place.into(), |(_, place)| place)
        };
        let places = places.into_iter().zip(0..).map(place).collect();
        let (starts, ends) = (starts.finish(), sorted.finish());
        Some(Positions { lanes: self.lanes, starts, ends, places, crowds })
    }
}

/// Where vertex `v` ends.
#[derive(Clone, Copy, Default)]
struct End {
    at: u64,
    gap: u32,
    v: Vertex,
}

/// The ends of the batches so far.
struct Ends {
    sorted: EliasFanoBuilder,
    /// The place of each vertex whose gap is not crowded.
    places: Vec<u8>,
    /// The other ends in rising order, each with its place.
    crowded: Vec<(End, u32)>,
}

impl Ends {
    /// Adds all the `ends` in the gaps from number `first` on, unless one lies outside their `bounds`.
    fn add_batch(&mut self, first: usize, bounds: &[u64], ends: &[End]) -> Option<()> {
        let lies_in_gap = |end: &End| {
            let gap = end.gap as usize - first;
            (bounds[gap] < end.at || end.gap == end.v)
                && bounds.get(gap + 1).is_none_or(|&next| end.at <= next)
        };
        ends.iter().all(lies_in_gap).then_some(())?;
        let mut next_slots = vec![0_u32; bounds.len()];
        ends.iter().for_each(|end| next_slots[end.gap as usize - first] += 1);
        sequence::exclusive_prefix_sums(&mut next_slots);
        let mut by_gap = vec![End::default(); ends.len()];
        for &end in ends {
            let slot = &mut next_slots[end.gap as usize - first];
            by_gap[*slot as usize] = end;
            *slot += 1;
        }
        by_gap.chunk_by_mut(|a, b| a.gap == b.gap).for_each(|gap| self.add_gap(gap));
        Some(())
    }

    #[inline]
    fn add_gap(&mut self, ends: &mut [End]) {
        ends.sort_unstable_by_key(|end| (end.at, end.v));
        let mut place = 0;
        for (rank, &end) in ends.iter().enumerate() {
            place = if ends[place].at < end.at { rank } else { place };
            self.sorted.push(end.at);
            if ends.len() > MOST_FILTERED {
                self.crowded.push((end, place as u32));
            } else {
                self.places[end.v as usize] = place as u8;
            }
        }
    }
}

impl Positions {
    /// The graph of `intervals`, each with its group and all in vertex order, and their index.
    pub fn with_graph(
        intervals: impl Iterator<Item = (u32, Range<u64>)> + Clone,
        options: Options,
    ) -> Result<(IntervalGraph, Self), BuildError> {
        let survey = Survey::of(intervals.clone())?;
        let graph = IntervalGraph::from_sorted(survey.lanes.place_all(intervals.clone()), options)?;
        let positions = survey.index(&graph, intervals).expect("the graph is of these intervals");
        Ok((graph, positions))
    }

    /// The index of `intervals`, as above, unless `graph` is not their graph.
    pub fn beside(
        graph: &IntervalGraph,
        intervals: impl Iterator<Item = (u32, Range<u64>)> + Clone,
    ) -> Option<Self> {
        Survey::of(intervals.clone()).ok()?.index(graph, intervals)
    }
}
