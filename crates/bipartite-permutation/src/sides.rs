//! The permutation as two bit vectors.
//!
//! A peak is a vertex above all before it, an isolated one included; the rest are troughs. Each
//! side rises in both rankings, and a vertex's neighbours are a range of the other side.

use std::ops::Range;

use tersegraph_bits::{BitVector, Bits};
use tersegraph_graph::Vertex;
use tersegraph_hops::MonotoneMap;

/// Which positions of each ranking hold peaks.
#[derive(Clone, Debug)]
pub(crate) struct Sides {
    pub upper: BitVector,
    pub lower: BitVector,
}

tersegraph_bits::mappable!(Sides { upper, lower });

/// A vertex with its side, its place on that side, and both its positions.
#[derive(Clone, Copy)]
pub(crate) struct Member {
    pub peak: bool,
    pub place: usize,
    pub x: usize,
    pub y: usize,
}

impl Member {
    /// The places of its neighbours on the other side.
    #[inline(always)]
    pub(crate) fn neighbors(self) -> Range<usize> {
        self.x.min(self.y) - self.place..self.x.max(self.y) - self.place
    }
}

#[inline(always)]
fn select(line: &BitVector, peak: bool, place: usize) -> usize {
    if peak { line.select1(place) } else { line.select0(place) }
}

/// The permutation in which the ones of `upper` go to those of `lower` in order, and so the zeros.
pub(crate) fn decode(upper: &Bits, lower: &Bits) -> Vec<u32> {
    let mut positions = vec![0; upper.len()];
    for peak in [false, true] {
        upper.positions(peak).zip(lower.positions(peak)).for_each(|(x, y)| positions[x] = y as u32);
    }
    positions
}

impl Sides {
    /// The sides of a permutation, or a triangle in it.
    pub(crate) fn new(positions: &[u32]) -> Result<Self, [Vertex; 3]> {
        let (mut upper, mut lower) = (Bits::zeros(positions.len()), Bits::zeros(positions.len()));
        // The last peak, and the last trough after the peak that was last then.
        let (mut peak, mut trough) = (0, None);
        for (v, &y) in positions.iter().enumerate() {
            if y >= positions[peak] {
                upper.set(v);
                lower.set(y as usize);
                peak = v;
            } else if let Some((above, before)) = trough.replace((peak, v))
                && positions[before] > y
            {
                return Err([above, before, v].map(|v| v as Vertex));
            }
        }
        Ok(Self { upper: upper.into(), lower: lower.into() })
    }

    /// The number of vertices on a side.
    pub(crate) fn count(&self, peak: bool) -> usize {
        if peak { self.upper.count_ones() } else { self.upper.len() - self.upper.count_ones() }
    }

    #[inline(always)]
    pub(crate) fn member(&self, x: usize) -> Member {
        let (peak, peaks) = (self.upper.get(x), self.upper.rank1(x));
        let place = if peak { peaks } else { x - peaks };
        Member { peak, place, x, y: select(&self.lower, peak, place) }
    }

    /// The vertex at a place of a side.
    #[inline(always)]
    pub(crate) fn vertex(&self, peak: bool, place: usize) -> Vertex {
        select(&self.upper, peak, place) as Vertex
    }

    pub(crate) fn to_vec(&self) -> Vec<u32> {
        decode(&self.upper.to_bits(), &self.lower.to_bits())
    }
}

/// Two edges at a time, on the troughs' places.
impl MonotoneMap for Sides {
    #[inline]
    fn forward(&self, trough: usize) -> usize {
        let peak = self.upper.select0(trough) - trough - 1;
        self.lower.select1(peak) - peak - 1
    }

    #[inline]
    fn backward(&self, trough: usize) -> usize {
        let peak = self.lower.select0(trough) - trough;
        self.upper.select1(peak) - peak
    }
}
