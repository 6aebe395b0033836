//! A rising sequence with repeats, over vers-vecs.

use std::fmt;

use vers_vecs::EliasFanoVec;

use crate::summary;

/// A sequence of 64-bit values that never falls, in the Elias-Fano code of vers-vecs.
///
/// It takes about `2 + lg(range / len)` bits a value, and a read takes one select. A rank takes one
/// select and a search among the values with the same high part.
///
/// Chordal graphs use an internal twin, `Rising`. Its parts are their saved format, which vers-vecs
/// does not expose, and their queries need its faster rank and select;
/// `cargo xtask bench foundations` compares the two.
///
/// ```
/// let offsets = tersegraph_bits::EliasFano::new(&[0, 4, 4, 9]);
/// assert_eq!((offsets.get(2), offsets.rank(5)), (4, 3));
/// ```
#[derive(Clone)]
pub struct EliasFano {
    code: EliasFanoVec,
    /// 1 if the values are stored doubled, and otherwise 0. A rank in vers-vecs walks over the
    /// values that equal its argument, so where those can be many it is asked about odd numbers only.
    doubling: u32,
}

/// The most equal values that a rank may walk over.
const LONGEST_RUN: usize = 32;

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
        let has_long_run = values.iter().zip(values.iter().skip(LONGEST_RUN)).any(|(a, b)| a == b);
        let doubled = has_long_run && values.last().is_some_and(|&last| last < 1 << 63);
        let code = if doubled {
            EliasFanoVec::from_slice(&values.iter().map(|value| 2 * value).collect::<Vec<_>>())
        } else {
            EliasFanoVec::from_slice(values)
        };
        // The clone drops spare capacity, which vers-vecs leaves out of its heap size.
        Self { code: code.clone(), doubling: doubled.into() }
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.code.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.code.is_empty()
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    pub fn get(&self, index: usize) -> u64 {
        self.code.get(index).expect("index out of range") >> self.doubling
    }

    /// The number of values below `value`.
    #[inline]
    pub fn rank(&self, value: u64) -> usize {
        let stored = value.saturating_mul(1 << self.doubling).saturating_sub(self.doubling.into());
        self.code.rank(stored) as usize
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.code.heap_size()
    }
}
