//! The distances from every arc of a ring, in O(n log n).
//!
//! The arcs farther than k from `v` lie strictly inside a *window*. For k = 1 it runs from the reach of `v` to
//! its next copy. In each round its start moves to the frontier there, and its end to the first copy that
//! reaches it. While no arc from before the window passes its end, it holds as many arcs as have ended before
//! its end, less those that have started by its start. That fails only in the last round, which takes a
//! dominance count.
//!
//! Eccentricities on a ring differ by at most 2. So all arcs take most rounds together, in one jump, and sums
//! over those rounds are differences of sums along the chains that the two ends follow.
//!
//! In the cycle with the reaches 1 2 3 4 5 6, arc 0 has the windows from 1 to 6 and from 2 to 5. They hold the
//! arcs 2, 3, 4 and then arc 3, so its distances add up to 5 others + 3 + 1.

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::harmonic::{Link, along_chains};

use super::ring::Ring;

/// The two ends of a window, neither of which is in it.
type Window = [usize; 2];

pub(super) struct Searches<'a> {
    ring: &'a Ring<'a>,
    /// Where each end of a window goes in one round, from each position.
    steps: [Vec<u32>; 2],
    /// The least reach of a copy that starts after each position.
    first_ends: Vec<u32>,
    /// The rounds that all arcs take together, and where each end goes in those.
    jumped: u32,
    jumps: [Vec<u32>; 2],
}

/// `step` applied so many `times`, by squaring.
fn power(step: &[u32], mut times: u32) -> Vec<u32> {
    let after =
        |first: &[u32], then: &[u32]| Vec::from_iter(first.iter().map(|&at| then[at as usize]));
    let (mut result, mut square) = (Vec::from_iter(0..step.len() as u32), step.to_vec());
    while times > 0 {
        if times % 2 == 1 {
            result = after(&result, &square);
        }
        (square, times) = (after(&square, &square), times / 2);
    }
    result
}

impl<'a> Searches<'a> {
    pub fn new(ring: &'a Ring<'a>) -> Self {
        let last = 2 * ring.size() - 1;
        let mut first_ends = vec![u32::MAX; last + 1];
        (0..last)
            .rev()
            .for_each(|at| first_ends[at] = first_ends[at + 1].min(ring.reach(at + 1) as u32));
        let forward = ring.frontier.iter().map(|&reach| reach.min(last as u32)).collect();
        let steps = [forward, ring.holders.clone()];
        let mut searches = Self { ring, steps, first_ends, jumped: 0, jumps: Default::default() };
        // Any arc has at most two rounds fewer. Its last must stay out of the jump, and so must the one before.
        searches.jumped =
            (searches.windows(searches.first_window(0)).count() as u32).saturating_sub(4);
        searches.jumps = searches.steps.each_ref().map(|step| power(step, searches.jumped));
        searches
    }

    fn first_window(&self, v: usize) -> Window {
        [self.ring.reach(v), v + self.ring.size()]
    }

    fn after_jump(&self, v: usize) -> Window {
        let window = self.first_window(v);
        [0, 1].map(|end| self.jumps[end][window[end]] as usize)
    }

    /// This window and the later ones, for as long as they hold an arc.
    fn windows(&self, first: Window) -> impl Iterator<Item = Window> {
        let next = |window: &Window| Some([0, 1].map(|end| self.steps[end][window[end]] as usize));
        std::iter::successors(Some(first), next)
            .take_while(|&[start, end]| (self.first_ends[start] as usize) < end)
    }

    /// The arcs in a window, unless an earlier one passes its end.
    fn plain_count(&self, [start, end]: Window) -> Option<u32> {
        ((self.ring.frontier[start] as usize) < end)
            .then(|| (self.ring.ended(end) - start as i64 - 1) as u32)
    }

