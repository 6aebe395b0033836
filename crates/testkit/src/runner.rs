//! Running a property on random models, and shrinking one that fails.
//!
//! quickcheck supplies the generator and the shrinking. Its own runner takes no closure, prints
//! every panic on the way down, and does not hand back the model.

use std::fmt::Debug;

use quickcheck::{Arbitrary, Gen};

use crate::models::MOST_RECORDS;
use crate::panics::panic_of;

const SEED: u64 = 0x7e25e;

/// A model on which a property panics.
#[derive(Debug)]
pub struct Failure<M> {
    /// The model.
    pub model: M,
    /// The place and message of the panic.
    pub panic: String,
}

/// Runs `property` on `cases` random models, the same in every run. Most are small, and some cross
/// several blocks. The closure's pattern picks one of the [`arbitrary`](crate::arbitrary) models.
///
/// ```
/// use tersegraph_testkit::{arbitrary::Intervals, for_models};
///
/// for_models(20, |Intervals(intervals)| assert!(intervals.iter().all(|x| x.start <= x.end)));
/// ```
///
/// # Panics
/// If `property` does: once, with the smallest model that shrinking finds.
#[track_caller]
pub fn for_models<M: Arbitrary + Debug>(cases: u64, property: impl Fn(&M)) {
    for_models_below(MOST_RECORDS, cases, property);
}

/// [`for_models`] on fewer than `records` records, for a slow oracle.
#[track_caller]
pub fn for_models_below<M: Arbitrary + Debug>(records: usize, cases: u64, property: impl Fn(&M)) {
    if let Some(Failure { model, panic }) = smallest_failure(records, cases, property) {
        panic!("the property fails on {model:?}\n{panic}");
    }
}

/// Runs `property` on `cases` seeds, for random input that is no model.
#[track_caller]
pub fn for_seeds(cases: u64, property: fn(u64)) {
    for_models(cases, |&seed| property(seed));
}

/// The first of `cases` models on which `property` panics, shrunk until no smaller one does.
pub fn smallest_failure<M: Arbitrary>(
    records: usize,
    cases: u64,
    property: impl Fn(&M),
) -> Option<Failure<M>> {
    let fails = |model: M| panic_of(|| property(&model)).map(|panic| Failure { model, panic });
    let mut source = Gen::from_size_and_seed(records, SEED);
    let mut failure = (0..cases).find_map(|_| fails(M::arbitrary(&mut source)))?;
    while let Some(smaller) = failure.model.shrink().find_map(fails) {
        failure = smaller;
    }
    Some(failure)
}
