//! Many queries at once, in order.

use std::ops::Range;

/// Queries between a prefetch and its use: enough to cover a miss to memory.
const AHEAD: usize = 16;
/// The fewest queries worth handing to another thread.
const GRAIN: usize = 1 << 13;

/// The answer for each number below `len`, on all threads if the `rayon` feature is on.
pub fn map<R: Send>(len: usize, answer: impl Fn(usize) -> R + Send + Sync) -> Vec<R> {
    map_in_grains(len, GRAIN, answer)
}

/// As [`map`], for answers that are cheaper a run at a time. Those past the last run's end are dropped.
pub fn map_runs<R: Send, const RUN: usize>(
    len: usize,
    answers: impl Fn(Range<usize>) -> [R; RUN] + Send + Sync,
) -> Vec<R> {
    let run = |run: usize| answers(run * RUN..len.min((run + 1) * RUN));
    let mut all = map_in_grains(len.div_ceil(RUN), GRAIN / RUN, run).into_flattened();
    all.truncate(len);
    all
}

/// Does two jobs of about `len` steps each, side by side if the `rayon` feature is on.
#[cfg_attr(not(feature = "rayon"), expect(unused_variables))]
pub fn join<A: Send, B: Send>(
    len: usize,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "rayon")]
    if len >= GRAIN {
        return rayon::join(first, second);
    }
    (first(), second())
}

#[cfg_attr(not(feature = "rayon"), expect(unused_variables))]
fn map_in_grains<R: Send>(
    len: usize,
    grain: usize,
    answer: impl Fn(usize) -> R + Send + Sync,
) -> Vec<R> {
    #[cfg(feature = "rayon")]
    if len >= 2 * grain {
        use rayon::prelude::*;
        return (0..len).into_par_iter().with_min_len(grain).map(answer).collect();
    }
    (0..len).map(answer).collect()
}

pub(crate) fn map_ahead<Q: Copy + Sync, R: Send>(
    queries: &[Q],
    prefetch: impl Fn(Q) + Sync,
    answer: impl Fn(Q) -> R + Sync,
) -> Vec<R> {
    map(queries.len(), |i| {
        if let Some(&later) = queries.get(i + AHEAD) {
            prefetch(later);
        }
        answer(queries[i])
    })
}
