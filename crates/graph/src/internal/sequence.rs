//! Whole-array helpers: inverse permutations, prefix sums and prefix maxima.

use std::ops::AddAssign;

use tersegraph_bits::BlockPacked;

/// For each value, the length of the longest strictly decreasing subsequence that ends at it, less
/// one: `[3, 1, 4, 2, 0]` gives `[0, 1, 0, 1, 2]`. This is patience sorting, in O(n log n).
pub fn decreasing_depths(values: &[u32]) -> Vec<u32> {
    let mut pile_tops: Vec<u32> = Vec::new();
    let length = |&value: &u32| {
        let length = pile_tops.partition_point(|&other| other > value);
        pile_tops.resize(pile_tops.len().max(length + 1), value);
        pile_tops[length] = value;
        length as u32
    };
    values.iter().map(length).collect()
}

/// The inverse of `values`, if they are a permutation.
pub fn try_invert(values: &[u32]) -> Option<Vec<u32>> {
    let mut inverse = vec![u32::MAX; values.len()];
    for (&value, index) in values.iter().zip(0..) {
        *inverse.get_mut(value as usize).filter(|slot| **slot == u32::MAX)? = index;
    }
    Some(inverse)
}

/// The inverse of what is known to be a permutation. Unlike [`try_invert`] it only writes, so it
/// never waits for a cache miss.
pub fn invert(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (&value, index) in permutation.iter().zip(0..) {
        inverse[value as usize] = index;
    }
    inverse
}

/// The reach of each interval (the last vertex that starts inside it), from the stored
/// `reach(v) - v`.
pub fn reaches(lengths: &BlockPacked) -> Vec<u32> {
    lengths.iter().zip(0..).map(|(length, v)| v + length).collect()
}

/// The prefix maxima: the greatest value up to and including each index.
pub fn running_maxima(values: &[u32]) -> Vec<u32> {
    let mut greatest = 0;
    let so_far = |&value: &u32| {
        greatest = value.max(greatest);
        greatest
    };
    values.iter().map(so_far).collect()
}

/// Replaces each value by the sum of those before it.
pub fn exclusive_prefix_sums<T: Copy + Default + AddAssign>(values: &mut [T]) {
    let mut total = T::default();
    for value in values {
        let own = std::mem::replace(value, total);
        total += own;
    }
}
