//! The greedy steps round one circle, on which the independent set and the covers rest.
//!
//! On a line, it is best always to take the arc that ends first. Call that a *pick*: it leads from
//! a start to the first start after the arc taken. On a circle, it also matters where one begins.
//! Picks keep the starts in their circular order, so from a start that lies on a cycle of picks
//! they go round as densely as any arcs can. The same holds for any step that keeps that order.
//!
//! With the reaches 1 1 3, the picks lead 0 → 2 → 1 → 2. A turn from start 0 takes arc 0, and then
//! has no room for arc 2. Start 2 is on the cycle, and a turn from there takes the arcs 2 and 1.
//!
//! Starts and reaches here are *unrolled*: they count on past the circle's size in later turns.

use std::ops::Range;

use tersegraph_graph::Vertex;

/// An arc that a step may take. The least is the one that ends first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pick {
    /// Its reach, plus or minus the circle's size if it is taken in another turn.
    reach: u32,
    arc: Vertex,
}

/// An arc for each start of a circle, which must have one.
pub(super) struct Picks(Vec<Pick>);

impl Picks {
    /// The arc that ends first of those that start there or later.
    pub fn first_to_end(reaches: &[u32]) -> Self {
        let mut picks = Self::own(reaches);
        let mut best = *picks.iter().min().expect("a circle has an arc");
        best.reach += reaches.len() as u32;
        for pick in picks.iter_mut().rev() {
            best = best.min(*pick);
            *pick = best;
        }
        Self(picks)
    }

    /// The arc that ends last of those that start there or earlier.
    pub fn last_to_end(reaches: &[u32]) -> Self {
        let mut picks = Self::own(reaches);
        let last = *picks.iter().max().expect("a circle has an arc");
        let wrapped = last.reach.checked_sub(reaches.len() as u32);
        let mut best = wrapped.map_or(picks[0], |reach| Pick { reach, ..last });
        for pick in &mut picks {
            best = best.max(*pick);
            *pick = best;
        }
        Self(picks)
    }

    fn own(reaches: &[u32]) -> Vec<Pick> {
        reaches.iter().zip(0..).map(|(&reach, arc)| Pick { reach, arc }).collect()
    }

    /// The arc for `start`.
    pub fn arc(&self, start: usize) -> Vertex {
        self.0[start % self.0.len()].arc
    }

    /// The reach of that arc.
    #[inline]
    pub fn reach(&self, start: usize) -> usize {
        // Most starts are in the first turn, and are spared the division.
        let within = if start < self.0.len() { start } else { start % self.0.len() };
        self.0[within].reach as usize + (start - within)
    }
}

/// The steps that go once round a circle of `size` starts, from a start on a cycle of them. Each
/// leads from the start of its range to the end, and the last may overshoot.
pub(super) fn one_turn(size: usize, step: impl Fn(usize) -> usize) -> Vec<Range<usize>> {
    let first = start_on_a_cycle(size, &step);
    let from = |start| (start < first + size).then(|| start..step(start));
    // Every step goes forward, but for those of a forged index.
    std::iter::successors(from(first), |passed| from(passed.end)).take(size).collect()
}

/// Brent's method: walks twice as far each time, until a walk comes back to where it began.
fn start_on_a_cycle(size: usize, step: impl Fn(usize) -> usize) -> usize {
    let mut at = 0;
    let mut length = 1_usize;
    loop {
        let began = at;
        for _ in 0..length {
            at = step(at);
            while at >= size {
                at -= size;
            }
            if at == began {
                return at;
            }
        }
        length *= 2;
    }
}
