//! Interval graphs in a few bits a vertex: see [`IntervalGraph`].
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).

#[doc(hidden)]
pub mod line;
#[cfg(feature = "serde")]
mod saved;
mod spans;

use std::ops::Range;

pub use tersegraph_graph::{
    BuildError, ByRecord, Graph, IndependentSets, IntervalOrder, Options, Partition, Perfect,
    Vertex, VertexMap, Visit,
};

use crate::line::Order;
use crate::spans::Spans;

/// About `lg(degree) + 6` bits a vertex, and at most `lg n + O(1)`: the graph of overlapping intervals.
///
/// Intervals are half-open: `a` and `b` meet if `a.start < b.end && b.start < a.end`. Coordinates
/// are any ordered type, so a tuple `(group, position)` keeps groups apart, and
/// `(start, 0)..(end, 1)` closes an interval.
///
/// Vertices are numbered by start. Each stores how many later ones start inside it, packed by
/// block; the string of starts and ends gives the number of earlier neighbours.
///
/// | query | time |
/// |---|---|
/// | `adjacent`, `degree`, `next_hop` | O(1) |
/// | `distance` | O(1), or O(distance) without the index |
/// | `neighbors` (ascending) | O(degree); where long intervals abound, O(log n) to reach a distant block |
/// | `shortest_path` | O(length) |
/// | `components` and the optima | O(n) |
/// | `bfs` | O(n log n) |
///
/// From Acan, Chakraborty, Jo and Satti, "Succinct Data Structures for Families of Interval Graphs".
///
/// ```
/// use tersegraph_interval::{Graph, IntervalGraph, Options, Perfect};
///
/// let talks = [900..1000, 1100..1200, 930..1115];
/// let (graph, map) = IntervalGraph::from_intervals(talks, Options::new())?;
/// assert_eq!(graph.degree(map.vertex(2)), 2);
/// assert_eq!(graph.distance(map.vertex(0), map.vertex(1)), Some(2));
/// assert_eq!(graph.minimum_coloring().class_count(), 2);
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone, Debug)]
pub struct IntervalGraph(Spans);

impl IntervalGraph {
    /// Builds from intervals in any order, in O(n log n).
    ///
    /// # Errors
    /// If an interval ends before it starts, or there are too many.
    pub fn from_intervals<T: Ord + Send>(
        intervals: impl IntoIterator<Item = Range<T>>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (sorted, map) = line::sort(intervals, Order::ByStart)?;
        Ok((Self::from_sorted(sorted, options)?, map))
    }

    /// Builds in one pass from intervals sorted by start, empty ones first among equal starts.
    /// Vertex `v` is interval number `v`. Only a window of the input is held at a time.
    ///
    /// # Errors
    /// If an interval is out of order or ends before it starts, or there are too many.
    pub fn from_sorted<T: Ord>(
        intervals: impl IntoIterator<Item = Range<T>>,
        options: Options,
    ) -> Result<Self, BuildError> {
        let lengths = line::lengths(intervals.into_iter(), Order::ByStart)?;
        Ok(Self(Spans::new(lengths, options).expect("no interval reaches past the last")))
    }
}

impl_line_graph!(IntervalGraph);
