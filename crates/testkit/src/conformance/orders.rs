//! The methods of [`IntervalOrder`].

use std::fmt::Debug;

use tersegraph_graph::internal::sequence::try_invert;
use tersegraph_graph::{IntervalOrder, Vertex};

use super::check_perfect;
use crate::Explicit;

/// Checks that the neighbours that follow each vertex in `order` form a clique.
pub fn check_elimination_order(order: &[Vertex], right: &Explicit) {
    assert_eq!(order.len(), right.vertex_count());
    let places = try_invert(order).expect("each vertex once");
    let place = |v: Vertex| places[v as usize];
    for &v in order {
        // It is enough that the first of them meets the rest, as it is checked in its turn.
        let mut later = right.neighbors(v).iter().copied().filter(|&u| place(u) > place(v));
        if let Some(first) = later.clone().min_by_key(|&u| place(u)) {
            assert!(later.all(|u| u == first || right.adjacent(u, first)), "{order:?} at {v}");
        }
    }
}

/// Checks [`IntervalOrder`] and the traits under it.
pub fn check_interval_order<G: IntervalOrder + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    check_perfect(graph, right);
    check_elimination_order(&Vec::from_iter(graph.perfect_elimination_order()), right);
    for v in right.vertices() {
        let later: Vec<_> = right.neighbors(v).iter().copied().filter(|&u| u > v).collect();
        let reach = later.last().copied().unwrap_or(v);
        assert_eq!(graph.reach(v), reach, "reach of {v} in {right:?}");
        assert!(later.into_iter().eq(v + 1..=reach), "{right:?} is not numbered by starts");
    }

    let mut depth_first = vec![];
    let mut breadth_first = vec![];
    let mut seen = vec![false; right.vertex_count()];
    for root in right.vertices() {
        if !seen[root as usize] {
            breadth_first.extend(right.bfs(root, |v| v).iter().map(|visit| visit.vertex()));
        }
        let mut stack = vec![root];
        while let Some(v) = stack.pop() {
            if !std::mem::replace(&mut seen[v as usize], true) {
                depth_first.push(v);
                stack.extend(right.neighbors(v).iter().rev());
            }
        }
    }
    assert_eq!(Vec::from_iter(graph.dfs_order()), depth_first, "depth first");
    assert_eq!(Vec::from_iter(graph.bfs_order()), breadth_first, "breadth first");
}
