//! Permutation models.
//!
//! Transitive orientations of the edges and of the non-edges together order all the vertices.
//! Reversing the first gives a second order, and the two disagree exactly on the edges.

use crate::NONE;
use crate::adjacency::Adjacency;
use crate::orient::{Pairs, transitive_order};

/// The upper and lower position of each vertex.
pub(crate) fn rankings(graph: &Adjacency) -> Option<Vec<(u32, u32)>> {
    let model = positions(graph, &transitive_order(graph, Pairs::Edges));
    let crosses = |u: u32, v: u32| {
        let (a, b) = (model[u as usize], model[v as usize]);
        (a.0 < b.0) != (a.1 < b.1)
    };
    let keeps_edges = graph.vertices().all(|v| graph.neighbors(v).iter().all(|&u| crosses(u, v)));
    (keeps_edges && has_crossings(&model, graph.edge_count())).then_some(model)
}

/// The rankings in which each edge starts on the upper line at its end with the less `by_edges`.
/// They mean nothing unless those directions are transitive, so the caller must check them.
pub(crate) fn positions(graph: &Adjacency, by_edges: &[u32]) -> Vec<(u32, u32)> {
    let by_non_edges = transitive_order(graph, Pairs::NonEdges);
    let rank = |v: u32| {
        let left = by_non_edges[v as usize] - graph.earlier(v, &by_non_edges).count() as u32;
        let sources = graph.earlier(v, by_edges).count() as u32;
        (left + sources, left + graph.degree(v) - sources)
    };
    graph.vertices().map(rank).collect()
}

/// Whether both rankings are permutations and disagree on exactly `expected` pairs.
fn has_crossings(model: &[(u32, u32)], expected: usize) -> bool {
    let mut row = vec![NONE; model.len()];
    for &(upper, lower) in model {
        row[upper as usize] = lower;
    }
    // Insertion sort makes one move for each crossing, so it can stop after O(n + m).
    let mut crossings = 0;
    for i in 0..row.len() {
        let lower = row[i];
        let mut j = i;
        while j > 0 && row[j - 1] > lower {
            row[j] = row[j - 1];
            j -= 1;
        }
        row[j] = lower;
        crossings += i - j;
        if crossings > expected {
            return false;
        }
    }
    crossings == expected && row.into_iter().eq(0..model.len() as u32)
}
