//! The byte that says which family a saved graph is of.

use tersegraph_bits::internal::Mappable;

use crate::{ByRecord, Graph, Layout, VertexMap};

/// A family's structure in a saved file. The numbers never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
#[allow(missing_docs, reason = "each is named as its crate is")]
pub enum Tag {
    Interval = 1,
    ProperInterval = 2,
    KProper = 3,
    CircularArc = 4,
    Permutation = 5,
    BipartitePermutation = 6,
    CircularPermutation = 7,
    Chordal = 8,
}

impl Tag {
    /// Every tag with its name, in order.
    const NAMED: [(Self, &str); 8] = [
        (Self::Interval, "interval"),
        (Self::ProperInterval, "proper-interval"),
        (Self::KProper, "k-proper"),
        (Self::CircularArc, "circular-arc"),
        (Self::Permutation, "permutation"),
        (Self::BipartitePermutation, "bipartite-permutation"),
        (Self::CircularPermutation, "circular-permutation"),
        (Self::Chordal, "chordal"),
    ];

    /// The tag that is saved as `byte`.
    pub fn from_byte(byte: u8) -> Option<Self> {
        Self::NAMED.into_iter().map(|(tag, _)| tag).find(|&tag| tag as u8 == byte)
    }

    /// The name of the family's crate, and of its feature.
    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize - 1].1
    }
}

/// A family's graph.
pub trait Tagged: Graph + Mappable {
    /// What precedes it in a saved file.
    const TAG: Tag;

    /// The layout that it has, and is saved with.
    fn layout(&self) -> Layout {
        Layout::Array
    }
}

/// What a saved file holds: a family's graph, bare or with its record map.
pub trait Parts: Sized {
    /// The family's graph.
    type Family: Tagged;

    /// The graph, and its map if it has one.
    fn parts(&self) -> (&Self::Family, Option<&VertexMap>);

    /// Joins a graph and a map of its size, unless that would lose the map.
    fn from_parts(graph: Self::Family, map: VertexMap) -> Option<Self>;
}

impl<G: Tagged> Parts for G {
    type Family = G;

    fn parts(&self) -> (&G, Option<&VertexMap>) {
        (self, None)
    }

    fn from_parts(graph: G, map: VertexMap) -> Option<Self> {
        map.is_identity().then_some(graph)
    }
}

impl<G: Tagged> Parts for ByRecord<G> {
    type Family = G;

    fn parts(&self) -> (&G, Option<&VertexMap>) {
        (self.inner(), Some(self.map()))
    }

    fn from_parts(graph: G, map: VertexMap) -> Option<Self> {
        Some(Self::from((graph, map)))
    }
}
