//! The plain models that files are read into.

mod arcs;
mod intervals;
mod log;
mod rankings;

use std::ops::Range;

use tersegraph_values::{Message, debug_with};

pub use arcs::Arcs;
pub use intervals::{Intervals, Span, bare_intervals, group_names};
pub use log::{BUNDLE, Bundle, SpanLog};
pub use rankings::{
    Ranked, Rankings, bare_permutation, permutation_model, ranked_records, rankings_model,
};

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

/// The intervals of a model, or its arcs unrolled; `None` if it has neither.
pub fn intervals_of(model: &Model) -> Option<&Intervals> {
    match model {
        Model::Intervals(intervals) => Some(intervals),
        Model::Arcs(arcs) => Some(arcs.unrolled()),
        _ => None,
    }
}

/// The length of a group's circle, if the model is of arcs and that group has one.
#[inline]
pub fn period_of(model: &Model, group: u32) -> Option<i128> {
    if let Model::Arcs(arcs) = model { arcs.period(group) } else { None }
}

/// Bags of vertices and the edges between the bags, all numbered from 0 and in range. That the edges
/// form a forest, and that each vertex's bags are connected, is not checked here.
#[derive(Clone)]
pub struct Bags {
    vertex_count: usize,
    members: Vec<u32>,
    bags: Vec<Range<usize>>,
    edges: Vec<(u32, u32)>,
    edge_lines: Vec<u64>,
}

/// The model of a tree of bags. Each bag is a range of `members`, and each edge comes with its line.
pub fn bags_model(
    vertex_count: usize,
    (members, bags): (Vec<u32>, Vec<Range<usize>>),
    (edges, edge_lines): (Vec<(u32, u32)>, Vec<u64>),
) -> Model {
    Model::Bags(Bags { vertex_count, members, bags, edges, edge_lines })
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

/// The simple graph of `edges`. It drops self-loops and repeats, with one warning for all of them.
pub fn edge_list(
    vertex_count: usize,
    mut edges: Vec<(u32, u32)>,
    warnings: &mut Vec<Message>,
) -> EdgeList {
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
        warnings.push(Message::new(format!(
            "dropped {loops} self-loop(s) and {repeats} repeated edge(s)"
        )));
    }
    EdgeList { vertex_count, edges }
}

impl EdgeList {
    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// Every edge once, as `(u, v)` with `u < v`, ascending.
    pub fn edges(&self) -> &[(u32, u32)] {
        &self.edges
    }
}

debug_with!(Bags, self => vertices: self.vertex_count, bags: self.bags.len());

debug_with!(EdgeList, self => vertices: self.vertex_count, edges: self.edges.len());
