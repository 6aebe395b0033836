//! Permutation graphs in about lg n bits a vertex: see [`PermutationGraph`], and [`Oracle`] for
//! distances from labels.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).

mod graph;
mod oracle;
mod points;
#[cfg(feature = "serde")]
mod saved;
#[doc(hidden)]
pub mod shared;

use std::sync::Arc;

pub use tersegraph_graph::{
    BuildError, ByRecord, Graph, IndependentSets, Layout, Options, Partition, Perfect, Vertex,
    VertexMap, Visit,
};

pub use crate::oracle::{Oracle, OracleError, OracleLabel};
use crate::points::Points;
use crate::shared::{Diagram, Point, Skeleton};

/// About `lg n + 2` bits a vertex on a random permutation, and far fewer on a near-sorted one: the
/// graph of pairs that two rankings order differently.
///
/// Vertices are numbered by the upper ranking, and each is the point `(v, y(v))` with its position
/// in the lower one. The array layout packs `y(v) - v` by block; the grid layout takes
/// `1.1 ceil(lg n)` bits whatever the input. Distances use only the points that no other dominates.
///
/// | query | array | grid |
/// |---|---|---|
/// | `adjacent`, `distance`, `next_hop` | O(1) | O(log n) |
/// | `degree` | O(1) if stored, else a scan of the blocks with neighbours | O(log n) |
/// | `neighbors` | O(degree), and O(log n) to reach a distant block | O(log n) each |
/// | `shortest_path` | O(length) | O(length + log n) |
/// | `bfs`, `bfs_forest`, `distances_from` | O(n) | O(n log n) |
/// | `edge_count`, `degrees` and the optima | O(n log n) | O(n log n) |
///
/// Without the distance index, `distance` and a path's first hop take O(distance).
///
/// From Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs".
///
/// ```
/// use tersegraph_permutation::{Graph, Options, Perfect, PermutationGraph};
///
/// let ranks = [(1, "b"), (2, "d"), (3, "a"), (4, "c")];
/// let (graph, map) = PermutationGraph::from_rankings(ranks, Options::new())?;
/// assert_eq!(graph.edge_count(), 3);
/// assert_eq!(graph.distance(map.vertex(0), map.vertex(3)), Some(3));
/// assert_eq!(graph.complement().maximum_clique().len(), 2);
/// # Ok::<(), tersegraph_permutation::BuildError>(())
/// ```
#[derive(Debug)]
pub struct PermutationGraph {
    points: Arc<Points>,
    /// Whether the lower ranking is read backwards, which makes the complement.
    mirrored: bool,
    skeleton: Skeleton,
}

/// A clone owns its points; only a complement shares them.
impl Clone for PermutationGraph {
    fn clone(&self) -> Self {
        Self {
            points: Arc::new(Points::clone(&self.points)),
            mirrored: self.mirrored,
            skeleton: self.skeleton.clone(),
        }
    }
}

impl PermutationGraph {
    /// Builds from `(upper, lower)` keys in O(n log n). Two records are adjacent if the rankings
    /// disagree strictly, so a tie is no edge.
    ///
    /// # Errors
    /// If there are too many records.
    pub fn from_rankings<U: Ord + Send, L: Ord + Send>(
        records: impl IntoIterator<Item = (U, L)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (lower, map) = shared::from_rankings(records)?;
        Ok((Self::new(&lower, options), map))
    }

    /// Builds in O(n log n) from distinct values: vertex `v` takes the lower position of value
    /// number `v`.
    ///
    /// # Errors
    /// If a value repeats, or there are too many.
    pub fn from_permutation<T: Ord + Send>(
        values: impl IntoIterator<Item = T>,
        options: Options,
    ) -> Result<Self, BuildError> {
        Ok(Self::new(&shared::from_permutation(values)?, options))
    }

    fn new(lower: &[u32], options: Options) -> Self {
        let skeleton = Skeleton::of_permutation(lower, options.distance_index());
        Self { points: Arc::new(Points::new(lower, options)), mirrored: false, skeleton }
    }

    /// The complement, on the same vertices. It shares this graph's points and adds O(n) bits,
    /// though the `heap_size` of each counts the points.
    #[must_use]
    pub fn complement(&self) -> Self {
        let skeleton = Skeleton::of_permutation(
            &shared::mirror(self.lower_positions()),
            self.skeleton.has_index(),
        );
        Self { points: Arc::clone(&self.points), mirrored: !self.mirrored, skeleton }
    }

    /// The position of `v` in the lower ranking.
    #[inline]
    pub fn lower_position(&self, v: Vertex) -> u32 {
        let y = self.points.get(self.index(v));
        if self.mirrored { self.vertices().end - 1 - y } else { y }
    }

    /// The neighbours below `v`. Directing each edge upwards is a transitive orientation, and
    /// these are its in-neighbours.
    pub fn in_neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let [before, _] = self.quadrants(v);
        self.points.report(before, None)
    }

    /// The neighbours above `v`: its out-neighbours in that orientation.
    pub fn out_neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let [_, after] = self.quadrants(v);
        self.points.report(after, None)
    }

    /// Two topological orders of that orientation, by the upper ranking and against the lower one.
    /// They agree on a pair exactly when it is an edge.
    pub fn topological_orders(&self) -> [Vec<Vertex>; 2] {
        [self.vertices().collect(), shared::invert(&shared::mirror(self.lower_positions()))]
    }

    /// [`bfs`](Graph::bfs) of every component, each from its first vertex by `priority`, and the
    /// components in the order of those roots.
    ///
    /// After Crespelle and Gambette, "Efficient Neighbourhood Encoding for Interval Graphs and
    /// Permutation Graphs and O(n) Breadth-First Search".
    pub fn bfs_forest(&self, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        Diagram::new(self.lower_positions()).forest(priority)
    }

    /// The distance from `v` to every vertex.
    pub fn distances_from(&self, v: Vertex) -> Vec<Option<u32>> {
        self.index(v);
        Diagram::new(self.lower_positions()).distances(v)
    }

    /// [`distances_from`](Self::distances_from) each vertex in turn, lazily, in O(n²) together.
    pub fn all_distances(&self) -> impl Iterator<Item = Vec<Option<u32>>> + Send + use<> {
        let diagram = Diagram::new(self.lower_positions());
        self.vertices().map(move |v| diagram.distances(v))
    }

    /// The shared part of the semi-distributed form, which answers from labels alone.
    pub fn oracle(&self) -> Oracle {
        Oracle::new(&self.lower_positions())
    }

    /// The label of `v` for this graph's [`oracle`](Self::oracle).
    pub fn oracle_label(&self, v: Vertex) -> OracleLabel {
        OracleLabel::new(self.point(v), self.vertex_count())
    }

    #[inline(always)]
    fn index(&self, v: Vertex) -> usize {
        tersegraph_graph::vertex::index(v, self.vertex_count())
    }

    #[inline(always)]
    fn point(&self, v: Vertex) -> Point {
        Point { x: v, y: self.lower_position(v) }
    }

    fn lower_positions(&self) -> Vec<u32> {
        let stored = self.points.to_vec();
        if self.mirrored { shared::mirror(stored) } else { stored }
    }
}

tersegraph_graph::impl_petgraph!(PermutationGraph);
