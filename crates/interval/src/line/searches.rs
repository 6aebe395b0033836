//! Many binary searches at once, with no branch on a comparison.
//!
//! A search is a chain of loads, each waiting for the last, so a *wave* of them advance in step.

use std::hint::select_unpredictable;

/// The searches of a wave: enough to keep the memory busy.
pub(super) const WAVE: usize = 128;
/// The starts between two separators of [`Leaves`].
const LEAF: usize = 16;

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

/// Rising starts, too many for the cache, laid out so that a search goes to memory once.
///
/// After each *leaf* of [`LEAF`] starts, one is moved to the *separators*, which are few enough to
/// stay cached. With leaves of 2, the starts 0 to 7 become the separators 2 5 and the leaves
/// 0 1, 3 4, 6 7. One separator is below 4, so the search goes on in the second leaf, and finds
/// three more starts below 4 up to there.
pub(super) struct Leaves<T> {
    separators: Vec<T>,
    leaves: Vec<T>,
}

impl<T: Ord> Leaves<T> {
    /// There must be more than [`LEAF`] starts.
    pub fn new(mut starts: Vec<T>) -> Self {
        let mut places = (0..=LEAF).cycle();
        let separators = starts.extract_if(.., |_| places.next() == Some(LEAF)).collect();
        Self { separators, leaves: starts }
    }

    /// Runs a wave of at most [`WAVE`] new searches.
    pub fn search(&self, wave: &mut [Search<'_, T>]) {
        search(&self.separators, wave, self.separators.len());
        let mut separators_below = [0; WAVE];
        for (search, separators) in wave.iter_mut().zip(&mut separators_below) {
            *separators = search.below;
            // The last leaf may be short, and then borrows from the one before.
            search.below = (LEAF * search.below).min(self.leaves.len() - LEAF);
        }
        search(&self.leaves, wave, LEAF);
        wave.iter_mut().zip(separators_below).for_each(|(search, more)| search.below += more);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_count_the_starts_below() {
        for len in (LEAF + 1..4 * LEAF).chain([50_000]) {
            let starts: Vec<_> = (0..len).map(|place| place / 3 * 2 + 1).collect();
            let leaves = Leaves::new(starts.clone());
            for ends in Vec::from_iter(0..len).chunks(WAVE) {
                let mut plain: Vec<_> = ends.iter().map(Search::new).collect();
                let mut layered: Vec<_> = ends.iter().map(Search::new).collect();
                search(&starts, &mut plain, len);
                leaves.search(&mut layered);
                for Search { end, below } in plain.into_iter().chain(layered) {
                    assert_eq!(below, starts.partition_point(|start| start < end));
                }
            }
        }
    }
}
