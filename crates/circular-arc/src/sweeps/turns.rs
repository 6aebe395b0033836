//! The optima that are one greedy turn round a circle, each in O(n). The circle must not be empty.

use std::ops::Range;

use tersegraph_graph::Vertex;

use super::picks::{Picks, one_turn};

/// One turn of picks.
struct Turn {
    picks: Picks,
    /// The starts that each pick passes.
    steps: Vec<Range<usize>>,
    /// Where the turn is complete.
    end: usize,
}

impl Turn {
    fn new(reaches: &[u32]) -> Self {
        let picks = Picks::first_to_end(reaches);
        let steps = one_turn(reaches.len(), |start| picks.reach(start) + 1);
        Self { end: steps[0].start + reaches.len(), picks, steps }
    }

    /// The arcs picked, but for a last one that overshoots.
    fn arcs(&self) -> impl Iterator<Item = Vertex> {
        let fitting = self.steps.iter().filter(|step| step.end <= self.end);
        fitting.map(|step| self.picks.arc(step.start))
    }
}

/// A maximum independent set, in the order picked.
pub(super) fn independent_set(reaches: &[u32]) -> Vec<Vertex> {
    Turn::new(reaches).arcs().collect()
}

/// Writes the classes of a minimum clique cover, with numbers drawn from `numbers`.
///
/// The arcs whose starts a pick passes all hold the last of those starts. Only a complete graph
/// has a smaller cover. After Hsu and Tsai, "Linear Time Algorithms on Circular-Arc Graphs".
pub(super) fn clique_cover(
    reaches: &[u32],
    classes: &mut [u32],
    numbers: &mut impl Iterator<Item = u32>,
) {
    let mut turn = Turn::new(reaches);
    let first = turn.steps[0].start;
    if turn.arcs().nth(1).is_none() {
        turn.steps.truncate(1);
        turn.steps[0].end = turn.end;
    }
    for (step, number) in turn.steps.iter().zip(numbers) {
        classes[step.start - first..step.end.min(turn.end) - first].fill(number);
    }
    classes.rotate_right(first);
}

/// A minimum dominating set, in the order taken. The first arc to end must be met, and of the arcs
/// that meet it, the last to end serves best.
pub(super) fn dominating_set(reaches: &[u32]) -> Vec<Vertex> {
    let first_to_end = Picks::first_to_end(reaches);
    let last_to_end = Picks::last_to_end(reaches);
    let steps = one_turn(reaches.len(), |start| last_to_end.reach(first_to_end.reach(start)) + 1);
    steps.iter().map(|step| last_to_end.arc(first_to_end.reach(step.start))).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example_of_picks() {
        assert_eq!(super::independent_set(&[1, 1, 3]), [2, 1]);
    }
}
