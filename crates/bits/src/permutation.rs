//! A packed permutation that can also be read backwards.

use crate::{BitVector, Bits, Packed};

/// A permutation of `0..len` with its inverse.
///
/// It takes `lg len + 2.4` bits an element. A read takes one load, and an inverse O(log len).
///
/// Along each long cycle, every so many elements have a *shortcut* back to the previous such
/// element. The inverse follows the cycle to one of them, jumps back, and follows the cycle again.
/// The scheme is that of Munro, Raman, Raman and Rao.
#[derive(Clone)]
pub struct Permutation {
    forward: Packed,
    has_shortcut: BitVector,
    /// Where each shortcut leads, in the order of the elements that have one.
    shortcuts: Packed,
}

crate::mappable!(Permutation { forward, has_shortcut, shortcuts });
crate::impl_debug!(Permutation, self => self.len());

/// Each shortcut as `(from, to)`, ascending: one for every `stride` elements of a longer cycle.
fn shortcuts(values: &[u32], stride: usize) -> Vec<(u32, u32)> {
    let mut seen = Bits::zeros(values.len());
    let mut shortcuts = Vec::new();
    for start in 0..values.len() {
        let first_of_cycle = shortcuts.len();
        let mut previous = 0;
        let mut at = start;
        let mut steps = 0;
        while !seen.get(at) {
            seen.set(at);
            if steps % stride == 0 {
                shortcuts.push((at as u32, previous));
                previous = at as u32;
            }
            at = values[at] as usize;
            steps += 1;
        }
        if steps > stride {
            shortcuts[first_of_cycle].1 = previous;
        } else {
            shortcuts.truncate(first_of_cycle);
        }
    }
    shortcuts.sort_unstable();
    shortcuts
}

impl Permutation {
    /// Packs `values`, which must hold each index once.
    pub fn new(values: &[u32]) -> Self {
        let forward = Packed::new(values);
        // This spends 4/3 of a bit an element on shortcuts; an inverse reads about as many values.
        let stride = (forward.width() as usize * 3 / 4).max(2);
        let shortcuts = shortcuts(values, stride);
        let mut has_shortcut = Bits::zeros(values.len());
        shortcuts.iter().for_each(|&(from, _)| has_shortcut.set(from as usize));
        let shortcuts = shortcuts.iter().map(|&(_, to)| to).collect();
        Self { forward, has_shortcut: has_shortcut.into(), shortcuts }
    }

    /// The number of elements.
    #[inline]
    pub fn len(&self) -> usize {
        self.forward.len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.forward.is_empty()
    }

    /// The value at `index`.
    #[inline]
    pub fn get(&self, index: u32) -> u32 {
        self.forward.get(index as usize)
    }

    /// The index that holds `value`.
    #[inline]
    pub fn inverse(&self, value: u32) -> u32 {
        let (mut at, mut jumped) = (value, false);
        // No stride is longer than a value is wide.
        for _ in 0..=u32::BITS {
            let next = self.get(at);
            if next == value {
                return at;
            }
            if !jumped && self.has_shortcut.get(at as usize) {
                at = self.shortcuts.get(self.has_shortcut.rank1(at as usize));
                jumped = true;
            } else {
                at = next;
            }
        }
        panic!("the values are no permutation")
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.forward.heap_size() + self.has_shortcut.heap_size() + self.shortcuts.heap_size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inverts_short_and_long_cycles() {
        for len in (0..40).chain([3000]) {
            let mut shuffled: Vec<u32> = (0..len).collect();
            fastrand::Rng::with_seed(len.into()).shuffle(&mut shuffled);
            for values in [(0..len).collect(), (0..len).map(|i| (i + 1) % len).collect(), shuffled]
            {
                let permutation = Permutation::new(&values);
                assert!((0..len).all(|i| permutation.inverse(values[i as usize]) == i));
            }
        }
    }
}
