//! The exact optima by record, and why a family lacks one.

use tersegraph_graph::internal::{VertexMapExt, colors};
use tersegraph_graph::{Partition, Vertex};
use tersegraph_values::phrase;

use super::ALWAYS;
use crate::dataset::Dataset;
use crate::error::Result;
use crate::internal::words::{CLIQUE, ROTATION, VIA_EDGES};

/// Sets are ascending, and classes are numbered as they first appear. Each is an error in a family
/// that has no quick rule for it; unless it says otherwise, every family has one.
impl Dataset {
    /// A largest set of records that are all adjacent.
    pub fn maximum_clique(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().maximum_clique())
    }

    /// A largest set of records with no edge among them.
    pub fn maximum_independent_set(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().maximum_independent_set())
    }

    /// A smallest set of records that touches every edge.
    pub fn minimum_vertex_cover(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().minimum_vertex_cover())
    }

    /// A smallest set of records that every other record is adjacent to one of.
    ///
    /// # Errors
    /// For chordal and circular permutation graphs.
    pub fn minimum_dominating_set(&self) -> Result<Vec<Vertex>> {
        let vertices = self.graph.inner().minimum_dominating_set().ok_or_else(|| {
            self.unable(
                "which has no rule for a minimum dominating set; the families of intervals, of \
                 arcs and of rankings on a line have one",
            )
        })?;
        Ok(self.graph.map().set_by_record(vertices))
    }

    /// The fewest classes with no edge inside a class. Each component uses the lowest classes.
    ///
    /// # Errors
    /// In a circular-arc graph.
    pub fn minimum_coloring(&self) -> Result<Partition> {
        let classes = self.graph.inner().minimum_coloring();
        let hard = || {
            self.unable(phrase!("and colouring circular arcs with the fewest colours is NP-hard; {--approximate} needs under twice as many, and {} gives the fewest vehicles", ROTATION))
        };
        Ok(colors::by_record(&self.graph, classes.ok_or_else(hard)?))
    }

    /// The fewest classes that are all cliques.
    pub fn minimum_clique_cover(&self) -> Result<Partition> {
        let classes = self.graph.inner().minimum_clique_cover().expect(ALWAYS);
        Ok(self.graph.map().partition_by_record(classes))
    }

    /// Every maximal clique, lazily.
    ///
    /// # Errors
    /// Unless the family is chordal or of intervals.
    pub fn maximal_cliques(&self) -> Result<impl Iterator<Item = Vec<Vertex>> + '_> {
        let cliques = self.graph.inner().maximal_cliques().ok_or_else(|| {
            self.unable(phrase!(
                "whose maximal cliques can be exponentially many; {} gives a largest",
                CLIQUE
            ))
        })?;
        Ok(cliques.map(|clique| self.graph.map().set_by_record(clique)))
    }

    /// Every record, in an order in which the neighbours that follow each form a clique.
    ///
    /// # Errors
    /// Unless the family is chordal or of intervals.
    pub fn perfect_elimination_order(&self) -> Result<Vec<Vertex>> {
        let order = self.graph.inner().perfect_elimination_order().ok_or_else(|| {
            self.unable(phrase!(
                "which need not have a perfect elimination order; if this graph is chordal, {}",
                VIA_EDGES
            ))
        })?;
        let mut order = Vec::from_iter(order);
        self.graph.map().to_records(&mut order);
        Ok(order)
    }

    fn set(&self, vertices: Option<Vec<Vertex>>) -> Result<Vec<Vertex>> {
        Ok(self.graph.map().set_by_record(vertices.expect(ALWAYS)))
    }
}
