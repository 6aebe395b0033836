//! One rail of a diagram, scanned a vector of positions at a time.

use std::ops::Range;

use tersegraph_bits::internal::{GROUP, Kernel, span_mask};
use tersegraph_graph::Vertex;

/// The upper or the lower rail, with the part of it that a search has passed.
pub(super) struct Rail<'a, const IS_UPPER: bool> {
    /// For the vertex at each position, its position on the other rail.
    other_ends: &'a [u32],
    /// Positions that hold no unseen vertex, among them all those of the expanded vertices.
    pub span: Range<u32>,
}

impl<'a, const IS_UPPER: bool> Rail<'a, IS_UPPER> {
    /// The rail whose span is the root's position alone.
    #[inline(always)]
    pub fn new(other_ends: &'a [u32], root: u32) -> Self {
        Self { other_ends, span: root..root + 1 }
    }

    /// Stretches the span to `position`, which lies outside it, and appends the unseen vertices
    /// passed: those whose other ends lie on the same side of `other_span`.
    ///
    /// The span then runs on over up to [`GROUP`] seen vertices. That costs one vector comparison,
    /// and saves later stretches that would find nothing.
    #[inline(always)]
    pub fn stretch(
        &mut self,
        kernel: impl Kernel,
        position: u32,
        other_span: &Range<u32>,
        out: &mut Vec<Vertex>,
    ) {
        if position < self.span.start {
            let unseen = 0..other_span.start;
            self.scan(kernel, position..self.span.start, unseen.clone(), out);
            self.span.start = position;
            if let Some(ends) = self.other_ends[..position as usize].last_chunk() {
                self.span.start -= kernel.within(ends, unseen).leading_zeros();
            }
        } else {
            let unseen = other_span.end..u32::MAX;
            self.scan(kernel, self.span.end..position, unseen.clone(), out);
            self.span.end = position + 1;
            if let Some(ends) = self.other_ends[position as usize + 1..].first_chunk() {
                self.span.end += kernel.within(ends, unseen).trailing_zeros();
            }
        }
    }

    /// Appends the vertices at `positions` whose other ends lie in `wanted`. A vertex is its upper
    /// position, so the upper rail yields positions and the lower one other ends.
    #[inline(always)]
    pub fn scan(
        &self,
        kernel: impl Kernel,
        mut positions: Range<u32>,
        wanted: Range<u32>,
        out: &mut Vec<Vertex>,
    ) {
        while let Some(ends) = self.other_ends[positions.start as usize..].first_chunk() {
            let in_range = span_mask(0, 0..positions.len()) as u32;
            let found = kernel.within(ends, wanted.clone()) & in_range;
            if IS_UPPER {
                kernel.append_ones(found.into(), positions.start, out);
            } else {
                kernel.append_chosen(ends, found, out);
            }
            positions.start += GROUP as u32;
            if positions.is_empty() {
                return;
            }
        }
        // Less than a vector is left of the rail.
        for position in positions {
            let other_end = self.other_ends[position as usize];
            if wanted.contains(&other_end) {
                out.push(if IS_UPPER { position } else { other_end });
            }
        }
    }
}
