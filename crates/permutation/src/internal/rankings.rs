//! From the caller's keys to the lower position of each vertex.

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
    let (sorted, map) = sorting::sort_records(values, Ord::cmp)?;
    if let Some(at) = sorted.windows(2).position(|pair| pair[0] == pair[1]) {
        return Err(BuildError::RepeatedValue {
            first: map.record(at as u32),
            second: map.record(at as u32 + 1),
        });
    }
    Ok((0..sorted.len()).map(|record| map.vertex(record)).collect())
}
