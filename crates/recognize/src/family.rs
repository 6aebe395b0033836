//! The families that can be recognised.

use std::fmt;

use crate::adjacency::Adjacency;
use crate::{chordal, circular_arc, circular_permutation, interval, permutation};

/// A family of graphs that a [`Recognizer`](crate::Recognizer) can decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Family {
    /// Intersection graphs of intervals of which none contains another.
    ProperInterval,
    /// Permutation graphs that can be coloured with two colours.
    BipartitePermutation,
    /// Intersection graphs of intervals.
    Interval,
    /// Graphs of the pairs on which two rankings disagree.
    Permutation,
    /// Intersection graphs of subtrees of a tree.
    Chordal,
    /// Intersection graphs of arcs of one circle.
    CircularArc,
    /// Graphs of the crossings of chords between two circles, of which no two cross twice.
    CircularPermutation,
}

impl Family {
    /// Every family but the two circular ones, starting with those whose structures take the least
    /// space. No graph is too large for any of these.
    pub const ALL: &[Self] = &[
        Self::ProperInterval,
        Self::BipartitePermutation,
        Self::Interval,
        Self::Permutation,
        Self::Chordal,
    ];

    pub(crate) fn holds(self, graph: &Adjacency) -> bool {
        match self {
            Self::ProperInterval => interval::Layout::find(graph).is_some_and(|l| l.is_proper()),
            Self::BipartitePermutation => {
                graph.is_bipartite() && permutation::rankings(graph).is_some()
            }
            Self::Interval => interval::Layout::find(graph).is_some(),
            Self::Permutation => permutation::rankings(graph).is_some(),
            Self::Chordal => chordal::clique_tree(graph).is_some(),
            Self::CircularArc => matches!(circular_arc::arcs(graph, usize::MAX), Ok(Some(_))),
            Self::CircularPermutation => circular_permutation::chords(graph).is_some(),
        }
    }
}

/// The family's name on the command line, such as `proper-interval`.
impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::ProperInterval => "proper-interval",
            Self::BipartitePermutation => "bipartite-permutation",
            Self::Interval => "interval",
            Self::Permutation => "permutation",
            Self::Chordal => "chordal",
            Self::CircularArc => "circular-arc",
            Self::CircularPermutation => "circular-permutation",
        })
    }
}
