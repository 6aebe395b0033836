//! Random models that shrink, for [`for_models`](crate::for_models).
//!
//! Every family is closed under deleting vertices, so a model shrinks by dropping records, and then
//! by numbering its coordinates from zero in the same order. Both keep it valid.

mod intervals;
mod plain;
mod rankings;
mod trees;

use std::fmt::Debug;
use std::iter::successors;
use std::ops::Range;

pub use intervals::{Arcs, Intervals, ProperIntervals};
pub use plain::PlainGraph;
pub use quickcheck::{Arbitrary, Gen};
pub use rankings::{BipartitePermutation, BipartiteRankings, Chords, Permutation, Rankings};

pub use crate::subtrees::Subtrees;
use crate::{Explicit, Rng, models};

/// A random model of a graph.
pub trait Model: Arbitrary + Debug {
    /// The graph by its definition, with the records as its vertices.
    fn graph(&self) -> Explicit;
}

/// A generator seeded from `source`, and a number of records below the size of `source`.
fn rng_and_size(source: &mut Gen) -> (Rng, usize) {
    // Bit by bit, since quickcheck's integers favour a few values, which would repeat whole models.
    let seed = (0..64).fold(0, |seed, _| seed << 1 | u64::from(bool::arbitrary(source)));
    let mut rng = Rng::with_seed(seed);
    let n = models::random_size_below(&mut rng, source.size());
    (rng, n)
}

/// Runs of `0..len` to drop: all of it, then its halves, its quarters, and so on to single places.
fn runs(len: usize) -> impl Iterator<Item = Range<usize>> {
    let widths = successors(Some(len.max(1)), |&width| (width > 1).then(|| width.div_ceil(2)));
    widths.flat_map(move |width| (0..len).step_by(width).map(move |at| at..len.min(at + width)))
}

/// `records` without each of the [`runs`].
fn fewer<T: Clone>(records: Vec<T>) -> impl Iterator<Item = Vec<T>> {
    runs(records.len()).map(move |run| [&records[..run.start], &records[run.end..]].concat())
}

/// The models with fewer of `records`, and then that of `renumbered` if it differs.
fn smaller<T: Clone + PartialEq + 'static, M: 'static>(
    records: &[T],
    renumbered: Vec<T>,
    model: fn(Vec<T>) -> M,
) -> Box<dyn Iterator<Item = M>> {
    let renumbered = (renumbered != records).then_some(renumbered);
    Box::new(fewer(records.to_vec()).chain(renumbered).map(model))
}

/// The distinct coordinates of a model, ascending.
struct Axis(Vec<u32>);

impl Axis {
    fn new(coordinates: impl Iterator<Item = u32>) -> Self {
        let mut coordinates: Vec<_> = coordinates.collect();
        coordinates.sort_unstable();
        coordinates.dedup();
        Self(coordinates)
    }

    fn len(&self) -> u32 {
        self.0.len() as u32
    }

    /// How many coordinates lie below `coordinate`.
    fn rank(&self, coordinate: u32) -> u32 {
        self.0.partition_point(|&other| other < coordinate) as u32
    }
}
