//! Breadth-first search for families that can list just the unvisited neighbours of a vertex.

use crate::{Vertex, Visit};

/// Implements [`Graph::bfs`](crate::Graph::bfs). `take_new(v, out)` must append the neighbours of
/// `v` that no earlier call has appended. It need not leave out the root.
pub fn search(
    root: Vertex,
    priority: impl Fn(Vertex) -> u32,
    mut take_new: impl FnMut(Vertex, &mut Vec<Vertex>),
) -> Vec<Visit> {
    let mut queue = vec![Visit::new(root, None, 0)];
    let mut found = Vec::new();
    let mut head = 0;
    while let Some(&visit) = queue.get(head) {
        let (vertex, depth) = (visit.vertex(), visit.depth());
        take_new(vertex, &mut found);
        found.sort_unstable_by_key(|&v| (priority(v), v));
        queue.extend(
            found.drain(..).filter(|&v| v != root).map(|v| Visit::new(v, Some(vertex), depth + 1)),
        );
        head += 1;
    }
    queue
}
