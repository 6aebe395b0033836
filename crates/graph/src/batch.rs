//! Many queries at once, in order.

/// Queries between a prefetch and its use: enough to cover a miss to memory.
const AHEAD: usize = 16;
/// The fewest queries worth handing to another thread.
#[cfg(feature = "rayon")]
const GRAIN: usize = 1 << 13;

/// The answer for each number below `len`, on all threads if the `rayon` feature is on.
pub fn map<R: Send>(len: usize, answer: impl Fn(usize) -> R + Send + Sync) -> Vec<R> {
    #[cfg(feature = "rayon")]
    if len >= 2 * GRAIN {
        use rayon::prelude::*;
        return (0..len).into_par_iter().with_min_len(GRAIN).map(answer).collect();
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
