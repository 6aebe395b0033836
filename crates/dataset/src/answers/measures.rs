//! The network measures by record.

use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{AdjacencyMatrix, Vertex, forward_methods};

use crate::dataset::Dataset;
use crate::error::Result;

/// The methods of [`Measures`](tersegraph_graph::Measures), which defines them, by record. Each is
/// an error for chordal graphs and the two circular families.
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
        self.values(self.graph.inner().eccentricities(), "eccentricities")
    }

    /// The greatest eccentricity.
    pub fn diameter(&self) -> Result<u32> {
        self.measured(self.graph.inner().diameter(), "the diameter")
    }

    /// The least eccentricity.
    pub fn radius(&self) -> Result<u32> {
        self.measured(self.graph.inner().radius(), "the radius")
    }

    /// The records of least eccentricity, ascending.
    pub fn center(&self) -> Result<Vec<Vertex>> {
        let vertices = self.measured(self.graph.inner().center(), "the centre")?;
        Ok(self.graph.map().set_by_record(vertices))
    }

    /// The sum of the distances from each record to the others in its component.
    pub fn distance_sums(&self) -> Result<Vec<u64>> {
        self.values(self.graph.inner().distance_sums(), "sums of distances")
    }

    /// The closeness of each record, scaled by the size of its component.
    pub fn closeness(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().closeness(), "closeness")
    }

    /// The number of triangles that hold each record.
    pub fn triangles(&self) -> Result<Vec<u64>> {
        self.values(self.graph.inner().triangles(), "triangles")
    }

    /// The number of triangles in the graph.
    pub fn triangle_count(&self) -> Result<u128> {
        self.measured(self.graph.inner().triangle_count(), "triangles")
    }

    /// The clustering coefficient of each record.
    pub fn clustering(&self) -> Result<Vec<f64>> {
        self.values(self.graph.inner().clustering(), "clustering")
    }

    /// The core number of each record.
    pub fn core_numbers(&self) -> Result<Vec<u32>> {
        self.values(self.graph.inner().core_numbers(), "core numbers")
    }

    /// The records whose removal splits their component, ascending.
    pub fn cut_vertices(&self) -> Result<Vec<Vertex>> {
        let vertices = self.measured(self.graph.inner().cut_vertices(), "cut vertices")?;
        Ok(self.graph.map().set_by_record(vertices))
    }

    /// The edges whose removal splits their component, as `(u, v)` with `u < v`, ascending.
    pub fn bridges(&self) -> Result<Vec<(Vertex, Vertex)>> {
        let edges = self.measured(self.graph.inner().bridges(), "bridges")?;
        Ok(self.graph.map().edges_by_record(edges))
    }

    fn values<T: Copy + Send + Sync>(
        &self,
        by_vertex: Option<Vec<T>>,
        measure: &str,
    ) -> Result<Vec<T>> {
        Ok(self.graph.map().values_by_record(self.measured(by_vertex, measure)?))
    }

    fn measured<T>(&self, answer: Option<T>, measure: &str) -> Result<T> {
        answer.ok_or_else(|| {
            self.unable(format!(
                "which has no rule for {measure}; the families of intervals and of rankings on a \
                 line have one"
            ))
        })
    }
}

impl AdjacencyMatrix for Dataset {
    forward_methods! { self => self.graph;
        adjacency_product(values: &[f64]) -> Vec<f64>;
        pagerank() -> Vec<f64>;
    }
}
