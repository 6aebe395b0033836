//! What a breadth-first search returns.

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
