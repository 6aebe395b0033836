//! The queries, each passed to the graph inside.

use tersegraph_graph::{AdjacencyMatrix, Graph, Greedy, Partition, Vertex, Visit};

use crate::AnyGraph;
use crate::one_of::OneOf;

/// Forwards methods whose answers have one type in every family.
macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {$(
        #[inline]
        fn $method(&self, $($argument: $type),*) -> $answer {
            each!(self, graph => graph.$method($($argument),*))
        }
    )*};
}

impl Graph for AnyGraph {
    forward! {
        vertex_count() -> usize;
        edge_count() -> u64;
        adjacent(u: Vertex, v: Vertex) -> bool;
        degree(v: Vertex) -> usize;
        next_neighbor(v: Vertex, after: Option<Vertex>) -> Option<Vertex>;
        append_neighbors(v: Vertex, out: &mut Vec<Vertex>) -> ();
        for_each_neighborhood(visit: impl FnMut(Vertex, &[Vertex])) -> ();
        distance(u: Vertex, v: Vertex) -> Option<u32>;
        next_hop(u: Vertex, v: Vertex) -> Option<Vertex>;
        component_count() -> usize;
        components() -> Partition;
        bfs(root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit>;
        heap_size() -> usize;
        degrees() -> Vec<u32>;
        degrees_of(vertices: &[Vertex]) -> Vec<u32>;
        distances(pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>>;
    }

    #[inline]
    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        each_iterator!(self, graph => graph.neighbors(v))
    }

    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        each_iterator!(self, graph => graph.edges())
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        Some(each_iterator!(self, graph => graph.shortest_path(u, v)?))
    }
}

impl Greedy for AnyGraph {
    forward! {
        greedy_independent_set(order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
    }
}

impl AdjacencyMatrix for AnyGraph {
    forward! {
        adjacency_product(values: &[f64]) -> Vec<f64>;
        pagerank() -> Vec<f64>;
    }
}

tersegraph_graph::impl_petgraph!(AnyGraph);
