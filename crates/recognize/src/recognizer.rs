//! The crate's entry point: checks the input and translates vertex numbers.

use std::fmt;
use std::ops::Range;

use crate::adjacency::Adjacency;
use crate::interval::Layout;
use crate::{
    CliqueTree, Family, chordal, circular_arc, circular_permutation, permutation, witness,
};

/// The most vertices, and the most edges, for which endpoints and list offsets fit in 32 bits.
const LIMIT: usize = (1 << 30) - 1;

/// The switched graph has up to three times the edges, and its offsets must fit as well.
const CIRCULAR_PERMUTATION_EDGES: usize = 1 << 29;

/// Why an edge list is not a graph, or a graph cannot be decided.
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
    /// The quick method found no arcs, and the graph exceeds [`Recognizer::CIRCULAR_ARC_LIMIT`].
    #[error(
        "circular-arc recognition takes at most {} vertices, but there are {vertex_count} with different \
         neighbours, and the quick method found no arcs",
        Recognizer::CIRCULAR_ARC_LIMIT
    )]
    TooLargeForCircularArc {
        /// The number of vertices, once twins are merged and universal vertices set aside.
        vertex_count: usize,
    },
    /// There are more than 2^29 edges.
    #[error("circular-permutation recognition takes at most {CIRCULAR_PERMUTATION_EDGES} edges")]
    TooLargeForCircularPermutation,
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
    /// The most vertices for the general test of [`Family::CircularArc`]. Twins count once, and
    /// universal vertices not at all. It keeps a decision and a witness under a minute, and may rise.
    ///
    /// A quick method comes first and has no limit. It finds arcs whenever there are some of which no
    /// three cover the circle.
    pub const CIRCULAR_ARC_LIMIT: usize = 700;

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
    ///
    /// # Panics
    ///
    /// If the graph is too large for a circular family. [`circular_arc`](Self::circular_arc) and
    /// [`circular_permutation`](Self::circular_permutation) return that as an error.
    pub fn is(&self, family: Family) -> bool {
        let answer = match family {
            Family::CircularArc => self.circular_arc().map(|model| model.is_some()),
            _ => self.check_size(family).map(|()| family.holds(&self.graph)),
        };
        answer.unwrap_or_else(|error| panic!("{error}"))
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

    /// The start and end of an arc for each vertex, on a circle of the positions `0..2n`, such that
    /// two meet iff they are adjacent. An arc is half-open, never empty, and wraps if its end is
    /// less than its start.
    ///
    /// ```
    /// use tersegraph_circular_arc::{CircularArc, CircularArcGraph, Graph, Options};
    /// use tersegraph_recognize::Recognizer;
    ///
    /// let pentagon = Recognizer::new(5, (0..5).map(|v| (v, (v + 1) % 5)))?;
    /// let arcs = pentagon.circular_arc()?.expect("a cycle is a circular-arc graph");
    /// let arcs = arcs.into_iter().map(|(start, end)| CircularArc::new(start, end));
    /// assert_eq!(CircularArcGraph::from_arcs(arcs, Options::new())?.0.edge_count(), 5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the quick method finds no arcs, and the graph exceeds
    /// [`CIRCULAR_ARC_LIMIT`](Self::CIRCULAR_ARC_LIMIT).
    pub fn circular_arc(&self) -> Result<Option<Vec<(u32, u32)>>, Error> {
        match circular_arc::arcs(&self.graph, Self::CIRCULAR_ARC_LIMIT) {
            Ok(model) => Ok(model.map(|model| self.for_caller(model))),
            Err(circular_arc::TooMany(vertex_count)) => {
                Err(Error::TooLargeForCircularArc { vertex_count })
            }
        }
    }

    /// The upper position, lower position and turns of a chord for each vertex, such that two cross
    /// once if they are adjacent and never otherwise. Each ranking is a permutation of `0..n`, and
    /// turns are -1, 0 or 1.
    ///
    /// # Errors
    ///
    /// If there are more than 2^29 edges.
    #[expect(clippy::type_complexity, reason = "an alias would hide the tuple from the docs")]
    pub fn circular_permutation(&self) -> Result<Option<Vec<(u32, u32, i8)>>, Error> {
        self.check_size(Family::CircularPermutation)?;
        Ok(circular_permutation::chords(&self.graph).map(|model| self.for_caller(model)))
    }

    /// Vertices that induce a graph outside `family` which is inside it once any of them is
    /// removed; `None` if the whole graph is in the family.
    ///
    /// For [`Family::Chordal`] they are a chordless cycle, in order, found in O(n + m) time.
    ///
    /// For the others they are ascending, and found by deciding ever smaller subgraphs: O(k log n)
    /// decisions at worst for a witness of k vertices. Outside the circular families every large
    /// witness is mostly one path, or the complement of one. The search looks for such a path and
    /// settles it at once, so that long cycles and large asteroidal triples take a number of
    /// decisions near that of small ones.
    ///
    /// # Panics
    ///
    /// Where [`try_witness`](Self::try_witness) fails, which is for no family of [`Family::ALL`].
    pub fn witness(&self, family: Family) -> Option<Vec<u32>> {
        self.try_witness(family).unwrap_or_else(|error| panic!("{error}"))
    }

    /// As [`witness`](Self::witness), for a family that has a limit.
    ///
    /// # Errors
    ///
    /// As [`circular_arc`](Self::circular_arc) or
    /// [`circular_permutation`](Self::circular_permutation), for their families.
    pub fn try_witness(&self, family: Family) -> Result<Option<Vec<u32>>, Error> {
        self.check_size(family)?;
        let found = match family {
            Family::CircularArc => self.circular_arc_witness()?,
            _ => witness::find(&self.graph, family),
        };
        let Some(mut vertices) = found else {
            return Ok(None);
        };
        for v in &mut vertices {
            *v = self.original[*v as usize];
        }
        if family != Family::Chordal {
            vertices.sort_unstable();
        }
        Ok(Some(vertices))
    }

    /// A witness holds no twins and no universal vertex, so it is sought among the rest.
    fn circular_arc_witness(&self) -> Result<Option<Vec<u32>>, Error> {
        if self.circular_arc()?.is_some() {
            return Ok(None);
        }
        let merged = circular_arc::Merged::of(&self.graph);
        let vertices = witness::find(merged.graph(), Family::CircularArc);
        Ok(vertices.map(|vertices| vertices.into_iter().map(|v| merged.original(v)).collect()))
    }

    fn check_size(&self, family: Family) -> Result<(), Error> {
        if family == Family::CircularPermutation
            && self.graph.edge_count() > CIRCULAR_PERMUTATION_EDGES
        {
            return Err(Error::TooLargeForCircularPermutation);
        }
        Ok(())
    }

    fn for_caller<T: Clone + Default>(&self, model: Vec<T>) -> Vec<T> {
        let mut records = vec![T::default(); model.len()];
        for (record, &v) in model.into_iter().zip(&self.original) {
            records[v as usize] = record;
        }
        records
    }
}
