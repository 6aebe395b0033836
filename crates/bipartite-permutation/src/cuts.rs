//! Whether two vertices share a component, in a sixtieth of a bit a vertex.

use tersegraph_bits::{BitVector, Bits};
use tersegraph_permutation::internal::positions::component_lasts;

use crate::sides::Sides;

/// Vertices under one mark, and so the most that a query scans at each end.
const SPAN: usize = 64;

/// Which spans hold the last vertex of a component.
#[derive(Clone, Debug)]
pub(crate) struct Cuts {
    spans: BitVector,
    pub count: usize,
}

tersegraph_bits::mappable!(Cuts { spans, count });

impl Cuts {
    pub(crate) fn new(lower: &[u32]) -> Self {
        let mut spans = Bits::zeros(lower.len().div_ceil(SPAN));
        let count = component_lasts(lower).inspect(|last| spans.set(last / SPAN)).count();
        Self { spans: spans.into(), count }
    }

    /// Whether no component ends from `u` up to just before `v`, where `u < v`.
    #[inline]
    pub(crate) fn connected(&self, sides: &Sides, u: usize, v: usize) -> bool {
        // A component ends where both rankings have had equally many peaks.
        let ends = |last: usize| sides.upper.rank1(last + 1) == sides.lower.rank1(last + 1);
        let clear = |span: usize| {
            !self.spans.get(span) || !(u.max(span * SPAN)..v.min((span + 1) * SPAN)).any(ends)
        };
        let (first, last) = (u / SPAN, v / SPAN);
        self.count == 1
            || (self.spans.rank1(last) <= self.spans.rank1(first + 1)
                && clear(first)
                && clear(last))
    }

    pub(crate) fn heap_size(&self) -> usize {
        self.spans.heap_size()
    }
}
