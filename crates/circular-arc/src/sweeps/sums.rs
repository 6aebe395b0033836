//! Sums over neighbours, in O(n log n).
//!
//! Cut at the origin, the arcs are intervals, whose later neighbours are one run. That leaves the
//! pairs `u < w` that meet only across the origin: the tail of `w` covers `u`, which ends before `w`.

use tersegraph_bits::Set;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::matrix::{Pass, Runs};

use super::for_each_circle;
use super::tails::{Tail, sorted_tails};

/// A circle on which some arc wraps.
struct Wrapped {
    first: usize,
    reaches: Vec<u32>,
    /// Shortest first.
    tails: Vec<Tail>,
}

pub(crate) fn pass(circles: &Set, mut reaches: Vec<u32>) -> impl Pass + use<> {
    let mut wrapped = Vec::new();
    for_each_circle(circles, &reaches, |first, reaches| {
        let tails = sorted_tails(reaches);
        if !tails.is_empty() {
            wrapped.push(Wrapped { first: first as usize, reaches: reaches.to_vec(), tails });
        }
    });
    for circle in bounds::ranges(circles) {
        let last = circle.end as u32 - 1;
        reaches[circle].iter_mut().for_each(|reach| *reach = last.min(*reach));
    }
    let mut runs = Runs::default();
    move |digits: &[i64], sums: &mut [i64]| {
        runs.sum_reaches(&reaches, digits, sums);
        for circle in &wrapped {
            circle.add_to_tails(&digits[circle.first..], &mut sums[circle.first..]);
            circle.add_from_tails(&digits[circle.first..], &mut sums[circle.first..]);
        }
    }
}

impl Wrapped {
    /// Gives each wrapping arc the arcs that start under its tail and end before it.
    fn add_to_tails(&self, digits: &[i64], sums: &mut [i64]) {
        let mut by_reach = Fenwick::new(self.reaches.len());
        let mut swept = 0;
        for tail in &self.tails {
            (swept..=tail.last).for_each(|u| by_reach.add(self.reaches[u] as usize, digits[u]));
            swept = tail.last + 1;
            sums[tail.arc] += by_reach.prefix_sum(tail.arc);
        }
    }

    /// Gives each arc the arcs that start after its end, and whose tails cover it.
    fn add_from_tails(&self, digits: &[i64], sums: &mut [i64]) {
        let mut covering = Fenwick::new(self.reaches.len());
        let mut total = 0;
        let mut tails = self.tails.iter().rev().peekable();
        for u in (0..=self.tails[self.tails.len() - 1].last).rev() {
            while let Some(tail) = tails.next_if(|tail| tail.last == u) {
                covering.add(tail.arc, digits[tail.arc]);
                total += digits[tail.arc];
            }
            sums[u] += total - covering.prefix_sum(self.reaches[u] as usize + 1);
        }
    }
}
