//! The exact optima by record, and why a family lacks one.

use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::internal::sequence::exclusive_prefix_sums;
use tersegraph_graph::{Graph, Partition, Vertex};

use super::ALWAYS;
use crate::dataset::Dataset;
use crate::error::Result;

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
        let hard = || self.unable("and colouring circular arcs with the fewest colours is NP-hard");
        let classes = self.graph.map().partition_by_record(classes.ok_or_else(hard)?);
        Ok(if self.component_count() > 1 {
            lowest_in_each(&self.components(), &classes)
        } else {
            classes
        })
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
            self.unable("whose maximal cliques can be exponentially many; `clique` gives a largest")
        })?;
        Ok(cliques.map(|clique| self.graph.map().set_by_record(clique)))
    }

    fn set(&self, vertices: Option<Vec<Vertex>>) -> Result<Vec<Vertex>> {
        Ok(self.graph.map().set_by_record(vertices.expect(ALWAYS)))
    }
}

/// Numbers the `classes` anew within each of the `components`, as they first appear there.
fn lowest_in_each(components: &Partition, classes: &Partition) -> Partition {
    let (components, mut classes) = (components.as_slice(), classes.as_slice().to_vec());
    // For each old class: the component in which it was last seen, and its number there.
    let mut seen = vec![(u32::MAX, 0); classes.iter().max().map_or(0, |&last| last as usize + 1)];
    let mut current = (u32::MAX, 0);
    let renumber = |record: usize| {
        let (component, class) = (components[record], &mut classes[record]);
        if current.0 != component {
            current = (component, 0);
        }
        if seen[*class as usize].0 != component {
            seen[*class as usize] = current;
            current.1 += 1;
        }
        *class = seen[*class as usize].1;
    };
    if components.is_sorted() {
        (0..components.len()).for_each(renumber);
    } else {
        by_component(components).into_iter().map(|record| record as usize).for_each(renumber);
    }
    Partition::new(classes)
}

/// The records of each component in turn, by a counting sort.
fn by_component(components: &[u32]) -> Vec<Vertex> {
    let mut next = vec![0_u32; components.iter().max().map_or(0, |&last| last as usize + 1)];
    components.iter().for_each(|&component| next[component as usize] += 1);
    exclusive_prefix_sums(&mut next);
    let mut records = vec![0; components.len()];
    for (&component, record) in components.iter().zip(0..) {
        records[next[component as usize] as usize] = record;
        next[component as usize] += 1;
    }
    records
}
