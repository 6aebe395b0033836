//! An interval graph with its position index.

use std::fmt;
use std::ops::Range;

use tersegraph_graph::internal::{sorting, summary};
use tersegraph_graph::{
    AdjacencyMatrix, BuildError, Cliques, Dominating, Graph, Greedy, IndependentSets,
    IntervalOrder, Measures, Options, Partition, Perfect, Positioned, Vertex, VertexMap, Visit,
    Weighted, Weights, forward_graph, forward_methods,
};

use crate::IntervalGraph;
use crate::positions::Positions;

/// An [`IntervalGraph`] that keeps its coordinates, and so also says what lies in a range.
///
/// Each interval belongs to a numbered group, such as a chromosome, and groups never meet. With a
/// mean distance of g between starts, the positions add about `2 lg g + 8` bits a vertex to the
/// graph, and 32 bytes a group. Starts and ends are two Elias-Fano codes, and the graph's reaches
/// find the intervals that come from far behind.
///
/// | query | time |
/// |---|---|
/// | `interval` | two selects |
/// | `count_meeting` | two ranks, whatever the count |
/// | `append_meeting` | three ranks, and then as the neighbours of a vertex |
///
/// A rank takes O(1) where positions are spread evenly, and O(log n) at worst.
///
/// ```
/// use tersegraph_interval::{ByRecord, Graph, Options, Positioned, PositionedGraph};
///
/// let reads = [(0, 500..900), (1, 100..600), (0, 100..600)];
/// let reads = ByRecord::from(PositionedGraph::from_intervals(reads, Options::new())?);
/// assert_eq!(reads.meeting(0, 550..560), [0, 2]);
/// assert_eq!(reads.count_meeting(1, 600..700), 0);
/// assert_eq!((reads.interval(1), reads.degree(1)), ((1, 100..600), 0));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone)]
pub struct PositionedGraph {
    graph: IntervalGraph,
    positions: Positions,
}

tersegraph_bits::mappable!(PositionedGraph { graph, positions });

impl PositionedGraph {
    /// Builds from intervals in any order, each with its group, in O(n log n).
    ///
    /// # Errors
    /// If an interval ends before it starts, there are too many, or the groups are together too
    /// wide for 64 bits.
    pub fn from_intervals(
        intervals: impl IntoIterator<Item = (u32, Range<u64>)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let key =
            |(group, interval): &(u32, Range<u64>)| (*group, interval.start, !interval.is_empty());
        let (sorted, map) = sorting::sort_records(intervals, |a, b| key(a).cmp(&key(b)))?;
        match Self::from_sorted_in_passes(sorted.iter().cloned(), options) {
            Err(BuildError::EndBeforeStart { record }) => {
                Err(BuildError::EndBeforeStart { record: map.record(record as Vertex) })
            }
            built => Ok((built?, map)),
        }
    }

    /// Builds from intervals sorted by group and start, empty ones first among equal starts.
    /// Vertex `v` is interval number `v`. It takes 25 bytes of scratch for each.
    ///
    /// # Errors
    /// As [`from_intervals`](Self::from_intervals), and if an interval is out of order.
    pub fn from_sorted(
        intervals: impl IntoIterator<Item = (u32, Range<u64>)>,
        options: Options,
    ) -> Result<Self, BuildError> {
        Self::from_sorted_in_passes(Vec::from_iter(intervals).iter().cloned(), options)
    }

    /// The graph without its positions.
    pub fn graph(&self) -> &IntervalGraph {
        &self.graph
    }
}

impl Positioned for PositionedGraph {
    fn interval(&self, v: Vertex) -> (u32, Range<u64>) {
        self.positions.interval(&self.graph, v)
    }

    #[inline]
    fn count_meeting(&self, group: u32, range: Range<u64>) -> usize {
        self.positions.count_meeting(&self.graph, group, range)
    }

    #[inline]
    fn append_meeting(&self, group: u32, range: Range<u64>, out: &mut Vec<Vertex>) {
        self.positions.append_meeting(&self.graph, group, range, out);
    }
}

impl Graph for PositionedGraph {
    forward_graph!(self => self.graph);

    fn heap_size(&self) -> usize {
        self.graph.heap_size() + self.positions.heap_size()
    }
}

impl IndependentSets for PositionedGraph {
    forward_methods!(self => self.graph; maximum_independent_set() -> Vec<Vertex>;);
}

impl Perfect for PositionedGraph {
    forward_methods! { self => self.graph;
        maximum_clique() -> Vec<Vertex>;
        minimum_coloring() -> Partition;
        minimum_clique_cover() -> Partition;
    }
}

impl IntervalOrder for PositionedGraph {
    forward_methods!(self => self.graph; reach(v: Vertex) -> Vertex;);
}

impl Weighted for PositionedGraph {
    forward_methods! { self => self.graph;
        heaviest_independent_set(weights: &Weights) -> Vec<Vertex>;
        heaviest_clique(weights: &Weights) -> Vec<Vertex>;
    }
}

impl Greedy for PositionedGraph {
    forward_methods! { self => self.graph;
        greedy_independent_set(order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
    }
}

impl Cliques for PositionedGraph {
    forward_methods! { self => self.graph;
        maximal_cliques() -> impl Iterator<Item = Vec<Vertex>> + '_;
    }
}

impl Dominating for PositionedGraph {
    forward_methods!(self => self.graph; minimum_dominating_set() -> Vec<Vertex>;);
}

impl Measures for PositionedGraph {
    forward_methods! { self => self.graph;
        eccentricities() -> Vec<u32>;
        distance_sums() -> Vec<u64>;
        harmonic_centrality() -> Vec<f64>;
        betweenness() -> Vec<f64>;
        triangles() -> Vec<u64>;
        core_numbers() -> Vec<u32>;
        cut_vertices() -> Vec<Vertex>;
        bridges() -> Vec<(Vertex, Vertex)>;
    }
}

impl AdjacencyMatrix for PositionedGraph {
    forward_methods! { self => self.graph;
        adjacency_product(values: &[f64]) -> Vec<f64>;
        pagerank() -> Vec<f64>;
    }
}

impl fmt::Debug for PositionedGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, "PositionedGraph", f)
    }
}

tersegraph_graph::impl_petgraph!(PositionedGraph);

/// What the other tersegraph crates need of [`PositionedGraph`] beyond its public methods.
pub trait PositionedGraphExt: Sized {
    /// [`from_sorted`](PositionedGraph::from_sorted) for intervals that can be read again, and so need not
    /// be held.
    fn from_sorted_in_passes(
        intervals: impl Iterator<Item = (u32, Range<u64>)> + Clone,
        options: Options,
    ) -> Result<Self, BuildError>;

    /// The index without its graph.
    fn positions(&self) -> &Positions;
}

impl PositionedGraphExt for PositionedGraph {
    fn from_sorted_in_passes(
        intervals: impl Iterator<Item = (u32, Range<u64>)> + Clone,
        options: Options,
    ) -> Result<Self, BuildError> {
        let (graph, positions) = Positions::with_graph(intervals, options)?;
        Ok(Self { graph, positions })
    }

    fn positions(&self) -> &Positions {
        &self.positions
    }
}
