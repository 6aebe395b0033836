//! The degrees of the arcs on one circle.
//!
//! A degree is the starts that an arc covers, plus the arcs that cover its start, less the arcs
//! that were counted both ways. Those *meet it twice*, once at each of its ends.
//!
//! With the reaches 2 1 4 3, arc 0 covers the starts 1 and 2, and arc 2 wraps to cover 3 and 0:
//!
//! | arc | 0 | 1 | 2 | 3 |
//! |---|---|---|---|---|
//! | starts that it covers | 2 | 0 | 2 | 0 |
//! | arcs that cover its start | 1 | 1 | 1 | 1 |
//! | arcs that meet it twice | 1 | 0 | 1 | 0 |
//! | degree | 2 | 1 | 2 | 1 |

use tersegraph_graph::internal::fenwick::Fenwick;

use super::tails::{Tail, sorted_tails};

/// The *load* of each start: the number of arcs that cover it.
pub(crate) fn loads(reaches: &[u32]) -> Vec<u32> {
    let size = reaches.len() as u32;
    // At first, how many arcs end between each start and the next.
    let mut loads = vec![0_u32; reaches.len()];
    let mut covering = 0;
    for &reach in reaches {
        covering += u32::from(reach >= size);
        loads[reach.checked_sub(size).unwrap_or(reach) as usize] += 1;
    }
    for load in &mut loads {
        let ending = std::mem::replace(load, covering);
        covering = covering + 1 - ending;
    }
    loads
}

/// The first start with the least of the `loads`.
pub(crate) fn lightest(loads: &[u32]) -> usize {
    (0..loads.len()).min_by_key(|&start| loads[start]).expect("a circle has an arc")
}

/// The first start with the greatest of the `loads`.
pub(super) fn heaviest(loads: &[u32]) -> usize {
    (0..loads.len()).rev().max_by_key(|&start| loads[start]).expect("a circle has an arc")
}

/// Writes, for each arc, how many meet it twice.
pub(super) fn count_twice(reaches: &[u32], twice: &mut [u32]) {
    let tails = sorted_tails(reaches);
    if !tails.is_empty() {
        DoubleMeetings::new(reaches, &tails).count(twice);
    }
}

/// Writes each arc's degree.
pub(super) fn count(reaches: &[u32], degrees: &mut [u32]) {
    count_twice(reaches, degrees);
    for ((degree, load), (&reach, v)) in
        degrees.iter_mut().zip(loads(reaches)).zip(reaches.iter().zip(0..))
    {
        *degree = reach - v + load - *degree;
    }
}

/// A sweep over the starts that lie under some tail. Arcs `u < v` meet twice exactly when `u`
/// reaches `v` and the tail of `v` covers `u`, so no later start is the `u` of such a pair.
///
/// Invariant: when the sweep comes to start `u`, the wrapping arcs that are not `passed` are those
/// whose tails cover `u`.
struct DoubleMeetings<'a> {
    reaches: &'a [u32],
    /// The tails that the sweep has not passed, shortest first.
    tails: &'a [Tail],
    /// Every wrapping arc.
    wrapping: Fenwick<u32>,
    /// The wrapping arcs whose tails the sweep has passed.
    passed: Fenwick<u32>,
    /// The reaches of the arcs whose starts the sweep has come to.
    swept_reaches: Fenwick<u32>,
}

impl<'a> DoubleMeetings<'a> {
    fn new(reaches: &'a [u32], tails: &'a [Tail]) -> Self {
        let empty = || Fenwick::new(reaches.len());
        let mut wrapping = empty();
        tails.iter().for_each(|tail| wrapping.add(tail.arc, 1));
        Self { reaches, tails, wrapping, passed: empty(), swept_reaches: empty() }
    }

    /// Adds one for both arcs of each pair.
    fn count(mut self, twice: &mut [u32]) {
        let mut u = 0;
        while !self.tails.is_empty() {
            twice[u] += self.later_partners(u);
            self.swept_reaches.add(self.reaches[u] as usize, 1);
            while let Some(tail) = self.pass_tail_ending_at(u) {
                twice[tail.arc] += self.earlier_partners(tail);
            }
            u += 1;
        }
    }

    /// Of the arcs whose tails cover `u`, how many `u` reaches.
    fn later_partners(&self, u: usize) -> u32 {
        let unreached = self.reaches[u] as usize + 1;
        self.wrapping.prefix_sum(unreached) - self.passed.prefix_sum(unreached)
    }

    /// Of the arcs that start under `tail`, which are those swept, how many reach its arc.
    fn earlier_partners(&self, tail: Tail) -> u32 {
        tail.last as u32 + 1 - self.swept_reaches.prefix_sum(tail.arc)
    }

    fn pass_tail_ending_at(&mut self, u: usize) -> Option<Tail> {
        let (&tail, rest) = self.tails.split_first().filter(|(tail, _)| tail.last == u)?;
        self.tails = rest;
        self.passed.add(tail.arc, 1);
        Some(tail)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        let mut degrees = [0; 4];
        super::count(&[2, 1, 4, 3], &mut degrees);
        assert_eq!(degrees, [2, 1, 2, 1]);
    }
}
