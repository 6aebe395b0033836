//! The public traits for a type that wraps a [`Line`](super::Line).

/// Implements every graph trait for a tuple struct whose field is a `Line`. A macro, because the
/// orphan rule forbids a blanket implementation.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_line_graph {
    ($graph:ty) => {
        tersegraph_graph::impl_petgraph!($graph);

        const _: () = {
            use tersegraph_graph::{Partition, Vertex, Visit, vertex};
            use $crate::line::{self, Line};

            impl tersegraph_graph::Graph for $graph {
                #[inline]
                fn vertex_count(&self) -> usize {
                    self.0.vertex_count()
                }

                fn edge_count(&self) -> u64 {
                    self.0.common().edges
                }

                #[inline]
                fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
                    line::adjacent(&self.0, u, v)
                }

                #[inline(always)]
                fn degree(&self, v: Vertex) -> usize {
                    line::degree(&self.0, v)
                }

                #[inline]
                fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
                    line::neighbors(&self.0, v)
                }

                #[inline]
                fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
                    self.0.append_neighbors(vertex::index(v, self.0.vertex_count()), out);
                }

                fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
                    line::next_neighbor(&self.0, v, after)
                }

                #[inline(always)]
                fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
                    line::distance(&self.0, u, v)
                }

                fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
                    line::next_hop(&self.0, u, v)
                }

                fn component_count(&self) -> usize {
                    self.0.common().hops.roots().len()
                }

                fn components(&self) -> Partition {
                    Partition::ending_at(self.0.common().hops.roots().iter())
                }

                fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
                    line::bfs(&self.0, root, priority)
                }

                fn heap_size(&self) -> usize {
                    let common = self.0.common();
                    common.endpoints.heap_size() + common.hops.heap_size() + self.0.own_heap_size()
                }

                #[inline]
                fn prefetch(&self, v: Vertex) {
                    self.0.prefetch(v as usize);
                }
            }

            impl tersegraph_graph::IndependentSets for $graph {
                fn maximum_independent_set(&self) -> Vec<Vertex> {
                    line::clique_cover(&self.0).1
                }
            }

            impl tersegraph_graph::Perfect for $graph {
                fn maximum_clique(&self) -> Vec<Vertex> {
                    line::clique(&self.0)
                }

                fn minimum_coloring(&self) -> Partition {
                    line::coloring(&self.0)
                }

                fn minimum_clique_cover(&self) -> Partition {
                    line::clique_cover(&self.0).0
                }
            }

            impl tersegraph_graph::IntervalOrder for $graph {
                #[inline]
                fn reach(&self, v: Vertex) -> Vertex {
                    line::reach(&self.0, v)
                }
            }
        };
    };
}
