//! Sets of vertices or arcs as rows of bits, so that 64 of them are tested at once.

use tersegraph_bits::internal::ones;

/// A square matrix of bits.
pub(super) struct Rows {
    /// The words in a row.
    width: usize,
    words: Vec<u64>,
}

impl Rows {
    pub fn zeros(len: usize) -> Self {
        let width = len.div_ceil(64);
        Self { width, words: vec![0; len * width] }
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[u64] {
        &self.words[i * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, i: usize) -> &mut [u64] {
        &mut self.words[i * self.width..][..self.width]
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> bool {
        self.words[i * self.width + j / 64] >> (j % 64) & 1 == 1
    }

    #[inline]
    pub fn set(&mut self, i: usize, j: usize) {
        self.words[i * self.width + j / 64] |= 1 << (j % 64);
    }

    /// Makes row `i` the places of the `items` that pass `test`.
    pub fn fill<T: Copy>(&mut self, i: usize, items: &[T], test: impl Fn(T) -> bool) {
        for (word, items) in self.row_mut(i).iter_mut().zip(items.chunks(64)) {
            let mut passed = [0u8; 64];
            for (passed, &item) in passed.iter_mut().zip(items) {
                *passed = u8::from(test(item));
            }
            // The product gathers the low bits of eight bytes in its top byte.
            let pack = |&bytes| u64::from_le_bytes(bytes).wrapping_mul(0x0102_0408_1020_4080) >> 56;
            *word = passed.as_chunks().0.iter().rfold(0, |word, bytes| word << 8 | pack(bytes));
        }
    }

    /// Makes row `i` the intersection of the `chosen` rows of `other`.
    pub fn intersect(&mut self, i: usize, other: &Self, chosen: impl Iterator<Item = usize>) {
        let common = self.row_mut(i);
        common.fill(u64::MAX);
        chosen.for_each(|j| {
            common.iter_mut().zip(other.row(j)).for_each(|(common, word)| *common &= word);
        });
    }
}

/// The places of the set bits of a row, ascending.
pub(super) fn members(row: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    row.enumerate().flat_map(|(at, word)| ones(word).map(move |bit| 64 * at + bit))
}
