//! A graph whose family is chosen at run time.
// Which arguments are used depends on the features; with no family there is no graph to ask.
#![allow(unused_variables, unreachable_code)]

use crate::{Family, Graph, Partition, Vertex, Visit};

/// Declares the enum and what goes variant by variant. `$d` is a dollar sign, for the inner macro.
macro_rules! families {
    ($d:tt $($feature:literal $tag:literal $variant:ident($graph:ty),)*) => {
        /// A graph of any family whose feature is on. It costs what the graph inside costs.
        ///
        /// ```
        /// # #[cfg(feature = "interval")] {
        /// use tersegraph::{AnyGraph, Family, Graph, Options, interval::IntervalGraph};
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
        pub enum AnyGraph {$(
            #[doc = concat!("A graph from the `", $feature, "` crate.")]
            #[cfg(feature = $feature)]
            $variant($graph),
        )*}

        $(#[cfg(feature = $feature)]
        impl From<$graph> for AnyGraph {
            fn from(graph: $graph) -> Self {
                Self::$variant(graph)
            }
        })*

        /// Evaluates one expression on the graph inside, whatever its type.
        macro_rules! each {
            ($d any:expr, $d graph:ident => $d answer:expr) => {
                match *$d any {$(
                    #[cfg(feature = $feature)]
                    AnyGraph::$variant(ref $d graph) => $d answer,
                )*}
            };
        }

        #[cfg(feature = "serde")]
        impl AnyGraph {
            /// Writes the family's tag and then its graph.
            pub(crate) fn write<T: serde::ser::SerializeTuple>(&self, pair: &mut T) -> Result<(), T::Error> {
                match *self {$(
                    #[cfg(feature = $feature)]
                    Self::$variant(ref graph) => pair.serialize_element::<u8>(&$tag).and_then(|()| pair.serialize_element(graph)),
                )*}
            }

            /// Reads the graph that follows `tag`.
            pub(crate) fn read<'de, A: serde::de::SeqAccess<'de>>(tag: u8, pair: &mut A) -> Result<Option<Self>, A::Error> {
                let missing = match tag {$(
                    #[cfg(feature = $feature)]
                    $tag => return Ok(pair.next_element()?.map(Self::$variant)),
                    #[cfg(not(feature = $feature))]
                    $tag => concat!("the graph needs the feature `", $feature, "`"),
                )*
                    _ => "the graph is of an unknown family",
                };
                Err(serde::de::Error::custom(missing))
            }
        }
    };
}

// The numbers are the tags of the saved form, and never change.
families! { $
    "interval" 1 Interval(crate::interval::IntervalGraph),
    "proper-interval" 2 ProperInterval(crate::proper_interval::ProperIntervalGraph),
    "k-proper" 3 KProper(crate::k_proper::KProperGraph),
    "circular-arc" 4 CircularArc(crate::circular_arc::CircularArcGraph),
    "permutation" 5 Permutation(crate::permutation::PermutationGraph),
    "bipartite-permutation" 6 BipartitePermutation(crate::bipartite_permutation::BipartitePermutationGraph),
    "circular-permutation" 7 CircularPermutation(crate::circular_permutation::CircularPermutationGraph),
    "chordal" 8 Chordal(crate::chordal::ChordalGraph),
}

/// Calls a method of [`Perfect`](crate::Perfect) or the trait under it, where the family has it.
macro_rules! if_perfect {
    ($any:expr, $($method:ident)::+) => {
        match *$any {
            #[cfg(feature = "interval")]
            AnyGraph::Interval(ref graph) => Some($($method)::+(graph)),
            #[cfg(feature = "proper-interval")]
            AnyGraph::ProperInterval(ref graph) => Some($($method)::+(graph)),
            #[cfg(feature = "k-proper")]
            AnyGraph::KProper(ref graph) => Some($($method)::+(graph)),
            #[cfg(feature = "permutation")]
            AnyGraph::Permutation(ref graph) => Some($($method)::+(graph)),
            #[cfg(feature = "bipartite-permutation")]
            AnyGraph::BipartitePermutation(ref graph) => Some($($method)::+(graph)),
            #[cfg(feature = "chordal")]
            AnyGraph::Chordal(ref graph) => Some($($method)::+(graph)),
            #[allow(unreachable_patterns)]
            _ => None,
        }
    };
}

