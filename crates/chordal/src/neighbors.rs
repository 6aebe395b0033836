//! The neighbours of a vertex.
//!
//! Two subtrees meet iff one holds the other's top. So a neighbour of `v` either *enters* the top
//! of `v`, which is to hold that node and its parent, or *starts on* `v`, which is to have its own
//! top on the subtree of `v`. Each neighbour is in exactly one of three groups:
//!
//! | group | it | found |
//! |---|---|---|
//! | *strays* | enters the top, with its first leaf left of it | one by one, by its other leaves |
//! | *entering runs* | enters the top, with its first leaf at or below it | a run a level |
//! | *starting runs* | starts on `v` | a run for each path that `v` touches |
//!
//! A *run* is a range of vertices; [`runs`](crate::runs) says why these groups are runs. Every
//! query gives the groups in this order: the strays by their first entry at or below the top, and
//! then the runs, ascending. [`Tree`](crate::tree::Tree) defines paths and levels, and
//! [`Leaves`](crate::leaves::Leaves) entries.
//!
//! # Example
//!
//! ```text
//!   0        vertex  leaves  top      vertex  leaves  top
//!  / \       0       1, 3    0        4       1       1
//! 1   2      1       2, 3    2        5       3       3
//!    / \     2       3, 4    2        6       3       3
//!   3   4    3       4       4
//! ```
//!
//! The path 0, 2, 4 is level 0, and the nodes 1 and 3 are on level 1. The top of vertex 5 is
//! node 3. Vertices 0 and 1 enter it and have their first leaves left of it, so they are strays.
//! Vertex 2 has its first leaf there, and is the entering run of level 0. The starting run is 5..7,
//! less 5 itself. So the neighbours are 0, 1, 2 and 6.

use tersegraph_graph::Vertex;

use crate::distinct;
use crate::graph::{ChordalGraph, Top};
use crate::model::First;
use crate::runs::Run;

/// Room for the runs of a typical subtree, so that their list is allocated once.
const TYPICAL_RUNS: usize = 32;

/// A vertex, with what each query on its neighbours needs.
pub(crate) struct Neighborhood<'a> {
    graph: &'a ChordalGraph,
    vertex: Vertex,
    /// Its first leaf.
    first: First,
    /// The highest node of its subtree.
    top: Top,
}

impl<'a> Neighborhood<'a> {
    /// Panics if `vertex` is out of range.
    #[inline]
    pub(crate) fn new(graph: &'a ChordalGraph, vertex: Vertex) -> Self {
        let first = graph.first(vertex);
        Self { graph, vertex, first, top: graph.top_of(first) }
    }

    /// Appends the strays to `strays`, and returns the runs.
    pub(crate) fn list(&self, strays: &mut Vec<Vertex>) -> Vec<Run> {
        let mut runs = self.graph.list_entering(&self.top, strays);
        self.graph.append_starting_runs(self.vertex, self.first, &mut runs);
        runs
    }

    /// The number of neighbours. A subtree with leaves at or below the top has one fork fewer there. So
    /// those leaves less those forks count such subtrees, and leaving out the first leaves leaves the strays.
    pub(crate) fn len(&self) -> usize {
        let Self { graph, vertex, first, top } = self;
        let forks_before = |node: u32| graph.forks.get(node as usize) as usize;
        let forks = forks_before(top.below.end) - forks_before(top.below.start);
        let mut count = graph.leaves.entries(&top.below).len() - forks;
        count += graph.entering_runs(top).map(|run| run.len()).sum::<usize>();
        graph.for_each_starting_run(*first, graph.leaves.of(*vertex), |run| count += run.len());
        count - 1
    }

