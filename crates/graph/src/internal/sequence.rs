//! Sequences of numbers derived from others.

use std::ops::AddAssign;

use tersegraph_bits::BlockPacked;

/// For each value, the most earlier values that fall strictly towards it, in O(n log n).
pub fn fall_lengths(values: &[u32]) -> Vec<u32> {
    let mut latest: Vec<u32> = Vec::new();
    let length = |&value: &u32| {
        let length = latest.partition_point(|&other| other > value);
        latest.resize(latest.len().max(length + 1), value);
        latest[length] = value;
        length as u32
    };
    values.iter().map(length).collect()
}

/// The inverse of `values`, if they are a permutation.
pub fn inverse(values: &[u32]) -> Option<Vec<u32>> {
    let mut inverse = vec![u32::MAX; values.len()];
    for (&value, index) in values.iter().zip(0..) {
        *inverse.get_mut(value as usize).filter(|slot| **slot == u32::MAX)? = index;
    }
    Some(inverse)
}

/// The inverse of what is known to be a permutation. Unlike [`inverse`], it reads no slot, and so
/// waits for no miss in the cache.
pub fn invert(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (&value, index) in permutation.iter().zip(0..) {
        inverse[value as usize] = index;
    }
    inverse
}

/// Each vertex plus its length.
pub fn reaches(lengths: &BlockPacked) -> Vec<u32> {
    lengths.iter().zip(0..).map(|(length, v)| v + length).collect()
}

/// The greatest value up to each index.
pub fn running_maxima(values: &[u32]) -> Vec<u32> {
    let mut greatest = 0;
    let so_far = |&value: &u32| {
        greatest = value.max(greatest);
        greatest
    };
    values.iter().map(so_far).collect()
}

/// Replaces each value by the sum of those before it.
pub fn sum_before<T: Copy + Default + AddAssign>(values: &mut [T]) {
    let mut total = T::default();
    for value in values {
        let own = std::mem::replace(value, total);
        total += own;
    }
}
