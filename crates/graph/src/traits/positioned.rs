//! The questions that need coordinates.

use std::ops::Range;

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A graph of intervals that knows where they lie.
///
/// Intervals and ranges are half-open, and meet only within a group. A range meets what a vertex
/// with that interval would: an empty one, only the intervals that hold it strictly inside. A range
/// that ends before it starts panics.
pub trait Positioned: Graph {
    /// The group and the interval of `v`.
    fn interval(&self, v: Vertex) -> (u32, Range<u64>);

    /// The number of vertices that meet `range` in `group`, found without listing them.
    fn count_meeting(&self, group: u32, range: Range<u64>) -> usize;

    /// Appends those vertices to `out`, in any order. This is the fastest way to get them.
    fn append_meeting(&self, group: u32, range: Range<u64>, out: &mut Vec<Vertex>);

    /// Those vertices, ascending.
    fn meeting(&self, group: u32, range: Range<u64>) -> Vec<Vertex> {
        let mut vertices = Vec::new();
        self.append_meeting(group, range, &mut vertices);
        vertices.sort_unstable();
        vertices
    }
}

impl<G: Positioned + ?Sized> Positioned for &G {
    forward_methods! { self => **self;
        interval(v: Vertex) -> (u32, Range<u64>);
        count_meeting(group: u32, range: Range<u64>) -> usize;
        append_meeting(group: u32, range: Range<u64>, out: &mut Vec<Vertex>) -> ();
    }
}

impl<G: Positioned> Positioned for ByRecord<G> {
    fn interval(&self, record: Vertex) -> (u32, Range<u64>) {
        self.inner().interval(self.map().vertex(record as usize))
    }

    #[inline]
    fn count_meeting(&self, group: u32, range: Range<u64>) -> usize {
        self.inner().count_meeting(group, range)
    }

    #[inline]
    fn append_meeting(&self, group: u32, range: Range<u64>, out: &mut Vec<Vertex>) {
        let from = out.len();
        self.inner().append_meeting(group, range, out);
        self.map().to_records(&mut out[from..]);
    }
}
