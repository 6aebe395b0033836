//! The lengths of many intervals at once, by binary searches that never branch.
//!
//! Most intervals are *short*: a search of seven fixed steps among the next starts finds their
//! lengths. The *long* ones, which that search cannot vouch for, are searched again among all
//! the starts.

use std::hint::select_unpredictable;

use tersegraph_bits::internal::BLOCK;

use super::searches::{Search, WAVE, search};

/// The least length of a long interval: the sum of the seven steps. Sequencing reads at the usual
/// depths are well below it.
const LONG: u32 = 127;
/// Short searches that advance in step: about as many as there are registers for.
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
    pub long: Vec<u32>,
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
        let groups = ends.as_chunks::<LANES>().0.iter().zip(self.lengths.as_chunks_mut().0);
        for (group, (ends, lengths)) in groups.enumerate() {
            let Some(ahead) = starts[group * LANES..].first_chunk::<AHEAD>() else { break };
            // Where two in a row are long, the others mostly are too.
            if ends[..2].iter().any(|end| *end <= ahead[AHEAD - 1]) {
                search_ahead(ahead, ends, lengths);
            }
        }
    }

    fn list_long(&mut self) {
        self.long.clear();
        for (block, lengths) in self.lengths.chunks(BLOCK).enumerate() {
            // One vector comparison passes over most blocks.
            if lengths.contains(&LONG) {
                let long = (0..lengths.len()).filter(|&i| lengths[i] == LONG);
                self.long.extend(long.map(|i| (block * BLOCK + i) as u32));
            }
        }
    }

    fn measure_long<T: Ord>(&mut self, starts: &[T], ends: &[T]) {
        let mut wave = Vec::new();
        for places in self.long.chunks(WAVE) {
            wave.clear();
            wave.extend(places.iter().map(|&place| Search::new(&ends[place as usize])));
            search(starts, &mut wave, starts.len());
            for (&place, search) in places.iter().zip(&wave) {
                self.lengths[place as usize] = length(place as usize, search);
            }
        }
    }
}

/// The length of the interval at `place`. An empty one's own start is not below its end.
pub(super) fn length<T>(place: usize, search: &Search<'_, T>) -> u32 {
    search.below.saturating_sub(place + 1) as u32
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
