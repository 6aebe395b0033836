//! A rising sequence with repeats, over vers-vecs.

use std::fmt;

use vers_vecs::EliasFanoVec;

use crate::summary;

/// A sequence of 64-bit values that never falls, in the Elias-Fano code of vers-vecs.
///
/// It takes about `2 + lg(range / len)` bits a value, and a read takes one select.
///
/// Chordal graphs use an internal twin, `Rising`. Its parts are their saved format, which vers-vecs
/// does not expose, and their queries need its faster rank and select;
/// `cargo xtask bench foundations` compares the two.
///
/// ```
/// let offsets = tersegraph_bits::EliasFano::new(&[0, 4, 4, 9]);
/// assert_eq!(offsets.get(2), 4);
/// ```
#[derive(Clone)]
pub struct EliasFano(EliasFanoVec);

impl fmt::Debug for EliasFano {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary(f, "EliasFano", self.len(), self.heap_size())
    }
}

impl EliasFano {
    /// Encodes `values`.
    ///
    /// # Panics
    /// If a value is less than the one before it.
    pub fn new(values: &[u64]) -> Self {
        assert!(values.is_sorted(), "values must not fall");
        // The clone drops spare capacity, which vers-vecs leaves out of its heap size.
        Self(EliasFanoVec::from_slice(values).clone())
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    pub fn get(&self, index: usize) -> u64 {
        self.0.get(index).expect("index out of range")
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
}