impl AnyGraph {
    /// The family of the structure inside.
    pub fn family(&self) -> Family {
        match *self {
            #[cfg(feature = "interval")]
            Self::Interval(_) => Family::Interval,
            #[cfg(feature = "proper-interval")]
            Self::ProperInterval(_) => Family::ProperInterval,
            #[cfg(feature = "k-proper")]
            Self::KProper(ref graph) => match graph.nesting() {
                crate::k_proper::Nesting::Proper => Family::KProper,
                crate::k_proper::Nesting::Improper => Family::KImproper,
            },
            #[cfg(feature = "circular-arc")]
            Self::CircularArc(_) => Family::CircularArc,
            #[cfg(feature = "permutation")]
            Self::Permutation(_) => Family::Permutation,
            #[cfg(feature = "bipartite-permutation")]
            Self::BipartitePermutation(_) => Family::BipartitePermutation,
            #[cfg(feature = "circular-permutation")]
            Self::CircularPermutation(_) => Family::CircularPermutation,
            #[cfg(feature = "chordal")]
            Self::Chordal(_) => Family::Chordal,
        }
    }

    /// A largest clique; `None` for the two circular families.
    pub fn maximum_clique(&self) -> Option<Vec<Vertex>> {
        if_perfect!(self, crate::Perfect::maximum_clique)
    }

    /// A least colouring; `None` for the two circular families.
    pub fn minimum_coloring(&self) -> Option<Partition> {
        if_perfect!(self, crate::Perfect::minimum_coloring)
    }

    /// A least cover by cliques; `None` for the two circular families.
    pub fn minimum_clique_cover(&self) -> Option<Partition> {
        if_perfect!(self, crate::Perfect::minimum_clique_cover)
    }

    /// A largest independent set; `None` for circular permutation graphs.
    pub fn maximum_independent_set(&self) -> Option<Vec<Vertex>> {
        match *self {
            #[cfg(feature = "circular-arc")]
            Self::CircularArc(ref graph) => {
                Some(crate::IndependentSets::maximum_independent_set(graph))
            }
            #[allow(unreachable_patterns)]
            _ => if_perfect!(self, crate::IndependentSets::maximum_independent_set),
        }
    }

    /// A least vertex cover; `None` for circular permutation graphs.
    pub fn minimum_vertex_cover(&self) -> Option<Vec<Vertex>> {
        Some(tersegraph_graph::vertex::all_but(self.maximum_independent_set()?, self.vertices()))
    }
}

type Vertices<'a> = Box<dyn Iterator<Item = Vertex> + Send + 'a>;

/// Forwards methods whose answers have one type in every family.
macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {$(
        #[inline]
        fn $method(&self, $($argument: $type),*) -> $answer {
            each!(self, graph => graph.$method($($argument),*))
        }
    )*};
}

impl Graph for AnyGraph {
    forward! {
        vertex_count() -> usize;
        edge_count() -> u64;
        adjacent(u: Vertex, v: Vertex) -> bool;
        degree(v: Vertex) -> usize;
        next_neighbor(v: Vertex, after: Option<Vertex>) -> Option<Vertex>;
        append_neighbors(v: Vertex, out: &mut Vec<Vertex>) -> ();
        distance(u: Vertex, v: Vertex) -> Option<u32>;
        next_hop(u: Vertex, v: Vertex) -> Option<Vertex>;
        component_count() -> usize;
        components() -> Partition;
        bfs(root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit>;
        heap_size() -> usize;
        degrees() -> Vec<u32>;
        degrees_of(vertices: &[Vertex]) -> Vec<u32>;
        distances(pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>>;
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let neighbors: Vertices<'_> = each!(self, graph => Box::new(graph.neighbors(v)));
        neighbors
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let path: Vertices<'_> = each!(self, graph => Box::new(graph.shortest_path(u, v)?));
        Some(path)
    }
}

tersegraph_graph::impl_petgraph!(AnyGraph);
