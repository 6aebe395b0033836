//! The storage of one direction of a [`VertexMap`](crate::VertexMap).

use tersegraph_bits::Packed;
use tersegraph_bits::internal::{PackedExt, Tilted};

/// Offsets cost an extra memory access, so they must take at most this share of the plain size.
const MAX_OFFSET_SHARE: f64 = 0.8;

/// A permutation, bit-packed in whichever way suits it.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum PackedPermutation {
    /// The values themselves, at one width.
    Shuffled(Packed),
    /// The offset of each value from its index, which is small if the input was nearly sorted.
    NearlySorted(Tilted),
}

tersegraph_bits::mappable!(PackedPermutation = Shuffled(values) | NearlySorted(offsets));

impl PackedPermutation {
    pub(crate) fn new(values: &[u32]) -> Self {
        let full_width = (values.len() as f64).log2().ceil();
        // The offsets' padding would outweigh the gain on a few blocks.
        if values.len() >= 512 && Tilted::estimated_width(values) <= MAX_OFFSET_SHARE * full_width {
            Self::NearlySorted(Tilted::new(values))
        } else {
            Self::Shuffled(Packed::new(values))
        }
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> u32 {
        match self {
            Self::Shuffled(values) => values.get(index),
            Self::NearlySorted(values) => values.get(index),
        }
    }

    /// Replaces each of `indices`, which are in range, by the value there.
    #[inline]
    pub(crate) fn look_up(&self, indices: &mut [u32]) {
        match self {
            Self::Shuffled(values) => values.look_up(indices),
            Self::NearlySorted(values) => {
                indices.iter_mut().for_each(|index| *index = values.get(*index as usize));
            }
        }
    }

    #[inline]
    pub(crate) fn prefetch_around(&self, index: usize) {
        match self {
            Self::Shuffled(values) => values.prefetch_around(index),
            Self::NearlySorted(values) => values.prefetch(index),
        }
    }

    /// The values at one width, as files hold them.
    #[cfg(feature = "serde")]
    pub(crate) fn to_packed(&self) -> std::borrow::Cow<'_, Packed> {
        match self {
            Self::Shuffled(values) => std::borrow::Cow::Borrowed(values),
            Self::NearlySorted(values) => std::borrow::Cow::Owned(Packed::new(&values.to_vec())),
        }
    }

    pub(crate) fn heap_size(&self) -> usize {
        match self {
            Self::Shuffled(values) => values.heap_size(),
            Self::NearlySorted(values) => values.heap_size(),
        }
    }
}
