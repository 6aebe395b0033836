//! Sorting records, and ranking keys.

mod radix;

use std::cmp::Ordering;

pub use radix::radix_sort;

use crate::internal::VertexMapExt;
use crate::internal::nan::FirstNan;
use crate::{BuildError, MAX_VERTICES, Records, VertexMap};

/// The fewest items worth sharing among threads.
#[cfg(feature = "rayon")]
const GRAIN: usize = 1 << 14;

/// Sorts on all threads if the `rayon` feature is on.
fn sort_by<T: Send>(items: &mut [T], compare: &(impl Fn(&T, &T) -> Ordering + Sync)) {
    #[cfg(feature = "rayon")]
    if items.len() >= GRAIN {
        return sort_in_parts(items, rayon::current_num_threads(), compare);
    }
    items.sort_unstable_by(compare);
}

/// Gives each of `threads` a part for the standard sort, which is faster than rayon's own.
#[cfg(feature = "rayon")]
fn sort_in_parts<T: Send>(
    items: &mut [T],
    threads: usize,
    compare: &(impl Fn(&T, &T) -> Ordering + Sync),
) {
    if threads < 2 || items.len() < GRAIN || items.is_sorted_by(|a, b| compare(a, b).is_le()) {
        return items.sort_unstable_by(compare);
    }
    let half = threads / 2;
    let (lower, _, upper) = items.select_nth_unstable_by(items.len() / threads * half, compare);
    rayon::join(
        || sort_in_parts(lower, half, compare),
        || sort_in_parts(upper, threads - half, compare),
    );
}

/// Sorts by `compare`, then by `break_tie`, then by record number.
///
/// Ties are broken in a second pass, because a comparison with a single step compiles to no branch.
fn sort_numbered<T: Send>(
    numbered: &mut [(T, u32)],
    compare: impl Fn(&T, &T) -> Ordering + Sync,
    break_tie: impl Fn(&T, &T) -> Ordering + Sync,
) {
    sort_by(numbered, &|a, b| compare(&a.0, &b.0));
    for tied in numbered.chunk_by_mut(|a, b| compare(&a.0, &b.0).is_eq()) {
        if tied.len() > 1 {
            sort_by(tied, &|a, b| break_tie(&a.0, &b.0).then(a.1.cmp(&b.1)));
        }
    }
}

/// Sorts the records stably, and returns them with the map from sorted position to record number.
pub fn sort_records<T: Send>(
    records: impl IntoIterator<Item = T>,
    compare: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<(Vec<T>, VertexMap), BuildError> {
    sort_breaking_ties(records, compare, |_, _| Ordering::Equal)
}

/// As [`sort_records`], with a second order for the records that the first finds equal.
pub fn sort_breaking_ties<T: Send>(
    records: impl IntoIterator<Item = T>,
    compare: impl Fn(&T, &T) -> Ordering + Sync,
    break_tie: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<(Vec<T>, VertexMap), BuildError> {
    let numbered = sort_with_numbers(records, compare, break_tie)?;
    let numbers: Vec<u32> = numbered.iter().map(|&(_, number)| number).collect();
    let map = VertexMap::from_permutation(&numbers);
    Ok((numbered.into_iter().map(|(record, _)| record).collect(), map))
}

/// The records in the same order, each with its number.
pub fn sort_with_numbers<T: Send>(
    records: impl IntoIterator<Item = T>,
    compare: impl Fn(&T, &T) -> Ordering + Sync,
    break_tie: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<Vec<(T, u32)>, BuildError> {
    let mut numbered: Vec<(T, u32)> = records.into_iter().take(MAX_VERTICES + 1).zip(0..).collect();
    if numbered.len() > MAX_VERTICES {
        return Err(BuildError::TooManyRecords);
    }
    sort_numbered(&mut numbered, compare, break_tie);
    Ok(numbered)
}

/// [`sort_records`] on a constructor's input, which is also checked for NaNs.
pub fn sort_input<R: Send>(
    records: impl Records<R>,
    compare: impl Fn(&R, &R) -> Ordering + Sync,
) -> Result<(Vec<R>, VertexMap), BuildError> {
    let mut nan = FirstNan::default();
    let sorted = sort_records(records.read(&mut nan), compare);
    nan.check()?;
    sorted
}

/// The rank of each key: its position after a stable ascending sort.
pub fn ranks<T: Ord + Send>(keys: impl IntoIterator<Item = T>) -> Vec<u32> {
    let mut numbered: Vec<(T, u32)> = keys.into_iter().zip(0..).collect();
    sort_numbered(&mut numbered, Ord::cmp, |_, _| Ordering::Equal);
    ranks_of_sorted(&numbered)
}

/// The position of each record in the result of [`sort_with_numbers`].
pub fn ranks_of_sorted<T>(numbered: &[(T, u32)]) -> Vec<u32> {
    let mut ranks = vec![0; numbered.len()];
    numbered.iter().zip(0..).for_each(|(&(_, number), rank)| ranks[number as usize] = rank);
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Keys that are spread, tied, bunched far from zero, beside an outlier, rising and falling.
    fn shapes(len: u64) -> impl Iterator<Item = Vec<u64>> {
        fn mixed(index: u64) -> u64 {
            let product = (index + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            (product ^ product >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
        }
        let shapes: [fn(u64) -> u64; 8] = [
            mixed,
            |index| mixed(index) >> 62,
            |index| mixed(index) >> 47,
            |index| u64::MAX - (mixed(index) >> 35),
            |index| if index == 77 { u64::MAX } else { mixed(index) >> 30 },
            |index| mixed(index) >> (index % 64),
            |index| index / 3,
            |index| u64::MAX - index / 3,
        ];
        shapes.into_iter().map(move |key| (0..len).map(key).collect())
    }

    #[test]
    fn every_sort_agrees_with_the_standard_stable_one() {
        for keys in [0, 1, 2, 127, 128, 5000, 200_000].into_iter().flat_map(shapes) {
            let numbered = keys.iter().copied().zip(0_usize..);
            let mut right: Vec<_> = numbered.clone().collect();
            right.sort_by_key(|&(key, _)| key);
            assert_eq!(radix_sort(numbered, |&(key, _)| key), right);

            let (sorted, map) = sort_records(keys.iter().copied(), Ord::cmp).unwrap();
            assert!(sorted.into_iter().zip(0..).map(|(key, v)| (key, map.record(v))).eq(right));
            assert!(ranks(&keys).into_iter().eq((0..keys.len()).map(|key| map.vertex(key))));
        }
    }
}
