//! A wide tree of maxima.

use std::ops::Range;
use tersegraph_bits::internal::Buffer;

/// Children of a node: one cache line, compared without branches.
const FANOUT: usize = 16;

/// An array under a tree of maxima, which finds the next value at or above a threshold.
///
/// It takes 34.2 bits a value. A search takes O(log n), and so does clearing a value.
///
/// ```
/// let tree = tersegraph_rmq::MaxTree::new(&[3, 9, 1, 7]);
/// assert_eq!(tree.next_at_least(2, 5), Some(3));
/// ```
#[derive(Clone)]
pub struct MaxTree {
    /// The values, then each layer's maxima up to a single node, all filled up with zeros.
    layers: Box<[Buffer<[u32; FANOUT]>]>,
    len: usize,
}

tersegraph_bits::mappable!(MaxTree { layers, len });

fn nodes(values: &[u32]) -> Buffer<[u32; FANOUT]> {
    let mut nodes = vec![[0; FANOUT]; values.len().div_ceil(FANOUT).max(1)];
    nodes.as_flattened_mut()[..values.len()].copy_from_slice(values);
    nodes.into()
}

fn largest(values: &[u32]) -> u32 {
    values.iter().fold(0, |max, &value| max.max(value))
}

#[inline(always)]
fn at_least(node: &[u32; FANOUT], threshold: u32) -> u32 {
    (0..FANOUT).fold(0, |mask, i| mask | u32::from(node[i] >= threshold) << i)
}

tersegraph_bits::impl_debug!(MaxTree, self => self.len);

impl MaxTree {
    /// Copies and indexes `values`.
    ///
    /// # Panics
    /// If there are 2^32 values or more.
    pub fn new(values: &[u32]) -> Self {
        assert!(u32::try_from(values.len()).is_ok(), "at most 2^32 - 1 values");
        let layers = std::iter::successors(Some(nodes(values)), |below| {
            (below.len() > 1)
                .then(|| nodes(&below.iter().map(|node| largest(node)).collect::<Vec<_>>()))
        });
        Self { layers: layers.collect(), len: values.len() }
    }

    /// The first index from `from` on whose value is at least `threshold`; none from past the end.
    #[inline(always)]
    pub fn next_at_least(&self, from: usize, threshold: u32) -> Option<usize> {
        if from >= self.len {
            return None;
        }
        if self.layers[0].as_flattened()[from] >= threshold {
            return Some(from);
        }
        let (mut at, mut layer) = (from, 0);
        loop {
            let hits =
                at_least(self.layers.get(layer)?.get(at / FANOUT)?, threshold) >> (at % FANOUT);
            if hits != 0 {
                at += hits.trailing_zeros() as usize;
                break;
            }
            (at, layer) = (at / FANOUT + 1, layer + 1);
        }
        for nodes in self.layers[..layer].iter().rev() {
            at = at * FANOUT + at_least(&nodes[at], threshold).trailing_zeros() as usize;
        }
        Some(at)
    }

    /// The values.
    pub(crate) fn values(&self) -> &[u32] {
        &self.layers[0].as_flattened()[..self.len]
    }

    /// Sets the value at `index` to zero.
    ///
    /// # Panics
    /// If `index` is out of range.
    pub fn clear(&mut self, mut index: usize) {
        assert!(index < self.len, "index out of range");
        let mut value = 0;
        for layer in &mut self.layers {
            let node = &mut layer.to_mut()[index / FANOUT];
            if std::mem::replace(&mut node[index % FANOUT], value) == value {
                break;
            }
            (index, value) = (index / FANOUT, largest(node));
        }
    }

    /// Appends, ascending, the indices in `range` whose values are above `threshold`, and clears
    /// them. The range may run past the end.
    pub fn take_above(&mut self, mut range: Range<usize>, threshold: u32, out: &mut Vec<u32>) {
        let Some(least) = threshold.checked_add(1) else { return };
        while let Some(index) =
            self.next_at_least(range.start, least).filter(|&index| index < range.end)
        {
            out.push(index as u32);
            self.clear(index);
            range.start = index + 1;
        }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.layers)
            + self.layers.iter().map(|layer| size_of_val(&**layer)).sum::<usize>()
    }
}

/// What the other tersegraph crates need of [`MaxTree`] beyond its public methods.
pub trait MaxTreeExt {
    /// The last index below `end` whose value is at least `threshold`.
    fn previous_at_least(&self, end: usize, threshold: u32) -> Option<usize>;
}

impl MaxTreeExt for MaxTree {
    fn previous_at_least(&self, mut end: usize, threshold: u32) -> Option<usize> {
        let mut layer = 0;
        let mut at = loop {
            let last = end.checked_sub(1)?;
            let hits =
                at_least(&self.layers[layer][last / FANOUT], threshold) << (31 - last % FANOUT);
            if hits != 0 {
                break last - hits.leading_zeros() as usize;
            }
            (end, layer) = (last / FANOUT, layer + 1);
        };
        for nodes in self.layers[..layer].iter().rev() {
            at = at * FANOUT + at_least(&nodes[at], threshold).ilog2() as usize;
        }
        Some(at)
    }
}
