//! The network measures.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{Measures, Vertex};

use crate::AnyGraph;

/// Writes each method of [`Measures`] with its answer in `Some`.
macro_rules! measures {
    ($($method:ident() -> $answer:ty;)*) => {$(
        #[doc = concat!("[`Measures::", stringify!($method), "`].")]
        pub fn $method(&self) -> Option<$answer> {
            Some(each!(self, graph => graph.$method()))
        }
    )*};
}

/// Every family has every measure, so none of these is `None`.
impl AnyGraph {
    measures! {
        eccentricities() -> Vec<u32>;
        diameter() -> u32;
        radius() -> u32;
        center() -> Vec<Vertex>;
        distance_sums() -> Vec<u64>;
        closeness() -> Vec<f64>;
        harmonic_centrality() -> Vec<f64>;
        betweenness() -> Vec<f64>;
        triangles() -> Vec<u64>;
        triangle_count() -> u128;
        clustering() -> Vec<f64>;
        core_numbers() -> Vec<u32>;
        cut_vertices() -> Vec<Vertex>;
        bridges() -> Vec<(Vertex, Vertex)>;
    }
}
