//! Integers that stay near their index.

use crate::BlockPacked;
use crate::internal::{BLOCK, BlockPackedBuilder, Buffer, Cpu, Job, Kernel, width_of};

/// An array of integers that tend to rise with their index, each stored as an offset from it.
///
/// It takes `lg(spread) + 1` bits a value, the spread being that of `value(i) - i` within a block
/// of 64. A read takes two dependent loads.
///
/// ```
/// let values: Vec<u32> = (0..1000).map(|i| 5000 + (i ^ 1)).collect();
/// let tilted = tersegraph_bits::internal::Tilted::new(&values);
/// assert_eq!((tilted.get(0), tilted.get(999)), (5001, 5998));
/// assert!(tilted.heap_size() < 500);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Tilted {
    /// `value(i) + tilt(i)`, less the block's floor.
    offsets: BlockPacked,
    /// The least `value(i) + tilt(i)` of each block.
    floors: Buffer<u32>,
}

crate::mappable!(Tilted { offsets, floors });

/// What levels values that rise by one within a block.
#[inline(always)]
fn tilt(index: usize) -> u32 {
    (BLOCK - 1 - index % BLOCK) as u32
}

/// The floor of a block, and its offsets followed by zeros.
#[inline(always)]
fn level(block: &[u32]) -> (u32, [u32; BLOCK]) {
    let tilted = block.iter().enumerate().map(|(i, value)| value.wrapping_add(tilt(i)));
    let floor = tilted.clone().fold(u32::MAX, u32::min);
    let mut offsets = [0; BLOCK];
    offsets.iter_mut().zip(tilted).for_each(|(offset, value)| *offset = value - floor);
    (floor, offsets)
}

crate::impl_debug!(Tilted, self => self.len());

impl Tilted {
    /// Packs `values`.
    pub fn new(values: &[u32]) -> Self {
        let mut packed = BlockPackedBuilder::default();
        let floors = values.chunks(BLOCK).map(|block| {
            let (floor, offsets) = level(block);
            packed.push(&offsets[..block.len()]);
            floor
        });
        Self { floors: floors.collect(), offsets: packed.finish() }
    }

    /// About the bits a value that [`new`](Self::new) would take, from at most 2,000 blocks.
    pub fn estimated_width(values: &[u32]) -> f64 {
        let sample = values.chunks(BLOCK).step_by(values.len() / BLOCK / 2000 + 1);
        let width = |block| width_of(level(block).1.iter().fold(1, |all, offset| all | offset));
        1.0 + f64::from(sample.clone().map(width).sum::<u32>()) / sample.len().max(1) as f64
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.offsets.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.offsets.is_empty()
    }

    /// The number of blocks; the last may be partly filled.
    #[inline]
    pub fn block_count(&self) -> usize {
        self.floors.len()
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        (self.offsets.get(index) + self.floors[index / BLOCK]).wrapping_sub(tilt(index))
    }

    /// Starts to load the value at `index`, if there is one.
    #[inline]
    pub fn prefetch(&self, index: usize) {
        self.offsets.prefetch(index);
    }

    /// A mask of the values of `block` that are at least `threshold`. The bits past the last value
    /// mean nothing, and no value may be above `u32::MAX - 128`.
    #[inline(always)]
    pub fn at_least(&self, kernel: impl Kernel, block: usize, threshold: u32) -> u64 {
        let offset = threshold.saturating_add(tilt(0)).saturating_sub(self.floors[block]);
        kernel.at_least(&self.offsets, block, offset)
    }

    /// Every value.
    pub fn to_vec(&self) -> Vec<u32> {
        Cpu::detect().run(Decode(self))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.offsets.heap_size() + size_of_val(&*self.floors)
    }
}

struct Decode<'a>(&'a Tilted);

impl Job for Decode<'_> {
    type Output = Vec<u32>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Vec<u32> {
        let mut values = Vec::with_capacity(self.0.block_count() * BLOCK);
        for (block, floor) in self.0.floors.iter().enumerate() {
            let mut offsets = kernel.unpack(&self.0.offsets, block);
            for (i, offset) in offsets.iter_mut().enumerate() {
                *offset = (*offset + floor).wrapping_sub(tilt(i));
            }
            values.extend_from_slice(&offsets);
        }
        values.truncate(self.0.len());
        values
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_values_come_back() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in [0, 1, 63, 64, 65, 300] {
            for least in [0, u32::MAX - 100] {
                let values: Vec<_> = (0..len).map(|_| rng.u32(least..)).collect();
                let tilted = Tilted::new(&values);
                assert!((0..len).all(|i| tilted.get(i) == values[i]));
                assert_eq!(tilted.to_vec(), values);
            }
        }
    }
}
