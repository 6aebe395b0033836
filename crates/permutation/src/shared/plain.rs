//! Work on a permutation as a plain array of lower positions.

use tersegraph_bits::{Bits, BlockPacked};
use tersegraph_graph::tally::Tally;
use tersegraph_graph::{BuildError, MAX_VERTICES, Partition, Vertex, VertexMap};
use tersegraph_graph::{sequence, sorting};

/// The lower positions of records sorted by both keys. Ties fall so that they make no edge.
pub fn from_rankings<U: Ord + Send, L: Ord + Send>(
    records: impl IntoIterator<Item = (U, L)>,
) -> Result<(Vec<u32>, VertexMap), BuildError> {
    let (sorted, map) = sorting::sort_records(records, Ord::cmp)?;
    Ok((sorting::ranks(sorted.into_iter().map(|(_, lower)| lower)), map))
}

/// The ranks of distinct values.
pub fn from_permutation<T: Ord + Send>(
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

/// The inverse permutation.
pub fn invert(lower: &[u32]) -> Vec<u32> {
    let mut upper = vec![0; lower.len()];
    lower.iter().zip(0..).for_each(|(&y, v)| upper[y as usize] = v);
    upper
}

/// The permutation of the complement.
pub fn mirror(mut lower: Vec<u32>) -> Vec<u32> {
    let len = lower.len() as u32;
    lower.iter_mut().for_each(|y| *y = len - 1 - *y);
    lower
}

/// The last vertex of each component.
pub fn component_lasts(lower: &[u32]) -> impl Iterator<Item = usize> {
    let mut highest = 0;
    (0..lower.len()).filter(move |&v| {
        highest = highest.max(lower[v] as usize);
        highest == v
    })
}

/// Every degree, in O(n log n).
pub fn degrees(lower: &[u32]) -> impl Iterator<Item = u32> {
    let mut seen = Tally::new(lower.len());
    lower.iter().zip(0..).map(move |(&y, v)| {
        let below = seen.below(y as usize);
        seen.add(y as usize);
        (v - below) + (y - below)
    })
}

/// A minimum colouring: a vertex's colour is the length of the longest fall that leads to it.
pub fn coloring(lower: &[u32]) -> Partition {
    Partition::new(sequence::fall_lengths(lower))
}

/// A maximum clique: going back, the nearest vertex of each lesser colour crosses the one before.
pub fn clique(lower: &[u32]) -> Vec<Vertex> {
    let colors = coloring(lower);
    let mut clique = vec![0; colors.class_count()];
    let mut missing = clique.len();
    for (v, &color) in colors.as_slice().iter().enumerate().rev() {
        if color as usize + 1 == missing {
            missing -= 1;
            clique[missing] = v as Vertex;
        }
    }
    clique
}

/// `y(v) - v` for each vertex, as 0, -1, 1, -2, ... numbered from zero.
pub fn pack_shifts(lower: impl IntoIterator<Item = u32>) -> BlockPacked {
    lower
        .into_iter()
        .zip(0..)
        .map(|(y, v)| if y >= v { 2 * (y - v) } else { 2 * (v - y) - 1 })
        .collect()
}

/// Undoes [`pack_shifts`], if that gives a permutation.
pub fn unpack_shifts(shifts: &BlockPacked) -> Option<Vec<u32>> {
    let len = Some(shifts.len()).filter(|&len| len <= MAX_VERTICES)?;
    let (mut lower, mut seen) = (Vec::with_capacity(len), Bits::zeros(len));
    for (shift, v) in shifts.iter().zip(0_u32..) {
        let y = v.wrapping_add((shift >> 1) ^ (shift & 1).wrapping_neg());
        if y as usize >= len || seen.get(y as usize) {
            return None;
        }
        seen.set(y as usize);
        lower.push(y);
    }
    Some(lower)
}
