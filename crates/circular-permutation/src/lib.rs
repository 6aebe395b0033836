//! Circular permutation graphs in `lg n + O(1)` bits a vertex.
//!
//! [`CircularPermutationGraph`] is built from chords between two concentric circles, on one such
//! ring or several. Two chords are adjacent if they cross. It answers the queries of [`Graph`] and
//! the optima of [`Perfect`]. A constructor that sorts its input also returns a [`VertexMap`], and
//! [`ByRecord`] joins the two so that you can query by your own record numbers.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod graph;
mod levels;
mod matrix;
mod measures;
mod optima;
mod ring;
#[cfg(feature = "serde")]
mod saved;

use std::cmp::Reverse;
use std::ops::Range;

use tersegraph_bits::{BlockPacked, Packed, Set};
use tersegraph_graph::internal::nan::FirstNan;
use tersegraph_graph::internal::{bounds, sorting, vertex};
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Graph, Greedy, IndependentSets, Layout, Measures,
    Options, Partition, Perfect, Records, Vertex, VertexMap, Visit,
};
use tersegraph_permutation::internal::skeleton::Skeleton;
use tersegraph_rmq::Diagonal;
use tersegraph_rmq::internal::DiagonalExt;

use crate::ring::Chord;

/// The graph of crossing chords between two concentric circles, or of several such rings that
/// never meet.
///
/// It takes at most about `lg n + 4` bits a vertex for the chords, and O(1) more for distances.
///
/// A chord goes from its upper position to its lower one plus -1, 0 or 1 turns. Distances are those
/// of the permutation graph made by unrolling the ring three times, whose points are computed from
/// the chords and never stored.
///
/// | query | time |
/// |---|---|
/// | `adjacent` | O(1) |
/// | `distance`, `next_hop` | O(1), or O(n) at worst without the index |
/// | `degree` | O(1) if stored, else a scan of the shorter side of the chord |
/// | `neighbors` | O(degree), and O(log n) to reach a distant block |
/// | `shortest_path` | one distance, then O(length) |
/// | `components` | O(n) |
/// | `edge_count`, `degrees`, `bfs`, `greedy_independent_set` | O(n log n) |
/// | eccentricities, closeness, harmonic centrality | O(c²) for each component of c vertices |
/// | core numbers and cuts; betweenness | they list the edges once; and four times for each vertex |
/// | clique, colouring, triangles | O(n log n) |
/// | independent set, vertex cover, clique cover | O(n log n) for each round |
///
/// The last three go round each ring until an independent set and a cover by as many cliques prove
/// each other optimal. That always happens, as a rule within a few rounds, but no small bound is
/// proved: a quadratic case is not ruled out.
///
/// With [`Layout::Cartesian`], `neighbors` takes O(degree) in the worst case.
///
/// From section 6 of Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs".
///
/// ```
/// use tersegraph_circular_permutation::{ByRecord, CircularPermutationGraph, Graph, Options};
///
/// // The last chord runs on over the cut, and so crosses the first.
/// let chords = [(0, 1, 0), (1, 2, 0), (2, 3, 0), (3, 1, 1), (4, 2, 1)];
/// let graph = ByRecord::from(CircularPermutationGraph::from_chords(chords, Options::new())?);
/// assert!(graph.adjacent(4, 0));
/// assert_eq!(graph.edge_count(), 1);
/// # Ok::<(), tersegraph_circular_permutation::BuildError>(())
/// ```
#[derive(Clone)]
pub struct CircularPermutationGraph {
    /// The first vertex of each ring, and the vertex count.
    rings: Set,
    /// Each chord's [`Chord::end`].
    ends: Diagonal,
    degrees: Option<BlockPacked>,
    /// For each ring, the mean of `end - v`. A chord whose own is k more has k more neighbours that start
    /// after it than before it.
    mean_shifts: Packed,
    /// Of every ring unrolled three times.
    skeleton: Skeleton,
    components: usize,
}

tersegraph_bits::mappable!(CircularPermutationGraph {
    rings,
    ends,
    degrees,
    mean_shifts,
    skeleton,
    components
});

impl CircularPermutationGraph {
    /// Builds one ring from `(upper, lower, turns)` in O(n log n). A tie is no crossing. A
    /// position is a float or of any ordered type.
    ///
    /// # Errors
    /// If two chords cross more than once, `turns` is not -1, 0 or 1, a position is a NaN, or there
    /// are too many chords.
    pub fn from_chords<U: Ord + Send, L: Ord + Send>(
        chords: impl Records<(U, L, i8)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let mut nan = FirstNan::default();
        let chords = chords.read(&mut nan).map(|(upper, lower, turns)| ((), upper, lower, turns));
        let built = Self::from_rings::<(), U, L>(chords, options);
        nan.check()?;
        built
    }

