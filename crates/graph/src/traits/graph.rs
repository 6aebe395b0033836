//! The basic queries, and the unweighted optima.

use std::ops::Range;

use crate::internal::{batch, packing, path, vertex};
use crate::{Partition, Vertex, Visit, Weights};

/// An immutable, simple, undirected graph on the vertices `0..vertex_count()`.
///
/// Each family's documentation gives the costs. A vertex out of range panics, as an index into a
/// slice does.
///
/// A family numbers its vertices in its own order; [`ByRecord`](crate::ByRecord) numbers them as
/// the records were given. A reference to a graph is a graph too.
///
/// Later releases add only methods that have a default.
pub trait Graph: Sync {
    /// The number of vertices.
    fn vertex_count(&self) -> usize;

    /// The number of edges, found without listing them.
    fn edge_count(&self) -> u64;

    /// Whether an edge joins `u` and `v`. No vertex is adjacent to itself.
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool;

    /// The number of neighbours of `v`.
    fn degree(&self, v: Vertex) -> usize;

    /// The neighbours of `v`, lazily, each once, in an order that the structure fixes.
    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_;

    /// The neighbour of `v` that follows `after` in [`neighbors`](Self::neighbors); the first for
    /// `None`. It needs no state between calls. If `after` is no neighbour of `v`, the answer is
    /// some neighbour or `None`.
    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex>;

    /// The number of edges on a shortest path, or `None` between components.
    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32>;

    /// The vertex after `u` on a shortest path to `v`; `None` if `u == v` or there is no path.
    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex>;

    /// The number of connected components.
    fn component_count(&self) -> usize;

    /// The connected components.
    fn components(&self) -> Partition;

    /// The component of `root` in the order of a breadth-first search that queues each vertex's
    /// new neighbours by rising `priority`, and by number where that ties. It does not walk the
    /// edges.
    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit>;

    /// All the bytes that the graph holds on the heap.
    fn heap_size(&self) -> usize;

    /// Every vertex.
    fn vertices(&self) -> Range<Vertex> {
        0..self.vertex_count() as Vertex
    }

    /// [`bfs`](Self::bfs) with no priority: new neighbours are queued by number.
    fn bfs_from(&self, root: Vertex) -> Vec<Visit> {
        self.bfs(root, |v| v)
    }

    /// Appends [`neighbors`](Self::neighbors) to `out`. This is the fastest way to get those of one
    /// vertex.
    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        self.neighbors(v).for_each(|u| out.push(u));
    }

    /// Calls `visit` once for each vertex, with its neighbours. A family takes its vertices in
    /// order, and [`ByRecord`](crate::ByRecord) in the order of the graph inside.
    ///
    /// The interval families do it in one sweep, which is faster than asking about each vertex, and
    /// list the neighbours ascending.
    fn for_each_neighborhood(&self, mut visit: impl FnMut(Vertex, &[Vertex])) {
        let mut neighbors = Vec::new();
        for v in self.vertices() {
            neighbors.clear();
            self.append_neighbors(v, &mut neighbors);
            visit(v, &neighbors);
        }
    }

    /// Every edge once, as `(u, v)` with `u < v`, lazily.
    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        self.vertices().flat_map(|u| self.neighbors(u).filter(move |&v| u < v).map(move |v| (u, v)))
    }

    /// A shortest path from `u` to `v` with both ends, lazily; `None` between components.
    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        path::by_hops(u, v, self.vertex_count(), move |at| self.next_hop(at, v))
    }

    /// The degree of every vertex. With the `rayon` feature it may use threads.
    fn degrees(&self) -> Vec<u32> {
        batch::map(self.vertex_count(), |v| self.degree(v as Vertex) as u32)
    }

    /// The degree of each of `vertices`, with prefetching. With the `rayon` feature it may use
    /// threads.
    fn degrees_of(&self, vertices: &[Vertex]) -> Vec<u32> {
        batch::map_prefetching(vertices, |v| self.prefetch(v), |v| self.degree(v) as u32)
    }

    /// The distance of each of `pairs`, with prefetching. With the `rayon` feature it may use
    /// threads.
    fn distances(&self, pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>> {
        batch::map_prefetching(
            pairs,
            |(u, v)| self.prefetch(u.min(v)),
            |(u, v)| self.distance(u, v),
        )
    }

    /// Prefetches the memory that a query on the vertex reads.
    #[doc(hidden)]
    fn prefetch(&self, _: Vertex) {}
}

