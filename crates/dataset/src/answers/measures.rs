//! The network measures by record.

use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{AdjacencyMatrix, Vertex, forward_methods};

use super::ALWAYS;
use crate::dataset::Dataset;
use crate::error::Result;

/// The methods of [`Measures`](tersegraph_graph::Measures), which defines them, by record. Every
/// family has them all, so none fails; the page of each family's graph gives their costs.
///
/// ```
/// let reads = "chr1\t40\t90\nchr1\t0\t50\nchr1\t80\t99\n";
/// let reads = tersegraph_dataset::Dataset::builder().read(reads.as_bytes())?;
/// assert_eq!(reads.eccentricities()?, [1, 2, 2]);
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
impl Dataset {
    /// The distance from each record to the farthest in its component.
    pub fn eccentricities(&self) -> Result<Vec<u32>> {
        self.values(self.graph.inner().eccentricities())
    }

    /// The greatest eccentricity.
    pub fn diameter(&self) -> Result<u32> {
        Ok(self.graph.inner().diameter().expect(ALWAYS))
    }

    /// The least eccentricity.
    pub fn radius(&self) -> Result<u32> {
        Ok(self.graph.inner().radius().expect(ALWAYS))
    }

    /// The records of least eccentricity, ascending.
    pub fn center(&self) -> Result<Vec<Vertex>> {
        let vertices = self.graph.inner().center().expect(ALWAYS);
        Ok(self.graph.map().set_by_record(vertices))
    }

    /// The sum of the distances from each record to the others in its component.
    pub fn distance_sums(&self) -> Result<Vec<u64>> {
        self.values(self.graph.inner().distance_sums())
    }

    /// The closeness of each record, scaled by the size of its component.
    pub fn closeness(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().closeness())
    }

    /// The sum of 1 / d over the distances d from each record to the others.
    pub fn harmonic_centrality(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().harmonic_centrality())
    }

    /// The share of the shortest paths between other records that pass through each record.
    pub fn betweenness(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().betweenness())
    }

    /// The number of triangles that hold each record.
    pub fn triangles(&self) -> Result<Vec<u64>> {
        self.values(self.graph.inner().triangles())
    }

    /// The number of triangles in the graph.
    pub fn triangle_count(&self) -> Result<u128> {
        Ok(self.graph.inner().triangle_count().expect(ALWAYS))
    }

    /// The clustering coefficient of each record.
    pub fn clustering(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().clustering())
    }

    /// The core number of each record.
    pub fn core_numbers(&self) -> Result<Vec<u32>> {
        self.values(self.graph.inner().core_numbers())
    }

    /// The records whose removal splits their component, ascending.
    pub fn cut_vertices(&self) -> Result<Vec<Vertex>> {
        let vertices = self.graph.inner().cut_vertices().expect(ALWAYS);
        Ok(self.graph.map().set_by_record(vertices))
    }

    /// The edges whose removal splits their component, as `(u, v)` with `u < v`, ascending.
    pub fn bridges(&self) -> Result<Vec<(Vertex, Vertex)>> {
        let edges = self.graph.inner().bridges().expect(ALWAYS);
        Ok(self.graph.map().edges_by_record(edges))
    }

    fn values<T: Copy + Send + Sync>(&self, by_vertex: Option<Vec<T>>) -> Result<Vec<T>> {
        Ok(self.graph.map().values_by_record(by_vertex.expect(ALWAYS)))
    }
}

impl AdjacencyMatrix for Dataset {
    forward_methods! { self => self.graph;
        adjacency_product(values: &[f64]) -> Vec<f64>;
        pagerank() -> Vec<f64>;
    }
}
