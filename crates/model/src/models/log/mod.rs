//! Spans, held as differences: three bytes a record for sorted sequencing reads.
//!
//! They lie in bundles, each of which can be read alone. A bundle is `packed` if its positions allow
//! it, and otherwise `loose`. The bundles of a saved model stay in the bytes that they were read from.

mod bundle;
mod leb128;
mod loose;
mod outline;
mod packed;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::vec;

use tersegraph_bits::internal::{Buffer, Cpu};

pub use self::bundle::{BUNDLE, Bundle};
use self::loose::Origin;
use self::outline::Outline;
use self::packed::{Packing, Survey};
use super::{Intervals, Span};

/// The most bytes that a bundle takes.
const MAX_BYTES: usize = 48 * BUNDLE;

/// The spans of a model, in the order of its records.
#[derive(Clone, Debug, Default)]
pub struct SpanLog {
    headers: Vec<Header>,
    bytes: Vec<u8>,
    /// In place of `bytes`, all the spans as a file has them.
    saved: Option<Buffer<u8>>,
    /// It covers the full bundles, but not `pending`.
    outline: Outline,
    /// The last spans, which are too few for a bundle.
    pending: Vec<Span>,
}

#[derive(Clone, Debug)]
struct Header {
    first_byte: usize,
    form: Form,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Packed(Packing),
    /// Its first span moves from this one.
    Loose(Origin),
}

impl SpanLog {
    /// The spans of `intervals`.
    pub fn of(intervals: &Intervals) -> &Self {
        &intervals.log
    }

    /// The numbers of the bundles.
    pub fn bundles(&self) -> Range<usize> {
        0..self.len().div_ceil(BUNDLE)
    }

    /// From the least start to the greatest end, in any group.
    pub fn extent(&self) -> Range<i128> {
        self.outline().extent
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.headers.len() * BUNDLE + self.pending.len()
    }

    pub(crate) fn outline(&self) -> Outline {
        let mut outline = self.outline.clone();
        self.pending.iter().for_each(|&span| outline.add(span));
        outline
    }

    /// The greatest absolute value of a position, unless the log is empty.
    pub(crate) fn largest(&self) -> Option<i128> {
        let Range { start, end } = self.outline().extent;
        (self.len() > 0).then_some(end.max(-start))
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, group: u32, start: i128, end: i128) {
        self.pending.push(Span { group, start, end });
        if self.pending.len() == BUNDLE {
            self.close_bundle();
        }
    }

    #[inline(never)]
    fn close_bundle(&mut self) {
        let (bundle, is_exact) = Bundle::of(self.pending.iter().copied());
        if !(is_exact && self.pack(&bundle)) {
            self.begin_bundle(Form::Loose(Origin::default()));
            loose::write(&mut Origin::default(), &self.pending, &mut self.bytes);
            self.pending.iter().for_each(|&span| self.outline.add(span));
        }
        self.pending.clear();
    }

    /// Adds a whole bundle at once, which is several times faster than [`push`](Self::push). It adds
    /// nothing and returns false if the bundle is not full, spans are still pending, or it cannot be packed.
    #[must_use]
    pub(crate) fn push_bundle(&mut self, bundle: &Bundle) -> bool {
        bundle.len == BUNDLE && self.pending.is_empty() && self.pack(bundle)
    }

    fn pack(&mut self, bundle: &Bundle) -> bool {
        Cpu::detect().widely(
            #[inline(always)]
            || {
                let Some(survey) = &Survey::of(bundle) else { return false };
                let Some(packing) = Packing::new(bundle, survey) else { return false };
                self.begin_bundle(Form::Packed(packing));
                packing.write(bundle, survey, &mut self.bytes);
                self.outline.add_bundle(bundle, survey);
                true
            },
        )
    }

    fn begin_bundle(&mut self, form: Form) {
        if self.bytes.capacity() - self.bytes.len() < MAX_BYTES {
            // Doubling would claim up to twice the address space that the log needs.
            self.bytes.reserve_exact(self.bytes.len() / 4 + MAX_BYTES);
        }
        self.headers.push(Header { first_byte: self.bytes.len(), form });
    }

