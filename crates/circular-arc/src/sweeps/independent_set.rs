//! A maximum independent set of the arcs on one circle, in O(n).
//!
//! On a line, it is best always to take the arc that ends first. Call that a *pick*: it leads from
//! a start to the first start after the arc taken. On a circle, it also matters where one begins.
//! Picks keep the starts in their circular order, so from a start that lies on a cycle of picks
//! they go round as densely as any arcs can, and one turn of them is a maximum set.
//!
//! With the reaches 1 1 3, the picks lead 0 → 2 → 1 → 2. A turn from start 0 takes arc 0, and then
//! has no room for arc 2. Start 2 is on the cycle, and a turn from there takes the arcs 2 and 1.

use tersegraph_graph::Vertex;

/// An arc that may be picked. The least is the one that ends first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pick {
    /// Its reach, plus the circle's size if it is taken in the next turn.
    reach: u32,
    arc: Vertex,
}

/// For each start, the arc that ends first of those that start there or later.
struct Picks(Vec<Pick>);

/// The arcs of the set, in the order picked. The circle must not be empty.
pub(super) fn choose(reaches: &[u32]) -> impl Iterator<Item = Vertex> + use<> {
    let picks = Picks::new(reaches);
    let mut start = picks.start_on_a_cycle();
    let mut room = reaches.len();
    std::iter::from_fn(move || {
        room = room.checked_sub(picks.starts_passed(start))?;
        let arc = picks.0[start].arc;
        start = picks.next(start);
        Some(arc)
    })
}

impl Picks {
    fn new(reaches: &[u32]) -> Self {
        let size = reaches.len() as u32;
        let mut picks: Vec<_> =
            reaches.iter().zip(0..).map(|(&reach, arc)| Pick { reach, arc }).collect();
        let first_to_end = *picks.iter().min().expect("a circle has an arc");
        let mut best = Pick { reach: first_to_end.reach + size, ..first_to_end };
        for pick in picks.iter_mut().rev() {
            best = best.min(*pick);
            *pick = best;
        }
        Self(picks)
    }

    /// How many starts the pick from `start` moves on by.
    fn starts_passed(&self, start: usize) -> usize {
        self.0[start].reach as usize + 1 - start
    }

    fn next(&self, start: usize) -> usize {
        (self.0[start].reach as usize + 1) % self.0.len()
    }

    /// After as many picks as there are starts, some start has come twice.
    fn start_on_a_cycle(&self) -> usize {
        (0..self.0.len()).fold(0, |start, _| self.next(start))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        assert_eq!(Vec::from_iter(super::choose(&[1, 1, 3])), [2, 1]);
    }
}
