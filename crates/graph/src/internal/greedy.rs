//! [`Greedy`](crate::Greedy) for the geometric families, without walking every edge.

use std::ops::Range;

use crate::internal::bit_tree::BitTree;
use crate::internal::vertex;
use crate::{Graph, Vertex};

/// The budget for marking neighbours, per vertex of the graph. Marking one is much cheaper than a
/// predecessor search, and most greedy sets are complete before the budget runs out.
const MARKS_PER_VERTEX: usize = 8;

/// [`on_circles`] for a model that lies along one line.
pub fn on_line(graph: &impl Graph, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    on_circles(graph, order, |_| graph.vertices())
}

/// The greedy set of a geometric model. `circle_of` gives the vertices on the same circle as one.
pub fn on_circles(
    graph: &impl Graph,
    order: impl IntoIterator<Item = Vertex>,
    circle_of: impl Fn(Vertex) -> Range<Vertex>,
) -> Vec<Vertex> {
    within_budget(graph, order, circle_of, MARKS_PER_VERTEX * graph.vertex_count())
}

/// [`on_circles`] with a given budget.
///
/// At first, taking a vertex marks its neighbours as excluded. That could cost O(edges), so after
/// `budget` marks an unmarked vertex is instead tested against the nearest vertices already taken.
pub fn within_budget(
    graph: &impl Graph,
    order: impl IntoIterator<Item = Vertex>,
    circle_of: impl Fn(Vertex) -> Range<Vertex>,
    mut budget: usize,
) -> Vec<Vertex> {
    let mut taken = BitTree::new(graph.vertex_count());
    let mut is_marked = vec![false; graph.vertex_count()];
    let mut neighbors = Vec::new();
    for v in order {
        if is_marked[vertex::index(v, graph.vertex_count())] {
            continue;
        }
        is_marked[v as usize] = true;
        if budget > 0 {
            graph.append_neighbors(v, &mut neighbors);
            budget = budget.saturating_sub(neighbors.len());
            neighbors.drain(..).for_each(|u| is_marked[u as usize] = true);
        } else if meets_nearest(graph, v, &taken, circle_of(v)) {
            continue;
        }
        taken.insert(v as usize);
    }
    taken.iter().map(|v| v as Vertex).collect()
}

/// Whether `v` meets any of the independent set `taken`, by two tests of adjacency.
///
/// Intervals, arcs or chords that do not meet lie side by side in the order of their numbers. So
/// `v` cannot meet one without meeting the nearest before it or after it, round its `circle`.
fn meets_nearest(graph: &impl Graph, v: Vertex, taken: &BitTree, circle: Range<Vertex>) -> bool {
    let on_circle = |u: &usize| circle.contains(&(*u as Vertex));
    let before = |end: Vertex| taken.last_below(end as usize).filter(on_circle);
    let from = |start: Vertex| taken.first_from(start as usize).filter(on_circle);
    let meets = |u: Option<usize>| u.is_some_and(|u| graph.adjacent(u as Vertex, v));
    meets(before(v).or_else(|| before(circle.end))) || meets(from(v).or_else(|| from(circle.start)))
}
