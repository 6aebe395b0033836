//! The independent set that an order picks.

use std::ops::Range;

use crate::bit_tree::BitTree;
use crate::{ByRecord, Graph, Vertex, forward_methods, vertex};

/// A family in which an order can pick an independent set without walking the edges.
///
/// ```
/// use tersegraph_interval::{ByRecord, Greedy, IntervalGraph, Options, Weights};
///
/// let peaks = [10..30, 0..15, 25..40];
/// let peaks = ByRecord::from(IntervalGraph::from_intervals(peaks, Options::new())?);
/// assert_eq!(peaks.greedy_independent_set([2, 0, 1]), [1, 2]);
///
/// let scores = Weights::new([6.0, 4.0, 5.0])?;
/// assert_eq!(peaks.greedy_independent_set(scores.heaviest_first()), [0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Greedy: Graph {
    /// Takes each vertex of `order` that meets none taken before it, and returns them ascending.
    ///
    /// Repeats are ignored, and a vertex that `order` leaves out is not taken.
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
}

impl<G: Greedy + ?Sized> Greedy for &G {
    forward_methods! { self => **self;
        greedy_independent_set(order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex>;
    }
}

impl<G: Greedy> Greedy for ByRecord<G> {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        let order = order.into_iter().map(|record| self.map().vertex(record as usize));
        self.map().set_by_record(self.inner().greedy_independent_set(order))
    }
}

/// [`on_circles`] for a model that lies along one line.
pub fn on_line(graph: &impl Graph, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    on_circles(graph, order, |_| graph.vertices())
}

/// The greedy set of a geometric model, by two tests of adjacency for each vertex.
///
/// Intervals, arcs or chords that do not meet lie side by side in the order of their numbers. So a
/// vertex cannot meet a taken one without meeting the nearest taken before it or after it, round
/// the vertices that `circle_of` gives for it.
pub fn on_circles(
    graph: &impl Graph,
    order: impl IntoIterator<Item = Vertex>,
    circle_of: impl Fn(Vertex) -> Range<Vertex>,
) -> Vec<Vertex> {
    let mut taken = BitTree::new(graph.vertex_count());
    for v in order {
        let at = vertex::index(v, graph.vertex_count());
        let circle = circle_of(v);
        let on_circle = |u: &usize| circle.contains(&(*u as Vertex));
        let before = |end| taken.last_below(end).filter(on_circle);
        let from = |start| taken.first_from(start).filter(on_circle);
        let meets = |u: Option<usize>| u.is_some_and(|u| graph.adjacent(u as Vertex, v));
        let is_blocked = meets(before(at).or_else(|| before(circle.end as usize)))
            || meets(from(at).or_else(|| from(circle.start as usize)));
        if !is_blocked {
            taken.insert(at);
        }
    }
    taken.iter().map(|v| v as Vertex).collect()
}
