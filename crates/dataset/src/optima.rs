//! The exact optima by record, and why a family lacks one.

use tersegraph_any::Family;
use tersegraph_graph::{Partition, Vertex};

use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// Sets are ascending, and classes are numbered as they first appear.
impl Dataset {
    /// A largest set of records that are all adjacent.
    ///
    /// # Errors
    /// In the two circular families.
    pub fn maximum_clique(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().maximum_clique(), "a maximum clique")
    }

    /// A largest set of records with no edge among them.
    ///
    /// # Errors
    /// In a circular permutation graph.
    pub fn maximum_independent_set(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().maximum_independent_set(), "a maximum independent set")
    }

    /// A smallest set of records that touches every edge.
    ///
    /// # Errors
    /// In a circular permutation graph.
    pub fn minimum_vertex_cover(&self) -> Result<Vec<Vertex>> {
        self.set(self.graph.inner().minimum_vertex_cover(), "a minimum vertex cover")
    }

    /// The fewest classes with no edge inside a class.
    ///
    /// # Errors
    /// In the two circular families.
    pub fn minimum_coloring(&self) -> Result<Partition> {
        if self.family() == Family::CircularArc {
            return Err(
                self.unable("and colouring circular arcs with the fewest colours is NP-hard")
            );
        }
        self.partition(self.graph.inner().minimum_coloring(), "a minimum colouring")
    }

    /// The fewest classes that are all cliques.
    ///
    /// # Errors
    /// In the two circular families.
    pub fn minimum_clique_cover(&self) -> Result<Partition> {
        self.partition(self.graph.inner().minimum_clique_cover(), "a minimum clique cover")
    }

    /// Every maximal clique, lazily.
    ///
    /// # Errors
    /// Unless the family is chordal or of intervals.
    pub fn maximal_cliques(&self) -> Result<impl Iterator<Item = Vec<Vertex>> + '_> {
        let cliques = self.graph.inner().maximal_cliques().ok_or_else(|| {
            self.unable("whose maximal cliques can be exponentially many; `clique` gives a largest")
        })?;
        Ok(cliques.map(|clique| self.graph.map().set_by_record(clique)))
    }

    fn set(&self, vertices: Option<Vec<Vertex>>, optimum: &str) -> Result<Vec<Vertex>> {
        Ok(self.graph.map().set_by_record(vertices.ok_or_else(|| self.imperfect(optimum))?))
    }

    fn partition(&self, classes: Option<Partition>, optimum: &str) -> Result<Partition> {
        Ok(self.graph.map().partition_by_record(classes.ok_or_else(|| self.imperfect(optimum))?))
    }

    fn imperfect(&self, optimum: &str) -> Error {
        self.unable(&format!(
            "for which {optimum} is not supported: it is not a family of perfect graphs"
        ))
    }
}
