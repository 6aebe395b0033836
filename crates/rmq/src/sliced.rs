//! Small numbers, with a search for the nearest one that is at most a bound.

use std::fmt;

use tersegraph_bits::internal::{Buffer, width_of};

/// An array of small numbers, which finds the nearest one on either side that is at most a bound.
///
/// A number takes 64/63 of the width of the largest. A search takes O(width) for each layer.
///
/// Each 64 numbers are stored as one word for each bit, so that all 64 are compared with a bound
/// in a few operations. The minima of those blocks form the next layer, in the same form.
///
/// The first number must be zero, and a zero follows the last, so every search finds something.
#[derive(Clone)]
pub struct Sliced {
    layers: Box<[Buffer<u64>]>,
    width: usize,
}

tersegraph_bits::mappable!(Sliced { layers, width });

impl fmt::Debug for Sliced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sliced").field("heap_bytes", &self.heap_size()).finish_non_exhaustive()
    }
}

impl Sliced {
    /// Slices and indexes `values`.
    pub fn new(values: &[u8]) -> Self {
        let width = width_of(values.iter().fold(1, |all, value| all | value).into()) as usize;
        let mut values = [values, &[0]].concat();
        let mut layers = Vec::new();
        loop {
            let plane = |block: &[u8], bit| {
                block.iter().rfold(0, |word, value| word << 1 | u64::from(value >> bit & 1))
            };
            layers.push(
                values
                    .chunks(64)
                    .flat_map(|block| (0..width).map(move |bit| plane(block, bit)))
                    .collect(),
            );
            if values.len() <= 64 {
                return Self { layers: layers.into(), width };
            }
            values = values
                .chunks(64)
                .map(|block| block.iter().fold(u8::MAX, |a, &b| a.min(b)))
                .collect();
        }
    }

    #[inline]
    fn planes(&self, layer: usize, block: u32) -> &[u64] {
        &self.layers[layer][block as usize * self.width..][..self.width]
    }

    /// The number at `index`, which must be in range.
    #[inline]
    pub fn get(&self, index: u32) -> u32 {
        let planes = self.planes(0, index / 64).iter();
        planes.rfold(0, |value, plane| value << 1 | (plane >> (index % 64)) as u32 & 1)
    }

    /// A mask of the numbers in a block that are at most `bound`.
    #[inline]
    fn at_most(&self, layer: usize, block: u32, bound: u32) -> u64 {
        let mut bound = u64::from(bound.min((1 << self.width) - 1));
        self.planes(layer, block).iter().fold(u64::MAX, |so_far, plane| {
            let allowed = (bound & 1).wrapping_neg();
            bound >>= 1;
            (so_far & !plane) | (allowed & (so_far | !plane))
        })
    }

    /// The last index up to and including `index` whose number is at most `bound`.
    #[inline]
    pub fn last_at_most(&self, mut index: u32, bound: u32) -> u32 {
        let mut layer = 0;
        loop {
            let mask = self.at_most(layer, index / 64, bound) << (63 - index % 64);
            if mask != 0 {
                index -= mask.leading_zeros();
                break;
            }
            (layer, index) = (layer + 1, index / 64 - 1);
        }
        (0..layer)
            .rfold(index, |block, layer| 64 * block + self.at_most(layer, block, bound).ilog2())
    }

    /// The first index after `index` whose number is at most `bound`.
    #[inline]
    pub fn next_at_most(&self, mut index: u32, bound: u32) -> u32 {
        let mut layer = 0;
        loop {
            index += 1;
            let mask = self.at_most(layer, index / 64, bound) >> (index % 64);
            if mask != 0 {
                index += mask.trailing_zeros();
                break;
            }
            (layer, index) = (layer + 1, index / 64);
        }
        (0..layer).rfold(index, |block, layer| {
            64 * block + self.at_most(layer, block, bound).trailing_zeros()
        })
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.layers)
            + self.layers.iter().map(|layer| size_of_val(&**layer)).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_agree_with_a_scan_across_layers() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in [1, 63, 64, 65, 4095, 4096, 9000] {
            let mut values: Vec<u8> =
                (0..len).map(|_| 20 - rng.u32(..).trailing_zeros().min(20) as u8).collect();
            values[0] = 0;
            let sliced = Sliced::new(&values);
            for index in (0..len).step_by(7).chain([len - 1]) {
                assert_eq!(sliced.get(index), values[index as usize].into());
                for bound in [0, 8, 12, 19, 40] {
                    let low = |&i: &u32| u32::from(values[i as usize]) <= bound;
                    assert_eq!(Some(sliced.last_at_most(index, bound)), (0..=index).rfind(low));
                    assert_eq!(
                        sliced.next_at_most(index, bound),
                        (index + 1..len).find(low).unwrap_or(len)
                    );
                }
            }
        }
    }
}
