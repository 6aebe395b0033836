//! Breadth-first search for families that can hand out unvisited neighbours.

use crate::Vertex;

/// One vertex of a breadth-first search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    vertex: Vertex,
    /// A root is its own parent.
    parent: Vertex,
    depth: u32,
}

impl Visit {
    /// The visit of `vertex`, reached from `parent` at `depth`.
    pub fn new(vertex: Vertex, parent: Option<Vertex>, depth: u32) -> Self {
        Self { vertex, parent: parent.unwrap_or(vertex), depth }
    }

    /// The vertex visited.
    pub fn vertex(self) -> Vertex {
        self.vertex
    }

    /// The vertex that it was reached from, unless it is a root.
    pub fn parent(self) -> Option<Vertex> {
        (self.parent != self.vertex).then_some(self.parent)
    }

    /// Its distance from the root.
    pub fn depth(self) -> u32 {
        self.depth
    }
}

/// The queue search of [`Graph::bfs`](crate::Graph::bfs). `take_new(v, out)` appends the
/// neighbours of `v` that it has not handed out before; the root may be among them once.
pub fn search(
    root: Vertex,
    priority: impl Fn(Vertex) -> u32,
    mut take_new: impl FnMut(Vertex, &mut Vec<Vertex>),
) -> Vec<Visit> {
    let mut queue = vec![Visit::new(root, None, 0)];
    let mut found = Vec::new();
    let mut head = 0;
    while let Some(&Visit { vertex, depth, .. }) = queue.get(head) {
        take_new(vertex, &mut found);
        found.sort_unstable_by_key(|&v| (priority(v), v));
        queue.extend(
            found.drain(..).filter(|&v| v != root).map(|v| Visit::new(v, Some(vertex), depth + 1)),
        );
        head += 1;
    }
    queue
}
