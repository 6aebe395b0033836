//! Consecutive spans as columns of machine words, on which loops use vector registers.

use super::Span;

/// The spans of a full block.
pub const BLOCK: usize = 128;

/// Up to [`BLOCK`] spans, with the low 64 bits of each position.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "they are the fields of `Span`")]
pub struct SpanBlock {
    pub groups: [u32; BLOCK],
    pub starts: [i64; BLOCK],
    pub ends: [i64; BLOCK],
    /// The number of spans. What follows them is zero.
    pub len: usize,
}

impl SpanBlock {
    pub(super) const EMPTY: Self =
        Self { groups: [0; BLOCK], starts: [0; BLOCK], ends: [0; BLOCK], len: 0 };

    /// The block of `spans`, and whether it holds them exactly.
    #[inline]
    pub(super) fn of(spans: impl Iterator<Item = Span>) -> (Self, bool) {
        let mut block = Self::EMPTY;
        let mut is_exact = true;
        for (at, span) in (0..BLOCK).zip(spans) {
            block.groups[at] = span.group;
            block.starts[at] = span.start as i64;
            block.ends[at] = span.end as i64;
            block.len = at + 1;
            is_exact &= block.span(at) == span;
        }
        (block, is_exact)
    }

    #[inline(always)]
    pub(super) fn span(&self, at: usize) -> Span {
        Span { group: self.groups[at], start: self.starts[at].into(), end: self.ends[at].into() }
    }

    pub(super) fn spans(&self) -> impl Iterator<Item = Span> {
        (0..self.len).map(|at| self.span(at))
    }
}
