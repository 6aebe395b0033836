//! The maximal cliques.

use tersegraph_graph::Vertex;

use super::Line;

/// The intervals over each start that is the reach of one of them, from left to right. Each clique
/// costs its size.
pub fn maximal_cliques(line: &impl Line) -> impl Iterator<Item = Vec<Vertex>> + '_ {
    // The intervals over the current start, each with its reach.
    let mut open: Vec<(Vertex, usize)> = Vec::new();
    let mut least_reach = usize::MAX;
    line.reaches().enumerate().filter_map(move |(v, reach)| {
        open.push((v as Vertex, reach));
        least_reach = least_reach.min(reach);
        (least_reach == v).then(|| {
            let clique = open.iter().map(|&(u, _)| u).collect();
            open.retain(|&(_, reach)| reach > v);
            least_reach = open.iter().map(|&(_, reach)| reach).min().unwrap_or(usize::MAX);
            clique
        })
    })
}
