//! Answers about the whole graph, from the plain reaches of one circle at a time.
//!
//! Within these modules a circle's vertices, and so its starts, are numbered from zero. Arc `v`
//! *covers* the starts `v + 1..=reach(v)`, taken modulo the circle's size, and two arcs meet
//! exactly when one covers the other's start. An arc *wraps* if its reach is the size or more.

mod clique;
mod degrees;
mod picks;
mod sums;
mod tails;
mod turns;

pub(crate) use sums::pass;
use tersegraph_bits::Set;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::{Partition, Vertex};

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
    union(circles, reaches, turns::independent_set)
}

/// A minimum dominating set, ascending.
pub(crate) fn dominating_set(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    union(circles, reaches, turns::dominating_set)
}

/// A minimum clique cover.
pub(crate) fn clique_cover(circles: &Set, reaches: &[u32]) -> Partition {
    let mut all = vec![0; reaches.len()];
    let mut numbers = 0..;
    for_each_circle(circles, reaches, |first, reaches| {
        turns::clique_cover(reaches, &mut all[first as usize..][..reaches.len()], &mut numbers);
    });
    Partition::new(all)
}

/// A maximum clique, ascending.
pub(crate) fn clique(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    let mut largest = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        if reaches.len() > largest.len() {
            let clique = clique::largest(reaches);
            if clique.len() > largest.len() {
                largest = clique.into_iter().map(|v| first + v).collect();
            }
        }
    });
    largest.sort_unstable();
    largest
}

/// The arcs that `choose` takes on each circle, ascending.
fn union(circles: &Set, reaches: &[u32], choose: fn(&[u32]) -> Vec<Vertex>) -> Vec<Vertex> {
    let mut all = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        all.extend(choose(reaches).into_iter().map(|v| first + v));
    });
    // A circle's arcs come as two ascending runs, which this sort only merges.
    all.sort();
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
