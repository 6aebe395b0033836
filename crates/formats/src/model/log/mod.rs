//! Spans, held as differences: three bytes a record for sorted sequencing reads.
//!
//! They lie in blocks, each of which can be read alone. A block is [packed] if its positions allow
//! it, and otherwise [loose].

mod block;
mod leb128;
mod loose;
mod outline;
mod packed;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::vec;

use tersegraph_bits::Cpu;

pub use self::block::{BLOCK, SpanBlock};
use self::outline::Outline;
use self::packed::{Packing, Survey};
use super::Span;

/// The most bytes that a block takes.
const MAX_BYTES: usize = 48 * BLOCK;

#[derive(Clone, Debug, Default)]
pub(crate) struct SpanLog {
    headers: Vec<Header>,
    bytes: Vec<u8>,
    /// Of the spans in the blocks.
    outline: Outline,
    /// The last spans, which are too few for a block.
    open: Vec<Span>,
}

#[derive(Clone, Debug)]
struct Header {
    first_byte: usize,
    /// `None` for a loose block.
    packing: Option<Packing>,
}

impl SpanLog {
    #[inline]
    pub fn len(&self) -> usize {
        self.headers.len() * BLOCK + self.open.len()
    }

    pub fn outline(&self) -> Outline {
        let mut outline = self.outline.clone();
        self.open.iter().for_each(|&span| outline.add(span));
        outline
    }

    /// The greatest size of a position, if there is any.
    pub fn largest(&self) -> Option<i128> {
        let Range { start, end } = self.outline().extent;
        (self.len() > 0).then_some(end.max(-start))
    }

    #[inline(always)]
    pub fn push(&mut self, group: u32, start: i128, end: i128) {
        self.open.push(Span { group, start, end });
        if self.open.len() == BLOCK {
            self.close_block();
        }
    }

    #[inline(never)]
    fn close_block(&mut self) {
        let (block, is_exact) = SpanBlock::of(self.open.iter().copied());
        if !(is_exact && self.pack(&block)) {
            self.begin_block(None);
            loose::write(self.open.iter().copied(), &mut self.bytes);
            self.open.iter().for_each(|&span| self.outline.add(span));
        }
        self.open.clear();
    }

    /// Adds a `block` if it is full, it is the log's turn for one and it can be packed; and otherwise
    /// none of it. That is several times faster than [`push`](Self::push).
    #[must_use]
    pub fn push_block(&mut self, block: &SpanBlock) -> bool {
        block.len == BLOCK && self.open.is_empty() && self.pack(block)
    }

    fn pack(&mut self, block: &SpanBlock) -> bool {
        Cpu::detect().widely(
            #[inline(always)]
            || {
                let Some(survey) = &Survey::of(block) else { return false };
                let Some(packing) = Packing::new(block, survey) else { return false };
                self.begin_block(Some(packing));
                packing.write(block, survey, &mut self.bytes);
                self.outline.add_block(block, survey);
                true
            },
        )
    }

    fn begin_block(&mut self, packing: Option<Packing>) {
        if self.bytes.capacity() - self.bytes.len() < MAX_BYTES {
            // Doubling would claim up to twice the address space that the log needs.
            self.bytes.reserve_exact(self.bytes.len() / 4 + MAX_BYTES);
        }
        self.headers.push(Header { first_byte: self.bytes.len(), packing });
    }

    /// Makes room for `total` spans that are a little longer than those so far, to spare it growing.
    pub fn expect(&mut self, total: usize) {
        let used = self.bytes.len();
        let bytes = (used + used / 16).saturating_mul(total) / self.len().max(1);
        self.bytes.reserve_exact((bytes + MAX_BYTES).saturating_sub(used));
        self.headers.reserve_exact((total / BLOCK).saturating_sub(self.headers.len()));
    }

    /// The spans, each changed.
    pub fn map(&self, change: impl Fn(Span) -> Span) -> Self {
        let mut log = Self::default();
        self.iter().map(change).for_each(|span| log.push(span.group, span.start, span.end));
        log
    }

    /// The spans as they are saved.
    #[cfg(feature = "serde")]
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        loose::write(self.iter(), &mut bytes);
        bytes
    }

    /// The log of these bytes, unless a span is cut short, too large or in none of the `groups`.
    #[cfg(feature = "serde")]
    pub fn from_bytes(bytes: &[u8], groups: usize) -> Option<Self> {
        let mut log = Self::default();
        loose::read_checked(bytes, groups, |span| log.push(span.group, span.start, span.end))?;
        Some(log)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Span> + Clone {
        Spans { log: self, unpacked: Vec::new().into_iter(), next_block: 0 }
    }

    /// One block, of which the open spans are the last.
    pub fn block(&self, number: usize) -> SpanBlock {
        let Some(&Header { first_byte, packing: Some(packing) }) = self.headers.get(number) else {
            return SpanBlock::of(self.spans_of(number).into_iter()).0;
        };
        let mut block = SpanBlock::EMPTY;
        Cpu::detect().widely(
            #[inline(always)]
            || packing.read(&self.bytes[first_byte..], &mut block),
        );
        block
    }

    /// The same with its whole positions.
    pub fn spans_of(&self, number: usize) -> Vec<Span> {
        match self.headers.get(number) {
            Some(Header { packing: Some(_), .. }) => self.block(number).spans().collect(),
            Some(header) => loose::read(&self.bytes[header.first_byte..], BLOCK).collect(),
            None => self.open.clone(),
        }
    }
}

#[derive(Clone)]
struct Spans<'a> {
    log: &'a SpanLog,
    /// What is left of the block before `next_block`.
    unpacked: vec::IntoIter<Span>,
    next_block: usize,
}

impl Spans<'_> {
    /// The spans from `next_block` on.
    #[inline]
    fn still_packed(&self) -> usize {
        self.log.len().saturating_sub(self.next_block * BLOCK)
    }
}

impl Iterator for Spans<'_> {
    type Item = Span;

    #[inline(always)]
    fn next(&mut self) -> Option<Span> {
        if self.unpacked.len() == 0 && self.still_packed() > 0 {
            self.unpacked = self.log.spans_of(self.next_block).into_iter();
            self.next_block += 1;
        }
        self.unpacked.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.unpacked.len() + self.still_packed();
        (left, Some(left))
    }
}

impl ExactSizeIterator for Spans<'_> {}
