//! One label.

use tersegraph_bits::Bits;

use crate::codec::{self, MAX_WIDTH};
use crate::layers::Place;
use crate::scheme::Scheme;

/// Why labels give no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LabelError {
    /// The first byte names none of the schemes.
    #[error("the label is of no interval or circular-arc scheme")]
    UnknownScheme,
    /// The bytes have the wrong length, or bits that no label has.
    #[error("the label is malformed: its bits do not fit its scheme and width")]
    Malformed,
    /// The two labels differ in scheme.
    #[error("the labels are of different schemes")]
    DifferentSchemes,
    /// The two labels differ in width.
    #[error("the labels are of different widths, so of different graphs")]
    DifferentWidths,
}

/// A vertex's distance label, unpacked; [`to_bytes`](Self::to_bytes) packs it to the bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    pub(crate) scheme: Scheme,
    pub(crate) width: u8,
    /// An arc has a place for each of two turns of its circle; an interval uses the first.
    pub(crate) places: [Place; 2],
}

impl Label {
    /// The distance to the vertex of `other` in constant time, or `None` between components.
    ///
    /// Labels of two graphs of the same scheme and width cannot be told apart, and give a number
    /// without meaning.
    ///
    /// # Errors
    /// If the labels differ in scheme or width.
    #[inline(always)]
    pub fn distance(&self, other: &Self) -> Result<Option<u32>, LabelError> {
        if self.scheme != other.scheme {
            return Err(LabelError::DifferentSchemes);
        }
        if self.width != other.width {
            return Err(LabelError::DifferentWidths);
        }
        let ([x, next_x], [y, next_y]) = (&self.places, &other.places);
        Ok(match self.scheme {
            Scheme::Proper => Some(x.proper_distance(y)),
            Scheme::Interval => x.distance(y),
            Scheme::CircularArc => {
                [next_x.distance(next_y), x.distance(next_y), y.distance(next_x)]
                    .into_iter()
                    .flatten()
                    .min()
            }
        })
    }

    /// Its scheme.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// Its length in bits, without the two leading bytes of [`to_bytes`](Self::to_bytes).
    pub fn bit_len(&self) -> usize {
        self.scheme.bit_len(self.width)
    }

    /// A byte for the scheme, one for the width, and then the bits, lowest first.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bits = Bits::with_capacity(self.scheme.bit_len(self.width));
        codec::write(self.scheme, self.width, &self.places, &mut bits);
        let payload = (0..bits.len()).step_by(8).map(|at| bits.field(at, 8) as u8);
        [self.scheme.tag(), self.width].into_iter().chain(payload).collect()
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    ///
    /// # Errors
    /// If the bytes are no label of these schemes.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, LabelError> {
        let &[tag, width, ref payload @ ..] = bytes else { return Err(LabelError::Malformed) };
        let scheme = Scheme::from_tag(tag).ok_or(LabelError::UnknownScheme)?;
        if width > MAX_WIDTH || payload.len() != scheme.bit_len(width).div_ceil(8) {
            return Err(LabelError::Malformed);
        }
        let mut bits = Bits::default();
        payload.iter().for_each(|&byte| bits.push_field(byte.into(), 8));
        Some(Self { scheme, width, places: codec::read(scheme, width, &bits, 0) })
            .filter(|label| label.to_bytes() == bytes)
            .ok_or(LabelError::Malformed)
    }
}
