//! A circle on which every start is covered, unrolled over two turns.

use crate::sweeps;

/// Arc `v` has a copy at `v` and one at `v + size`, and others in the turns beyond those.
pub(super) struct Ring<'a> {
    pub reaches: &'a [u32],
    pub degrees: &'a [u32],
    /// The number of arcs that cover each start.
    pub loads: Vec<u32>,
    /// For each position, the greatest reach of a copy that starts up to there.
    pub frontier: Vec<u32>,
    /// For each position, the first copy that reaches it, or 0 if that lies in the turn before.
    pub holders: Vec<u32>,
}

impl<'a> Ring<'a> {
    pub fn new(reaches: &'a [u32], degrees: &'a [u32]) -> Self {
        let size = reaches.len() as u32;
        let mut farthest = reaches.iter().max().map_or(0, |greatest| greatest - size);
        let copies = reaches.iter().copied().chain(reaches.iter().map(|reach| reach + size));
        let frontier = Vec::from_iter(copies.map(|reach| {
            farthest = farthest.max(reach);
            farthest
        }));
        let mut holders = Vec::with_capacity(frontier.len());
        for (&reach, copy) in frontier.iter().zip(0..) {
            holders.resize((reach as usize + 1).min(frontier.len()), copy);
        }
        Self { reaches, degrees, loads: sweeps::loads(reaches), frontier, holders }
    }

    pub fn size(&self) -> usize {
        self.reaches.len()
    }

    /// The arc of the copy at `position`.
    #[inline]
    pub fn arc(&self, position: usize) -> usize {
        position.checked_sub(self.size()).unwrap_or(position)
    }

    /// The reach of the copy at `position`.
    #[inline]
    pub fn reach(&self, position: usize) -> usize {
        self.reaches[self.arc(position)] as usize + (position - self.arc(position))
    }

    /// The copies that end before `position`, counted as the starts before it are: from 0.
    #[inline]
    pub fn ended(&self, position: usize) -> i64 {
        position as i64 - i64::from(self.loads[self.arc(position)])
    }
}
