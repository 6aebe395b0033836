//! Consecutive spans as columns of machine words, on which loops use vector registers.

use super::Span;

/// The spans of a full bundle.
pub const BUNDLE: usize = 128;

/// Up to [`BUNDLE`] spans, with the low 64 bits of each position.
#[derive(Clone, Debug)]

pub struct Bundle {
    /// The group of each.
    pub groups: [u32; BUNDLE],
    /// Their starts.
    pub starts: [i64; BUNDLE],
    /// Their ends.
    pub ends: [i64; BUNDLE],
    /// The number of spans. What follows them is zero.
    pub len: usize,
}

impl Bundle {
    pub(super) const EMPTY: Self =
        Self { groups: [0; BUNDLE], starts: [0; BUNDLE], ends: [0; BUNDLE], len: 0 };

    /// The bundle of `spans`, and whether it holds them exactly.
    #[inline]
    pub(super) fn of(spans: impl Iterator<Item = Span>) -> (Self, bool) {
        let mut bundle = Self::EMPTY;
        let mut is_exact = true;
        for (at, span) in (0..BUNDLE).zip(spans) {
            bundle.groups[at] = span.group;
            bundle.starts[at] = span.start as i64;
            bundle.ends[at] = span.end as i64;
            bundle.len = at + 1;
            is_exact &= bundle.span(at) == span;
        }
        (bundle, is_exact)
    }

    #[inline(always)]
    pub(super) fn span(&self, at: usize) -> Span {
        Span { group: self.groups[at], start: self.starts[at].into(), end: self.ends[at].into() }
    }

    pub(super) fn spans(&self) -> impl Iterator<Item = Span> {
        (0..self.len).map(|at| self.span(at))
    }
}
