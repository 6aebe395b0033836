//! The gaps in which very many intervals end.
//!
//! A range that begins in a gap sifts the intervals that end there, and most may have ended before
//! it. For a crowded gap that would cost more than the answer, so its vertices are listed by end.

use std::ops::Range;

use tersegraph_bits::Packed;
use tersegraph_bits::internal::Buffer;
use tersegraph_graph::Vertex;

/// The most ends in a gap that is sifted. It bounds a query's wasted work, and is far above the
/// depth of ordinary data, which so pays for no list. A place in such a gap fits a byte.
pub(super) const MOST_FILTERED: usize = 256;

#[derive(Clone)]
pub(super) struct Crowds {
    /// Each crowded gap, ascending, and where its vertices begin.
    gaps: Buffer<[u32; 2]>,
    vertices: Packed,
}

tersegraph_bits::mappable!(Crowds { gaps, vertices });

impl Crowds {
    /// `members` has the gap and the number of every vertex that ends in a crowded gap, by rising end.
    pub fn new(members: impl Iterator<Item = (u32, Vertex)> + Clone) -> Self {
        let mut gaps = Vec::from_iter(members.clone().zip(0..).map(|((gap, _), at)| [gap, at]));
        gaps.dedup_by_key(|&mut [gap, _]| gap);
        Self { gaps: gaps.into(), vertices: members.map(|(_, v)| v).collect() }
    }

    /// Appends the vertices whose ends have these `places` in `gap`, which is crowded if there are any.
    #[inline]
    pub fn append(&self, gap: usize, places: Range<usize>, out: &mut Vec<Vertex>) {
        if !places.is_empty() {
            let [_, first] = self.gaps[self.gaps.partition_point(|&[other, _]| other < gap as u32)];
            places.for_each(|place| out.push(self.vertices.get(first as usize + place)));
        }
    }

    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.gaps) + self.vertices.heap_size()
    }
}
