//! The least covers of an explicit graph, by search; for two dozen vertices at most.

use tersegraph_graph::Vertex;

use crate::Explicit;

/// The size of a least dominating set.
pub fn dominators(graph: &Explicit) -> usize {
    /// Some neighbour of the vertex with the fewest must be taken, or that vertex itself.
    fn suffice(count: usize, unmet: &[Vertex], graph: &Explicit) -> bool {
        let Some(&v) = unmet.iter().min_by_key(|&&v| graph.neighbors(v).len()) else { return true };
        let works = |&taken: &Vertex| {
            let missed = unmet.iter().copied().filter(|&u| u != taken && !graph.adjacent(u, taken));
            suffice(count - 1, &Vec::from_iter(missed), graph)
        };
        count > 0 && graph.neighbors(v).iter().chain([&v]).any(works)
    }
    let all = Vec::from_iter(graph.vertices());
    (0..=all.len()).find(|&count| suffice(count, &all, graph)).expect("all vertices dominate")
}

/// The size of a least colouring.
pub fn colors(graph: &Explicit) -> usize {
    cliques(&Explicit::new(graph.vertex_count(), |u, v| {
        u != v && !graph.adjacent(u as Vertex, v as Vertex)
    }))
}

/// The size of a least cover by cliques.
pub fn cliques(graph: &Explicit) -> usize {
    /// Each vertex joins a clique that it fits, or the first empty one.
    fn suffice(cliques: &mut [Vec<Vertex>], v: Vertex, graph: &Explicit) -> bool {
        let open = cliques.iter().position(Vec::is_empty).map_or(cliques.len(), |empty| empty + 1);
        let works = |at: usize| {
            let fits = cliques[at].iter().all(|&u| graph.adjacent(u, v));
            cliques[at].push(v);
            let works = fits && suffice(cliques, v + 1, graph);
            cliques[at].pop();
            works
        };
        v == graph.vertices().end || (0..open).any(works)
    }
    let mut counts = graph.independence_number()..=graph.vertex_count();
    counts.find(|&count| suffice(&mut vec![vec![]; count], 0, graph)).expect("each is a clique")
}
