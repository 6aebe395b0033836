//! The structure, and how a vertex is read from it.

use std::fmt;
use std::ops::Range;

use tersegraph_bits::Packed;
use tersegraph_bits::internal::Rising;
use tersegraph_graph::internal::{sequence, summary, vertex};
use tersegraph_graph::{Graph, Options, Vertex};

use crate::distance_index::DistanceIndex;
use crate::leaves::Leaves;
use crate::model::{First, Loads, Model};
use crate::tree::Tree;

/// A chordal graph: its vertices are subtrees of a tree, adjacent if they share a node.
///
/// It takes `(l - 1) lg(l n) + O(l + log log n)` bits a vertex, for subtrees with `l` leaves on
/// average. A vertex pays for its own leaves only. The
/// [distance index](Options::with_distance_index) adds between 2 and 6 bits a vertex.
///
/// The tree is first reduced to at most n nodes, each the top (the highest node) of some subtree,
/// and cut into heavy paths. Vertices are numbered by the level of their top's path and then by
/// their first leaf, so that this leaf is nearly free, and the neighbours that start on a subtree
/// are a few runs of numbers. The other leaves are one permutation, between their order by node and
/// by vertex.
///
/// Below, k is the number of leaves of the subtrees asked about, d a degree, and h the distance.
///
/// | query | time |
/// |---|---|
/// | `adjacent` | O(log k log n); most pairs that are not adjacent read no leaf |
/// | `neighbors` | O((d + 1) log n), in O(d) words of scratch; the later ones are listed lazily |
/// | `degree` | O(k log² n) whatever the degree, or O(1) with [stored degrees](Options::with_stored_degrees) |
/// | `next_neighbor` | O(k log² n), whatever the degree |
/// | `distance`, `next_hop` | O(log n) steps, or h without the distance index; and the turn |
/// | `shortest_path` | lazy: O(1) steps for each vertex on average, and one `distance` |
/// | `edge_count`, `component_count` | O(1) |
/// | `degrees`, `components`, the optima, building | O(l n log n), whatever the number of edges |
/// | `greedy_independent_set` | O(l n log² n) at worst, whatever the number of edges |
/// | `bfs` | O(log² n) for each leaf in the component |
/// | triangles, cut vertices, bridges | O(l n log² n), whatever the number of edges |
/// | eccentricities, closeness, harmonic centrality | O(l c²) for each component of c vertices |
/// | core numbers; betweenness | they list the edges once; and four times for each vertex |
///
/// A shortest path climbs the tree from both ends, and *turns* where they meet. A *step* of a climb
/// takes O(log n). The index holds the steps along each heavy path, which then take one select,
/// and jumps over any number of steps. The turn takes an adjacency test if one end's top is above
/// the other's. Otherwise it may list some neighbours of two vertices, since telling a distance of 2
/// from 3 is as hard as telling whether two sets meet. `next_hop` takes one step while the path is
/// still climbing.
///
/// The space bound is that of Balakrishnan, Chakraborty, Narayanaswamy and Sadakane, "Succinct Data
/// Structure for Chordal Graphs with Bounded Vertex Leafage". The layout and the queries are not
/// theirs, and need none of their further 2 lg n bits a vertex for neighbours. The climb follows
/// Munro and Wu, "Succinct Data Structures for Chordal Graphs".
///
/// ```
/// use tersegraph_chordal::{ByRecord, ChordalGraph, Graph, Options, Perfect};
///
/// // A star with centre 0, and four subtrees by their leaves.
/// let star = [(0, 1), (0, 2), (0, 3)];
/// let subtrees: [&[u32]; 4] = [&[1], &[1, 2], &[1, 2, 3], &[3]];
/// let graph = ByRecord::from(ChordalGraph::from_leaves(4, star, subtrees, Options::new())?);
///
/// assert!(graph.adjacent(0, 1));
/// assert_eq!(graph.distance(0, 3), Some(2));
/// assert_eq!(graph.maximum_clique(), [0, 1, 2]);
/// # Ok::<(), tersegraph_chordal::Error>(())
/// ```
#[derive(Clone)]
pub struct ChordalGraph {
    pub(crate) tree: Tree,
    /// The [`First::key`] of each vertex.
    pub(crate) firsts: Rising,
    pub(crate) leaves: Leaves,
    /// The number of forks before each node, and then of all; see [`Loads::forks`].
    pub(crate) forks: Rising,
    pub(crate) degrees: Option<Packed>,
    pub(crate) index: Option<DistanceIndex>,
    pub(crate) given: LeafCounts,
    pub(crate) edge_count: u64,
    pub(crate) component_count: usize,
}

tersegraph_bits::mappable!(ChordalGraph {
    tree,
    firsts,
    leaves,
    forks,
    degrees,
    index,
    given,
    edge_count,
    component_count
});

/// The leaves of the caller's subtrees, before the tree was reduced.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LeafCounts {
    pub largest: u32,
    pub total: u32,
}

tersegraph_bits::mappable!(LeafCounts { largest, total });

/// A node, with what every query on it needs.
pub(crate) struct Top {
    pub level: u32,
    /// The node and its descendants.
    pub below: Range<u32>,
}

impl fmt::Debug for ChordalGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, "ChordalGraph", f)
    }
}

impl ChordalGraph {
    pub(crate) fn assemble(
        tree: Tree,
        model: &Model,
        loads: Loads,
        given: LeafCounts,
        options: Options,
    ) -> Self {
        let edge_count = loads.edge_count();
        let mut forks = loads.forks;
        forks.push(0);
        sequence::exclusive_prefix_sums(&mut forks);
        Self {
            firsts: Rising::new(&Vec::from_iter(model.firsts.iter().map(|first| first.key(&tree)))),
            leaves: Leaves::new(model, tree.len()),
            forks: Rising::new(&forks),
            degrees: options.stored_degrees().then(|| Packed::new(&model.degrees(&tree))),
            index: options.distance_index().then(|| DistanceIndex::new(&tree, model)),
            given,
            edge_count,
            component_count: tree.roots().count(),
            tree,
        }
    }

    /// Unpacks every subtree, in linear time.
    pub(crate) fn model(&self) -> Model {
        Model {
            firsts: self.firsts.iter().map(|key| First::from_key(key, &self.tree)).collect(),
            starts: self.leaves.vertex_starts().iter().map(|start| start as u32).collect(),
            others: self.leaves.all_nodes(),
        }
    }

    /// Panics if `v` is out of range.
    #[inline]
    #[track_caller]
    pub(crate) fn check(&self, v: Vertex) -> usize {
        vertex::index(v, self.vertex_count())
    }

    #[inline]
    pub(crate) fn first(&self, v: Vertex) -> First {
        let first = First::from_key(self.firsts.get(self.check(v)), &self.tree);
        assert!(first.level <= u32::BITS, "there are at most lg n levels");
        first
    }

    #[inline]
    pub(crate) fn top(&self, v: Vertex) -> Top {
        self.top_of(self.first(v))
    }

    #[inline]
    pub(crate) fn top_of(&self, first: First) -> Top {
        Top {
            level: first.level,
            below: first.top(&self.tree)..self.tree.end(first.node, first.level),
        }
    }

    /// An order in which the neighbours that follow each vertex form a clique.
    pub fn perfect_elimination_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.vertices().rev()
    }
}
