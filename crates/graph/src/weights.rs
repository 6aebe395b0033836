//! A weight for each vertex.

use std::cmp::Reverse;
use std::fmt;

use crate::internal::{sequence, sorting};
use crate::{Vertex, VertexMap};

/// A weight for each vertex, finite and not negative: what [`Weighted`](crate::Weighted) adds up.
/// It takes 8 bytes a vertex.
///
/// Sums are taken in 128-bit fixed point, so they neither overflow nor cancel. Each of n weights is
/// first rounded up to a multiple of one unit, a power of two that is at most `n² / 2^125` of the
/// largest weight. An optimum is exact for the rounded weights, and so is in error by less than a
/// unit for each vertex. If all are whole numbers below 2^66, none is rounded.
///
/// ```
/// let scores = tersegraph_graph::Weights::new([0.5, 2.0, 0.5])?;
/// assert_eq!(scores.get(1), 2.0);
/// assert_eq!(scores.heaviest_first(), [1, 0, 2]);
/// # Ok::<(), tersegraph_graph::WeightError>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Weights {
    /// No sign bit is set, so comparing the bit patterns compares the values.
    values: Vec<f64>,
}

/// Why a list of numbers is not valid as [`Weights`]. Records are numbered from zero in the order
/// given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WeightError {
    /// A weight is below zero.
    #[error("record {record} has a negative weight")]
    Negative {
        /// The first record with one.
        record: usize,
    },
    /// A weight is a NaN.
    #[error("record {record} has a weight that is not a number")]
    NotANumber {
        /// The first record with one.
        record: usize,
    },
    /// A weight is infinite.
    #[error("record {record} has an infinite weight")]
    Infinite {
        /// The first record with one.
        record: usize,
    },
}

impl WeightError {
    /// The record whose weight was refused.
    pub fn record(&self) -> usize {
        let (Self::Negative { record } | Self::NotANumber { record } | Self::Infinite { record }) =
            self;
        *record
    }
}

impl Weights {
    /// The weights of vertices 0, 1 and so on; for a [`ByRecord`](crate::ByRecord), of the records.
    ///
    /// # Errors
    /// If one is negative, a NaN or infinite.
    pub fn new(weights: impl IntoIterator<Item = f64>) -> Result<Self, WeightError> {
        let checked = |(record, weight): (usize, f64)| match weight {
            _ if weight.is_nan() => Err(WeightError::NotANumber { record }),
            _ if weight < 0.0 => Err(WeightError::Negative { record }),
            f64::INFINITY => Err(WeightError::Infinite { record }),
            _ => Ok(weight.abs()),
        };
        Ok(Self { values: weights.into_iter().enumerate().map(checked).collect::<Result<_, _>>()? })
    }

    /// The number of weights.
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// The weight of `v`. Panics if `v` is out of range.
    pub fn get(&self, v: Vertex) -> f64 {
        self.values[crate::internal::vertex::index(v, self.len())]
    }

    /// Every vertex by falling weight, and by number where that ties: an order for
    /// [`Greedy`](crate::Greedy).
    pub fn heaviest_first(&self) -> Vec<Vertex> {
        let keys = self.values.iter().map(|weight| Reverse(weight.to_bits()));
        sequence::invert(&sorting::ranks(keys))
    }
}

impl fmt::Debug for Weights {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Weights").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// Weights in fixed point. A *score* is `(weight in units) << count_bits | 1`.
///
/// A sum of scores therefore has the total weight in its high bits and the number of vertices in
/// its low bits, so that of two sets of equal weight the larger wins. No sum overflows.
#[derive(Clone, Copy, Debug)]
pub struct Scores<'a> {
    weights: &'a [f64],
    /// The base-2 logarithm of the unit.
    unit: i32,
    count_bits: u32,
}

impl Scores<'_> {
    /// The score of `v`.
    #[inline]
    pub fn of(&self, v: usize) -> u128 {
        let (mantissa, exponent) = split(self.weights[v]);
        let shift = exponent.abs_diff(self.unit);
        let units = if exponent >= self.unit {
            u128::from(mantissa) << shift
        } else {
            u128::from(mantissa.div_ceil(1 << shift.min(u64::BITS - 1)))
        };
        units << self.count_bits | 1
    }
}

/// Splits a non-negative `weight` into the integers of `mantissa * 2^exponent`.
#[inline]
fn split(weight: f64) -> (u64, i32) {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const LEAST_EXPONENT: i32 = f64::MIN_EXP - f64::MANTISSA_DIGITS.cast_signed();
    let bits = weight.to_bits();
    // Leaving 1 in the exponent field of a normal number supplies its implicit leading bit.
    let steps = (bits >> FRACTION_BITS).saturating_sub(1);
    (bits - (steps << FRACTION_BITS), LEAST_EXPONENT + steps as i32)
}

/// What the other tersegraph crates need of [`Weights`] beyond its public methods.
pub trait WeightsExt {
    /// The weight of each vertex of `map`, from that of each record.
    #[must_use]
    fn by_vertex(&self, map: &VertexMap) -> Self;

    /// Panics unless there is a weight for each of `vertex_count` vertices.
    fn assert_len(&self, vertex_count: usize);

    /// The weights of a graph with `vertex_count` vertices, ready to be added up.
    fn scores(&self, vertex_count: usize) -> Scores<'_>;
}

impl WeightsExt for Weights {
    fn by_vertex(&self, map: &VertexMap) -> Self {
        self.assert_len(map.len());
        Self { values: (0..map.len() as Vertex).map(|v| self.values[map.record(v)]).collect() }
    }

    #[track_caller]
    fn assert_len(&self, vertex_count: usize) {
        let len = self.len();
        assert!(len == vertex_count, "there are {len} weights for {vertex_count} vertices");
    }

    #[track_caller]
    fn scores(&self, vertex_count: usize) -> Scores<'_> {
        self.assert_len(vertex_count);
        let count_bits = usize::BITS - vertex_count.leading_zeros();
        let largest = self.values.iter().map(|weight| weight.to_bits()).max().unwrap_or(0);
        let (mantissa, exponent) = split(f64::from_bits(largest));
        let ceiling = exponent + (u64::BITS - mantissa.leading_zeros()).cast_signed();
        // Leave `count_bits` above the largest weight for carries, and as many below for the count.
        let unit = ceiling - (u128::BITS - 2 * count_bits.max(1)).cast_signed();
        Scores { weights: &self.values, unit, count_bits }
    }
}
