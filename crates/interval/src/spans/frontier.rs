//! The frontier. It is stored for large components, and read off the reaches in small ones, which
//! in a sparse graph saves over two bits a vertex.

use tersegraph_hops::{MonotoneMap, SMALL_TREE};

use super::Spans;

impl Spans {
    /// The vertices up to `v` that reach it, if its component is small.
    fn holders(&self, v: usize) -> impl Iterator<Item = usize> {
        let earlier = self.reaches.covering((v + 1).saturating_sub(SMALL_TREE)..v, v);
        earlier.map(|u| u as usize).chain([v])
    }

    #[inline(never)]
    fn forward_in_small_component(&self, x: usize) -> usize {
        self.holders(x).fold(x, |farthest, u| farthest.max(self.reaches.get(u)))
    }

    #[inline(never)]
    fn backward_in_small_component(&self, target: usize) -> usize {
        self.holders(target).next().unwrap_or(target)
    }
}

impl MonotoneMap for Spans {
    #[inline]
    fn forward(&self, x: usize) -> usize {
        self.frontier.kept_forward(x).unwrap_or_else(|| self.forward_in_small_component(x))
    }

    #[inline]
    fn backward(&self, target: usize) -> usize {
        let kept = self.frontier.kept_backward(target);
        kept.unwrap_or_else(|| self.backward_in_small_component(target))
    }
}
