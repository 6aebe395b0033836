//! Spans, held as differences: three bytes a record for sorted sequencing reads.

use super::Span;
use super::leb128::{put, short_integer, take};

/// For each span, as variable-length integers: the move of its start with a flag for a change of
/// group, the new group if so, and its length.
#[derive(Clone, Debug, Default)]
pub(crate) struct SpanLog {
    bytes: Vec<u8>,
    pub len: usize,
    last: Span,
    /// The least start and the greatest end; both 0 while there is none.
    pub extent: (i128, i128),
    pub unsorted: bool,
}

/// The most bytes that one span takes.
const MAX_ENTRY: usize = 48;

impl SpanLog {
    /// The most spans that are added at once.
    pub const BLOCK: usize = 128;

    #[inline(always)]
    pub fn push(&mut self, group: u32, start: i128, end: i128) {
        let moved = (start - self.last.start) as u128;
        let length = (end - start) as u128;
        let has_room = self.bytes.capacity() - self.bytes.len() >= MAX_ENTRY;
        if !(has_room && group == self.last.group && is_usual(moved, length)) {
            return self.push_any(group, start, end);
        }
        let (bytes, count) = usual_entry(moved as u32, length as u32);
        let used = self.bytes.len() + count;
        self.bytes.extend_from_slice(&bytes);
        self.bytes.truncate(used);
        self.extent.1 = self.extent.1.max(end);
        self.last.start = start;
        self.last.end = end;
        self.len += 1;
    }

    /// Adds up to [`BLOCK`](Self::BLOCK) spans to the last one's group, with `added` more on each end, if all are
    /// of the usual kind; and otherwise none. It holds its state in registers, and so is twice as
    /// fast as [`push`](Self::push).
    pub fn push_usual(&mut self, starts: &[i64], ends: &[i64], added: bool) -> bool {
        // Within this of zero, no difference below can wrap round to a small one.
        const FAR: u128 = 1 << 62;
        if self.len == 0 || self.last.start.unsigned_abs() >= FAR {
            return false;
        }
        let mut block = [0; 6 * Self::BLOCK + 8];
        let mut used = 0;
        let mut last = self.last.start as i64..0;
        let mut greatest = i64::MIN;
        for (&start, &end) in starts.iter().zip(ends) {
            let end = end.wrapping_add(added.into());
            let moved = start.wrapping_sub(last.start) as u64;
            let length = end.wrapping_sub(start) as u64;
            if !is_usual(moved.into(), length.into()) {
                return false;
            }
            let (bytes, count) = usual_entry(moved as u32, length as u32);
            block[used..used + 8].copy_from_slice(&bytes);
            used += count;
            greatest = greatest.max(end);
            last = start..end;
        }
        self.make_room(used);
        self.bytes.extend_from_slice(&block[..used]);
        self.extent.1 = self.extent.1.max(greatest.into());
        self.last.start = last.start.into();
        self.last.end = last.end.into();
        self.len += starts.len();
        true
    }

    /// Makes room for `total` spans that are a little longer than those so far, to spare it growing.
    pub fn expect(&mut self, total: usize) {
        let bytes =
            (self.bytes.len() + self.bytes.len() / 16).saturating_mul(total) / self.len.max(1);
        self.bytes.reserve_exact(bytes.saturating_sub(self.bytes.len()));
    }

    #[inline]
    fn make_room(&mut self, bytes: usize) {
        if self.bytes.capacity() - self.bytes.len() < bytes {
            // Doubling would claim up to twice the address space that the log needs.
            self.bytes.reserve_exact(self.bytes.len() / 4 + 16 * bytes);
        }
    }

    /// The first span comes here too, as there is no room before it.
    #[inline(never)]
    fn push_any(&mut self, group: u32, start: i128, end: i128) {
        let (last, span) = (self.last, Span { group, start, end });
        let key = |span: Span| (span.group, span.start, span.start < span.end);
        self.unsorted = self.unsorted || (self.len > 0 && key(span) < key(last));
        let (low, high) = if self.len == 0 { (start, end) } else { self.extent };
        self.extent = (low.min(start), high.max(end));
        self.make_room(MAX_ENTRY);
        let moved = start - last.start;
        let zigzag = ((moved << 1) ^ (moved >> 127)) as u128;
        put(&mut self.bytes, zigzag << 1 | u128::from(group != last.group));
        if group != last.group {
            put(&mut self.bytes, group.into());
        }
        put(&mut self.bytes, (end - start) as u128);
        (self.last, self.len) = (span, self.len + 1);
    }

    /// The spans, each changed.
    pub fn map(&self, change: impl Fn(Span) -> Span) -> Self {
        let mut log = Self::default();
        self.iter().map(change).for_each(|span| log.push(span.group, span.start, span.end));
        log
    }

    /// The greatest size of a position, if there is any.
    pub fn largest(&self) -> Option<i128> {
        (self.len > 0).then(|| self.extent.1.max(-self.extent.0))
    }

    #[cfg(feature = "serde")]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The log of these bytes, unless a span is cut short, too large or in none of the `groups`.
    #[cfg(feature = "serde")]
    pub fn from_bytes(mut bytes: &[u8], groups: usize) -> Option<Self> {
        const MOST: u128 = 2 * crate::value::MAX_SCALED;
        // Up to 18 bytes hold 126 bits.
        let next =
            |bytes: &mut &[u8]| bytes.iter().take(18).any(|&byte| byte < 0x80).then(|| take(bytes));
        let mut log = Self::default();
        while !bytes.is_empty() {
            let head = next(&mut bytes)?;
            let group = if head & 1 == 1 { next(&mut bytes)? } else { log.last.group.into() };
            let start = log.last.start + move_in(head);
            let end = start + next(&mut bytes)? as i128;
            if group >= groups as u128 || start.unsigned_abs().max(end.unsigned_abs()) >= MOST {
                return None;
            }
            log.push(group as u32, start, end);
        }
        Some(log)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Span> + Clone {
        Spans { bytes: &self.bytes, left: self.len, span: Span::default() }
    }
}

/// A struct rather than a closure, so that its step is inlined into each loop.
#[derive(Clone)]
struct Spans<'a> {
    bytes: &'a [u8],
    left: usize,
    span: Span,
}

impl Iterator for Spans<'_> {
    type Item = Span;

    #[inline(always)]
    fn next(&mut self) -> Option<Span> {
        self.left = self.left.checked_sub(1)?;
        let head = take(&mut self.bytes);
        if head & 1 == 1 {
            self.span.group = take(&mut self.bytes) as u32;
        }
        self.span.start += move_in(head);
        self.span.end = self.span.start + take(&mut self.bytes) as i128;
        Some(self.span)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for Spans<'_> {}

/// The usual span is short and starts a little after the last, which spares most of the work.
#[inline(always)]
fn is_usual(moved: u128, length: u128) -> bool {
    moved < 1 << 19 && (1..1 << 21).contains(&length)
}

/// The bytes of such a span, and their number.
#[inline(always)]
fn usual_entry(moved: u32, length: u32) -> ([u8; 8], usize) {
    let (head, head_bytes) = short_integer(moved << 2);
    let (tail, tail_bytes) = short_integer(length);
    ((head | tail << (8 * head_bytes)).to_le_bytes(), head_bytes + tail_bytes)
}

/// The move of the start in a span's first integer.
#[inline]
fn move_in(head: u128) -> i128 {
    (head >> 2) as i128 ^ -((head >> 1 & 1) as i128)
}
