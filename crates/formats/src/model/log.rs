//! Spans, held as differences: three bytes a record for sorted sequencing reads.

use std::num::NonZero;

use super::Span;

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
/// The bit of each byte which says that the integer goes on.
const TOP_BITS: u64 = 0x8080_8080_8080_8080;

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
        self.unsorted = self.unsorted || (self.len > 0 && key(span) < key(last));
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

    #[inline(always)]
    fn put(&mut self, mut value: u128) {
        if value < 1 << 56 {
            let (bytes, count) = word_integer(value as u64);
            let used = self.bytes.len() + count;
            self.bytes.extend_from_slice(&bytes.to_le_bytes());
            return self.bytes.truncate(used);
        }
        while value >= 0x80 {
            self.bytes.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.bytes.push(value as u8);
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

/// The bytes of an integer below 2^21, lowest first, and their number.
#[inline(always)]
fn short_integer(value: u32) -> (u64, usize) {
    let more = usize::from(value >= 1 << 7) + usize::from(value >= 1 << 14);
    let digits = value & 0x7f | (value << 1) & 0x7f00 | (value << 2) & 0x7f_0000;
    (u64::from(digits | 0x8080 >> (16 - 8 * more)), more + 1)
}

/// The same for one below 2^56. No branch depends on its length, which a shuffled file leaves to chance.
#[inline(always)]
fn word_integer(value: u64) -> (u64, usize) {
    let more = (value | 1).ilog2() / 7;
    let halves = value & 0x0fff_ffff | (value << 4) & 0x0fff_ffff_0000_0000;
    let quarters = halves & 0x0000_3fff_0000_3fff | (halves << 2) & 0x3fff_0000_3fff_0000;
    let digits = quarters & 0x007f_007f_007f_007f | (quarters << 1) & 0x7f00_7f00_7f00_7f00;
    (digits | TOP_BITS & ((1 << (8 * more)) - 1), more as usize + 1)
}

/// The integer that `word` starts with and the number of its bytes, if it ends there.
#[inline(always)]
fn integer_in(word: u64) -> Option<(u64, usize)> {
    let lasts = NonZero::new(!word & TOP_BITS)?;
    let digits = word & (lasts.get() ^ (lasts.get() - 1));
    let quarters = digits & 0x007f_007f_007f_007f | (digits & 0x7f00_7f00_7f00_7f00) >> 1;
    let halves = quarters & 0x0000_3fff_0000_3fff | (quarters & 0x3fff_0000_3fff_0000) >> 2;
    let value = halves & 0x0fff_ffff | (halves & 0x0fff_ffff_0000_0000) >> 4;
    Some((value, lasts.trailing_zeros() as usize / 8 + 1))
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
    if let Some((value, count)) =
        bytes.first_chunk().and_then(|word| integer_in(u64::from_le_bytes(*word)))
    {
        *bytes = &bytes[count..];
        return value.into();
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_of_every_width_are_plain_leb128() {
        for value in (0..120).flat_map(|bits| [(1_u128 << bits) - 1, 1 << bits, 0x5a3 << bits >> 9])
        {
            let count = (value | 1).ilog2() / 7 + 1;
            let digit = |at| (value >> (7 * at)) as u8 & 0x7f | u8::from(at + 1 < count) << 7;
            let mut log = SpanLog::default();
            log.put(value);
            assert_eq!(log.bytes, Vec::from_iter((0..count).map(digit)));
            for after in [&[][..], &[0xff; 9], &[1; 9]] {
                let mut bytes = &[&log.bytes, after].concat()[..];
                assert_eq!((take(&mut bytes), bytes), (value, after));
            }
        }
    }
}
