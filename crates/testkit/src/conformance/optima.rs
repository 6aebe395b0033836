//! The methods of [`IndependentSets`] and [`Perfect`].

use std::fmt::Debug;

use tersegraph_graph::{IndependentSets, Perfect, Vertex};

use super::{check_graph, checked_classes};
use crate::Explicit;

/// Asserts that `vertices` rise, and that each has `inside` neighbours among them.
fn assert_regular(vertices: &[Vertex], inside: usize, right: &Explicit) {
    assert!(vertices.is_sorted_by(|u, v| u < v), "{vertices:?} do not rise");
    for &u in vertices {
        let found = right.neighbors(u).iter().filter(|v| vertices.binary_search(v).is_ok());
        assert_eq!(found.count(), inside, "neighbours of {u} among {vertices:?} in {right:?}");
    }
}

pub(super) fn assert_independent(vertices: &[Vertex], right: &Explicit) {
    assert_regular(vertices, 0, right);
}

pub(super) fn assert_clique(vertices: &[Vertex], right: &Explicit) {
    assert_regular(vertices, vertices.len().saturating_sub(1), right);
}

/// Checks [`IndependentSets`], given the size of a largest independent set. That size must not
/// come from `graph`, unless a cover by as many cliques proves it.
pub fn check_independent_sets(graph: &impl IndependentSets, right: &Explicit, largest: usize) {
    let set = graph.maximum_independent_set();
    assert_independent(&set, right);
    assert_eq!(set.len(), largest, "independent set of {right:?}");
    let others: Vec<_> = right.vertices().filter(|v| set.binary_search(v).is_err()).collect();
    assert_eq!(graph.minimum_vertex_cover(), others, "vertex cover of {right:?}");
}

/// Checks [`Perfect`] and the traits under it. Each optimum is proved by its dual of equal size.
pub fn check_perfect<G: Perfect + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    check_graph(graph, right);

    let clique = graph.maximum_clique();
    assert_clique(&clique, right);
    let colors = checked_classes(&graph.minimum_coloring(), right);
    colors.iter().for_each(|color| assert_independent(color, right));
    assert_eq!(clique.len(), colors.len(), "clique and colours of {right:?}");

    let cover = checked_classes(&graph.minimum_clique_cover(), right);
    cover.iter().for_each(|clique| assert_clique(clique, right));
    check_independent_sets(graph, right, cover.len());
}
