//! The coordinates that a graph forgets, as an index beside it.
//!
//! Shared with `tersegraph-dataset`. Not part of the public interface: it may change in any release.
//!
//! `Lanes` lays the groups along one line. On it the starts and the ends are two rising sequences,
//! so a count is two ranks. Starts are in vertex order already. To find whose end is which, the
//! graph is used: the *gap* of vertex p runs from its start to the next vertex's, and holds the ends
//! of exactly the vertices whose reach is p. A vertex then needs only its *place* among the ends of
//! that gap, which is mostly 0 or 1.
//!
//! | vertex | interval | reach | ends before its gap | place | its end |
//! |---|---|---|---|---|---|
//! | 0 | 10..90 | 3 | 2 | 1 | number 3 |
//! | 1 | 20..45 | 2 | 0 | 1 | number 1 |
//! | 2 | 30..40 | 2 | 0 | 0 | number 0 |
//! | 3 | 50..60 | 3 | 2 | 0 | number 2 |
//!
//! The range 42..55 begins in the gap of vertex 2. It meets the vertex that reaches past that gap
//! (0), those that end in it after 42 (1, by its place), and those that start inside the range (3).

mod build;
mod crowds;
mod lanes;

use std::fmt;
use std::ops::Range;

use tersegraph_bits::internal::{EliasFanoExt, Job, Kernel, summary};
use tersegraph_bits::{BlockPacked, EliasFano};
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::vertex;
use tersegraph_rmq::internal::ReachesExt;

use crate::IntervalGraph;
use crate::internal::line::Line;
use crate::spans::Spans;
use crowds::Crowds;
use lanes::Lanes;

/// The groups and coordinates of an interval graph's vertices. Each method takes that graph, and
/// does what the one of [`Positioned`](tersegraph_graph::Positioned) does.
#[derive(Clone)]
pub struct Positions {
    lanes: Lanes,
    starts: EliasFano,
    ends: EliasFano,
    /// For each vertex, how many ends of its gap are less than its own.
    places: BlockPacked,
    crowds: Crowds,
}

tersegraph_bits::mappable!(Positions { lanes, starts, ends, places, crowds });

#[allow(missing_docs, reason = "they are those of the trait")]
impl Positions {
    pub fn interval(&self, graph: &IntervalGraph, v: Vertex) -> (u32, Range<u64>) {
        let v = vertex::index(v, self.starts.len());
        let end = ends_before(&graph.line, graph.line.reach(v)) + self.places.get(v) as usize;
        self.lanes.off_line(self.starts.get(v)..self.ends.get(end))
    }

    #[inline]
    pub fn count_meeting(&self, graph: &IntervalGraph, group: u32, range: Range<u64>) -> usize {
        let Some(range) = self.lanes.on_line(group, range) else { return 0 };
        // A rank waits for memory and then mispredicts, so the two would not overlap unaided.
        self.starts.prefetch_rank(range.end);
        self.ends.prefetch_rank(range.start);
        let started = self.starts.rank(range.end);
        let ended = self.ends.rank(range.start + 1);
        if range.is_empty() {
            // Empty intervals at the same point have ended without having started.
            return started - ended.min(ends_before(&graph.line, started));
        }
        started - ended
    }

    #[inline]
    pub fn append_meeting(
        &self,
        graph: &IntervalGraph,
        group: u32,
        range: Range<u64>,
        out: &mut Vec<Vertex>,
    ) {
        let Some(range) = self.lanes.on_line(group, range) else { return };
        let near = self.starts.prefetch_rank(range.start).saturating_sub(1);
        self.ends.prefetch_rank(range.start);
        graph.line.prefetch(near);
        self.places.prefetch(near);
        let inside = self.starts.rank(range.start + 1)..self.starts.rank(range.end);
        let ended = self.ends.rank(range.start + 1);
        let listing = Listing { positions: self, line: &graph.line, inside, ended, out };
        graph.line.reaches.cpu().run(listing);
    }

    pub fn heap_size(&self) -> usize {
        self.lanes.heap_size()
            + self.starts.heap_size()
            + self.ends.heap_size()
            + self.places.heap_size()
            + self.crowds.heap_size()
    }
}

impl fmt::Debug for Positions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary(f, "Positions", self.starts.len(), self.heap_size())
    }
}

/// The number of ends in the gaps before that of `p`, which may be the vertex count.
#[inline(always)]
fn ends_before(line: &Spans, p: usize) -> usize {
    if p < line.vertex_count() { line.common().endpoints.ends_before(p) } else { p }
}

/// The vertices that meet one range.
struct Listing<'a> {
    positions: &'a Positions,
    line: &'a Spans,
    /// The vertices that start strictly inside the range. It runs backwards if the range is empty
    /// and some start just there.
    inside: Range<usize>,
    /// The number of ends up to the range's start.
    ended: usize,
    out: &'a mut Vec<Vertex>,
}

impl Job for Listing<'_> {
    type Output = ();

    #[inline(always)]
    fn run(mut self, kernel: impl Kernel) {
        let Range { start: first, end } = self.inside;
        if end < first {
            return self.line.reaches.append_covering(kernel, 0..end, end, self.out);
        }
        if let Some(gap) = first.checked_sub(1) {
            self.append_earlier(kernel, gap);
        }
        kernel.append_range(vertex::run(first..end, self.line.vertex_count()), self.out);
    }
}

impl Listing<'_> {
    /// Appends the vertices up to `gap` that end after the range starts, which it does in that gap.
    #[inline(always)]
    fn append_earlier(&mut self, kernel: impl Kernel, gap: usize) {
        let reaches = &self.line.reaches;
        let ends = ends_before(self.line, gap)..ends_before(self.line, gap + 1);
        let missing = self.ended - ends.start;
        if missing == ends.len() || ends.len() > crowds::MOST_FILTERED {
            reaches.append_covering(kernel, 0..gap + 1, gap + 1, self.out);
            return self.positions.crowds.append(gap, missing..ends.len(), self.out);
        }
        let from = self.out.len();
        reaches.append_covering(kernel, 0..gap, gap, self.out);
        self.out.push(gap as Vertex);
        if missing > 0 {
            self.drop_ended(from, gap, missing);
        }
    }

    /// Removes from `out[from..]` the vertices whose ends are the first `missing` of `gap`.
    #[inline(always)]
    fn drop_ended(&mut self, from: usize, gap: usize, missing: usize) {
        let has_ended = |v: usize| {
            self.line.reach(v) == gap && (self.positions.places.get(v) as usize) < missing
        };
        let mut left = missing;
        let mut at = from;
        while left > 0 {
            if has_ended(self.out[at] as usize) {
                self.out.swap_remove(at);
                left -= 1;
            } else {
                at += 1;
            }
        }
    }
}
