//! The arcs that wrap.

/// The part of a wrapping arc that lies in the next turn: it covers the starts `0..=last`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Tail {
    pub last: usize,
    pub arc: usize,
}

/// Every tail on a circle, shortest first.
pub(super) fn sorted_tails(reaches: &[u32]) -> Vec<Tail> {
    let tail = |(arc, &reach): (usize, &u32)| {
        let last = (reach as usize).checked_sub(reaches.len())?;
        Some(Tail { last, arc })
    };
    let mut tails: Vec<_> = reaches.iter().enumerate().filter_map(tail).collect();
    tails.sort_unstable();
    tails
}
