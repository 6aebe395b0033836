//! The network measures, in the families that have them.

#[allow(unused_imports, reason = "it depends on the features")]
use tersegraph_graph::{Measures, Vertex};

use crate::AnyGraph;

/// Writes each method of [`Measures`] with an optional answer.
macro_rules! measures {
    ($($method:ident() -> $answer:ty;)*) => {$(
        #[doc = concat!("[`Measures::", stringify!($method), "`], if the family has it.")]
        pub fn $method(&self) -> Option<$answer> {
            Some(each!(self, graph => graph.$method(), if Measures))
        }
    )*};
}

/// Each is `None` for chordal graphs and the two circular families.
impl AnyGraph {
    measures! {
        eccentricities() -> Vec<u32>;
        diameter() -> u32;
        radius() -> u32;
        center() -> Vec<Vertex>;
        distance_sums() -> Vec<u64>;
        closeness() -> Vec<f64>;
        triangles() -> Vec<u64>;
        triangle_count() -> u128;
        clustering() -> Vec<f64>;
        core_numbers() -> Vec<u32>;
        cut_vertices() -> Vec<Vertex>;
        bridges() -> Vec<(Vertex, Vertex)>;
    }
}
