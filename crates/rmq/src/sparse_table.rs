//! Range maxima in constant time, from the answers for every length that is a power of two.

use std::ops::Range;

use tersegraph_bits::Packed;

/// Values that the table takes as one. A query scans fewer than this at each end of its range.
const RUN: usize = 16;

/// An index for range maxima, over values that the caller holds.
///
/// It takes `lg²(n) / 16` bits a value, so it suits the few values at the top of another index.
#[derive(Clone)]
pub(crate) struct SparseTable {
    /// Level k holds, for each run, the answer for the 2^k runs that begin with it.
    levels: Box<[Packed]>,
}

tersegraph_bits::mappable!(SparseTable { levels });

fn last_largest(values: &[u32], indices: impl IntoIterator<Item = usize>) -> Option<usize> {
    indices.into_iter().max_by_key(|&i| values[i])
}

impl SparseTable {
    pub(crate) fn new(values: &[u32]) -> Self {
        let of_run = |run| last_largest(values, run * RUN..(run + 1) * RUN);
        let mut level: Vec<usize> = (0..values.len() / RUN).filter_map(of_run).collect();
        let mut levels = Vec::new();
        while !level.is_empty() {
            let covered = 1 << levels.len();
            levels.push(level.iter().map(|&i| i as u32).collect());
            let halves = level.iter().zip(level.iter().skip(covered));
            level = halves.filter_map(|(&a, &b)| last_largest(values, [a, b])).collect();
        }
        Self { levels: levels.into() }
    }

    /// The last index of the largest of `values` in `range`, unless it is empty.
    pub(crate) fn argmax(&self, values: &[u32], range: Range<usize>) -> Option<usize> {
        let runs = range.start.div_ceil(RUN)..range.end / RUN;
        let Some(level) = runs.len().checked_ilog2() else { return last_largest(values, range) };
        let head = range.start..runs.start * RUN;
        let tail = runs.end * RUN..range.end;
        let overlapping = [runs.start, runs.end - (1 << level)];
        let inner = overlapping.map(|run| self.levels[level as usize].get(run) as usize);
        last_largest(values, head.chain(inner).chain(tail))
    }

    pub(crate) fn heap_size(&self) -> usize {
        size_of_val(&*self.levels) + self.levels.iter().map(Packed::heap_size).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan_on_every_range() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (len, bound) in [(0, 1), (15, 3), (16, 3), (128, 1), (200, 20), (300, 1000)] {
            let values: Vec<u32> = (0..len).map(|_| rng.u32(..bound)).collect();
            let table = SparseTable::new(&values);
            for range in (0..=len).flat_map(|end| (0..=end).map(move |start| start..end)) {
                let right = range.clone().max_by_key(|&i| (values[i], i));
                assert_eq!(table.argmax(&values, range), right);
            }
        }
    }
}
