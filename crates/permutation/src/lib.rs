//! Permutation graphs in about lg n bits a vertex.
//!
//! [`PermutationGraph`] is built from two rankings of the same items, or from one permutation. Two
//! items are adjacent if the rankings order them differently. It answers the queries of [`Graph`],
//! along with the optima and measures of the other traits. A constructor that sorts its input also
//! returns a [`VertexMap`], and [`ByRecord`] joins the two so that you can query by your own record
//! numbers.
//!
//! An [`Oracle`] is a smaller index taken from the graph. It gives the distance between two
//! vertices from their [`OracleLabel`]s, after the graph has been dropped.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod graph;
#[doc(hidden)]
pub mod internal;
mod oracle;
mod orientation;
mod points;
#[cfg(feature = "serde")]
mod saved;

use std::sync::Arc;

use tersegraph_bits::internal::{Image, ImageReader, Mappable};
use tersegraph_graph::internal::sequence;
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Dominating, Graph, Greedy, IndependentSets, Layout,
    Measures, Options, Partition, Perfect, Records, Vertex, VertexMap, Visit, WeightError,
    Weighted, Weights,
};

use crate::internal::diagram::Diagram;
use crate::internal::skeleton::{Point, Skeleton};
use crate::internal::{positions, rankings};
pub use crate::oracle::{Oracle, OracleError, OracleLabel};
use crate::points::Points;

/// The graph of pairs that two rankings order differently.
///
/// It takes about `lg n + 2` bits a vertex on a random permutation, and many fewer on an almost
/// sorted one.
///
/// Vertices are numbered by the upper ranking, and each is the point `(v, y(v))` with its position
/// in the lower one. The array layout packs `y(v) - v` by block; the grid layout takes
/// `1.1 ceil(lg n)` bits whatever the input. Distances use only the points that no other dominates.
///
/// | query | array | grid |
/// |---|---|---|
/// | `adjacent`, `distance`, `next_hop` | O(1) | O(log n) |
/// | `degree` | O(1) if stored, else a scan of the shorter side of the vertex | O(log n) |
/// | `neighbors` | O(degree), and O(log n) to reach a distant block | O(log n) each |
/// | `shortest_path` | O(length) | O(length + log n) |
/// | `bfs`, `bfs_forest`, `distances_from` | O(n) | O(n log n) |
/// | `edge_count`, `degrees`, the optima and the greedy set | O(n log n) | O(n log n) |
/// | the [`Measures`] | O(n log n) | O(n log n) |
///
/// Some measures can take longer. `core_numbers` lists the edges once, and `betweenness` does for each
/// vertex. Closeness and harmonic centrality are near-linear on every input tried, but no such bound is proved.
///
/// [`Layout::Cartesian`] has the costs of the array, but `neighbors` takes O(degree) in the worst
/// case. Without the distance index, `distance` and a path's first hop take O(distance).
///
/// From Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs".
///
/// ```
/// use tersegraph_permutation::{ByRecord, Graph, Options, Perfect, PermutationGraph};
///
/// let scores = [(0.4, "c"), (0.2, "d"), (0.3, "a"), (0.1, "b")];
/// let graph = ByRecord::from(PermutationGraph::from_rankings(scores, Options::new())?);
/// assert_eq!(graph.edge_count(), 3);
/// assert_eq!(graph.distance(0, 3), Some(3));
/// assert_eq!(graph.inner().complement().maximum_clique().len(), 2);
/// # Ok::<(), tersegraph_permutation::BuildError>(())
/// ```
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

/// A complement gets the image that it would have after being saved and rebuilt.
impl Mappable for PermutationGraph {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        if self.mirrored {
            image.push_copy(&Points::new(&self.lower_positions(), self.options()));
        } else {
            image.push(&self.points);
        }
        image.push(&self.skeleton);
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        Some(Self { points: image.read()?, mirrored: false, skeleton: image.read()? })
    }
}

impl PermutationGraph {
    /// Builds from `(upper, lower)` keys in O(n log n). Two records are adjacent if the rankings
    /// disagree strictly, so a tie is no edge. A key is a float or of any ordered type.
    ///
    /// # Errors
    /// If a key is a NaN, or there are too many records.
    pub fn from_rankings<U: Ord + Send, L: Ord + Send>(
        records: impl Records<(U, L)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (lower, map) = rankings::of_pairs(records)?;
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
        Ok(Self::new(&rankings::of_values(values)?, options))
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
            &positions::mirror(self.lower_positions()),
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
        [self.vertices().collect(), sequence::invert(&positions::mirror(self.lower_positions()))]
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

    /// The options that rebuild it.
    fn options(&self) -> Options {
        Options::new()
            .with_layout(self.points.layout())
            .with_stored_degrees(self.points.degrees.is_some())
            .with_distance_index(self.skeleton.has_index())
    }

    #[inline(always)]
    fn index(&self, v: Vertex) -> usize {
        tersegraph_graph::internal::vertex::index(v, self.vertex_count())
    }

    #[inline(always)]
    fn point(&self, v: Vertex) -> Point {
        Point { x: v, y: self.lower_position(v) }
    }

    fn lower_positions(&self) -> Vec<u32> {
        let stored = self.points.to_vec();
        if self.mirrored { positions::mirror(stored) } else { stored }
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
