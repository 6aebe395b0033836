//! Proper interval graphs in about two bits a vertex.
//!
//! [`ProperIntervalGraph`] is built from ranges of which none lies strictly inside another. It
//! answers the queries of [`Graph`], along with the optima and measures of the other traits, and
//! numbers the intervals by start. A constructor that sorts its input also returns a [`VertexMap`],
//! and [`ByRecord`] joins the two so that you can query by your own record numbers.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod proper;
#[cfg(feature = "serde")]
mod saved;

use std::ops::Range;

use tersegraph_bits::Bits;
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Cliques, Dominating, Graph, Greedy, Inclusive,
    IndependentSets, IntervalOrder, Measures, Options, Partition, Perfect, Records, Vertex,
    VertexMap, Visit, WeightError, Weighted, Weights,
};
use tersegraph_interval::internal::line::{self, Order};

use crate::proper::Proper;

/// The graph of intervals of which none lies strictly inside another, such as intervals of one
/// length. A `Range` is half-open; [`Records`] lists what else the constructors take.
///
/// It takes about 2.25 bits a vertex, and about 2.5 more with the distance index. Ends come in the
/// order of starts, so the string of starts and ends is the whole model.
///
/// | query | time |
/// |---|---|
/// | `adjacent`, `degree`, `closed_neighborhood`, `next_neighbor`, `next_hop` | O(1) |
/// | `distance` | O(1), or O(distance) without the index |
/// | `neighbors` (ascending), `shortest_path` | O(output) |
/// | `components` and the optima | O(n) |
/// | `maximal_cliques` | O(output) |
/// | the dominating set, and the [`Measures`] but for those below | O(n) |
/// | `bfs`, `greedy_independent_set`, `core_numbers`, `harmonic_centrality` | O(n log n) |
/// | `betweenness` | O(c²) for each component of c vertices |
///
/// From Acan, Chakraborty, Jo and Satti, "Succinct Data Structures for Families of Interval Graphs".
///
/// ```
/// use tersegraph_proper_interval::{ByRecord, Graph, Options, ProperIntervalGraph};
///
/// let reads = (0..100).map(|i| 10 * i..10 * i + 25);
/// let graph = ProperIntervalGraph::from_sorted(reads, Options::new())?;
/// assert_eq!(graph.closed_neighborhood(50), 48..53);
/// assert_eq!(graph.distance(0, 99), Some(50));
///
/// let shifts = [14.0..22.5, 6.0..14.5, 22.0..30.5];
/// let graph = ByRecord::from(ProperIntervalGraph::from_intervals(shifts, Options::new())?);
/// assert_eq!(graph.degrees(), [2, 1, 1]);
/// # Ok::<(), tersegraph_proper_interval::BuildError>(())
/// ```
#[derive(Clone)]
pub struct ProperIntervalGraph {
    line: Proper,
}

tersegraph_bits::mappable!(ProperIntervalGraph { line });

tersegraph_interval::impl_interval_traits!(ProperIntervalGraph);

impl ProperIntervalGraph {
    /// Builds from intervals in any order, in O(n log n).
    ///
    /// # Errors
    /// If an interval starts after another and ends before it, or ends before its own start, or
    /// holds a NaN, or there are too many.
    pub fn from_intervals<T: Ord + Send>(
        intervals: impl Records<Range<T>>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (sorted, map) = line::sort(intervals, Order::ByEnd)?;
        match Self::from_sorted(sorted, options) {
            Err(BuildError::Nested { outer, inner }) => Err(BuildError::Nested {
                outer: map.record(outer as Vertex),
                inner: map.record(inner as Vertex),
            }),
            built => Ok((built?, map)),
        }
    }

    /// Builds in one pass from intervals sorted by start and then by end. Vertex `v` is interval
    /// number `v`.
    ///
    /// # Errors
    /// As [`from_intervals`](Self::from_intervals), and if an interval is out of order.
    pub fn from_sorted<T: Ord>(
        intervals: impl Records<Range<T>>,
        options: Options,
    ) -> Result<Self, BuildError> {
        let lengths = line::lengths(intervals, Order::ByEnd)?;
        let mut string = Bits::zeros(2 * lengths.len());
        let mut started = 0;
        for (v, length) in lengths.iter().enumerate() {
            let reached = v + length as usize + 1;
            (started..reached).for_each(|start| string.set(start + v));
            started = reached;
        }
        Ok(Self { line: Proper::new(string, options) })
    }

    /// `v` and its neighbours, which are consecutive.
    #[inline]
    pub fn closed_neighborhood(&self, v: Vertex) -> Range<Vertex> {
        self.line
            .closed_neighborhood(tersegraph_graph::internal::vertex::index(v, self.vertex_count()))
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
