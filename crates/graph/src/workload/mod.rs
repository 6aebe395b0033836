//! The seeded models that tests, benchmarks and the command line share.

mod genes;
mod random;

use std::ops::Range;

use either::Either;

use self::random::Random;
use crate::internal::sorting::ranks;

/// A seeded random model. Below, `u` is uniform in (0, 1) and `z` is standard normal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Workload {
    /// Start `100 n u`, length `2650 exp(z / 2)`: sequencing at depth 30, with long distances.
    Reads,
    /// Start `100 n u`, length `min(1e8, 300 u^(-1 / 1.1))`: a few huge, distant intervals.
    Nested,
    /// Both ends uniform below 1e9: a third of n² edges, and the worst case for space.
    Dense,
    /// Start `100 n u`, length 3000: proper intervals.
    Unit,
    /// A uniform permutation: a quarter of n² edges.
    Shuffled,
    /// The rank of `v + 64 u`: almost sorted rankings, with long distances.
    Banded,
    /// Start `100 v`, length 1, but about 128 cover a share `1 - u / 4` of what remains: the
    /// others have only those as neighbours, about `n / 128` vertices apart.
    Distant,
    /// The rank of `v`, but of `n u` for about 128 vertices: `Distant` as a permutation.
    Displaced,
    /// The exons of genes, each once for every transcript that uses it: a mean degree near 2.4 and
    /// half as many components as vertices, as in a genome's annotation.
    Sparse,
    /// The intervals of `Sparse`, whose [`rows`](Self::rows) come a transcript at a time.
    NearlySorted,
}

/// The expected number of far-reaching vertices in [`Workload::Distant`] and
/// [`Workload::Displaced`]: too many for the short lists of an interval graph.
const OUTLIERS: usize = 128;

impl Workload {
    /// Every workload.
    pub const ALL: &[Self] = &[
        Self::Reads,
        Self::Nested,
        Self::Dense,
        Self::Unit,
        Self::Shuffled,
        Self::Banded,
        Self::Distant,
        Self::Displaced,
        Self::Sparse,
        Self::NearlySorted,
    ];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reads => "reads",
            Self::Nested => "nested",
            Self::Dense => "dense",
            Self::Unit => "unit",
            Self::Shuffled => "shuffled",
            Self::Banded => "banded",
            Self::Distant => "distant",
            Self::Displaced => "displaced",
            Self::Sparse => "sparse",
            Self::NearlySorted => "nearly-sorted",
        }
    }

    /// `n` intervals, none empty, sorted by start and made lazily; `None` for a permutation
    /// workload.
    pub fn intervals(
        self,
        n: usize,
        seed: u64,
    ) -> Option<impl Iterator<Item = Range<u64>> + Clone + Send> {
        match self {
            Self::Shuffled | Self::Banded | Self::Displaced => None,
            Self::Sparse | Self::NearlySorted => Some(Either::Left(genes::by_start(n, seed))),
            _ => Some(Either::Right(self.independent_intervals(n, seed))),
        }
    }

    /// The [`intervals`](Self::intervals) in the order of a file. Only that of
    /// [`NearlySorted`](Self::NearlySorted) is not by start.
    pub fn rows(
        self,
        n: usize,
        seed: u64,
    ) -> Option<impl Iterator<Item = Range<u64>> + Clone + Send> {
        match self {
            Self::NearlySorted => Some(Either::Left(genes::by_transcript(n, seed))),
            _ => self.intervals(n, seed).map(Either::Right),
        }
    }

    /// The intervals of a workload in which each is drawn on its own.
    fn independent_intervals(
        self,
        n: usize,
        seed: u64,
    ) -> impl Iterator<Item = Range<u64>> + Clone + Send {
        let mut random = Random(seed);
        let mut log_rest = 0.0_f64;
        (1..=n).rev().map(move |left| {
            if self == Self::Distant {
                let start = 100 * (n - left) as u64;
                let share =
                    if is_outlier(&mut random, n) { 1.0 - random.unit() / 4.0 } else { 0.0 };
                return start..start + 1 + (100.0 * left as f64 * share) as u64;
            }
            // The least of `left` uniform draws from what remains, so that no sort is needed.
            log_rest += random.unit().ln() / left as f64;
            let start = if self == Self::Dense {
                -1e9 * (log_rest / 2.0).exp_m1()
            } else {
                -100.0 * n as f64 * log_rest.exp_m1()
            };
            let length = match self {
                Self::Reads => 2650.0 * (random.normal() / 2.0).exp(),
                Self::Nested => (300.0 * random.unit().powf(-1.0 / 1.1)).min(1e8),
                Self::Dense => (1e9 - start) * random.unit(),
                _ => 3000.0,
            };
            start as u64..start as u64 + (length as u64).max(1)
        })
    }

    /// The lower position of each of `n` vertices; `None` for an interval workload.
    pub fn permutation(self, n: usize, seed: u64) -> Option<Vec<u32>> {
        let mut random = Random(seed);
        match self {
            Self::Shuffled => Some(ranks((0..n).map(|_| random.word()))),
            Self::Banded => Some(ranks((0..n as u64).map(|v| (v << 26) + (random.word() >> 32)))),
            Self::Displaced => {
                let key = |v| if is_outlier(&mut random, n) { random.word() % n as u64 } else { v };
                Some(ranks((0..n as u64).map(key)))
            }
            _ => None,
        }
    }
}

/// True for [`OUTLIERS`] of `n` calls on average, and for at most one call in 64.
fn is_outlier(random: &mut Random, n: usize) -> bool {
    random.word() % (n as u64).max(64 * OUTLIERS as u64) < OUTLIERS as u64
}
