//! Intervals, held as differences: three bytes a record for sorted sequencing reads.

use std::fmt;
use std::ops::Range;

use crate::Axis;
use crate::text::Strings;

/// A half-open interval in one group. [`Axis`] says what the positions stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// The group, numbered from 0 in order of first appearance.
    pub group: u32,
    /// The first position.
    pub start: i128,
    /// The position after the last; never below `start`.
    pub end: i128,
}

/// For each span, as variable-length integers: the move of its start with a flag for a change of
/// group, the new group if so, and its length.
#[derive(Clone, Debug, Default)]
pub(crate) struct SpanLog {
    bytes: Vec<u8>,
    len: usize,
    last: Span,
    /// The least start and the greatest end; both 0 while there is none.
    extent: (i128, i128),
    unsorted: bool,
}

/// The most bytes that one span takes.
const MAX_ENTRY: usize = 48;

impl SpanLog {
    #[inline(always)]
    pub fn push(&mut self, group: u32, start: i128, end: i128) {
        // The usual span is short and starts a little after the last, which spares most of the work.
        let moved = (start - self.last.start) as u128;
        let length = (end - start) as u128;
        let has_room = self.bytes.capacity() - self.bytes.len() >= MAX_ENTRY;
        if !(has_room
            && group == self.last.group
            && moved < 1 << 19
            && (1..1 << 21).contains(&length))
        {
            return self.push_any(group, start, end);
        }
        let (head, head_bytes) = short_integer((moved as u32) << 2);
        let (tail, tail_bytes) = short_integer(length as u32);
        let used = self.bytes.len() + head_bytes + tail_bytes;
        self.bytes.extend_from_slice(&(head | tail << (8 * head_bytes)).to_le_bytes());
        self.bytes.truncate(used);
        self.extent.1 = self.extent.1.max(end);
        self.last.start = start;
        self.last.end = end;
        self.len += 1;
    }

    /// The first span comes here too, as there is no room before it.
    #[inline(never)]
    fn push_any(&mut self, group: u32, start: i128, end: i128) {
        let (last, span) = (self.last, Span { group, start, end });
        let key = |span: Span| (span.group, span.start, span.start < span.end);
        self.unsorted |= self.len > 0 && key(span) < key(last);
        let (low, high) = if self.len == 0 { (start, end) } else { self.extent };
        self.extent = (low.min(start), high.max(end));
        if self.bytes.capacity() - self.bytes.len() < MAX_ENTRY {
            // Doubling would claim up to twice the address space that the log needs.
            self.bytes.reserve_exact(self.bytes.len() / 4 + 16 * MAX_ENTRY);
        }
        let moved = start - last.start;
        let zigzag = ((moved << 1) ^ (moved >> 127)) as u128;
        self.put(zigzag << 1 | u128::from(group != last.group));
        if group != last.group {
            self.put(group.into());
        }
        self.put((end - start) as u128);
        (self.last, self.len) = (span, self.len + 1);
    }

    #[inline]
    fn put(&mut self, mut value: u128) {
        if value < 1 << 14 {
            // As in `take`, no branch chooses between one byte and two.
            let (low, high) = (value as u8 & 0x7f, (value >> 7) as u8);
            self.bytes.extend_from_slice(&[low | u8::from(high > 0) << 7, high]);
            return self.bytes.truncate(self.bytes.len() - usize::from(high == 0));
        }
        while value >= 0x80 {
            self.bytes.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.bytes.push(value as u8);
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

/// The bytes of an integer below 2^21, lowest first, and their number.
#[inline(always)]
fn short_integer(value: u32) -> (u64, usize) {
    let more = usize::from(value >= 1 << 7) + usize::from(value >= 1 << 14);
    let digits = value & 0x7f | (value << 1) & 0x7f00 | (value << 2) & 0x7f_0000;
    (u64::from(digits | 0x8080 >> (16 - 8 * more)), more + 1)
}

/// The move of the start in a span's first integer.
#[inline]
fn move_in(head: u128) -> i128 {
    (head >> 2) as i128 ^ -((head >> 1 & 1) as i128)
}

#[inline(always)]
fn take(bytes: &mut &[u8]) -> u128 {
    // One or two bytes is the rule, and which of the two is not predictable.
    if let [low, high, ..] = **bytes
        && low & high < 0x80
    {
        let more = u32::from(low >> 7);
        *bytes = &bytes[1 + more as usize..];
        return (u32::from(low & 0x7f) | ((u32::from(high) * more) << 7)).into();
    }
    let (value, rest) = take_long(bytes);
    *bytes = rest;
    value
}

#[inline(never)]
fn take_long(bytes: &[u8]) -> (u128, &[u8]) {
    let length = bytes.iter().position(|&byte| byte < 0x80).map_or(0, |last| last + 1);
    let (number, rest) = bytes.split_at(length);
    (number.iter().rfold(0, |value, &byte| value << 7 | u128::from(byte & 0x7f)), rest)
}

/// Half-open intervals in groups that never meet.
#[derive(Clone)]
pub struct Intervals {
    pub(crate) log: SpanLog,
    pub(crate) groups: Strings,
    pub(crate) axis: Axis,
}

impl Intervals {
    /// The records in file order.
    pub fn spans(&self) -> impl ExactSizeIterator<Item = Span> + Clone {
        self.log.iter()
    }

    /// The records in file order, with the groups laid one after another on a single line.
    /// Endpoints keep their order within a group, but not always their distances.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<u64>> + Clone {
        let (low, high) = (self.log.extent.0.min(0), self.log.extent.1.max(0));
        let stride = u64::try_from(high - low + 1).ok();
        let stride = stride.filter(|stride| stride.checked_mul(self.groups.len() as u64).is_some());
        // Positions too far apart for 64 bits are replaced by their ranks.
        let mut points = Vec::new();
        if stride.is_none() {
            points.extend(self.spans().flat_map(|s| [(s.group, s.start), (s.group, s.end)]));
            points.sort_unstable();
        }
        self.spans().map(move |Span { group, start, end }| {
            let place = |at: i128| match stride {
                Some(stride) => u64::from(group) * stride + (at - low) as u64,
                None => points.partition_point(|&point| point < (group, at)) as u64,
            };
            place(start)..place(end)
        })
    }

    /// Whether [`ranges`](Self::ranges) come by start, zero-length ones first among equal starts.
    pub fn is_sorted(&self) -> bool {
        !self.log.unsorted
    }

    /// From the least start to the greatest end, in any group.
    #[doc(hidden)]
    pub fn extent(&self) -> Range<i128> {
        self.log.extent.0..self.log.extent.1
    }

    /// The number of groups.
    #[doc(hidden)]
    pub fn group_count(&self) -> usize {
        self.groups.len()
    }

    /// The values that make up a group, joined by tabs. Panics if no record is in that group.
    pub fn group_name(&self, group: u32) -> &str {
        self.groups.get(group as usize)
    }

    /// What the positions of [`spans`](Self::spans) stand for.
    pub fn axis(&self) -> &Axis {
        &self.axis
    }
}

impl fmt::Debug for Intervals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Intervals")
            .field("len", &self.log.len)
            .field("groups", &self.groups.len())
            .field("sorted", &self.is_sorted())
            .finish_non_exhaustive()
    }
}
