//! Batches of queries: on several threads if the `rayon` feature is on, with the answers in order.

use std::ops::Range;

/// How many queries ahead to prefetch: enough to hide a cache miss.
const PREFETCH_DISTANCE: usize = 16;
/// The fewest queries worth handing to another thread.
const GRAIN: usize = 1 << 13;

/// Collects `answer(i)` for each `i` in `0..len`.
pub fn map<R: Send>(len: usize, answer: impl Fn(usize) -> R + Send + Sync) -> Vec<R> {
    map_in_grains(len, GRAIN, answer)
}

/// As [`map`], for answers that are cheaper to find `RUN` at a time. The last range may be shorter,
/// and the rest of its array is then dropped.
pub fn map_runs<R: Send, const RUN: usize>(
    len: usize,
    answers: impl Fn(Range<usize>) -> [R; RUN] + Send + Sync,
) -> Vec<R> {
    let run = |run: usize| answers(run * RUN..len.min((run + 1) * RUN));
    let mut all = map_in_grains(len.div_ceil(RUN), GRAIN / RUN, run).into_flattened();
    all.truncate(len);
    all
}

/// Runs two jobs of about `len` steps each, in parallel if they are long enough to gain by it.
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

/// The threads that a batch may use.
pub(crate) fn thread_count() -> usize {
    #[cfg(feature = "rayon")]
    return rayon::current_num_threads();
    #[cfg(not(feature = "rayon"))]
    1
}

/// As [`map`], with at least `grain` answers for a thread.
#[cfg_attr(not(feature = "rayon"), expect(unused_variables))]
pub(crate) fn map_in_grains<R: Send>(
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

/// As [`map`] over `queries`, and prefetches for each a little before it is answered.
pub(crate) fn map_prefetching<Q: Copy + Sync, R: Send>(
    queries: &[Q],
    prefetch: impl Fn(Q) + Sync,
    answer: impl Fn(Q) -> R + Sync,
) -> Vec<R> {
    map(queries.len(), |i| {
        if let Some(&later) = queries.get(i + PREFETCH_DISTANCE) {
            prefetch(later);
        }
        answer(queries[i])
    })
}
