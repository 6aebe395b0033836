//! Interval graphs in a few bits a vertex.
//!
//! [`IntervalGraph`] is built from ranges and answers the queries of [`Graph`], along with the
//! optima and measures of the other traits. It numbers the intervals by start and forgets their
//! coordinates. A constructor that sorts its input also returns a [`VertexMap`], and [`ByRecord`]
//! joins the two so that you can query by your own record numbers.
//!
//! [`PositionedGraph`] is the same graph with the coordinates kept, so it also finds the intervals
//! that overlap a given range, through [`Positioned`].
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

#[doc(hidden)]
pub mod internal;
mod positioned;
mod positions;
#[cfg(feature = "serde")]
mod saved;
mod spans;

use std::ops::Range;

use tersegraph_bits::BlockPacked;
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Cliques, Dominating, Graph, Greedy, Inclusive,
    IndependentSets, IntervalOrder, Layout, Measures, Options, Partition, Perfect, Positioned,
    Records, Vertex, VertexMap, Visit, WeightError, Weighted, Weights,
};

use crate::internal::line::{self, Order};
pub use crate::positioned::PositionedGraph;
use crate::spans::Spans;

/// The graph of overlapping intervals.
///
/// A `Range` is half-open: `a` and `b` meet if `a.start < b.end && b.start < a.end`. Coordinates
/// are floats or any ordered type, so a tuple `(group, position)` keeps groups apart. [`Records`]
/// lists what the constructors take, inclusive ranges among it.
///
/// It takes about `lg(degree) + 6` bits a vertex, 5 to 7 if it is sparse, and at most `lg n + O(1)`. Vertices are numbered
/// by start. Each stores how many later ones start inside it, packed by block; the string of starts
/// and ends gives the number of earlier neighbours.
///
/// | query | time |
/// |---|---|
/// | `adjacent`, `degree`, `next_hop` | O(1) |
/// | `distance` | O(1), or O(distance) without the index |
/// | `neighbors` (ascending) | O(degree); where long intervals abound, O(log n) to reach a distant block |
/// | `edges`, `for_each_neighborhood` | O(n + edges) |
/// | `shortest_path` | O(length) |
/// | `components` and the optima | O(n) |
/// | `maximal_cliques` | O(output) |
/// | the dominating set, and the [`Measures`] but for those below | O(n) |
/// | `bfs`, `greedy_independent_set`, `core_numbers`, `harmonic_centrality` | O(n log n) |
/// | `betweenness` | O(c²) for each component of c vertices |
///
/// With [`Layout::Cartesian`], `neighbors` takes O(degree) in the worst case, still ascending.
///
/// From Acan, Chakraborty, Jo and Satti, "Succinct Data Structures for Families of Interval Graphs".
///
/// ```
/// use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Options, Perfect};
///
/// let talks = [900..1000, 1100..1200, 930..1115];
/// let graph = ByRecord::from(IntervalGraph::from_intervals(talks, Options::new())?);
/// assert_eq!(graph.degree(2), 2);
/// assert_eq!(graph.distance(0, 1), Some(2));
/// assert_eq!(graph.minimum_coloring().class_count(), 2);
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone)]
pub struct IntervalGraph {
    line: Spans,
}

tersegraph_bits::mappable!(IntervalGraph { line });

crate::impl_interval_traits!(IntervalGraph);

impl IntervalGraph {
    /// Builds from intervals in any order, in O(n log n).
    ///
    /// # Errors
    /// If an interval ends before it starts or holds a NaN, or there are too many.
    pub fn from_intervals<T: Ord + Send>(
        intervals: impl Records<Range<T>>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (sorted, map) = line::sort(intervals, Order::ByStart)?;
        Ok((Self::from_sorted(sorted, options)?, map))
    }

    /// Builds in one pass from intervals sorted by start, empty ones first among equal starts.
    /// Vertex `v` is interval number `v`. Only a window of the input is held at a time.
    ///
    /// # Errors
    /// If an interval is out of order, ends before it starts or holds a NaN, or there are too many.
    pub fn from_sorted<T: Ord>(
        intervals: impl Records<Range<T>>,
        options: Options,
    ) -> Result<Self, BuildError> {
        Ok(Self::of_lengths(line::lengths(intervals, Order::ByStart)?, options))
    }

    fn of_lengths(lengths: BlockPacked, options: Options) -> Self {
        Self { line: Spans::new(lengths, options).expect("no interval reaches past the last") }
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
