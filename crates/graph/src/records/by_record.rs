//! A graph on the caller's records.

use crate::internal::{VertexMapExt, WeightsExt, colors, sorting};
use crate::{
    Graph, IndependentSets, IntervalOrder, Partition, Perfect, Vertex, VertexMap, Visit, Weights,
};

/// A graph of any family whose vertices are the records, numbered from zero as they were given.
///
/// A family numbers its vertices in its own order, such as by start. This holds a graph with the
/// [`VertexMap`] that its constructor returned, and translates every question and answer. It adds
/// the map's space, and constant time for each vertex that goes in or comes out. A set is sorted
/// again, and the classes of a [`Partition`] are numbered as they first appear.
///
/// ```
/// use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Options, Perfect};
///
/// let talks = [900..1000, 1100..1200, 930..1115];
/// let talks = ByRecord::from(IntervalGraph::from_intervals(talks, Options::new())?);
/// assert!(talks.adjacent(0, 2) && !talks.adjacent(0, 1));
/// assert_eq!(talks.minimum_coloring().classes(), [vec![0, 1], vec![2]]);
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ByRecord<G> {
    graph: G,
    map: VertexMap,
}

/// Joins what a constructor returns. Panics if the map is not of the graph's size.
impl<G: Graph> From<(G, VertexMap)> for ByRecord<G> {
    fn from((graph, map): (G, VertexMap)) -> Self {
        assert_eq!(graph.vertex_count(), map.len(), "the map is of another graph");
        Self { graph, map }
    }
}

impl<G> ByRecord<G> {
    /// The graph inside, which has its own vertex numbers.
    pub fn inner(&self) -> &G {
        &self.graph
    }

    /// The map between the vertices of [`inner`](Self::inner) and the records.
    pub fn map(&self) -> &VertexMap {
        &self.map
    }

    /// The graph inside, and the map.
    pub fn into_parts(self) -> (G, VertexMap) {
        (self.graph, self.map)
    }

    #[inline]
    fn vertex(&self, record: Vertex) -> Vertex {
        self.map.vertex(record as usize)
    }

    #[inline]
    fn record(&self, v: Vertex) -> Vertex {
        self.map.record(v) as Vertex
    }

    fn visits_by_record(&self, mut visits: Vec<Visit>) -> Vec<Visit> {
        for visit in &mut visits {
            let parent = visit.parent().map(|parent| self.record(parent));
            *visit = Visit::new(self.record(visit.vertex()), parent, visit.depth());
        }
        visits
    }
}

impl<G: Graph> Graph for ByRecord<G> {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.map.len()
    }

    fn edge_count(&self) -> u64 {
        self.graph.edge_count()
    }

    #[inline]
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.graph.adjacent(self.vertex(u), self.vertex(v))
    }

    #[inline]
    fn degree(&self, v: Vertex) -> usize {
        self.graph.degree(self.vertex(v))
    }

    #[inline]
    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let v = self.vertex(v);
        self.map.prefetch_around(v);
        self.graph.neighbors(v).map(|u| self.record(u))
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        let after = after.map(|after| self.vertex(after));
        self.graph.next_neighbor(self.vertex(v), after).map(|u| self.record(u))
    }

    #[inline]
    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        self.graph.distance(self.vertex(u), self.vertex(v))
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        self.graph.next_hop(self.vertex(u), self.vertex(v)).map(|hop| self.record(hop))
    }

    fn component_count(&self) -> usize {
        self.graph.component_count()
    }

    fn components(&self) -> Partition {
        self.map.partition_by_record(self.graph.components())
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        if self.map.is_identity() {
            return self.graph.bfs(root, priority);
        }
        // The inner graph would break ties by vertex, not by record, so it gets distinct
        // priorities.
        let ranks = sorting::ranks(self.vertices().map(priority));
        self.visits_by_record(self.graph.bfs(self.vertex(root), |v| ranks[self.map.record(v)]))
    }

    fn bfs_from(&self, root: Vertex) -> Vec<Visit> {
        self.visits_by_record(self.graph.bfs(self.vertex(root), |v| self.record(v)))
    }

    fn heap_size(&self) -> usize {
        self.graph.heap_size() + self.map.heap_size()
    }

    #[inline]
    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        let from = out.len();
        let v = self.vertex(v);
        self.map.prefetch_around(v);
        self.graph.append_neighbors(v, out);
        self.map.to_records(&mut out[from..]);
    }

    fn for_each_neighborhood(&self, mut visit: impl FnMut(Vertex, &[Vertex])) {
        if self.map.is_identity() {
            return self.graph.for_each_neighborhood(visit);
        }
        let mut records = Vec::new();
        self.graph.for_each_neighborhood(|v, neighbors| {
            neighbors.clone_into(&mut records);
            self.map.to_records(&mut records);
            visit(self.record(v), &records);
        });
    }

    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        let records = self.graph.edges().map(|(u, v)| (self.record(u), self.record(v)));
        records.map(|(u, v)| (u.min(v), u.max(v)))
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let path = self.graph.shortest_path(self.vertex(u), self.vertex(v))?;
        Some(path.map(|at| self.record(at)))
    }

    fn degrees(&self) -> Vec<u32> {
        self.map.values_by_record(self.graph.degrees())
    }

    fn degrees_of(&self, records: &[Vertex]) -> Vec<u32> {
        if self.map.is_identity() {
            return self.graph.degrees_of(records);
        }
        let vertices: Vec<_> = records.iter().map(|&record| self.vertex(record)).collect();
        self.graph.degrees_of(&vertices)
    }

    fn distances(&self, pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>> {
        if self.map.is_identity() {
            return self.graph.distances(pairs);
        }
        let pairs: Vec<_> = pairs.iter().map(|&(u, v)| (self.vertex(u), self.vertex(v))).collect();
        self.graph.distances(&pairs)
    }
}

