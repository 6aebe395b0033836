//! Answers about the whole graph, from the plain reaches of one circle at a time.
//!
//! Within these modules a circle's vertices, and so its starts, are numbered from zero. Arc `v`
//! *covers* the starts `v + 1..=reach(v)`, taken modulo the circle's size, and two arcs meet
//! exactly when one covers the other's start. An arc *wraps* if its reach is the size or more.

mod degrees;
mod independent_set;

use tersegraph_bits::Set;
use tersegraph_graph::{Vertex, bounds};

/// Every degree, in O(n log n).
pub(crate) fn degrees(circles: &Set, reaches: &[u32]) -> Vec<u32> {
    let mut all = vec![0; reaches.len()];
    for_each_circle(circles, reaches, |first, reaches| {
        degrees::count(reaches, &mut all[first as usize..][..reaches.len()]);
    });
    all
}

/// A maximum independent set, ascending.
pub(crate) fn independent_set(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    let mut all = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        all.extend(independent_set::choose(reaches).map(|v| first + v));
    });
    all.sort_unstable();
    all
}

/// Calls `visit` with each circle's first vertex and its reaches counted from there.
fn for_each_circle(circles: &Set, reaches: &[u32], mut visit: impl FnMut(Vertex, &[u32])) {
    let mut local = Vec::new();
    for circle in bounds::ranges(circles) {
        let first = circle.start as Vertex;
        local.clear();
        local.extend(reaches[circle].iter().map(|reach| reach - first));
        visit(first, &local);
    }
}
