//! A path or cycle through every record, in any structure that holds a bipartite permutation graph.

use tersegraph_any::internal::Inner;
use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_graph::{Graph, Options, Perfect, Vertex};
use tersegraph_recognize::Recognizer;

use crate::build::explain;
use crate::dataset::Dataset;
use crate::error::{Error, Result};

impl Dataset {
    /// A path through every record, if there is one.
    ///
    /// # Errors
    /// Unless the family is bipartite-permutation, or is permutation or proper-interval and the
    /// graph is bipartite.
    pub fn hamiltonian_path(&self) -> Result<Option<Vec<Vertex>>> {
        self.tour(BipartitePermutationGraph::hamiltonian_path)
    }

    /// A cycle through every record, if there is one. Its first record is not repeated.
    ///
    /// # Errors
    /// As [`hamiltonian_path`](Self::hamiltonian_path).
    pub fn hamiltonian_cycle(&self) -> Result<Option<Vec<Vertex>>> {
        self.tour(BipartitePermutationGraph::hamiltonian_cycle)
    }

    fn tour(
        &self,
        find: fn(&BipartitePermutationGraph) -> Option<Vec<Vertex>>,
    ) -> Result<Option<Vec<Vertex>>> {
        let record = |v: Vertex| self.graph.map().record(v);
        let vertices = match Inner::of(self.graph.inner()) {
            Inner::BipartitePermutation(graph) => find(graph),
            Inner::Permutation(graph) => {
                let lower = graph.vertices().map(|v| graph.lower_position(v));
                let describe = |v| self.located.naming.describe(record(v as Vertex));
                let bipartite = BipartitePermutationGraph::from_permutation(lower, Options::new())
                    .map_err(|error| explain(&error, describe).within(&self.located.origin))?;
                find(&bipartite)
            }
            // An edge list of paths is bipartite, but it is built in this smaller family.
            Inner::ProperInterval(graph) if graph.maximum_clique().len() <= 2 => {
                let model = Recognizer::new(graph.vertex_count(), graph.edges())
                    .map_err(Error::plain)?
                    .bipartite_permutation()
                    .expect("paths are bipartite permutation graphs");
                let (paths, map) = BipartitePermutationGraph::from_rankings(model, Options::new())
                    .map_err(Error::plain)?;
                find(&paths).map(|tour| tour.into_iter().map(|v| map.record(v) as Vertex).collect())
            }
            Inner::Interval(_)
            | Inner::ProperInterval(_)
            | Inner::KProper(_)
            | Inner::CircularArc(_)
            | Inner::CircularPermutation(_)
            | Inner::Chordal(_) => {
                return Err(
                    self.unable("but `hamiltonian` takes only bipartite-permutation graphs")
                );
            }
        };
        Ok(vertices.map(|tour| tour.into_iter().map(|v| record(v) as Vertex).collect()))
    }
}
