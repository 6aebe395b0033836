//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

use crate::Family;

/// Questions that only some families answer: the columns of the table of families, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capability {
    /// A minimum colouring.
    Coloring,
    /// A minimum dominating set.
    Dominating,
    /// A heaviest clique.
    Weighted,
    /// The list of maximal cliques, and a perfect elimination order.
    Cliques,
    /// A heaviest independent set, and a lightest vertex cover.
    HeaviestSet,
    /// The best vertices for so many classes.
    Packing,
}

macro_rules! is_in {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {
        impl Capability {
            /// Whether an [`AnyGraph`](crate::AnyGraph) of `family` answers these with `Some`.
            pub fn is_in(self, family: Family) -> bool {
                match family {
                    $(Family::$variant => $row[self as usize],)*
                    Family::KImproper => self.is_in(Family::KProper),
                }
            }
        }
    };
}

with_families!(is_in!());

#[cfg(feature = "families")]
macro_rules! inner {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {
        /// The graph inside an [`AnyGraph`](crate::AnyGraph). A match on this needs no `_` arm, so the
        /// compiler finds every match that lacks a new family.
        #[derive(Clone, Copy, Debug)]
        pub enum Inner<'a> {
            $(#[doc = $feature] $variant(&'a $graph),)*
        }

        impl<'a> Inner<'a> {
            /// The graph inside `any`.
            pub fn of(any: &'a crate::AnyGraph) -> Self {
                match any {
                    $(crate::AnyGraph::$variant(graph) => Self::$variant(graph),)*
                }
            }
        }
    };
}

#[cfg(feature = "families")]
with_families!(inner!());
