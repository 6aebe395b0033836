//! The lengths of many intervals at once, by binary searches that never branch.
//!
//! A search is a chain of loads, each waiting for the last, so several advance in step. Most
//! intervals are *short*: a search of seven fixed steps among the next starts finds their lengths.
//! The *long* ones, which that search cannot vouch for, are searched again among all the starts.

use std::hint::select_unpredictable;

use tersegraph_bits::BLOCK;

/// The least length of a long interval: the sum of the seven steps. Sequencing reads at the usual
/// depths are well below it.
const LONG: u32 = 127;
/// Searches that advance in step: about as many as there are registers for.
const LANES: usize = 8;
/// The starts that the short searches of [`LANES`] consecutive intervals can read.
const AHEAD: usize = LONG as usize + 1 + LANES;

/// The lengths of the first intervals of a window. The buffers are reused from batch to batch.
#[derive(Default)]
pub(super) struct Batch {
    /// For each interval, how many of the starts after its own lie below its end.
    pub lengths: Vec<u32>,
    /// The rising places of the long intervals, and of any too close to the last start for a
    /// short search.
    pub long: Vec<usize>,
}

impl Batch {
    /// Measures the intervals that have the first of the sorted `starts`, and these `ends`.
    pub fn measure<T: Ord>(&mut self, starts: &[T], ends: &[T]) {
        self.measure_short(starts, ends);
        self.list_long();
        self.measure_long(starts, ends);
    }

    /// Leaves [`LONG`] wherever the length is still unknown.
    fn measure_short<T: Ord>(&mut self, starts: &[T], ends: &[T]) {
        self.lengths.clear();
        self.lengths.resize(ends.len(), LONG);
        let groups = ends.as_chunks().0.iter().zip(self.lengths.as_chunks_mut().0);
        for (group, (ends, lengths)) in groups.enumerate() {
            let Some(ahead) = starts[group * LANES..].first_chunk() else { break };
            search_ahead(ahead, ends, lengths);
        }
    }

    fn list_long(&mut self) {
        self.long.clear();
        for (block, lengths) in self.lengths.chunks(BLOCK).enumerate() {
            // One vector comparison passes over most blocks.
            if lengths.contains(&LONG) {
                let long = (0..lengths.len()).filter(|&i| lengths[i] == LONG);
                self.long.extend(long.map(|i| block * BLOCK + i));
            }
        }
    }

    fn measure_long<T: Ord>(&mut self, starts: &[T], ends: &[T]) {
        for places in self.long.chunks(LANES) {
            // Each lane's last start below its end lies in `last..last + span`.
            let mut lasts = [0; LANES];
            let mut span = starts.len();
            while span > 1 {
                let half = span / 2;
                for (last, &place) in lasts.iter_mut().zip(places) {
                    let inside = starts[*last + half] < ends[place];
                    *last = select_unpredictable(inside, *last + half, *last);
                }
                span -= half;
            }
            for (&place, last) in places.iter().zip(lasts) {
                // An empty interval's own start is not below its end.
                self.lengths[place] = last.saturating_sub(place) as u32;
            }
        }
    }
}

/// For each of `ends`, how many of the starts after its own lie below it, up to [`LONG`].
#[inline(always)]
fn search_ahead<T: Ord>(starts: &[T; AHEAD], ends: &[T; LANES], lengths: &mut [u32; LANES]) {
    let mut counts = [0; LANES];
    // Written out, so that each index is known to be in bounds.
    macro_rules! steps {
        ($($step:literal)*) => {$(
            for (lane, count) in counts.iter_mut().enumerate() {
                let inside = starts[lane + *count + $step] < ends[lane];
                *count = select_unpredictable(inside, *count + $step, *count);
            }
        )*};
    }
    steps!(64 32 16 8 4 2 1);
    for (length, count) in lengths.iter_mut().zip(counts) {
        *length = count as u32;
    }
}
