//! From an [`AnyGraph`](crate::AnyGraph) to the graph inside. These are macros because each arm of
//! the match has its own type, and is there only if its feature is on.

/// Calls a macro with its arguments followed by the table of families. A row says which
/// [`Capability`](crate::internal::Capability) the family has, then its feature, variant and type.
///
/// Every match on a family comes from this table, so one without a row does not compile.
macro_rules! with_families {
    ($callee:ident!($($arguments:tt)*)) => {
        $callee! {
            $($arguments)*
          // Coloring  Dominating  Weighted  Cliques  HeaviestSet  Packing
            [true,     true,       true,     true,    true,        true]  "interval" Interval(tersegraph_interval::IntervalGraph),
            [true,     true,       true,     true,    true,        true]  "proper-interval" ProperInterval(tersegraph_proper_interval::ProperIntervalGraph),
            [true,     true,       true,     true,    true,        true]  "k-proper" KProper(tersegraph_k_proper::KProperGraph),
            [false,    true,       false,    false,   true,        false] "circular-arc" CircularArc(tersegraph_circular_arc::CircularArcGraph),
            [true,     true,       true,     false,   true,        false] "permutation" Permutation(tersegraph_permutation::PermutationGraph),
            [true,     true,       true,     false,   true,        false] "bipartite-permutation" BipartitePermutation(tersegraph_bipartite_permutation::BipartitePermutationGraph),
            [true,     false,      false,    false,   false,       false] "circular-permutation" CircularPermutation(tersegraph_circular_permutation::CircularPermutationGraph),
            [true,     false,      true,     true,    true,        false] "chordal" Chordal(tersegraph_chordal::ChordalGraph),
        }
    };
}

/// Expands to the first of two expressions if a row is `true` in the column named, and otherwise to
/// the second. The other is dropped unchecked, so it may call a method that the family lacks.
macro_rules! cell {
    (Coloring [$cell:tt, $($rest:tt),*] $($both:tt)*) => { cell!($cell $($both)*) };
    (Dominating [$a:tt, $cell:tt, $($rest:tt),*] $($both:tt)*) => { cell!($cell $($both)*) };
    (Weighted [$a:tt, $b:tt, $cell:tt, $($rest:tt),*] $($both:tt)*) => { cell!($cell $($both)*) };
    (Cliques [$a:tt, $b:tt, $c:tt, $cell:tt, $($rest:tt),*] $($both:tt)*) => { cell!($cell $($both)*) };
    (HeaviestSet [$a:tt, $b:tt, $c:tt, $d:tt, $cell:tt, $f:tt] $($both:tt)*) => { cell!($cell $($both)*) };
    (Packing [$a:tt, $b:tt, $c:tt, $d:tt, $e:tt, $cell:tt] $($both:tt)*) => { cell!($cell $($both)*) };
    (Always $row:tt $($both:tt)*) => { cell!(true $($both)*) };
    (true $yes:expr, $no:expr) => { $yes };
    (false $yes:expr, $no:expr) => { $no };
}

/// The answer on the graph inside: `each!(any, graph => graph.degree(v))`.
///
/// With `if Column` after it, the calling function returns `None` for a family that lacks that column.
macro_rules! each {
    ($any:expr, $graph:ident => $answer:expr) => { each!($any, $graph => $answer, if Always) };
    ($any:expr, $graph:ident => $answer:expr, if $column:ident) => {
        with_families!(each!($any, $graph => $answer, if $column;))
    };
    ($any:expr, $graph:ident => $answer:expr, if $column:ident; $($row:tt $feature:literal $variant:ident($type:ty),)*) => {
        match *$any {$(
            #[cfg(feature = $feature)]
            AnyGraph::$variant(ref $graph) => cell!($column $row $answer, return None),
        )*}
    };
}

/// As [`each`], for an answer that is an iterator and so has another type in each family.
macro_rules! each_iterator {
    ($any:expr, $graph:ident => $items:expr) => { each_iterator!($any, $graph => $items, if Always) };
    ($any:expr, $graph:ident => $items:expr, if $column:ident) => {
        with_families!(each_iterator!($any, $graph => $items, if $column;))
    };
    ($any:expr, $graph:ident => $items:expr, if $column:ident; $($row:tt $feature:literal $variant:ident($type:ty),)*) => {
        match *$any {$(
            // `?` returns as `return None` would, and also gives the variant a type.
            #[cfg(feature = $feature)]
            AnyGraph::$variant(ref $graph) => OneOf::$variant(cell!($column $row $items, None::<std::iter::Empty<_>>?)),
            // Never taken: it gives a type to the variant of a family that is off.
            #[cfg(not(feature = $feature))]
            _ if false => OneOf::$variant(std::iter::empty()),
        )*}
    };
}