    /// Calls `fold` with each arc, and with the number of arcs in each of its windows after the jump.
    fn map<T>(&self, fold: impl Fn(usize, &[u32]) -> T) -> Vec<T> {
        let size = self.ring.size();
        let last_window = |v| Some((self.windows(self.after_jump(v)).last()?, v));
        let mut uncounted: Vec<_> = (0..size)
            .filter_map(last_window)
            .filter(|&(window, _)| self.plain_count(window).is_none())
            .collect();
        uncounted.sort_unstable_by_key(|&([start, _], _)| start);
        let (mut last_counts, mut reaches, mut swept) =
            (vec![0; size], Fenwick::new(2 * size), 2 * size);
        for ([start, end], v) in uncounted.into_iter().rev() {
            (start + 1..swept).for_each(|copy| reaches.add(self.ring.reach(copy), 1));
            (swept, last_counts[v]) = (start + 1, reaches.prefix_sum(end));
        }
        let mut counts = Vec::new();
        let of_arc = |v| {
            counts.clear();
            counts.extend(
                self.windows(self.after_jump(v))
                    .map(|window| self.plain_count(window).unwrap_or(last_counts[v])),
            );
            fold(v, &counts)
        };
        (0..size).map(of_arc).collect()
    }

    pub fn eccentricities(&self) -> Vec<u32> {
        (0..self.ring.size())
            .map(|v| 1 + self.jumped + self.windows(self.after_jump(v)).count() as u32)
            .collect()
    }

    pub fn distance_sums(&self) -> Vec<u64> {
        let (len, others) = (2 * self.ring.size(), self.ring.size() as i64 - 1);
        // Along each chain, the sum of what that end adds to a plain count.
        let mut sums = [vec![0; len], vec![0; len]];
        (0..len)
            .rev()
            .for_each(|at| sums[0][at] = sums[0][self.steps[0][at] as usize] - at as i64 - 1);
        (0..len)
            .for_each(|at| sums[1][at] = sums[1][self.steps[1][at] as usize] + self.ring.ended(at));
        let onward = |[start, end]: Window| sums[0][start] + sums[1][end];
        self.map(|v, counts| {
            let in_jump = onward(self.first_window(v)) - onward(self.after_jump(v));
            (others + in_jump) as u64 + counts.iter().copied().map(u64::from).sum::<u64>()
        })
    }

    pub fn harmonic_centrality(&self) -> Vec<f64> {
        let last = 2 * self.ring.size() - 1;
        // A parent must precede its children, so the start's positions are numbered from the last.
        let of_start = |at: usize| Link {
            next: last as u32 - self.steps[0][at],
            gain: self.steps[0][at] - at as u32,
        };
        let of_end = |at: usize| {
            let next = self.steps[1][at];
            Link { next, gain: (self.ring.ended(at) - self.ring.ended(next as usize)) as u32 }
        };
        let links =
            [Vec::from_iter((0..=last).rev().map(of_start)), (0..=last).map(of_end).collect()];
        let [whole, after] = [2, self.jumped + 2]
            .map(|first| links.each_ref().map(|links| along_chains(links, first)));
        let onward =
            |sums: &[Vec<f64>; 2], [start, end]: Window| sums[0][last - start] + sums[1][end];
        self.map(|v, counts| {
            let in_jump = onward(&whole, self.first_window(v)) - onward(&after, self.after_jump(v));
            let found = counts
                .iter()
                .zip(counts.iter().skip(1).chain([&0]))
                .map(|(before, after)| before - after);
            let later = found
                .zip(self.jumped + 2..)
                .map(|(found, distance)| f64::from(found) / f64::from(distance));
            f64::from(self.ring.degrees[v]) + in_jump + later.sum::<f64>()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let ring = Ring::new(&[1, 2, 3, 4, 5, 6], &[2; 6]);
        let searches = Searches::new(&ring);
        assert!(searches.windows(searches.first_window(0)).eq([[1, 6], [2, 5]]));
        assert_eq!(searches.distance_sums(), [9; 6]);
    }
}
