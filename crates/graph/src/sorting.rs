//! Sorting records, and ranking keys.

use std::cmp::Ordering;

use crate::nan::FirstNan;
use crate::{BuildError, MAX_VERTICES, Records, VertexMap};

/// Sorts on all threads if the `rayon` feature is on.
pub fn sort_by<T: Send>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering + Sync) {
    #[cfg(feature = "rayon")]
    if items.len() >= 1 << 14 {
        return rayon::slice::ParallelSliceMut::par_sort_unstable_by(items, compare);
    }
    items.sort_unstable_by(compare);
}

/// The records in the order of `compare`, equal ones as given, and the map to their numbers.
pub fn sort_records<T: Send>(
    records: impl IntoIterator<Item = T>,
    compare: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<(Vec<T>, VertexMap), BuildError> {
    let mut numbered: Vec<(T, u32)> = records.into_iter().take(MAX_VERTICES + 1).zip(0..).collect();
    if numbered.len() > MAX_VERTICES {
        return Err(BuildError::TooManyRecords);
    }
    sort_by(&mut numbered, |a, b| compare(&a.0, &b.0).then(a.1.cmp(&b.1)));
    let numbers: Vec<u32> = numbered.iter().map(|&(_, number)| number).collect();
    let map = VertexMap::from_records(&numbers).expect("sorting keeps every record");
    Ok((numbered.into_iter().map(|(record, _)| record).collect(), map))
}

/// [`sort_records`] on a constructor's input.
pub fn sort_input<R: Send>(
    records: impl Records<R>,
    compare: impl Fn(&R, &R) -> Ordering + Sync,
) -> Result<(Vec<R>, VertexMap), BuildError> {
    let mut nan = FirstNan::default();
    let sorted = sort_records(records.read(&mut nan), compare);
    nan.check()?;
    sorted
}

/// The place of each key in rising order, equal ones as given.
pub fn ranks<T: Ord + Send>(keys: impl IntoIterator<Item = T>) -> Vec<u32> {
    let mut numbered: Vec<(T, u32)> = keys.into_iter().zip(0..).collect();
    sort_by(&mut numbered, Ord::cmp);
    let mut ranks = vec![0; numbered.len()];
    numbered.iter().zip(0..).for_each(|(&(_, number), rank)| ranks[number as usize] = rank);
    ranks
}
