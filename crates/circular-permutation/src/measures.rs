//! The network measures. Only the triangles have a near-linear rule.

use tersegraph_graph::internal::cores;
use tersegraph_graph::internal::cuts::Blocks;
use tersegraph_graph::internal::farness::{self, Levels};
use tersegraph_graph::{Measures, Vertex};
use tersegraph_permutation::internal::measures::triangles_by;

use crate::CircularPermutationGraph;
use crate::levels::Corners;
use crate::matrix::side_sums;

impl Measures for CircularPermutationGraph {
    fn eccentricities(&self) -> Vec<u32> {
        Corners::of(self).map(self, farness::eccentricity)
    }

    fn distance_sums(&self) -> Vec<u64> {
        Corners::of(self).map(self, farness::distance_sum)
    }

    fn harmonic_centrality(&self) -> Vec<f64> {
        Corners::of(self).map(self, farness::harmonic)
    }

    fn triangles(&self) -> Vec<u64> {
        let of_ring = |heights: Vec<u32>| {
            triangles_by(heights.len(), |values| side_sums(&heights, values).collect())
        };
        self.heights_by_ring().flat_map(|(_, heights)| of_ring(heights)).collect()
    }

    fn core_numbers(&self) -> Vec<u32> {
        cores::core_numbers(self)
    }

    fn cut_vertices(&self) -> Vec<Vertex> {
        Blocks::of(self).cut_vertices()
    }

    fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        Blocks::of(self).bridges()
    }
}
