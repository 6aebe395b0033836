//! The kinds of label.

/// How a label is laid out, with `L = ceil(lg n)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// `2L` bits, for a connected proper interval graph.
    Proper,
    /// `3L + 3` bits, for any interval graph.
    Interval,
    /// `6L + 12` bits, for circular arcs.
    CircularArc,
}

impl Scheme {
    pub(crate) fn bit_len(self, width: u8) -> usize {
        let width = usize::from(width);
        match self {
            Self::Proper => 2 * width,
            Self::Interval => 3 * width + 3,
            Self::CircularArc => 6 * width + 12,
        }
    }

    /// The byte that stands for the scheme. The permutation oracle takes 4.
    pub(crate) fn tag(self) -> u8 {
        self as u8 + 1
    }

    pub(crate) fn from_tag(tag: u8) -> Option<Self> {
        [Self::Proper, Self::Interval, Self::CircularArc]
            .into_iter()
            .find(|scheme| scheme.tag() == tag)
    }
}
