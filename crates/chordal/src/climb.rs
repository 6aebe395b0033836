//! Climbing the tree from vertex to vertex.
//!
//! A *step* leads from a vertex to the least one that holds its top. Of two tops above a node, the
//! higher has the lesser vertices, so no neighbour reaches higher than a step does. Steps form a
//! forest on the vertices, with parents before their children.

use tersegraph_graph::Vertex;
use tersegraph_hops::internal::{Climb, Limit};

use crate::graph::{ChordalGraph, Top};

impl ChordalGraph {
    /// The step from `v`, whose top is no root.
    #[inline]
    pub(crate) fn step(&self, v: Vertex) -> Vertex {
        self.stored_step(v).unwrap_or_else(|| self.least_holder(&self.top(v)))
    }

    /// The step from `v`, if the index holds it.
    #[inline]
    pub(crate) fn stored_step(&self, v: Vertex) -> Option<Vertex> {
        self.index.as_ref()?.step(v)
    }

    /// The least vertex that holds `top`, which is no root.
    fn least_holder(&self, top: &Top) -> Vertex {
        let by_first_leaf = self.entering_runs(top).next().map(|run| run.start);
        let candidates = by_first_leaf.into_iter().chain(self.leaves.least_owner(&top.below));
        candidates.min().expect("some subtree uses each edge of the tree")
    }

    /// Takes steps from `from`, which is within `limit`, up to that limit.
    pub(crate) fn climb(&self, from: Vertex, limit: Limit) -> Climb {
        match &self.index {
            Some(index) => index.jumps.climb(from, limit, |v| self.step(v)),
            None => Climb::walk(from, limit, |v| self.step(v)),
        }
    }
}
