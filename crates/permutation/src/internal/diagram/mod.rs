//! Breadth-first search of a permutation graph in O(n), whatever the number of edges.
//!
//! A diagram draws each vertex as a segment between two *rails*, from its upper position to its
//! lower one; neighbours cross. `search` holds the method, `rail` its scans, and `siblings` the
//! sorting by priority.
//!
//! After Crespelle and Gambette, "Efficient Neighbourhood Encoding for Interval Graphs and
//! Permutation Graphs and O(n) Breadth-First Search".

mod rail;
mod search;
mod siblings;

use std::ops::Range;

use tersegraph_bits::internal::Cpu;
use tersegraph_graph::internal::sequence;
use tersegraph_graph::{Vertex, Visit};

use self::search::{Search, Tree};
use self::siblings::{Siblings, key};
use crate::internal::positions::component_lasts;

/// A permutation and its inverse, as plain arrays.
#[derive(Debug)]
pub struct Diagram {
    /// The lower position of each vertex.
    lower: Vec<u32>,
    /// The vertex at each lower position.
    upper: Vec<u32>,
}

impl Diagram {
    /// The diagram in which vertex `v` has lower position `lower[v]`.
    pub fn new(lower: Vec<u32>) -> Self {
        Self { upper: sequence::invert(&lower), lower }
    }

    /// The search of [`Graph::bfs`](tersegraph_graph::Graph::bfs), from a `root` that is in range.
    pub fn tree(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let component = self.components().find(|component| root < component.end);
        let component = component.expect("the root is in range");
        self.search(&[Tree { root, component }], priority)
    }

    /// The search of every component from its first vertex by `priority`, in the order of those.
    pub(crate) fn forest(&self, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let mut roots = Siblings::default();
        let mut component_of_root = vec![0; self.lower.len()];
        let components: Vec<_> = self.components().collect();
        for (component, number) in components.iter().zip(0_u32..) {
            // The low half of a key is its vertex.
            let least = component.clone().fold(u64::MAX, |least, v| least.min(key(v, &priority)));
            let root = least as Vertex;
            roots.vertices.push(root);
            component_of_root[root as usize] = number;
        }
        // The roots are sorted as the children of a parent that is never used.
        let mut sorted = Vec::new();
        roots.close(0);
        roots.drain_sorted(&priority, |root, _| root, &mut sorted);
        let tree = |root: Vertex| {
            let number = component_of_root[root as usize];
            Tree { root, component: components[number as usize].clone() }
        };
        self.search(&Vec::from_iter(sorted.into_iter().map(tree)), priority)
    }

    pub(crate) fn distances(&self, root: Vertex) -> Vec<Option<u32>> {
        let mut distances = vec![None; self.lower.len()];
        for visit in self.tree(root, |v| v) {
            distances[visit.vertex() as usize] = Some(visit.depth());
        }
        distances
    }

    /// The components, each a range of vertices and of lower positions.
    fn components(&self) -> impl Iterator<Item = Range<Vertex>> {
        let mut first = 0;
        let ends = component_lasts(&self.lower).map(|last| last as Vertex + 1);
        ends.map(move |end| std::mem::replace(&mut first, end)..end)
    }

    fn search(&self, trees: &[Tree], priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        Cpu::detect().run(Search { lower: &self.lower, upper: &self.upper, trees, priority })
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        let visits = super::Diagram::new(vec![1, 3, 0, 4, 2]).tree(0, |v| v);
        let found = visits.iter().map(|visit| (visit.vertex(), visit.parent()));
        assert!(found.eq([(0, None), (2, Some(0)), (1, Some(2)), (4, Some(1)), (3, Some(4))]));
    }
}
