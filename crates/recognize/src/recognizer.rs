//! The crate's entry point: checks the input and translates vertex numbers.

use std::fmt;
use std::ops::Range;

use crate::adjacency::Adjacency;
use crate::interval::Layout;
use crate::{CliqueTree, Family, chordal, permutation, witness};

/// The most vertices, and the most edges, for which endpoints and list offsets fit in 32 bits.
const LIMIT: usize = (1 << 30) - 1;

/// Why an edge list is not a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An edge names a vertex that does not exist.
    #[error("edge {edge} names vertex {vertex}, but there are only {vertex_count} vertices")]
    VertexOutOfRange {
        /// The edge's place in the input, from 0.
        edge: usize,
        /// The vertex that it names.
        vertex: u32,
        /// The number of vertices.
        vertex_count: usize,
    },
    /// There are 2^30 vertices or edges, or more.
    #[error("recognition takes at most {LIMIT} vertices and as many edges")]
    TooLarge,
}

/// A plain undirected graph, ready to be tested against each [`Family`].
///
/// It takes 8 bytes a vertex and 8 bytes an edge. See the [crate's page](crate) for an example.
#[derive(Clone)]
pub struct Recognizer {
    graph: Adjacency,
    /// The caller's number for each vertex of `graph`.
    original: Vec<u32>,
}

impl fmt::Debug for Recognizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recognizer")
            .field("vertices", &self.graph.len())
            .field("edges", &self.graph.edge_count())
            .finish_non_exhaustive()
    }
}

impl Recognizer {
    /// Takes the graph on `0..vertex_count` with these edges. Loops and repeats are dropped.
    ///
    /// # Errors
    ///
    /// If an edge names a vertex out of range, or there are 2^30 vertices or edges.
    pub fn new(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (u32, u32)>,
    ) -> Result<Self, Error> {
        if vertex_count > LIMIT {
            return Err(Error::TooLarge);
        }
        let edges = edges.into_iter();
        let mut kept = Vec::with_capacity(edges.size_hint().0.min(LIMIT));
        for (edge, (u, v)) in edges.enumerate() {
            let vertex = u.max(v);
            if vertex as usize >= vertex_count {
                return Err(Error::VertexOutOfRange { edge, vertex, vertex_count });
            }
            if u != v {
                if kept.len() == LIMIT {
                    return Err(Error::TooLarge);
                }
                kept.push((u, v));
            }
        }
        let (graph, original) = Adjacency::clustered(vertex_count, kept);
        Ok(Self { graph, original })
    }

    /// Takes a petgraph graph, ignoring directions. A vertex is a node's `to_index`, so an index
    /// left vacant in a `StableGraph` is an isolated vertex, which changes no decision.
    ///
    /// ```
    /// use tersegraph_recognize::{Family, Recognizer};
    ///
    /// let square = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 3), (3, 0)]);
    /// let square = Recognizer::from_petgraph(&square)?;
    /// assert!(square.is(Family::Permutation) && !square.is(Family::Chordal));
    /// # Ok::<(), tersegraph_recognize::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are 2^30 nodes or edges.
    #[cfg(feature = "petgraph")]
    pub fn from_petgraph<G>(graph: G) -> Result<Self, Error>
    where
        G: petgraph::visit::IntoEdgeReferences + petgraph::visit::NodeIndexable,
    {
        use petgraph::visit::EdgeRef;
        let index = |node| graph.to_index(node) as u32;
        let edges =
            graph.edge_references().map(|edge| (index(edge.source()), index(edge.target())));
        Self::new(graph.node_bound(), edges)
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.graph.len()
    }

    /// The number of edges, without loops and repeats.
    pub fn edge_count(&self) -> u64 {
        self.graph.edge_count() as u64
    }

    /// Whether the graph is in `family`. This costs as much as finding the model.
    pub fn is(&self, family: Family) -> bool {
        family.holds(&self.graph)
    }

    /// An interval for each vertex, such that two overlap iff they are adjacent. The endpoints
    /// are `0..2n`, each used once.
    pub fn interval(&self) -> Option<Vec<Range<u32>>> {
        Layout::find(&self.graph).map(|layout| self.for_caller(layout.intervals()))
    }

    /// As [`interval`](Self::interval), with no interval inside another.
    pub fn proper_interval(&self) -> Option<Vec<Range<u32>>> {
        let layout = Layout::find(&self.graph).filter(Layout::is_proper)?;
        Some(self.for_caller(layout.intervals()))
    }

    /// The upper and lower position of each vertex, such that the two rankings disagree on a pair
    /// iff it is adjacent. Each ranking is a permutation of `0..n`.
    pub fn permutation(&self) -> Option<Vec<(u32, u32)>> {
        permutation::rankings(&self.graph).map(|model| self.for_caller(model))
    }

    /// As [`permutation`](Self::permutation), if the graph is also bipartite.
    pub fn bipartite_permutation(&self) -> Option<Vec<(u32, u32)>> {
        self.graph.is_bipartite().then(|| self.permutation())?
    }

    /// A tree of bags, such that two vertices share a bag iff they are adjacent.
    pub fn chordal(&self) -> Option<CliqueTree> {
        chordal::clique_tree(&self.graph).map(|tree| tree.rename(&self.original))
    }

    /// Vertices that induce a graph outside `family` which is inside it once any of them is
    /// removed; `None` if the whole graph is in the family.
    ///
    /// For [`Family::Chordal`] they are a chordless cycle, in order, found in O(n + m) time.
    ///
    /// For the others they are ascending, and found by deciding ever smaller subgraphs: O(k log n)
    /// decisions at worst for a witness of k vertices. Every large witness is mostly one path, or
    /// the complement of one, and the search looks for that path and settles it at once, so that
    /// long cycles and large asteroidal triples take a number of decisions near that of small ones.
    pub fn witness(&self, family: Family) -> Option<Vec<u32>> {
        let mut vertices = witness::find(&self.graph, family)?;
        for v in &mut vertices {
            *v = self.original[*v as usize];
        }
        if family != Family::Chordal {
            vertices.sort_unstable();
        }
        Some(vertices)
    }

    fn for_caller<T: Clone + Default>(&self, model: Vec<T>) -> Vec<T> {
        let mut records = vec![T::default(); model.len()];
        for (record, &v) in model.into_iter().zip(&self.original) {
            records[v as usize] = record;
        }
        records
    }
}
