//! A heaviest independent set on one circle, in O(n (l + 1)) for a least load of l.
//!
//! Cut the circle at the start with that load. A set holds at most one of the arcs over the cut, and its other
//! arcs are intervals between the end of that one and its start. Letting those run on to the cut gives a bound
//! for each such arc, and most are never tried.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Mutex;

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::work;

use super::{lightest, loads, turned};

/// A circle whose starts are numbered from the cut.
struct Cut {
    reaches: Vec<u32>,
    scores: Vec<u128>,
}

impl Cut {
    /// For each of `starts` and then their end, the best score of the arcs that lie between there and that end.
    fn best_from(&self, starts: Range<usize>, best: &mut Vec<u128>) -> u128 {
        best.resize(self.reaches.len() + 1, 0);
        best[starts.end] = 0;
        for v in starts.clone().rev() {
            let after = self.reaches[v] as usize + 1;
            let with = if after <= starts.end { self.scores[v] + best[after] } else { 0 };
            best[v] = best[v + 1].max(with);
        }
        best[starts.start]
    }

    /// The starts that an `arc` over the cut leaves free.
    fn left_by(&self, arc: usize) -> Range<usize> {
        self.reaches[arc] as usize + 1 - self.reaches.len()..arc
    }
}

/// The arcs of a set with the greatest `score`, in no order.
pub(super) fn independent_set(reaches: &[u32], score: impl Fn(usize) -> u128) -> Vec<Vertex> {
    let (size, first) = (reaches.len(), lightest(&loads(reaches)));
    let scores = (first..size).chain(0..first).map(score).collect();
    let cut = Cut { reaches: turned(reaches, first).collect(), scores };
    let mut best = Vec::new();
    let without = cut.best_from(0..size, &mut best);
    let over = (0..size).filter(|&arc| cut.reaches[arc] as usize >= size);
    let bounds = over.map(|arc| (cut.scores[arc] + best[cut.left_by(arc).start], arc));
    let mut hopeful = Vec::from_iter(bounds.filter(|&(bound, _)| bound > without));
    hopeful.sort_unstable_by_key(|&(bound, arc)| (Reverse(bound), arc));

    // Of equal scores the first in this order wins, whichever thread finds it.
    let winner = Mutex::new((without, Reverse(None)));
    let winner = || winner.lock().expect("no thread panics");
    work::share(hopeful.len(), (hopeful.len() * size) as f64, Vec::new, |best, rank| {
        let (bound, arc) = hopeful[rank];
        if (bound, Reverse(Some(rank))) > *winner() {
            let found =
                (cut.scores[arc] + cut.best_from(cut.left_by(arc), best), Reverse(Some(rank)));
            let mut winner = winner();
            *winner = found.max(*winner);
        }
    });
    let chosen = winner().1.0.map(|rank| hopeful[rank].1);
    let mut free = chosen.map_or(0..size, |arc| cut.left_by(arc));
    cut.best_from(free.clone(), &mut best);
    let mut set = Vec::from_iter(chosen);
    while let Some(v) = free.find(|&v| best[v] > best[v + 1]) {
        set.push(v);
        free.start = cut.reaches[v] as usize + 1;
    }
    set.into_iter().map(|v| ((v + first) % size) as Vertex).collect()
}
