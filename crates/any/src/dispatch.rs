//! From an [`AnyGraph`](crate::AnyGraph) to the graph inside. These are macros because each arm of
//! the match has its own type, and is there only if its feature is on.

/// Calls a macro with its arguments followed by the list of families.
macro_rules! with_families {
    ($callee:ident!($($arguments:tt)*)) => {
        $callee! {
            $($arguments)*
            "interval" Interval(tersegraph_interval::IntervalGraph),
            "proper-interval" ProperInterval(tersegraph_proper_interval::ProperIntervalGraph),
            "k-proper" KProper(tersegraph_k_proper::KProperGraph),
            "circular-arc" CircularArc(tersegraph_circular_arc::CircularArcGraph),
            "permutation" Permutation(tersegraph_permutation::PermutationGraph),
            "bipartite-permutation" BipartitePermutation(tersegraph_bipartite_permutation::BipartitePermutationGraph),
            "circular-permutation" CircularPermutation(tersegraph_circular_permutation::CircularPermutationGraph),
            "chordal" Chordal(tersegraph_chordal::ChordalGraph),
        }
    };
}

/// The answer on the graph inside: `each!(any, graph => graph.degree(v))`.
macro_rules! each {
    ($any:expr, $graph:ident => $answer:expr) => {
        with_families!(each!($any, $graph => $answer;))
    };
    ($any:expr, $graph:ident => $answer:expr; $($feature:literal $variant:ident($type:ty),)*) => {
        match *$any {$(
            #[cfg(feature = $feature)]
            AnyGraph::$variant(ref $graph) => $answer,
        )*}
    };
}

/// As [`each`], for an answer that is an iterator and so has another type in each family.
macro_rules! each_iterator {
    ($any:expr, $graph:ident => $items:expr) => {
        with_families!(each_iterator!($any, $graph => $items;))
    };
    ($any:expr, $graph:ident => $items:expr; $($feature:literal $variant:ident($type:ty),)*) => {
        match *$any {$(
            #[cfg(feature = $feature)]
            AnyGraph::$variant(ref $graph) => OneOf::$variant($items),
            // Never taken: it gives a type to the variant of a family that is off.
            #[cfg(not(feature = $feature))]
            _ if false => OneOf::$variant(std::iter::empty()),
        )*}
    };
}

/// The answer if the graph inside is of one of the families listed, and otherwise `None`.
macro_rules! among {
    ($any:expr, $graph:ident => $answer:expr; $($feature:literal $variant:ident,)*) => {
        match *$any {
            $(
                #[cfg(feature = $feature)]
                AnyGraph::$variant(ref $graph) => Some($answer),
            )*
            _ => None,
        }
    };
}

/// As [`among`], for an answer that is an iterator. The other families are listed after `else`.
macro_rules! iterator_among {
    ($any:expr, $graph:ident => $items:expr; $($feature:literal $variant:ident,)* else $($other:ident),*) => {
        match *$any {
            $(
                #[cfg(feature = $feature)]
                AnyGraph::$variant(ref $graph) => Some(OneOf::$variant($items)),
                #[cfg(not(feature = $feature))]
                _ if false => Some(OneOf::$variant(std::iter::empty())),
            )*
            $(_ if false => Some(OneOf::$other(std::iter::empty())),)*
            _ => None,
        }
    };
}

/// [`among`] the families that have the network measures, and any more that are listed.
macro_rules! if_measured {
    ($any:expr, $graph:ident => $answer:expr $(; $($more:tt)*)?) => {
        among! {
            $any, $graph => $answer;
            "interval" Interval,
            "proper-interval" ProperInterval,
            "k-proper" KProper,
            "permutation" Permutation,
            "bipartite-permutation" BipartitePermutation,
            $($($more)*)?
        }
    };
}

/// [`among`] the families that have the optima by weight, and any more that are listed.
macro_rules! if_weighted {
    ($any:expr, $graph:ident => $answer:expr $(; $($more:tt)*)?) => {
        if_measured!($any, $graph => $answer; "chordal" Chordal, $($($more)*)?)
    };
}
