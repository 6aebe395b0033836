//! Spans of any size as variable-length integers, which is also how they are saved.
//!
//! For each there is the move of its start with a flag for a change of group, the new group if so,
//! and its length. The first of all moves from 0, in group 0.

use super::Span;
use super::leb128::{put, take};

/// The start and the group of the span before. It is packed so that a bundle's header stays small.
#[derive(Clone, Copy, Debug, Default)]
#[repr(Rust, packed(4))]
pub(super) struct Origin {
    start: i128,
    group: u32,
}

pub(super) fn write(origin: &mut Origin, spans: &[Span], bytes: &mut Vec<u8>) {
    for &Span { group, start, end } in spans {
        let last = std::mem::replace(origin, Origin { start, group });
        let moved = start - last.start;
        let zigzag = ((moved << 1) ^ (moved >> 127)) as u128;
        put(bytes, zigzag << 1 | u128::from(group != last.group));
        if group != last.group {
            put(bytes, group.into());
        }
        put(bytes, (end - start) as u128);
    }
}

/// The span after `origin`, from the integers that `next` gives.
#[inline(always)]
fn advance(origin: &mut Origin, mut next: impl FnMut() -> Option<u128>) -> Option<Span> {
    let head = next()?;
    let group = if head & 1 == 1 { next()?.try_into().ok()? } else { origin.group };
    let start = origin.start + ((head >> 2) as i128 ^ -((head >> 1 & 1) as i128));
    *origin = Origin { start, group };
    Some(Span { group, start, end: start + next()? as i128 })
}

/// The first `count` spans of what [`write`] wrote.
pub(super) fn read(
    mut origin: Origin,
    mut bytes: &[u8],
    count: usize,
) -> impl Iterator<Item = Span> {
    (0..count).map(move |_| {
        advance(&mut origin, || Some(take(&mut bytes))).expect("a group was written in 32 bits")
    })
}

/// Takes the next span of a file's `bytes`, unless it is cut short or too large.
#[cfg(feature = "serde")]
#[inline(always)]
pub(super) fn take_checked(origin: &mut Origin, bytes: &mut &[u8]) -> Option<Span> {
    const MOST: u128 = 2 * tersegraph_values::MAX_SCALED;
    // Up to 18 bytes hold 126 bits.
    let ends_soon = |bytes: &[u8]| match *bytes {
        [first, second, third, ..] if first & second & third < 0x80 => true,
        _ => bytes.iter().take(18).any(|&byte| byte < 0x80),
    };
    let span = advance(origin, || ends_soon(bytes).then(|| take(bytes)))?;
    (span.start.unsigned_abs().max(span.end.unsigned_abs()) < MOST).then_some(span)
}
