//! A graph whose family is chosen at run time.
//!
//! [`AnyGraph`] is an enum with a variant for each family's graph, and is made with `From`. It passes
//! each query to the graph inside. An optimum or a measure that not every family has returns an
//! `Option`. [`Family`] names the families, and parses from text or fails with [`UnknownFamily`].
//!
//! Each family is behind the feature of its name, and `families` turns on all eight. The other
//! features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
// Which arguments and arms are used depends on the features; with no family there is no graph.
#![allow(unused_macros, unused_variables, unreachable_code, unreachable_patterns)]

#[macro_use]
mod dispatch;
mod family;
mod graph;
#[doc(hidden)]
pub mod internal;
mod measures;
mod one_of;
mod optima;
#[cfg(feature = "serde")]
mod saved;

pub use family::{Family, UnknownFamily};

/// A graph of any family whose feature is on. It costs what the graph inside costs.
///
/// ```
/// # #[cfg(feature = "interval")] {
/// use tersegraph_any::{AnyGraph, Family};
/// use tersegraph_interval::{Graph, IntervalGraph, Options};
///
/// let graph = AnyGraph::from(IntervalGraph::from_sorted([0..2, 1..3], Options::new()).unwrap());
/// assert_eq!((graph.family(), graph.edge_count()), (Family::Interval, 1));
/// assert_eq!(graph.maximum_clique(), Some(vec![0, 1]));
/// # }
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
// A program holds few of these, and a box would add a load to every query.
#[allow(clippy::large_enum_variant)]
pub enum AnyGraph {
    /// Overlapping intervals.
    #[cfg(feature = "interval")]
    Interval(tersegraph_interval::IntervalGraph),
    /// Intervals of which none lies inside another.
    #[cfg(feature = "proper-interval")]
    ProperInterval(tersegraph_proper_interval::ProperIntervalGraph),
    /// Intervals that nest little: k-proper or k-improper.
    #[cfg(feature = "k-proper")]
    KProper(tersegraph_k_proper::KProperGraph),
    /// Overlapping arcs of a circle.
    #[cfg(feature = "circular-arc")]
    CircularArc(tersegraph_circular_arc::CircularArcGraph),
    /// Pairs that two rankings order differently.
    #[cfg(feature = "permutation")]
    Permutation(tersegraph_permutation::PermutationGraph),
    /// A permutation graph without a triangle.
    #[cfg(feature = "bipartite-permutation")]
    BipartitePermutation(tersegraph_bipartite_permutation::BipartitePermutationGraph),
    /// Crossing chords between two concentric circles.
    #[cfg(feature = "circular-permutation")]
    CircularPermutation(tersegraph_circular_permutation::CircularPermutationGraph),
    /// Overlapping subtrees of a tree.
    #[cfg(feature = "chordal")]
    Chordal(tersegraph_chordal::ChordalGraph),
}

/// Each family's graph converts to its variant.
macro_rules! from_family {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {$(
        #[cfg(feature = $feature)]
        impl From<$graph> for AnyGraph {
            fn from(graph: $graph) -> Self {
                Self::$variant(graph)
            }
        }
    )*};
}

with_families!(from_family!());

macro_rules! family_of {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {
        impl AnyGraph {
            /// The family of the structure inside.
            pub fn family(&self) -> Family {
                match *self {
                    #[cfg(feature = "k-proper")]
                    Self::KProper(ref graph) if graph.nesting() == tersegraph_k_proper::Nesting::Improper => Family::KImproper,
                    $(#[cfg(feature = $feature)] Self::$variant(_) => Family::$variant,)*
                }
            }
        }
    };
}

with_families!(family_of!());

#[cfg(all(doctest, feature = "interval"))]
#[doc = include_str!("../README.md")]
struct Readme;
