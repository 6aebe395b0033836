//! The plain models that files are read into.

mod arcs;
mod intervals;
mod log;
mod names;
mod records;

use std::fmt;

pub use arcs::Arcs;
pub use intervals::{Intervals, Span};
pub(crate) use log::SpanLog;
pub use log::{BUNDLE, Bundle};
pub use names::Names;
pub use records::Records;

use crate::text::Strings;

/// What an input describes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Model {
    /// Intervals on lines.
    Intervals(Intervals),
    /// Arcs on circles.
    Arcs(Arcs),
    /// Two rankings of the same records, on lines or on circles.
    Rankings(Rankings),
    /// A tree of bags.
    Bags(Bags),
    /// A graph without a model.
    Graph(EdgeList),
}

impl Model {
    /// The intervals, or the arcs unrolled.
    #[doc(hidden)]
    pub fn intervals(&self) -> Option<&Intervals> {
        match self {
            Self::Intervals(intervals) => Some(intervals),
            Self::Arcs(arcs) => Some(arcs.unrolled()),
            _ => None,
        }
    }

    /// The length of a group's circle, if these are arcs and it has one.
    #[doc(hidden)]
    #[inline]
    pub fn period(&self, group: u32) -> Option<i128> {
        match self {
            Self::Arcs(arcs) => arcs.period(group),
            _ => None,
        }
    }
}

/// A record's place in two rankings. Ties have equal ranks, and all the ranks of a group are below
/// those of the next, so on lines the group needs no further care.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ranked {
    /// The group, numbered from 0 in order of first appearance.
    pub group: u32,
    /// The rank in the first ranking.
    pub upper: u32,
    /// The rank in the second ranking.
    pub lower: u32,
    /// The turns added to the lower position: -1, 0 or 1.
    pub turns: i8,
}

/// Two rankings of the same records.
#[derive(Clone)]
pub struct Rankings {
    pub(crate) records: Vec<Ranked>,
    pub(crate) groups: Strings,
    pub(crate) circular: bool,
}

impl Rankings {
    /// The rankings are circular if there are `turns`.
    pub(crate) fn new(
        group_of: &[u32],
        [upper, lower]: [Vec<u32>; 2],
        turns: Option<&[i8]>,
        groups: Strings,
    ) -> Self {
        let ranked = |record: usize| Ranked {
            group: group_of[record],
            upper: upper[record],
            lower: lower[record],
            turns: turns.map_or(0, |turns| turns[record]),
        };
        Self { records: (0..upper.len()).map(ranked).collect(), groups, circular: turns.is_some() }
    }

    /// The records in file order.
    pub fn records(&self) -> &[Ranked] {
        &self.records
    }

    /// Whether the input gave turns.
    pub fn is_circular(&self) -> bool {
        self.circular
    }

    /// The values that make up a group, joined by tabs. Panics if no record is in that group.
    pub fn group_name(&self, group: u32) -> &str {
        self.groups.get(group as usize)
    }
}

/// Bags of vertices and the edges between the bags, all numbered from 0 and in range. That the edges
/// form a forest, and that each vertex's bags are connected, is not checked here.
#[derive(Clone)]
pub struct Bags {
    pub(crate) vertex_count: usize,
    pub(crate) members: Vec<u32>,
    pub(crate) bags: Vec<std::ops::Range<usize>>,
    pub(crate) edges: Vec<(u32, u32)>,
    pub(crate) edge_lines: Vec<u64>,
}

impl Bags {
    /// The number of vertices, those in no bag included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The vertices of each bag, ascending.
    pub fn bags(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.bags.iter().map(|range| &self.members[range.clone()])
    }

    /// The edges between bags, in file order.
    pub fn edges(&self) -> &[(u32, u32)] {
        &self.edges
    }

    /// The line that gave an entry of [`edges`](Self::edges).
    pub fn edge_line(&self, edge: usize) -> Option<u64> {
        self.edge_lines.get(edge).copied()
    }
}

/// A simple undirected graph.
#[derive(Clone)]
pub struct EdgeList {
    vertex_count: usize,
    edges: Vec<(u32, u32)>,
}

impl EdgeList {
    /// Drops self-loops and repeats, with one warning for all of them.
    pub(crate) fn new(
        vertex_count: usize,
        mut edges: Vec<(u32, u32)>,
        warnings: &mut Vec<String>,
    ) -> Self {
        let given = edges.len();
        edges.retain_mut(|edge| {
            *edge = (edge.0.min(edge.1), edge.0.max(edge.1));
            edge.0 != edge.1
        });
        let proper = edges.len();
        edges.sort_unstable_by_key(|&(u, v)| u64::from(u) << 32 | u64::from(v));
        edges.dedup();
        if edges.len() < given {
            let (loops, repeats) = (given - proper, proper - edges.len());
            warnings.push(format!("dropped {loops} self-loop(s) and {repeats} repeated edge(s)"));
        }
        Self { vertex_count, edges }
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// Every edge once, as `(u, v)` with `u < v`, ascending.
    pub fn edges(&self) -> &[(u32, u32)] {
        &self.edges
    }
}

impl fmt::Debug for Rankings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rankings")
            .field("len", &self.records.len())
            .field("groups", &self.groups.len())
            .field("circular", &self.circular)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Bags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bags")
            .field("vertices", &self.vertex_count)
            .field("bags", &self.bags.len())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for EdgeList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EdgeList")
            .field("vertices", &self.vertex_count)
            .field("edges", &self.edges.len())
            .finish_non_exhaustive()
    }
}
