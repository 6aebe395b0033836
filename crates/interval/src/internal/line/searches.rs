//! Many binary searches at once, with no branch on a comparison.
//!
//! A search is a chain of loads, each waiting for the last, so a *wave* of them advance in step.

use std::hint::select_unpredictable;
use std::mem::replace;

use tersegraph_bits::internal::prefetch;

/// The searches of a wave: enough to keep the memory busy.
pub(super) const WAVE: usize = 128;
/// The starts in a node of [`Tiers`]: a cache line or two.
const NODE: usize = 16;
/// The fewest starts that are cut into nodes. Fewer stay in the cache.
const TOP: usize = 1 << 12;

/// How many of some rising starts lie below an end.
pub(super) struct Search<'a, T> {
    end: &'a T,
    /// The answer, or while the search goes on, the least that it can be.
    pub below: usize,
}

impl<'a, T> Search<'a, T> {
    pub fn new(end: &'a T) -> Self {
        Self { end, below: 0 }
    }
}

/// Finishes searches whose answers are at most `span` above their `below`. `span` is not zero.
pub(super) fn search<T: Ord>(starts: &[T], wave: &mut [Search<'_, T>], mut span: usize) {
    // The first steps of a search through all the starts read the same few, and the last ones read
    // one cache line. Those between wait for memory, and are taken one at a time.
    let uncached = 9..=starts.len() >> 12;
    while span > 1 {
        span = if uncached.contains(&span) {
            narrow::<T, 1>(starts, wave, span)
        } else {
            narrow::<T, 3>(starts, wave, span)
        };
    }
    for search in wave {
        search.below += usize::from(starts[search.below] < *search.end);
    }
}

/// Takes `STEPS` steps of each search, and returns the span that is left.
#[inline(always)]
fn narrow<T: Ord, const STEPS: usize>(
    starts: &[T],
    wave: &mut [Search<'_, T>],
    mut span: usize,
) -> usize {
    let halves: [usize; STEPS] = std::array::from_fn(|_| {
        let half = span / 2;
        span -= half;
        half
    });
    for Search { end, below } in wave {
        *below = halves.iter().fold(*below, |below, half| {
            select_unpredictable(starts[below + half] < **end, below + half, below)
        });
    }
    span
}

/// Rising starts, too many for the cache, laid out so that a search reads few cache lines.
///
/// They are cut into *nodes* of [`NODE`] starts. The start after each node is moved to the *tier*
/// above, which is cut up in the same way. With nodes of 2, the starts 0 to 7 become the tiers
/// `2 5` and `0 1, 3 4, 6 7`. One start of the first is below 4, so the search goes on in the second
/// node of the next, and finds three more below 4 up to there.
pub(super) struct Tiers<T> {
    /// It has fewer than [`TOP`] starts.
    top: Vec<T>,
    /// The lowest comes first.
    lower: Vec<Vec<T>>,
}

impl<T: Ord> Tiers<T> {
    /// There must be a start.
    pub fn new(starts: Vec<T>) -> Self {
        let mut tiers = Self { top: starts, lower: Vec::new() };
        while tiers.top.len() >= TOP {
            let mut places = (0..=NODE).cycle();
            let above = tiers.top.extract_if(.., |_| places.next() == Some(NODE)).collect();
            tiers.lower.push(replace(&mut tiers.top, above));
        }
        tiers
    }

    /// Runs a wave of new searches.
    pub fn search(&self, wave: &mut [Search<'_, T>]) {
        search(&self.top, wave, self.top.len());
        self.lower.iter().rev().for_each(|tier| descend(tier, wave));
    }
}

/// Takes searches that have counted the tiers above, and adds the starts of `tier`.
fn descend<T: Ord>(tier: &[T], wave: &mut [Search<'_, T>]) {
    // The last node may be short, and then borrows from the one before.
    let node = |search: &Search<'_, T>| (NODE * search.below).min(tier.len() - NODE);
    for first in wave.iter().map(node) {
        prefetch(tier, first);
        prefetch(tier, first + NODE - 1);
    }
    for search in wave {
        let first = node(search);
        search.below +=
            first + tier[first..first + NODE].partition_point(|start| start < search.end);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_count_the_starts_below() {
        for len in (1..40).chain(TOP - 1..TOP + NODE + 2).chain([(NODE + 2) * TOP]) {
            let starts: Vec<_> = (0..len).map(|place| place / 3 * 2 + 1).collect();
            let tiers = Tiers::new(starts.clone());
            for ends in Vec::from_iter(0..len + 3).chunks(WAVE) {
                let mut plain: Vec<_> = ends.iter().map(Search::new).collect();
                let mut layered: Vec<_> = ends.iter().map(Search::new).collect();
                search(&starts, &mut plain, len);
                tiers.search(&mut layered);
                for Search { end, below } in plain.into_iter().chain(layered) {
                    assert_eq!(below, starts.partition_point(|start| start < end));
                }
            }
        }
    }
}