    /// The neighbour that follows the neighbour `after`, or the first one.
    pub(crate) fn next(&self, after: Option<Vertex>) -> Option<Vertex> {
        let Self { graph, top, .. } = self;
        let bound = graph.vertices_above_or_left_of(top);
        // This is asked only of neighbours, and of vertices with a leaf at or below the top.
        let is_stray = |u: Vertex| u < bound && graph.first(u).node < top.below.start;
        match after {
            Some(u) if !is_stray(u) => self.first_in_runs_from(u + 1),
            _ => {
                let stray = graph.leaves.next_entering(&top.below, after, is_stray);
                stray.or_else(|| self.first_in_runs_from(0))
            }
        }
    }

    /// The least vertex from `from` on that is in one of the runs.
    fn first_in_runs_from(&self, from: Vertex) -> Option<Vertex> {
        let first_in = |run: Run| (run.start.max(from)..run.end).next();
        self.graph.entering_runs(&self.top).find_map(first_in).or_else(|| {
            let mut runs = Vec::new();
            self.graph.append_starting_runs(self.vertex, self.first, &mut runs);
            runs.into_iter().find_map(first_in)
        })
    }
}

impl ChordalGraph {
    /// Whether `u` holds the top of a later vertex: it does iff it has a leaf at or below it.
    #[inline]
    pub(crate) fn holds_top(&self, u: Vertex, top: &Top) -> bool {
        let first = self.first(u);
        if first.node >= top.below.start {
            return first.node < top.below.end;
        }
        // Only a descendant of the top of `u` can be held, which spares most pairs the leaves.
        let descends = top.below.start < self.tree.end(first.node, first.level);
        descends && self.leaves.has_any(u, &top.below)
    }

    /// The vertices that enter `top`, in no order.
    pub(crate) fn entering(&self, top: &Top) -> Vec<Vertex> {
        let mut vertices = Vec::new();
        let runs = self.list_entering(top, &mut vertices);
        vertices.extend(runs.into_iter().flatten());
        vertices
    }

    /// Appends the strays of `top` to `strays`, and returns its entering runs.
    fn list_entering(&self, top: &Top, strays: &mut Vec<Vertex>) -> Vec<Run> {
        let mut runs = Vec::with_capacity(TYPICAL_RUNS);
        runs.extend(self.entering_runs(top));
        let start = strays.len();
        self.leaves.append_entering(&top.below, self.vertices_above_or_left_of(top), strays);
        // A subtree with several leaves below the top may have come more than once, or be in a run
        // too. That takes three leaves: a path's ends are never both below a node that it enters.
        if self.given.largest > 2 {
            let kept = distinct::keep_new(&mut strays[start..], &runs);
            strays.truncate(start + kept);
        }
        runs
    }

    /// The number of vertices whose top is on a level above that of `top`, or on its level with a
    /// first leaf left of it. They come first, and those with a leaf at or below `top` enter it.
    #[inline]
    fn vertices_above_or_left_of(&self, top: &Top) -> Vertex {
        self.vertices_before(top.level, top.below.start)
    }
}

#[cfg(test)]
mod tests {
    use tersegraph_graph::Options;

    use super::*;
    use crate::graph::LeafCounts;
    use crate::model::Model;
    use crate::tree::Tree;

    #[test]
    fn the_worked_example() {
        // Assembled from its parts, since a constructor may make either of nodes 3 and 4 the last.
        let tree = Tree::from_codes(&[0, 2, 1, 2, 1]);
        let firsts = [(0, 1), (0, 2), (0, 3), (0, 4), (1, 1), (1, 3), (1, 3)];
        let model = Model {
            firsts: firsts.map(|(level, node)| First { level, node }).into(),
            starts: vec![0, 1, 2, 3, 3, 3, 3, 3],
            others: vec![3, 3, 4],
        };
        let loads = model.loads(&tree);
        let counts = LeafCounts { largest: 2, total: 10 };
        let graph = ChordalGraph::assemble(tree, &model, loads, counts, Options::new());

        let mut strays = Vec::new();
        let runs = Neighborhood::new(&graph, 5).list(&mut strays);
        assert_eq!(strays, [0, 1]);
        assert_eq!(runs, [2..3, 5..5, 6..7]);
    }
}
