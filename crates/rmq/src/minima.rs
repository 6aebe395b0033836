//! The minimum of each block of a sequence, and a tree over those.

use std::ops::Range;

use tersegraph_bits::Packed;

/// lg of the number of children of a node: wide enough to cost a fifteenth more space.
const FANOUT_BITS: usize = 4;
const FANOUT: usize = 1 << FANOUT_BITS;

/// The minima of a sequence's blocks under a packed tree, which finds the blocks with a value
/// below a bound, and the minimum of a range of blocks.
///
/// A block takes 16/15 of the width of the largest minimum. Each block found takes O(log n).
///
/// [`MaxTree`](crate::MaxTree) compares a whole node at once and can clear values, since it is not
/// packed; its 34 bits a block would take a chordal graph past its space bound.
#[derive(Clone, Debug)]
pub struct Minima {
    /// The blocks' minima first. The last layer has at most `FANOUT` values.
    layers: Box<[Packed]>,
}

tersegraph_bits::mappable!(Minima { layers });

impl Minima {
    /// Indexes `values` in blocks of `block`, which must not be zero.
    pub fn new(values: &[u32], block: usize) -> Self {
        let fold = |values: &[u32], block| -> Vec<u32> {
            values
                .chunks(block)
                .map(|chunk| chunk.iter().fold(u32::MAX, |a, &b| a.min(b)))
                .collect()
        };
        let above = |layer: &Vec<u32>| (layer.len() > FANOUT).then(|| fold(layer, FANOUT));
        let layers = std::iter::successors(Some(fold(values, block)), above);
        Self { layers: layers.map(|layer| Packed::new(&layer)).collect() }
    }

    /// Calls `visit` with each of `blocks` whose minimum is below `bound`, ascending, until it finds
    /// something.
    #[inline]
    pub fn find_below<T>(
        &self,
        blocks: Range<usize>,
        bound: u32,
        mut visit: impl FnMut(usize) -> Option<T>,
    ) -> Option<T> {
        let layer =
            (blocks.len().checked_ilog2()? as usize / FANOUT_BITS).min(self.layers.len() - 1);
        self.descend(layer, 0..usize::MAX, &blocks, bound, &mut visit)
    }

    /// Recurses once for each layer, so at most eight deep.
    fn descend<T>(
        &self,
        layer: usize,
        nodes: Range<usize>,
        blocks: &Range<usize>,
        bound: u32,
        visit: &mut impl FnMut(usize) -> Option<T>,
    ) -> Option<T> {
        let shift = layer * FANOUT_BITS;
        let nodes =
            nodes.start.max(blocks.start >> shift)..nodes.end.min(((blocks.end - 1) >> shift) + 1);
        let values = &self.layers[layer];
        nodes.filter(|&node| values.get(node) < bound).find_map(|node| match layer {
            0 => visit(node),
            _ => self.descend(layer - 1, node * FANOUT..(node + 1) * FANOUT, blocks, bound, visit),
        })
    }

    /// The minimum over `blocks`, or `u32::MAX` if there are none.
    pub fn min(&self, mut blocks: Range<usize>) -> u32 {
        let mut least = u32::MAX;
        for layer in &self.layers {
            let mut scan = |nodes: Range<usize>| {
                least = nodes.fold(least, |least, node| least.min(layer.get(node)))
            };
            if blocks.len() < 2 * FANOUT {
                scan(blocks);
                break;
            }
            let above = blocks.start.div_ceil(FANOUT)..blocks.end / FANOUT;
            scan(blocks.start..above.start * FANOUT);
            scan(above.end * FANOUT..blocks.end);
            blocks = above;
        }
        least
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.layers) + self.layers.iter().map(Packed::heap_size).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in [0, 1, 16, 17, 256, 5000] {
            let values: Vec<u32> = (0..len).map(|_| rng.u32(0..10_000)).collect();
            let minima = Minima::new(&values, 1);
            for _ in 0..300 {
                let start = rng.usize(0..=len);
                let (range, bound) = (start..rng.usize(start..=len), rng.u32(0..300));
                assert_eq!(
                    minima.min(range.clone()),
                    values[range.clone()].iter().fold(u32::MAX, |a, &b| a.min(b))
                );
                let mut found = Vec::new();
                minima.find_below(range.clone(), bound, |block| {
                    found.push(block);
                    None::<()>
                });
                assert_eq!(found, Vec::from_iter(range.filter(|&i| values[i] < bound)));
            }
        }
    }
}
