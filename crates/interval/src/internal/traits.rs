//! The trait impls that the interval families share.

/// Implements every graph trait for a struct whose field `line` is a [`Line`](super::line::Line).
/// It is a macro because the orphan rule forbids a blanket implementation.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_interval_traits {
    ($graph:ident) => {
        const _: () = {
            use std::fmt;

            use tersegraph_graph::internal::{greedy, matrix, packing, summary};
            use tersegraph_graph::{
                AdjacencyMatrix, Cliques, Dominating, Graph, Greedy, IndependentSets,
                IntervalOrder, Measures, Partition, Perfect, Vertex, Visit, Weighted, Weights,
            };

            use $crate::internal::line::{self, Line};

            impl Graph for $graph {
                #[inline]
                fn vertex_count(&self) -> usize {
                    self.line.vertex_count()
                }

                fn edge_count(&self) -> u64 {
                    self.line.common().edges
                }

                #[inline]
                fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
                    line::adjacent(&self.line, u, v)
                }

                #[inline(always)]
                fn degree(&self, v: Vertex) -> usize {
                    line::degree(&self.line, v)
                }

                #[inline]
                fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
                    line::neighbors(&self.line, v)
                }

                #[inline]
                fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
                    line::append_neighbors(&self.line, v, out);
                }

                fn for_each_neighborhood(&self, mut visit: impl FnMut(Vertex, &[Vertex])) {
                    line::for_each_neighborhood(&self.line, &mut visit);
                }

                fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
                    line::edges(&self.line)
                }

                fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
                    line::next_neighbor(&self.line, v, after)
                }

                #[inline(always)]
                fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
                    line::distance(&self.line, u, v)
                }

                fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
                    line::next_hop(&self.line, u, v)
                }

                fn component_count(&self) -> usize {
                    line::component_count(&self.line)
                }

                fn components(&self) -> Partition {
                    line::components(&self.line)
                }

                fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
                    line::bfs(&self.line, root, priority)
                }

                fn degrees(&self) -> Vec<u32> {
                    line::degrees(&self.line)
                }

                fn heap_size(&self) -> usize {
                    line::heap_size(&self.line)
                }

                #[inline]
                fn prefetch(&self, v: Vertex) {
                    self.line.prefetch(v as usize);
                }
            }

            impl IndependentSets for $graph {
                fn maximum_independent_set(&self) -> Vec<Vertex> {
                    line::clique_cover(&self.line).1
                }
            }

            impl Perfect for $graph {
                fn maximum_clique(&self) -> Vec<Vertex> {
                    line::clique(&self.line)
                }

                fn minimum_coloring(&self) -> Partition {
                    packing::coloring(self.vertex_count(), self.line.reaches())
                }

                fn minimum_clique_cover(&self) -> Partition {
                    line::clique_cover(&self.line).0
                }
            }

            impl IntervalOrder for $graph {
                #[inline]
                fn reach(&self, v: Vertex) -> Vertex {
                    line::reach(&self.line, v)
                }

                fn maximum_packing(&self, capacity: usize) -> Vec<Option<u32>> {
                    packing::by_count(self.vertex_count(), self.line.reaches(), capacity)
                }

                fn heaviest_packing(&self, capacity: usize, weights: &Weights) -> Vec<Option<u32>> {
                    packing::by_weight(&self.line.reach_list(), capacity, weights)
                }
            }

            impl Weighted for $graph {
                fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
                    packing::heaviest_independent_set(&self.line.reach_list(), weights)
                }

                fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex> {
                    line::heaviest_clique(&self.line, weights)
                }
            }

            impl Greedy for $graph {
                fn greedy_independent_set(
                    &self,
                    order: impl IntoIterator<Item = Vertex>,
                ) -> Vec<Vertex> {
                    greedy::on_line(self, order)
                }
            }

            impl Cliques for $graph {
                fn maximal_cliques(&self) -> impl Iterator<Item = Vec<Vertex>> + '_ {
                    line::maximal_cliques(&self.line)
                }
            }

            impl Dominating for $graph {
                fn minimum_dominating_set(&self) -> Vec<Vertex> {
                    line::dominating_set(&self.line)
                }
            }

            impl Measures for $graph {
                fn eccentricities(&self) -> Vec<u32> {
                    line::eccentricities(&self.line)
                }

                fn distance_sums(&self) -> Vec<u64> {
                    line::distance_sums(&self.line)
                }

                fn harmonic_centrality(&self) -> Vec<f64> {
                    line::harmonic_centrality(&self.line)
                }

                fn betweenness(&self) -> Vec<f64> {
                    line::betweenness(&self.line)
                }

                fn triangles(&self) -> Vec<u64> {
                    line::triangles(&self.line)
                }

                fn core_numbers(&self) -> Vec<u32> {
                    line::core_numbers(&self.line)
                }

                fn cut_vertices(&self) -> Vec<Vertex> {
                    line::cut_vertices(&self.line)
                }

                fn bridges(&self) -> Vec<(Vertex, Vertex)> {
                    line::bridges(&self.line)
                }
            }

            impl AdjacencyMatrix for $graph {
                fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
                    matrix::product(self.vertex_count(), line::pass(&self.line), values)
                }

                fn pagerank(&self) -> Vec<f64> {
                    matrix::pagerank(self.vertex_count(), line::pass(&self.line))
                }
            }

            impl fmt::Debug for $graph {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    summary::write(self, stringify!($graph), f)
                }
            }

            tersegraph_graph::impl_petgraph!($graph);
        };
    };
}