    /// Builds from `(ring, upper, lower, turns)`: only chords of one ring can cross.
    ///
    /// # Errors
    /// As [`from_chords`](Self::from_chords).
    pub fn from_rings<R: Ord + Send, U: Ord + Send, L: Ord + Send>(
        chords: impl Records<(R, U, L, i8)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        // Of chords with one upper key, that with fewer turns goes first, so that they do not
        // cross there.
        let (sorted, map) = sorting::sort_input(chords, |a, b| {
            (&a.0, &a.1, a.3, &a.2).cmp(&(&b.0, &b.1, b.3, &b.2))
        })?;
        let turns: Vec<i8> = sorted.iter().map(|&(.., turns)| turns).collect();
        if let Some(record) =
            (0..turns.len()).find(|&record| turns[map.vertex(record) as usize].unsigned_abs() > 1)
        {
            return Err(BuildError::TooManyTurns { record });
        }
        let sizes = sorted.chunk_by(|a, b| a.0 == b.0).map(|ring| ring.len() as u32);
        let rings = bounds::from_sizes(sizes, sorted.len()).expect("the rings hold every chord");
        // Of chords with one lower key, that with more turns goes first, so that they do not cross there.
        let lower = sorting::ranks(
            sorted.into_iter().map(|(ring, _, lower, turns)| (ring, lower, Reverse(turns))),
        );
        let graph = Self::new(rings, &lower, &turns, options).map_err(|pair| {
            let [a, b] = pair.map(|v| map.record(v));
            BuildError::CrossTwice { first: a.min(b), second: a.max(b) }
        })?;
        Ok((graph, map))
    }

    /// The graph, or two chords that cross twice. `lower` must permute each ring.
    fn new(rings: Set, lower: &[u32], turns: &[i8], options: Options) -> Result<Self, [Vertex; 2]> {
        let (mut ends, mut points) = (Vec::with_capacity(lower.len()), Vec::new());
        for ring in bounds::ranges(&rings) {
            ends.extend(ring.clone().map(|v| lower[v] + (turns[v] + 1) as u32 * ring.len() as u32));
            ring::check_proper(&ends, ring.clone())?;
            for copy in 0..3 {
                points.extend(
                    ring.clone()
                        .filter_map(|v| Chord { v, end: ends[v], ring: ring.clone() }.copy(copy)),
                );
            }
        }
        let mean_shift = |ring: Range<usize>| ring.map(|v| (turns[v] + 1) as u32).sum();
        let mut graph = Self {
            skeleton: Skeleton::new(
                3 * lower.len(),
                points.iter().copied(),
                options.distance_index(),
            ),
            degrees: options
                .stored_degrees()
                .then(|| ring::degrees(&rings, &ends).into_iter().collect()),
            ends: match options.layout() {
                Layout::Cartesian => Diagonal::cartesian(&ends),
                _ => Diagonal::new(&ends),
            },
            mean_shifts: bounds::ranges(&rings).map(mean_shift).collect(),
            components: 0,
            rings,
        };
        graph.components = graph.components().class_count();
        Ok(graph)
    }

    /// The vertices on the same ring as `v`, which are consecutive.
    pub fn ring(&self, v: Vertex) -> Range<Vertex> {
        let ring = self.chord(v).ring;
        ring.start as Vertex..ring.end as Vertex
    }

    /// The position of `v` on the lower circle, numbered like the vertices of its ring.
    pub fn lower_position(&self, v: Vertex) -> u32 {
        let Chord { end, ring, .. } = self.chord(v);
        (ring.start + (end as usize - ring.start) % ring.len()) as u32
    }

    /// The turns that the chord of `v` adds to its lower position: -1, 0 or 1.
    pub fn turns(&self, v: Vertex) -> i8 {
        let Chord { end, ring, .. } = self.chord(v);
        ((end as usize - ring.start) / ring.len()) as i8 - 1
    }

    #[inline]
    fn chord(&self, v: Vertex) -> Chord {
        let v = vertex::index(v, self.vertex_count());
        Chord { v, end: self.ends.get(v), ring: bounds::range_of(&self.rings, v) }
    }
}

tersegraph_graph::impl_petgraph!(CircularPermutationGraph);

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
