//! The trait impls that the permutation families on a line share.

/// Implements the traits that need only the unpacked permutation, for a [`Graph`](crate::Graph)
/// whose method `lower_positions` returns it. It is a macro because the orphan rule forbids a
/// blanket implementation.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_permutation_traits {
    ($graph:ident) => {
        const _: () = {
            use std::fmt;

            use tersegraph_graph::internal::{cores, greedy, matrix, summary};
            use tersegraph_graph::{
                AdjacencyMatrix, Dominating, Graph, Greedy, IndependentSets, Measures, Vertex,
                Weighted, Weights,
            };
            use $crate::internal::{measures, optima, positions, weighted};

            impl IndependentSets for $graph {
                fn maximum_independent_set(&self) -> Vec<Vertex> {
                    optima::clique(&positions::mirror(self.lower_positions()))
                }
            }

            impl Weighted for $graph {
                fn heaviest_independent_set(&self, weights: &Weights) -> Vec<Vertex> {
                    weighted::independent_set(&self.lower_positions(), weights)
                }

                fn heaviest_clique(&self, weights: &Weights) -> Vec<Vertex> {
                    weighted::clique(self.lower_positions(), weights)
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

            impl Dominating for $graph {
                fn minimum_dominating_set(&self) -> Vec<Vertex> {
                    measures::dominating_set(&self.lower_positions())
                }
            }

            impl Measures for $graph {
                fn eccentricities(&self) -> Vec<u32> {
                    measures::eccentricities(&self.lower_positions())
                }

                fn distance_sums(&self) -> Vec<u64> {
                    measures::distance_sums(&self.lower_positions())
                }

                fn harmonic_centrality(&self) -> Vec<f64> {
                    measures::harmonic_centrality(&self.lower_positions())
                }

                fn triangles(&self) -> Vec<u64> {
                    measures::triangles(&self.lower_positions())
                }

                fn core_numbers(&self) -> Vec<u32> {
                    cores::core_numbers(self)
                }

                fn cut_vertices(&self) -> Vec<Vertex> {
                    measures::cut_vertices(&self.lower_positions())
                }

                fn bridges(&self) -> Vec<(Vertex, Vertex)> {
                    measures::bridges(&self.lower_positions())
                }
            }

            impl AdjacencyMatrix for $graph {
                fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
                    matrix::product(
                        self.vertex_count(),
                        measures::pass(self.lower_positions()),
                        values,
                    )
                }

                fn pagerank(&self) -> Vec<f64> {
                    matrix::pagerank(self.vertex_count(), measures::pass(self.lower_positions()))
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