impl<G: IndependentSets> IndependentSets for ByRecord<G> {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        self.map.set_by_record(self.graph.maximum_independent_set())
    }

    fn minimum_vertex_cover(&self) -> Vec<Vertex> {
        self.map.set_by_record(self.graph.minimum_vertex_cover())
    }
}

impl<G: Perfect> Perfect for ByRecord<G> {
    fn maximum_clique(&self) -> Vec<Vertex> {
        self.map.set_by_record(self.graph.maximum_clique())
    }

    fn minimum_coloring(&self) -> Partition {
        colors::by_record(self, self.graph.minimum_coloring())
    }

    fn minimum_clique_cover(&self) -> Partition {
        self.map.partition_by_record(self.graph.minimum_clique_cover())
    }
}

/// The methods of [`IntervalOrder`]. The trait itself promises vertices that are numbered by start,
/// which records are not.
impl<G: IntervalOrder> ByRecord<G> {
    /// The order in which a depth-first search visits all records, taking the earliest start first.
    pub fn dfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.graph.dfs_order().map(|v| self.record(v))
    }

    /// The order in which a breadth-first search visits all records, taking the earliest start
    /// first.
    pub fn bfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.graph.bfs_order().map(|v| self.record(v))
    }

    /// An order in which the neighbours that follow each record form a clique.
    pub fn perfect_elimination_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.graph.perfect_elimination_order().map(|v| self.record(v))
    }

    /// The class of each of the most records that fit, as in [`IntervalOrder::maximum_packing`].
    pub fn maximum_packing(&self, capacity: usize) -> Vec<Option<u32>> {
        colors::packing_by_record(self, self.graph.maximum_packing(capacity))
    }

    /// The class of each of the heaviest records that fit, as in [`IntervalOrder::heaviest_packing`].
    pub fn heaviest_packing(&self, capacity: usize, weights: &Weights) -> Vec<Option<u32>> {
        let classes = self.graph.heaviest_packing(capacity, &weights.by_vertex(&self.map));
        colors::packing_by_record(self, classes)
    }
}

crate::impl_petgraph!(ByRecord<G>, G);

/// Saved as the pair of the graph and the map.
#[cfg(feature = "serde")]
mod saved {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    use super::{ByRecord, Graph, VertexMap};

    impl<G: Serialize> Serialize for ByRecord<G> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            (&self.graph, &self.map).serialize(serializer)
        }
    }

    impl<'de, G: Graph + Deserialize<'de>> Deserialize<'de> for ByRecord<G> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let (graph, map) = <(G, VertexMap)>::deserialize(deserializer)?;
            if graph.vertex_count() != map.len() {
                return Err(D::Error::custom("the record map does not fit the graph"));
            }
            Ok(Self { graph, map })
        }
    }
}
