//! A permutation as it is saved: how far each vertex moves between the rankings.

use tersegraph_bits::{Bits, BlockPacked};
use tersegraph_graph::MAX_VERTICES;

/// `y(v) - v` for each vertex, as 0, -1, 1, -2, ... numbered from zero.
pub fn pack(lower: impl IntoIterator<Item = u32>) -> BlockPacked {
    lower
        .into_iter()
        .zip(0..)
        .map(|(y, v)| if y >= v { 2 * (y - v) } else { 2 * (v - y) - 1 })
        .collect()
}

/// Undoes [`pack`], if that gives a permutation.
pub fn unpack(shifts: &BlockPacked) -> Option<Vec<u32>> {
    let len = Some(shifts.len()).filter(|&len| len <= MAX_VERTICES)?;
    let mut lower = Vec::with_capacity(len);
    let mut seen = Bits::zeros(len);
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
