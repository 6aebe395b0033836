//! Circular-arc graphs in about lg n bits a vertex.
//!
//! [`CircularArcGraph`] is built from [`CircularArc`]s on one circle or several. It answers the
//! queries of [`Graph`]. These graphs are not perfect, so the maximum clique and the minimum clique
//! cover come from [`CliqueOptima`], and the colouring is approximate. A constructor that sorts
//! its input also returns a [`VertexMap`], and [`ByRecord`] joins the two so that you can query by
//! your own record numbers.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod arcs;
mod behind;
mod graph;
mod loads;
mod measures;
mod paths;
mod points;
mod rosters;
#[cfg(feature = "serde")]
mod saved;
mod sweeps;

use std::ops::Range;

use tersegraph_bits::{BlockPacked, Set};
use tersegraph_graph::internal::nan::FirstNan;
use tersegraph_graph::internal::{bounds, sequence, sorting, vertex};
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, CliqueOptima, Dominating, Graph, Greedy,
    IndependentSets, Layout, Measures, Options, Partition, Records, Vertex, VertexMap, Visit,
    WeightError, Weights,
};
use tersegraph_rmq::Reaches;
use tersegraph_rmq::internal::ReachesExt;

pub use crate::arcs::CircularArc;
use crate::paths::Unrolled;
use crate::points::Points;

/// The graph of overlapping arcs on a circle, or on several circles that never meet.
///
/// It takes `1.1 lg n + O(1)` bits a vertex as a grid, and `lg(degree) + O(1)` as an array, or twice that if
/// pairs of arcs cover the circle.
///
/// Vertices are numbered by circle and start, and each stores how many starts after its own it
/// covers. A degree adds the arcs that cover its own start, less those that meet it at both ends. The array
/// layout stores the last term; the grid counts. Distances are steps on each
/// circle unrolled twice.
///
/// | query | array | grid |
/// |---|---|---|
/// | `adjacent`, `degree`, `distance`, `next_hop` | O(1) | O(log n) |
/// | `neighbors`, `shortest_path` | as in an interval graph | O(log n) for each vertex |
/// | `components`, independent set, vertex cover, clique cover, dominating set | O(n) | O(n log n) |
/// | `maximum_clique`, unless three arcs go round the circle | O(n) | O(n log n) |
/// | `heaviest_independent_set`, if the lightest start lies under l arcs | O(n (l + 1)) | O(n (l + log n)) |
/// | eccentricities, closeness, harmonic centrality, cuts | O(n log n) | O(n log n) |
/// | `approximate_coloring` | O(n log n) | O(n log n) |
/// | `rotation` | O(n) | O(n log n) |
/// | `bfs`, `greedy_independent_set` | O(n log n) | O(n log n) |
///
/// Without the distance index, `distance` and `next_hop` walk once round the circle at most. There
/// is no minimum colouring, which is NP-hard for arcs.
///
/// A circle with a gap has the [`Measures`] of an interval graph. On the others, triangles take O(n), or
/// O(n^1.5 log n) if three arcs go round; core numbers list the edges, and betweenness does for each vertex.
///
/// A clique can exceed the load at any one point. The shifts 0 to 9, 8 to 17 and 16 to 1 of a day
/// all meet each other, though no hour is in more than two. That takes three arcs that together go
/// round the circle, and `maximum_clique` then searches with bounds, in O((n + m) log n) at worst
/// for m edges. Arcs of very mixed lengths need few bounds. The quadratic case is many distinct
/// arcs of nearly one length, between a third and a half of the circle.
///
/// [`Layout::Cartesian`] has the costs of the array, but `neighbors` takes O(degree) in the worst
/// case.
///
/// From Acan, Chakraborty, Jo and Satti, "Succinct Data Structures for Families of Interval Graphs".
///
/// ```
/// use tersegraph_circular_arc::{ByRecord, CircularArc, CircularArcGraph, Graph, Options};
///
/// let shifts = [(22.0, 6.5), (6.0, 14.5), (14.0, 22.0)].map(|(from, to)| CircularArc::new(from, to));
/// let graph = ByRecord::from(CircularArcGraph::from_arcs(shifts, Options::new())?);
/// assert!(graph.adjacent(0, 1) && !graph.adjacent(0, 2));
/// assert_eq!(graph.edge_count(), 2);
/// # Ok::<(), tersegraph_circular_arc::BuildError>(())
/// ```
#[derive(Clone)]
pub struct CircularArcGraph {
    /// The first vertex of each circle, and the vertex count.
    circles: Set,
    points: Points,
    unrolled: Unrolled,
    edges: u64,
}

tersegraph_bits::mappable!(CircularArcGraph { circles, points, unrolled, edges });

impl CircularArcGraph {
    /// Builds from arcs on one circle, in any order, in O(n log n).
    ///
    /// # Errors
    /// If a position is a NaN, or there are too many arcs.
    pub fn from_arcs<T: Ord + Send>(
        arcs: impl Records<CircularArc<T>>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let mut nan = FirstNan::default();
        let built = Self::from_circles::<(), T>(arcs.read(&mut nan).map(|arc| ((), arc)), options);
        nan.check()?;
        built
    }

    /// Builds from arcs that each name their circle. A line is a circle on which no arc wraps.
    ///
    /// # Errors
    /// If a position is a NaN, or there are too many arcs.
    pub fn from_circles<C: Ord + Send, T: Ord + Send>(
        arcs: impl Records<(C, CircularArc<T>)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (sorted, map) =
            sorting::sort_input(arcs, |a, b| a.0.cmp(&b.0).then_with(|| a.1.cmp_start(&b.1)))?;
        let circles = || sorted.chunk_by(|a, b| a.0 == b.0);
        let lengths = circles().flat_map(arcs::lengths).collect();
        let bounds = bounds::from_sizes(circles().map(|circle| circle.len() as u32), sorted.len());
        Ok((Self::new(bounds.expect("the circles hold every arc"), lengths, options), map))
    }

    /// Each length must be less than the size of its circle.
    fn new(circles: Set, lengths: BlockPacked, options: Options) -> Self {
        let reaches = sequence::reaches(&lengths);
        let degrees = sweeps::degrees(&circles, &reaches);
        Self {
            edges: degrees.iter().copied().map(u64::from).sum::<u64>() / 2,
            unrolled: Unrolled::new(&circles, &reaches, options),
            points: match options.layout() {
                Layout::Grid => Points::grid(&circles, &reaches),
                Layout::Cartesian => Points::array(&circles, &reaches, Reaches::cartesian(lengths)),
                _ => Points::array(&circles, &reaches, Reaches::new(lengths)),
            },
            circles,
        }
    }

    /// The vertices on the same circle as `v`, which are consecutive.
    pub fn circle(&self, v: Vertex) -> Range<Vertex> {
        let circle = bounds::range_of(&self.circles, self.index(v));
        circle.start as Vertex..circle.end as Vertex
    }

    /// How many of the starts that follow that of `v` round its circle lie inside `v`.
    ///
    /// Two arcs meet exactly when one covers the other's start, so these counts are a model.
    pub fn starts_covered(&self, v: Vertex) -> usize {
        self.points.reach(self.index(v)) - v as usize
    }

    #[inline(always)]
    fn index(&self, v: Vertex) -> usize {
        vertex::index(v, self.vertex_count())
    }
}

tersegraph_graph::impl_petgraph!(CircularArcGraph);

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
