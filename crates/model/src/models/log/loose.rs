//! Spans of any size as variable-length integers, which is also how they are saved.
//!
//! For each there is the move of its start with a flag for a change of group, the new group if so,
//! and its length. The first moves from 0, in group 0.

use super::Span;
use super::leb128::{put, take};

pub(super) fn write(spans: impl Iterator<Item = Span>, bytes: &mut Vec<u8>) {
    let mut last = Span::default();
    for span @ Span { group, start, end } in spans {
        let moved = start - last.start;
        let zigzag = ((moved << 1) ^ (moved >> 127)) as u128;
        put(bytes, zigzag << 1 | u128::from(group != last.group));
        if group != last.group {
            put(bytes, group.into());
        }
        put(bytes, (end - start) as u128);
        last = span;
    }
}

/// The span after `last`, from the integers that `next` gives.
#[inline(always)]
fn after(last: Span, mut next: impl FnMut() -> Option<u128>) -> Option<Span> {
    let head = next()?;
    let group = if head & 1 == 1 { next()?.try_into().ok()? } else { last.group };
    let start = last.start + ((head >> 2) as i128 ^ -((head >> 1 & 1) as i128));
    Some(Span { group, start, end: start + next()? as i128 })
}

/// The first `count` spans of what [`write`] wrote.
pub(super) fn read(mut bytes: &[u8], count: usize) -> impl Iterator<Item = Span> {
    let mut span = Span::default();
    (0..count).map(move |_| {
        span = after(span, || Some(take(&mut bytes))).expect("a group was written in 32 bits");
        span
    })
}

/// Hands `visit` the spans of a file's `bytes`, unless one is cut short, too large or in none of
/// the `groups`.
#[cfg(feature = "serde")]
pub(super) fn read_checked(
    mut bytes: &[u8],
    groups: usize,
    mut visit: impl FnMut(Span),
) -> Option<()> {
    const MOST: u128 = 2 * tersegraph_values::MAX_SCALED;
    let mut span = Span::default();
    while !bytes.is_empty() {
        // Up to 18 bytes hold 126 bits.
        let next = || bytes.iter().take(18).any(|&byte| byte < 0x80).then(|| take(&mut bytes));
        span = after(span, next)?;
        let size = span.start.unsigned_abs().max(span.end.unsigned_abs());
        (size < MOST && (span.group as usize) < groups).then(|| visit(span))?;
    }
    Some(())
}
