//! Binary search without branches.

use std::hint::select_unpredictable;
use std::ops::Range;

/// The last index of `range` where `holds`, which is true for the first and then turns false once.
#[inline(always)]
pub(crate) fn last_where(range: Range<usize>, holds: impl Fn(usize) -> bool) -> usize {
    let (mut first, mut count) = (range.start, range.len());
    while count > 1 {
        let half = count / 2;
        first = select_unpredictable(holds(first + half), first + half, first);
        count -= half;
    }
    first
}
