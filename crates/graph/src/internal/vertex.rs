//! Vertex numbers: the range check, and the complement of a set.

use std::ops::Range;

use crate::Vertex;

/// `v` as an index, after checking it against the vertex count.
#[inline(always)]
#[track_caller]
pub fn index(v: Vertex, count: usize) -> usize {
    if v as usize >= count {
        out_of_range(v, count);
    }
    v as usize
}

#[cold]
#[inline(never)]
#[track_caller]
fn out_of_range(v: Vertex, count: usize) -> ! {
    panic!("vertex {v} is out of range for {count} vertices")
}

/// The `vertices` that are not in the ascending list `left_out`.
pub fn complement(left_out: Vec<Vertex>, vertices: Range<Vertex>) -> Vec<Vertex> {
    let mut left_out = left_out.into_iter().peekable();
    vertices.filter(|v| left_out.next_if_eq(v).is_none()).collect()
}

/// The vertices in `range`, of `count` in all. Only a damaged index gives a range that ends past them, and
/// a list of all that one could take gigabytes.
#[inline(always)]
pub fn run(range: Range<usize>, count: usize) -> Range<Vertex> {
    range.start as Vertex..range.end.min(count) as Vertex
}
