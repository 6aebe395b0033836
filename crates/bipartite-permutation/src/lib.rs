//! Bipartite permutation graphs in about two bits a vertex.
//!
//! [`BipartitePermutationGraph`] is built from two rankings, or one permutation, in which no three
//! items all cross; otherwise [`BuildError`] names three that do. It answers the queries of
//! [`Graph`], along with the optima and measures of the other traits. A constructor that sorts its
//! input also returns a [`VertexMap`], and [`ByRecord`] joins the two so that you can query by your
//! own record numbers.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod cuts;
mod graph;
mod hamiltonian;
#[cfg(feature = "serde")]
mod saved;
mod sides;

pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Dominating, Graph, Greedy, IndependentSets, Measures,
    Options, Partition, Perfect, Records, Vertex, VertexMap, Visit, WeightError, Weighted, Weights,
};
use tersegraph_hops::{Hops, MonotoneMap};
use tersegraph_permutation::internal::rankings;

use crate::cuts::Cuts;
use crate::sides::Sides;

/// Bits a trough for the preorder numbers of the distance index; more makes near pairs faster.
const DISTANCE_BUDGET: f64 = 1.5;

/// The graph of pairs that two rankings order differently, where no three do so pairwise.
///
/// It takes 2.21 bits a vertex, and up to about 3 more with the distance index.
///
/// Such a permutation is two rising sequences shuffled together, so one bit for each position of
/// each ranking says which sequence it belongs to.
///
/// | query | time |
/// |---|---|
/// | `adjacent`, `degree`, `next_neighbor`, `next_hop` | O(1) |
/// | `distance` | O(1), or O(distance) without the index |
/// | `neighbors` (ascending), `shortest_path` | O(output) |
/// | `components`, `bfs`, Hamiltonian path and cycle, clique, colouring | O(n) |
/// | independent set, vertex cover, clique cover, the optima by weight, the greedy set | O(n log n) |
/// | the dominating set and the [`Measures`] | as in a permutation graph; `core_numbers` and `betweenness` walk the edges |
///
/// From section 5 of Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs".
///
/// ```
/// use tersegraph_bipartite_permutation::{BipartitePermutationGraph, ByRecord, Graph, Options};
///
/// let square = BipartitePermutationGraph::from_permutation([2, 3, 0, 1], Options::new())?;
/// assert_eq!(square.degree(0), 2);
/// assert_eq!(square.hamiltonian_cycle(), Some(vec![0, 3, 1, 2]));
///
/// let scores = [(0.9, 0.1), (0.2, 0.5), (0.4, 0.7)];
/// let star = ByRecord::from(BipartitePermutationGraph::from_rankings(scores, Options::new())?);
/// assert_eq!(star.degrees(), [2, 1, 1]);
/// # Ok::<(), tersegraph_bipartite_permutation::BuildError>(())
/// ```
#[derive(Clone)]
pub struct BipartitePermutationGraph {
    sides: Sides,
    cuts: Cuts,
    /// Steps from a trough to the last trough that shares a neighbour with it.
    hops: Option<Hops>,
    edges: u64,
}

tersegraph_bits::mappable!(BipartitePermutationGraph { sides, cuts, hops, edges });

impl BipartitePermutationGraph {
    /// Builds from `(upper, lower)` keys in O(n log n). Two records are adjacent if the rankings
    /// disagree strictly, so a tie is no edge. A key is a float or of any ordered type.
    ///
    /// # Errors
    /// If three records are adjacent pairwise, a key is a NaN, or there are too many.
    pub fn from_rankings<U: Ord + Send, L: Ord + Send>(
        records: impl Records<(U, L)>,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (lower, map) = rankings::of_pairs(records)?;
        Ok((Self::new(&lower, &map, options)?, map))
    }

    /// Builds in O(n log n) from distinct values: vertex `v` takes the lower position of value
    /// number `v`.
    ///
    /// # Errors
    /// If a value repeats, three values fall in turn, or there are too many.
    pub fn from_permutation<T: Ord + Send>(
        values: impl IntoIterator<Item = T>,
        options: Options,
    ) -> Result<Self, BuildError> {
        let lower = rankings::of_values(values)?;
        Self::new(&lower, &VertexMap::identity(lower.len()), options)
    }

    fn new(lower: &[u32], map: &VertexMap, options: Options) -> Result<Self, BuildError> {
        let sides = Sides::new(lower).map_err(|triangle| {
            let mut records = triangle.map(|v| map.record(v));
            records.sort_unstable();
            BuildError::NotBipartite { records }
        })?;
        let stairs =
            || (0..sides.count(false)).map(|trough| sides.forward(trough) as u32).collect();
        Ok(Self {
            cuts: Cuts::new(lower),
            hops: options.distance_index().then(|| Hops::new(&stairs(), Some(DISTANCE_BUDGET))),
            edges: lower.iter().zip(0..).map(|(y, v)| u64::from(y.saturating_sub(v))).sum(),
            sides,
        })
    }

    /// The position of `v` in the lower ranking.
    pub fn lower_position(&self, v: Vertex) -> u32 {
        self.member(v).y as u32
    }

    #[inline(always)]
    fn member(&self, v: Vertex) -> sides::Member {
        self.sides.member(tersegraph_graph::internal::vertex::index(v, self.vertex_count()))
    }

    fn lower_positions(&self) -> Vec<u32> {
        self.sides.to_vec()
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