/// A family in which a maximum independent set can be found quickly.
pub trait IndependentSets: Graph {
    /// A largest set of vertices with no edge among them, ascending.
    fn maximum_independent_set(&self) -> Vec<Vertex>;

    /// A smallest set of vertices that touches every edge, ascending.
    fn minimum_vertex_cover(&self) -> Vec<Vertex> {
        vertex::complement(self.maximum_independent_set(), self.vertices())
    }
}

/// A family of perfect graphs: a maximum clique has as many vertices as a minimum colouring has
/// colours, and a maximum independent set as many as a minimum clique cover has cliques.
pub trait Perfect: IndependentSets {
    /// A largest set of vertices that are all adjacent, ascending.
    fn maximum_clique(&self) -> Vec<Vertex>;

    /// A minimum colouring: the fewest classes with no edge inside a class. Each component uses the
    /// classes from 0 up to the number that it needs.
    fn minimum_coloring(&self) -> Partition;

    /// A minimum clique cover: the fewest classes that are all cliques.
    fn minimum_clique_cover(&self) -> Partition;
}

/// An interval graph whose vertices are numbered by their starts.
pub trait IntervalOrder: Perfect {
    /// The last vertex that starts before `v` ends, or `v` if there is none after it.
    ///
    /// The later neighbours of `v` are `v + 1..=reach(v)`, so the closed intervals
    /// `v..=reach(v)` are a model of the graph.
    fn reach(&self, v: Vertex) -> Vertex;

    /// The order in which a depth-first search visits all vertices, taking the least first.
    fn dfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.vertices()
    }

    /// The order in which a breadth-first search visits all vertices, taking the least first.
    fn bfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.vertices()
    }

    /// An order in which the neighbours that follow each vertex form a clique.
    fn perfect_elimination_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.vertices().rev()
    }

    /// The most vertices that fit in `capacity` classes with no edge inside a class: the class of each,
    /// and `None` for the others. It takes O(n log n).
    ///
    /// ```
    /// use tersegraph_interval::{IntervalGraph, IntervalOrder, Options, Weights};
    ///
    /// let bookings = IntervalGraph::from_sorted([0..9, 1..8, 2..4, 5..7], Options::new())?;
    /// assert_eq!(bookings.maximum_packing(2), [Some(0), None, Some(1), Some(1)]);
    ///
    /// let prices = Weights::new([90.0, 70.0, 20.0, 20.0])?;
    /// assert_eq!(bookings.heaviest_packing(2, &prices), [Some(0), Some(1), None, None]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn maximum_packing(&self, capacity: usize) -> Vec<Option<u32>> {
        let reaches = self.vertices().map(|v| self.reach(v) as usize);
        packing::by_count(self.vertex_count(), reaches, capacity)
    }

    /// The heaviest vertices that fit in `capacity` classes, in the same form. Of the sets with that weight
    /// it gives one with the most vertices. It takes O(n) words, and O(capacity · n log n) time for the
    /// intervals that lie where the classes do not suffice.
    ///
    /// # Panics
    /// Unless there is one weight for each vertex.
    fn heaviest_packing(&self, capacity: usize, weights: &Weights) -> Vec<Option<u32>> {
        let reaches = Vec::from_iter(self.vertices().map(|v| self.reach(v)));
        packing::by_weight(&reaches, capacity, weights)
    }
}
