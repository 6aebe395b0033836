//! The structure, and its queries by name.

use std::ops::Range;

use tersegraph_bits::Packed;
use tersegraph_graph::{Graph, Options, Partition, Vertex, Visit, bfs, vertex};

use crate::leaves::Leaves;
use crate::model::{First, Model};
use crate::rising::Rising;
use crate::tree::Tree;

/// `(l - 1) lg(l n) + O(l + log log n)` bits a vertex, for subtrees with `l` leaves on average: a
/// chordal graph. A vertex pays for its own leaves only.
///
/// The tree is first reduced to at most n nodes, each the top of some subtree, and cut into heavy
/// paths. Vertices are numbered by the level of their top's path and then by their first leaf, so
/// that this leaf is nearly free, and the neighbours that start on a subtree are a few runs of
/// numbers. The other leaves are one permutation, between their order by node and by vertex.
///
/// Below, k is the number of leaves of the subtrees asked about, d a degree, and h the distance.
///
/// | query | time |
/// |---|---|
/// | `adjacent` | O(log k log n); most pairs that are not adjacent read no leaf |
/// | `neighbors` | O((d + 1) log n), in O(d) words of scratch; the later ones are listed lazily |
/// | `degree` | the same, or O(1) with [stored degrees](Options::with_stored_degrees) |
/// | `next_neighbor` | O(k log² n), whatever the degree |
/// | `distance`, `shortest_path`, `next_hop` | O(h log k log n), and the neighbours of the two vertices where the path turns |
/// | `edge_count`, `component_count` | O(1) |
/// | `degrees`, `components`, the optima, building | O(l n log n), whatever the number of edges |
/// | `bfs` | O(log² n) for each leaf in the component |
///
/// There is no distance index, so [`Options::with_distance_index`] changes nothing. `next_hop`
/// takes the time of one step while the path is still climbing towards the other end.
///
/// The bound is that of Balakrishnan, Chakraborty, Narayanaswamy and Sadakane, "Succinct Data
/// Structure for Chordal Graphs with Bounded Vertex Leafage". The layout and the queries are not
/// theirs, and need none of their further 2 lg n bits a vertex for neighbours.
///
/// ```
/// use tersegraph_chordal::{ChordalGraph, Graph, Options, Perfect};
///
/// // A star with centre 0, and four subtrees by their leaves.
/// let star = [(0, 1), (0, 2), (0, 3)];
/// let subtrees: [&[u32]; 4] = [&[1], &[1, 2], &[1, 2, 3], &[3]];
/// let (graph, map) = ChordalGraph::from_leaves(4, star, subtrees, Options::new())?;
///
/// assert!(graph.adjacent(map.vertex(0), map.vertex(1)));
/// assert_eq!(graph.distance(map.vertex(0), map.vertex(3)), Some(2));
/// assert_eq!(graph.maximum_clique().len(), 3);
/// # Ok::<(), tersegraph_chordal::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ChordalGraph {
    pub(crate) tree: Tree,
    /// The [`First::key`] of each vertex.
    pub(crate) firsts: Rising,
    pub(crate) leaves: Leaves,
    pub(crate) degrees: Option<Packed>,
    pub(crate) given: LeafCounts,
    edge_count: u64,
    component_count: usize,
}

/// The leaves of the caller's subtrees, before the tree was reduced.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LeafCounts {
    pub largest: u32,
    pub total: u32,
}

/// A node, with what every query on it needs.
pub(crate) struct Top {
    pub level: u32,
    /// The node and its descendants.
    pub below: Range<u32>,
}

impl ChordalGraph {
    pub(crate) fn assemble(
        tree: Tree,
        model: &Model,
        edge_count: u64,
        given: LeafCounts,
        options: Options,
    ) -> Self {
        Self {
            firsts: Rising::new(&Vec::from_iter(model.firsts.iter().map(|first| first.key(&tree)))),
            leaves: Leaves::new(model, tree.len()),
            degrees: options.stored_degrees().then(|| Packed::new(&model.degrees(&tree))),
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
        First::from_key(self.firsts.get(self.check(v)), &self.tree)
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

impl Graph for ChordalGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.firsts.len()
    }

    fn edge_count(&self) -> u64 {
        self.edge_count
    }

    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.check(u.max(v));
        u != v && self.holds_top(u.min(v), &self.top(u.max(v)))
    }

    fn degree(&self, v: Vertex) -> usize {
        match &self.degrees {
            Some(degrees) => degrees.get(self.check(v)) as usize,
            None => {
                let mut listed = Vec::new();
                let runs = self.neighborhood(v, &mut listed);
                listed.len() + runs.iter().map(Range::len).sum::<usize>()
            }
        }
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let mut listed = Vec::new();
        let runs = self.neighborhood(v, &mut listed);
        listed.into_iter().chain(runs.into_iter().flatten())
    }

    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        self.neighborhood(v, out).into_iter().for_each(|run| out.extend(run));
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        self.neighbor_after(v, after.inspect(|&u| _ = self.check(u)))
    }

    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        self.vertices().flat_map(|u| {
            let mut runs = Vec::new();
            self.append_starting_on(u, self.first(u), &mut runs);
            runs.into_iter().flat_map(move |run| run.start.max(u + 1)..run.end).map(move |v| (u, v))
        })
    }

    fn degrees(&self) -> Vec<u32> {
        match &self.degrees {
            Some(degrees) => degrees.iter().collect(),
            None => self.model().degrees(&self.tree),
        }
    }

    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        self.hop_count(u, v)
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        self.first_hop(u, v)
    }

    /// The path is found from both ends, so it is held in memory.
    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        self.path(u, v).map(Vec::into_iter)
    }

    fn component_count(&self) -> usize {
        self.component_count
    }

    fn components(&self) -> Partition {
        let mut tree_of = Vec::with_capacity(self.tree.len() as usize);
        for (root, class) in self.tree.roots().zip(0..) {
            tree_of.resize(self.tree.end(root, 0) as usize, class);
        }
        Partition::new(
            self.firsts
                .iter()
                .map(|key| tree_of[First::from_key(key, &self.tree).node as usize])
                .collect(),
        )
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let mut unvisited = crate::bfs::Unvisited::new(self, root);
        bfs::search(root, priority, |v, out| unvisited.take_neighbors(v, out))
    }

    fn heap_size(&self) -> usize {
        let degrees = self.degrees.as_ref().map_or(0, Packed::heap_size);
        self.tree.heap_size() + self.firsts.heap_size() + self.leaves.heap_size() + degrees
    }
}

tersegraph_graph::impl_petgraph!(ChordalGraph);
