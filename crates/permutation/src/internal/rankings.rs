//! From the caller's keys to the lower position of each vertex.

use std::cmp::Ordering;

use tersegraph_graph::internal::sorting;
use tersegraph_graph::{BuildError, Records, VertexMap};

/// The lower positions of records sorted by both keys. Ties fall so that they make no edge.
pub fn of_pairs<U: Ord + Send, L: Ord + Send>(
    records: impl Records<(U, L)>,
) -> Result<(Vec<u32>, VertexMap), BuildError> {
    let (sorted, map) = sorting::sort_input(records, Ord::cmp)?;
    Ok((sorting::ranks(sorted.into_iter().map(|(_, lower)| lower)), map))
}

/// The ranks of distinct values.
pub fn of_values<T: Ord + Send>(
    values: impl IntoIterator<Item = T>,
) -> Result<Vec<u32>, BuildError> {
    let sorted = sorting::sort_with_numbers(values, Ord::cmp, |_, _| Ordering::Equal)?;
    if let Some([(_, first), (_, second)]) = sorted.array_windows().find(|[a, b]| a.0 == b.0) {
        return Err(BuildError::RepeatedValue { first: *first as usize, second: *second as usize });
    }
    Ok(sorting::ranks_of_sorted(&sorted))
}
