//! A shortest path, one vertex at a time.

use tersegraph_graph::Vertex;
use tersegraph_hops::internal::Limit;

use crate::graph::ChordalGraph;
use crate::route::Ends;

/// The vertices of a descent that share one climb by jumps: enough to make its cost small.
const STRETCH: u32 = 256;

/// The vertices after the source on a [route](crate::route).
///
/// Steps only lead up, so the way down to the target is found backwards, a stretch at a time: jump
/// from the target to the stretch's lower end, and walk up from there.
pub(crate) struct Path<'a> {
    graph: &'a ChordalGraph,
    ends: Ends,
    /// The vertex that the path has climbed to, until it turns.
    ascent: Option<Vertex>,
    /// The vertices that come next, last first.
    pending: Vec<Vertex>,
    /// How many vertices follow those, once the path has turned.
    remaining: u32,
}

impl<'a> Path<'a> {
    pub fn new(graph: &'a ChordalGraph, ends: Ends) -> Self {
        Self { graph, ascent: Some(ends.source.vertex), ends, pending: Vec::new(), remaining: 0 }
    }

    /// The step from `at`, if the tops of both are below the fork.
    fn step_below_fork(&self, at: Vertex) -> Option<Vertex> {
        let least = self.ends.below_fork;
        (at >= least).then(|| self.graph.step(at)).filter(|next| (least..at).contains(next))
    }

    /// Plans the rest of the path, which is a route from `at`, where the ascent ended.
    fn turn(&mut self, at: Vertex) {
        if at != self.ends.source.vertex {
            self.ends.source = self.graph.end(at);
        }
        let route = self.graph.route(&self.ends);
        self.pending.extend(route.turn.into_iter().flatten().rev());
        self.remaining = route.descent.min(self.graph.firsts.len() as u32) + 1;
    }

    fn find_stretch(&mut self) {
        // Without jumps each stretch would walk from the target again, so there is only one.
        let most = if self.graph.index.is_some() { STRETCH } else { u32::MAX };
        let len = self.remaining.min(most);
        self.remaining -= len;
        let mut at = self.ends.target.vertex;
        if self.remaining > 0 {
            let limit = Limit { least: self.ends.below_fork, steps: self.remaining };
            at = self.graph.climb(at, limit).last;
        }
        self.pending.push(at);
        for _ in 1..len {
            at = self.graph.step(at);
            self.pending.push(at);
        }
    }
}

impl Iterator for Path<'_> {
    type Item = Vertex;

    fn next(&mut self) -> Option<Vertex> {
        if let Some(at) = self.ascent {
            self.ascent = self.step_below_fork(at);
            if self.ascent.is_some() {
                return self.ascent;
            }
            self.turn(at);
        }
        if self.pending.is_empty() && self.remaining > 0 {
            self.find_stretch();
        }
        self.pending.pop()
    }
}
