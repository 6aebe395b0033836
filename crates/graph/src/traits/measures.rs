//! The network measures.

use crate::internal::farness::{self, Levels};
use crate::internal::{VertexMapExt, betweenness};
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A family whose network measures are found exactly from its model.
///
/// A list of values has one for each vertex. Distances are taken within each component, and
/// otherwise the definitions are those of networkx. Each family's documentation gives the costs.
///
/// ```
/// use tersegraph_interval::{IntervalGraph, Measures, Options};
///
/// // A triangle with a tail.
/// let graph = IntervalGraph::from_sorted([0..3, 1..3, 2..5, 4..6], Options::new())?;
/// assert_eq!(graph.closeness(), [0.75, 0.75, 1.0, 0.6]);
/// assert_eq!(graph.core_numbers(), [2, 2, 2, 1]);
/// assert_eq!((graph.center(), graph.bridges()), (vec![2], vec![(2, 3)]));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
pub trait Measures: Graph {
    /// The distance from each vertex to the farthest in its component.
    fn eccentricities(&self) -> Vec<u32>;

    /// The sum of the distances from each vertex to the others in its component.
    fn distance_sums(&self) -> Vec<u64>;

    /// The number of triangles that hold each vertex.
    fn triangles(&self) -> Vec<u64>;

    /// For each vertex, the greatest k such that it lies in a subgraph with no degree below k.
    fn core_numbers(&self) -> Vec<u32>;

    /// The vertices whose removal splits their component, ascending.
    fn cut_vertices(&self) -> Vec<Vertex>;

    /// The edges whose removal splits their component, as `(u, v)` with `u < v`, ascending.
    fn bridges(&self) -> Vec<(Vertex, Vertex)>;

    /// The greatest eccentricity; 0 if there are no vertices.
    fn diameter(&self) -> u32 {
        self.eccentricities().into_iter().max().unwrap_or(0)
    }

    /// The least eccentricity; 0 if a vertex is isolated, or there are none.
    fn radius(&self) -> u32 {
        self.eccentricities().into_iter().min().unwrap_or(0)
    }

    /// The vertices whose eccentricity is the radius, ascending.
    fn center(&self) -> Vec<Vertex> {
        let eccentricities = self.eccentricities();
        let radius = eccentricities.iter().min();
        self.vertices().filter(|&v| eccentricities.get(v as usize) == radius).collect()
    }

    /// For each vertex, the inverse of its mean distance to the others in its component, times
    /// their share of all the others; 0 if it is isolated.
    fn closeness(&self) -> Vec<f64> {
        let others = self.vertex_count().saturating_sub(1) as f64;
        let closeness = |(sum, size): (u64, u32)| {
            let reached = f64::from(size - 1);
            if sum == 0 { 0.0 } else { reached * reached / (sum as f64 * others) }
        };
        self.distance_sums()
            .into_iter()
            .zip(farness::component_sizes(self))
            .map(closeness)
            .collect()
    }

    /// For each vertex, the sum of the inverses of its distances to the others in its component, to a
    /// relative error of 1e-10. The default takes one [`bfs`](Graph::bfs) for each vertex.
    fn harmonic_centrality(&self) -> Vec<f64> {
        farness::Bfs(self).map(self, farness::harmonic)
    }

    /// For each vertex, the share of the shortest paths between two others that pass through it, averaged
    /// over all pairs of others. The default is Brandes's algorithm: it lists each component's edges four
    /// times for each vertex of it, and keeps none.
    fn betweenness(&self) -> Vec<f64> {
        betweenness::by_neighbors(self)
    }

    /// The number of triangles in the graph.
    fn triangle_count(&self) -> u128 {
        self.triangles().into_iter().map(u128::from).sum::<u128>() / 3
    }

    /// For each vertex, the share of the pairs of its neighbours that are adjacent; 0 with no pair.
    fn clustering(&self) -> Vec<f64> {
        let share = |(triangles, degree): (u64, u32)| {
            let degree = f64::from(degree);
            if triangles == 0 { 0.0 } else { 2.0 * triangles as f64 / (degree * (degree - 1.0)) }
        };
        self.triangles().into_iter().zip(self.degrees()).map(share).collect()
    }
}

impl<G: Measures + ?Sized> Measures for &G {
    forward_methods! { self => **self;
        eccentricities() -> Vec<u32>;
        distance_sums() -> Vec<u64>;
        triangles() -> Vec<u64>;
        core_numbers() -> Vec<u32>;
        cut_vertices() -> Vec<Vertex>;
        bridges() -> Vec<(Vertex, Vertex)>;
        diameter() -> u32;
        radius() -> u32;
        center() -> Vec<Vertex>;
        closeness() -> Vec<f64>;
        harmonic_centrality() -> Vec<f64>;
        betweenness() -> Vec<f64>;
        triangle_count() -> u128;
        clustering() -> Vec<f64>;
    }
}

impl<G: Measures> Measures for ByRecord<G> {
    fn eccentricities(&self) -> Vec<u32> {
        self.map().values_by_record(self.inner().eccentricities())
    }

    fn distance_sums(&self) -> Vec<u64> {
        self.map().values_by_record(self.inner().distance_sums())
    }

    fn harmonic_centrality(&self) -> Vec<f64> {
        self.map().values_by_record(self.inner().harmonic_centrality())
    }

    fn betweenness(&self) -> Vec<f64> {
        self.map().values_by_record(self.inner().betweenness())
    }

    fn triangles(&self) -> Vec<u64> {
        self.map().values_by_record(self.inner().triangles())
    }

    fn core_numbers(&self) -> Vec<u32> {
        self.map().values_by_record(self.inner().core_numbers())
    }

    fn cut_vertices(&self) -> Vec<Vertex> {
        self.map().set_by_record(self.inner().cut_vertices())
    }

    fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        self.map().edges_by_record(self.inner().bridges())
    }
}
