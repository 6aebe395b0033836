//! Sets of vertices that are ranges of numbers.
//!
//! Vertices are sorted by the level of their top, and then by their first leaf. So those with a top
//! on one level and a first leaf in one range of nodes are a *run*, which two ranks find.
//!
//! Invariant: a subtree's first leaf is its top, or lies under a light child of its top. For a top
//! that is no leaf has two children in the subtree, and the heavy one comes last. So the vertices
//! whose tops lie along one stretch of a path are a run too.

use std::ops::Range;

use tersegraph_graph::Vertex;

use crate::graph::{ChordalGraph, Top};
use crate::model::First;

/// A range of vertices.
pub(crate) type Run = Range<Vertex>;

impl ChordalGraph {
    /// The number of vertices that sort before one with a top at `level` and the first leaf `node`.
    #[inline]
    pub(crate) fn vertices_before(&self, level: u32, node: u32) -> Vertex {
        self.firsts.rank(First { level, node }.key(&self.tree)).min(self.firsts.len() as Vertex)
    }

    /// The vertices whose first leaf is among `nodes` and whose top is at `level`.
    #[inline]
    pub(crate) fn with_first_leaf(&self, level: u32, nodes: &Range<u32>) -> Run {
        self.vertices_before(level, nodes.start)..self.vertices_before(level, nodes.end)
    }

    /// The runs of vertices that enter `top` with their first leaf, ascending. By the invariant,
    /// none has its own top on the same path.
    pub(crate) fn entering_runs<'a>(&'a self, top: &'a Top) -> impl Iterator<Item = Run> + 'a {
        (0..top.level)
            .map(|level| self.with_first_leaf(level, &top.below))
            .filter(|run| !run.is_empty())
    }

    /// Calls `visit` with disjoint runs, in no order: the vertices whose top is on the subtree with
    /// these leaves. Every node is a top, so no run is empty.
    pub(crate) fn for_each_starting_run(
        &self,
        first: First,
        mut others: impl Iterator<Item = u32>,
        mut visit: impl FnMut(Run),
    ) {
        let mut next = Some(first.node);
        while let Some(leaf) = next {
            next = others.next();
            for level in (first.level..=self.tree.level(leaf)).rev() {
                // A path that leads on to the next leaf is left for that one, which goes at least
                // as deep along it. The same then holds for the paths above.
                if next.is_some_and(|next| next < self.tree.end(leaf, level)) {
                    break;
                }
                visit(self.starting_on_path(first, leaf, level));
            }
        }
    }

    /// The vertices whose top is on the path at `level` above `leaf`, from where the subtree with
    /// that `first` leaf comes onto it, down to where the way to `leaf` turns off.
    #[inline]
    fn starting_on_path(&self, first: First, leaf: u32, level: u32) -> Run {
        let tree = &self.tree;
        let highest = if level == first.level { first.top(tree) } else { tree.head(leaf, level) };
        self.with_first_leaf(level, &(highest..tree.light_end(leaf, level)))
    }

    /// Appends, ascending, the runs of the other vertices whose top is on the subtree of `v`.
    pub(crate) fn append_starting_runs(&self, v: Vertex, first: First, runs: &mut Vec<Run>) {
        let start = runs.len();
        self.for_each_starting_run(first, self.leaves.of(v), |run| runs.push(run));
        runs[start..].sort_unstable_by_key(|run| run.start);
        // The first run is on the path of the top, so it holds `v` itself.
        let after_v = v + 1..runs[start].end;
        runs[start].end = v;
        runs.insert(start + 1, after_v);
    }
}