    /// Reserves room for `total` spans, at a little more than the bytes for each so far.
    pub(crate) fn reserve(&mut self, total: usize) {
        let used = self.bytes.len();
        let bytes = (used + used / 16).saturating_mul(total) / self.len().max(1);
        self.bytes.reserve_exact((bytes + MAX_BYTES).saturating_sub(used));
        self.headers.reserve_exact((total / BUNDLE).saturating_sub(self.headers.len()));
    }

    /// A new log with `change` applied to each span.
    pub(crate) fn map(&self, change: impl Fn(Span) -> Span) -> Self {
        let mut log = Self::default();
        self.iter().map(change).for_each(|span| log.push(span.group, span.start, span.end));
        log
    }

    /// Hands `visit` the spans as they are saved, a piece at a time, until it fails.
    pub fn save<E>(&self, mut visit: impl FnMut(&[u8]) -> Result<(), E>) -> Result<(), E> {
        if let Some(saved) = &self.saved {
            return visit(saved);
        }
        let (mut origin, mut bytes) = (Origin::default(), Vec::new());
        self.bundles().try_for_each(|number| {
            bytes.clear();
            loose::write(&mut origin, &self.spans_of(number), &mut bytes);
            visit(&bytes)
        })
    }

    /// The log that reads the `saved` bytes in place, unless a span is cut short, too large or not `valid`.
    #[cfg(feature = "serde")]
    pub(crate) fn of_saved(saved: Buffer<u8>, valid: impl Fn(Span) -> bool) -> Option<Self> {
        let (mut log, mut origin, mut rest) = (Self::default(), Origin::default(), &saved[..]);
        while !rest.is_empty() {
            let header = Header { first_byte: saved.len() - rest.len(), form: Form::Loose(origin) };
            while log.pending.len() < BUNDLE && !rest.is_empty() {
                log.pending
                    .push(loose::take_checked(&mut origin, &mut rest).filter(|&span| valid(span))?);
            }
            if log.pending.len() == BUNDLE {
                log.headers.push(header);
                log.pending.drain(..).for_each(|span| log.outline.add(span));
            }
        }
        Some(Self { saved: Some(saved), ..log })
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Span> + Clone {
        Spans { log: self, unpacked: Vec::new().into_iter(), next_bundle: 0 }
    }

    /// One bundle. The last may not be full.
    pub fn bundle(&self, number: usize) -> Bundle {
        let Some(&Header { first_byte, form: Form::Packed(packing) }) = self.headers.get(number)
        else {
            return Bundle::of(self.spans_of(number).into_iter()).0;
        };
        let mut bundle = Bundle::EMPTY;
        Cpu::detect().widely(
            #[inline(always)]
            || packing.read(&self.bytes[first_byte..], &mut bundle),
        );
        bundle
    }

    /// The spans of one bundle, with all 128 bits of their positions.
    pub fn spans_of(&self, number: usize) -> Vec<Span> {
        match self.headers.get(number) {
            Some(Header { form: Form::Packed(_), .. }) => self.bundle(number).spans().collect(),
            Some(&Header { first_byte, form: Form::Loose(origin) }) => {
                let bytes = self.saved.as_deref().unwrap_or(&self.bytes);
                loose::read(origin, &bytes[first_byte..], BUNDLE).collect()
            }
            None => self.pending.clone(),
        }
    }
}

#[derive(Clone)]
struct Spans<'a> {
    log: &'a SpanLog,
    /// What is left of the bundle before `next_bundle`.
    unpacked: vec::IntoIter<Span>,
    next_bundle: usize,
}

impl Spans<'_> {
    /// The spans from `next_bundle` on.
    #[inline]
    fn still_packed(&self) -> usize {
        self.log.len().saturating_sub(self.next_bundle * BUNDLE)
    }
}

impl Iterator for Spans<'_> {
    type Item = Span;

    #[inline(always)]
    fn next(&mut self) -> Option<Span> {
        if self.unpacked.len() == 0 && self.still_packed() > 0 {
            self.unpacked = self.log.spans_of(self.next_bundle).into_iter();
            self.next_bundle += 1;
        }
        self.unpacked.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.unpacked.len() + self.still_packed();
        (left, Some(left))
    }
}

impl ExactSizeIterator for Spans<'_> {}
