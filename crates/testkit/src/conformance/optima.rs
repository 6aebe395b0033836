//! The methods of [`IndependentSets`], [`Perfect`], [`CliqueOptima`] and [`Dominating`].

use std::collections::BTreeSet;
use std::fmt::Debug;

use tersegraph_graph::{CliqueOptima, Dominating, IndependentSets, Perfect, Vertex};

use super::{check_graph, checked_classes};
use crate::{Explicit, fewest, heaviest};

/// Up to this many vertices, an optimum that has no dual is checked by a search.
const SEARCHED: usize = 18;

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

/// Checks that no edge lies within a class, and that each component leaves out no class below its greatest.
pub fn check_lowest(classes: &[Option<u32>], right: &Explicit) {
    assert_eq!(classes.len(), right.vertex_count());
    let class = |v: Vertex| classes[v as usize];
    let mut is_seen = vec![false; classes.len()];
    for root in right.vertices() {
        let is_alone = right.neighbors(root).iter().all(|&u| class(u) != class(root));
        assert!(is_alone || class(root).is_none(), "{classes:?} at {root} in {right:?}");
        let (mut stack, mut used) = (vec![root], BTreeSet::new());
        while let Some(v) = stack.pop() {
            if !std::mem::replace(&mut is_seen[v as usize], true) {
                used.extend(class(v));
                stack.extend(right.neighbors(v));
            }
        }
        assert!(used.iter().copied().eq(0..used.len() as u32), "{classes:?} on {right:?}");
    }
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
    check_optima(graph, right);
}

/// Checks the four optima of [`Perfect`] alone.
pub fn check_optima(graph: &impl Perfect, right: &Explicit) {
    let clique = graph.maximum_clique();
    assert_clique(&clique, right);
    let colors = checked_classes(&graph.minimum_coloring(), right);
    colors.iter().for_each(|color| assert_independent(color, right));
    assert_eq!(clique.len(), colors.len(), "clique and colours of {right:?}");
    check_lowest(
        &Vec::from_iter(graph.minimum_coloring().as_slice().iter().copied().map(Some)),
        right,
    );

    let cover = checked_classes(&graph.minimum_clique_cover(), right);
    cover.iter().for_each(|clique| assert_clique(clique, right));
    check_independent_sets(graph, right, cover.len());
}

/// Checks [`CliqueOptima`], given the size of a largest clique. The cover must be one, and on few
/// vertices a least one.
pub fn check_clique_optima(graph: &impl CliqueOptima, right: &Explicit, largest: usize) {
    let clique = graph.maximum_clique();
    assert_clique(&clique, right);
    assert_eq!(clique.len(), largest, "clique of {right:?}");
    let cover = checked_classes(&graph.minimum_clique_cover(), right);
    cover.iter().for_each(|clique| assert_clique(clique, right));
    if right.vertex_count() <= SEARCHED {
        let ones = vec![1; right.vertex_count()];
        assert_eq!(largest as u128, heaviest::by_search(right, &ones).clique, "{right:?}");
        assert_eq!(cover.len(), fewest::cliques(right), "clique cover of {right:?}");
    }
}

/// Checks [`Dominating`]. The set must dominate, and on few vertices be a least one.
pub fn check_dominating(graph: &impl Dominating, right: &Explicit) {
    let set = graph.minimum_dominating_set();
    assert!(set.is_sorted_by(|u, v| u < v), "{set:?} do not rise");
    for v in right.vertices() {
        let is_met = right.neighbors(v).iter().chain([&v]).any(|u| set.binary_search(u).is_ok());
        assert!(is_met, "{set:?} miss {v} in {right:?}");
    }
    if right.vertex_count() <= SEARCHED {
        assert_eq!(set.len(), fewest::dominators(right), "dominating set of {right:?}");
    }
}
