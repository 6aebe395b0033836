//! Answers about the whole graph, from the plain reaches of one circle at a time.
//!
//! Within these modules a circle's vertices, and so its starts, are numbered from zero. Arc `v`
//! *covers* the starts `v + 1..=reach(v)`, taken modulo the circle's size, and two arcs meet
//! exactly when one covers the other's start. An arc *wraps* if its reach is the size or more.

mod clique;
mod coloring;
mod degrees;
mod heaviest;
mod picks;
mod rotation;
mod sums;
mod tails;
mod turns;

pub(crate) use degrees::{lightest, loads};
pub(crate) use sums::pass;
use tersegraph_bits::Set;
use tersegraph_graph::internal::{WeightsExt, bounds};
use tersegraph_graph::{Partition, Vertex, Weights};

/// Every degree, in O(n log n).
pub(crate) fn degrees(circles: &Set, reaches: &[u32]) -> Vec<u32> {
    written(circles, reaches, degrees::count)
}

/// For each arc, how many meet it at both its ends, in O(n log n).
pub(crate) fn double_meetings(circles: &Set, reaches: &[u32]) -> Vec<u32> {
    written(circles, reaches, degrees::count_twice)
}

/// The values that `write` gives the arcs of each circle.
fn written(circles: &Set, reaches: &[u32], write: fn(&[u32], &mut [u32])) -> Vec<u32> {
    let mut all = vec![0; reaches.len()];
    for_each_circle(circles, reaches, |first, reaches| {
        write(reaches, &mut all[first as usize..][..reaches.len()]);
    });
    all
}

/// A heaviest independent set, ascending.
pub(crate) fn heaviest_independent_set(
    circles: &Set,
    reaches: &[u32],
    weights: &Weights,
) -> Vec<Vertex> {
    let scores = weights.scores(reaches.len());
    union(circles, reaches, |first, reaches| {
        heaviest::independent_set(reaches, |v| scores.of(first as usize + v))
    })
}

/// The reaches of a circle's arcs when its starts are numbered from `cut` on.
pub(crate) fn turned(reaches: &[u32], cut: usize) -> impl Iterator<Item = u32> {
    let later = reaches[cut..].iter().map(move |reach| reach - cut as u32);
    later.chain(reaches[..cut].iter().map(move |reach| reach + (reaches.len() - cut) as u32))
}

/// A maximum independent set, ascending.
pub(crate) fn independent_set(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    union(circles, reaches, |_, reaches| turns::independent_set(reaches))
}

/// A minimum dominating set, ascending.
pub(crate) fn dominating_set(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    union(circles, reaches, |_, reaches| turns::dominating_set(reaches))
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

/// A proper colouring, with fewer than twice the fewest colours on each circle.
pub(crate) fn coloring(circles: &Set, reaches: &[u32]) -> Vec<u32> {
    written(circles, reaches, coloring::color)
}

/// A number of colours that every proper colouring has at least.
pub(crate) fn coloring_bound(circles: &Set, reaches: &[u32]) -> usize {
    let mut bound = 0;
    for_each_circle(circles, reaches, |_, reaches| bound = coloring::lower_bound(reaches, bound));
    bound
}

/// The arc that follows each in a roster with the fewest vehicles.
pub(crate) fn rotation(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    let mut all = Vec::with_capacity(reaches.len());
    for_each_circle(circles, reaches, |first, reaches| {
        all.extend(rotation::successors(reaches).into_iter().map(|v| first + v));
    });
    all
}

/// The vehicles of that roster, on all circles.
pub(crate) fn vehicle_count(circles: &Set, reaches: &[u32]) -> usize {
    let mut count = 0;
    for_each_circle(circles, reaches, |_, reaches| count += rotation::vehicle_count(reaches));
    count
}

/// A maximum clique, ascending.
pub(crate) fn clique(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    let mut largest = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        if reaches.len() > largest.len() {
            let clique = clique::largest(reaches, largest.len());
            if clique.len() > largest.len() {
                largest = clique.into_iter().map(|v| first + v).collect();
            }
        }
    });
    largest.sort_unstable();
    largest
}

/// The arcs that `choose` takes on each circle, ascending.
fn union(
    circles: &Set,
    reaches: &[u32],
    choose: impl Fn(Vertex, &[u32]) -> Vec<Vertex>,
) -> Vec<Vertex> {
    let mut all = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        all.extend(choose(first, reaches).into_iter().map(|v| first + v));
    });
    // A circle's arcs come as two ascending runs, which this sort only merges.
    all.sort();
    all
}

/// Calls `visit` with each circle's first vertex and its reaches counted from there.
pub(crate) fn for_each_circle(
    circles: &Set,
    reaches: &[u32],
    mut visit: impl FnMut(Vertex, &[u32]),
) {
    let mut local = Vec::new();
    for circle in bounds::ranges(circles) {
        let first = circle.start as Vertex;
        local.clear();
        local.extend(reaches[circle].iter().map(|reach| reach - first));
        visit(first, &local);
    }
}
