//! A split of the vertices into consecutive ranges, such as one for each circle of arcs.
//!
//! It is stored as the set of boundaries: `{0, 3, 5}` stands for `0..3` and `3..5`.

use std::ops::Range;

use tersegraph_bits::Set;

use crate::MAX_VERTICES;

/// `range`, which only a damaged index puts outside the bounds.
#[inline(always)]
fn within(bounds: &Set, range: Range<usize>) -> Range<usize> {
    assert!(range.start < range.end && range.end < bounds.bound(), "a range is out of bounds");
    range
}

/// The ranges between consecutive boundaries.
pub fn ranges(bounds: &Set) -> impl Iterator<Item = Range<usize>> + Clone + '_ {
    bounds.iter().zip(bounds.iter().skip(1)).map(|(start, end)| within(bounds, start..end))
}

/// The number of the range that contains `index`.
#[inline(always)]
pub fn number_of(bounds: &Set, index: usize) -> usize {
    if bounds.len() == 2 { 0 } else { bounds.rank(index + 1) - 1 }
}

/// The range that contains `index`.
#[inline(always)]
pub fn range_of(bounds: &Set, index: usize) -> Range<usize> {
    if bounds.len() == 2 {
        return 0..bounds.bound() - 1;
    }
    let next = bounds.rank(index + 1);
    within(bounds, bounds.select(next - 1)..bounds.select(next))
}

/// The bounds of consecutive ranges of the given `sizes`, if none is empty and they add up to
/// `len`.
pub fn from_sizes(sizes: impl Iterator<Item = u32>, len: usize) -> Option<Set> {
    let (mut bounds, mut end) = (vec![0], 0_u32);
    for size in sizes {
        end = end.checked_add(size).filter(|_| size > 0)?;
        bounds.push(end);
    }
    (end as usize == len && len <= MAX_VERTICES).then(|| Set::new(len + 1, &bounds))
}
