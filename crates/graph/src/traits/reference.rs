//! The macros that forward trait methods to an inner graph, and the impls for `&G` that use them.

use std::ops::Range;

use crate::{Graph, IndependentSets, IntervalOrder, Partition, Perfect, Vertex, Visit, Weights};

/// Writes every query of [`Graph`], those with a default too, as a call on another graph:
/// `forward_graph!(self => self.inner)`. It leaves `heap_size` to the wrapper.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_graph {
    ($self:ident => $inner:expr) => {
        $crate::forward_methods! { $self => $inner;
            vertex_count() -> usize;
            edge_count() -> u64;
            adjacent(u: Vertex, v: Vertex) -> bool;
            degree(v: Vertex) -> usize;
            neighbors(v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_;
            next_neighbor(v: Vertex, after: Option<Vertex>) -> Option<Vertex>;
            distance(u: Vertex, v: Vertex) -> Option<u32>;
            next_hop(u: Vertex, v: Vertex) -> Option<Vertex>;
            component_count() -> usize;
            components() -> Partition;
            bfs(root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit>;
            vertices() -> Range<Vertex>;
            bfs_from(root: Vertex) -> Vec<Visit>;
            append_neighbors(v: Vertex, out: &mut Vec<Vertex>) -> ();
            for_each_neighborhood(visit: impl FnMut(Vertex, &[Vertex])) -> ();
            edges() -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_;
            shortest_path(u: Vertex, v: Vertex) -> Option<impl Iterator<Item = Vertex> + Send + '_>;
            degrees() -> Vec<u32>;
            degrees_of(vertices: &[Vertex]) -> Vec<u32>;
            distances(pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>>;
            prefetch(v: Vertex) -> ();
        }
    };
}

/// Writes each method as a call of the same name on another value.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_methods {
    ($self:ident => $inner:expr; $($method:ident($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {$(
        #[inline]
        fn $method(&$self, $($argument: $type),*) -> $answer {
            $inner.$method($($argument),*)
        }
    )*};
}

impl<G: Graph + ?Sized> Graph for &G {
    forward_graph!(self => **self);

    fn heap_size(&self) -> usize {
        (**self).heap_size()
    }
}

impl<G: IndependentSets + ?Sized> IndependentSets for &G {
    forward_methods! { self => **self;
        maximum_independent_set() -> Vec<Vertex>;
        minimum_vertex_cover() -> Vec<Vertex>;
    }
}

impl<G: Perfect + ?Sized> Perfect for &G {
    forward_methods! { self => **self;
        maximum_clique() -> Vec<Vertex>;
        minimum_coloring() -> Partition;
        minimum_clique_cover() -> Partition;
    }
}

impl<G: IntervalOrder + ?Sized> IntervalOrder for &G {
    forward_methods! { self => **self;
        reach(v: Vertex) -> Vertex;
        dfs_order() -> impl Iterator<Item = Vertex> + Send + '_;
        bfs_order() -> impl Iterator<Item = Vertex> + Send + '_;
        perfect_elimination_order() -> impl Iterator<Item = Vertex> + Send + '_;
        maximum_packing(capacity: usize) -> Vec<Option<u32>>;
        heaviest_packing(capacity: usize, weights: &Weights) -> Vec<Option<u32>>;
    }
}
