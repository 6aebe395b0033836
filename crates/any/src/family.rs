//! The families by name.

use std::fmt;
use std::str::FromStr;

/// A family of graphs with a structure of its own. Every family is listed whatever the features.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Overlapping intervals.
    Interval,
    /// Intervals of which none lies inside another.
    ProperInterval,
    /// Intervals of which each lies inside at most k others.
    KProper,
    /// Intervals of which each contains at most k others.
    KImproper,
    /// Overlapping arcs of a circle.
    CircularArc,
    /// Pairs that two rankings order differently.
    Permutation,
    /// A permutation graph without a triangle.
    BipartitePermutation,
    /// Crossing chords between two concentric circles.
    CircularPermutation,
    /// Overlapping subtrees of a tree.
    Chordal,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] = &[
        Self::Interval,
        Self::ProperInterval,
        Self::KProper,
        Self::KImproper,
        Self::CircularArc,
        Self::Permutation,
        Self::BipartitePermutation,
        Self::CircularPermutation,
        Self::Chordal,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Interval => "interval",
            Self::ProperInterval => "proper-interval",
            Self::KProper => "k-proper",
            Self::KImproper => "k-improper",
            Self::CircularArc => "circular-arc",
            Self::Permutation => "permutation",
            Self::BipartitePermutation => "bipartite-permutation",
            Self::CircularPermutation => "circular-permutation",
            Self::Chordal => "chordal",
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that is no [`Family`]'s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownFamily(String);

impl fmt::Display for UnknownFamily {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "there is no family named {:?}", self.0)
    }
}

impl std::error::Error for UnknownFamily {}

impl FromStr for Family {
    type Err = UnknownFamily;

    fn from_str(name: &str) -> Result<Self, UnknownFamily> {
        Self::ALL
            .iter()
            .copied()
            .find(|family| family.name() == name)
            .ok_or_else(|| UnknownFamily(name.to_owned()))
    }
}
