//! The frontier. It is stored for large components, and read off the reaches in small ones, which
//! in a sparse graph saves over two bits a vertex.

use std::cmp::Reverse;

use tersegraph_bits::internal::BLOCK;
use tersegraph_hops::MonotoneMap;
use tersegraph_hops::internal::{SMALL_TREE, StaircaseExt};

use super::Spans;

impl Spans {
    /// The first vertex whose reach is the frontier at `x`.
    #[inline]
    pub(super) fn leader(&self, x: usize) -> usize {
        let reach = self.frontier.kept_forward(x);
        let kept = reach.and_then(|reach| self.frontier.kept_backward(reach));
        kept.unwrap_or_else(|| self.leader_in_small_component(x))
    }

    /// The vertices up to `v` that reach it, ascending, if its component is small.
    #[inline]
    fn holders(&self, v: usize) -> impl Iterator<Item = usize> {
        let back = if self.begins_in_block(v) { v % BLOCK } else { v.min(SMALL_TREE - 1) };
        self.reaches.covering(v - back..v, v).map(|u| u as usize).chain([v])
    }

    #[inline(never)]
    fn leader_in_small_component(&self, x: usize) -> usize {
        self.holders(x).min_by_key(|&u| Reverse(self.reaches.get(u))).unwrap_or(x)
    }

    #[inline(never)]
    fn backward_in_small_component(&self, target: usize) -> usize {
        self.holders(target).next().unwrap_or(target)
    }
}

impl MonotoneMap for Spans {
    #[inline]
    fn forward(&self, x: usize) -> usize {
        let kept = self.frontier.kept_forward(x);
        kept.unwrap_or_else(|| self.reaches.get(self.leader_in_small_component(x)))
    }

    #[inline]
    fn backward(&self, target: usize) -> usize {
        let kept = self.frontier.kept_backward(target);
        kept.unwrap_or_else(|| self.backward_in_small_component(target))
    }
}
