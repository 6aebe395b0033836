//! Intervals into classes with no edge inside a class: all of them, or the best that fit in k classes.
//!
//! Intervals are numbered by start and given by their reaches: `v` holds the starts `v..=reach(v)`.
//! A class is also called a *room*, and k the *capacity*.

mod flow;
mod network;
mod rooms;
mod search;

use super::WeightsExt;
use super::bit_tree::BitTree;
use crate::{Partition, Vertex, Weights};
use rooms::Rooms;

/// A minimum colouring: each interval takes a room that an ended one has freed, if there is any.
pub fn coloring(count: usize, reaches: impl Iterator<Item = usize>) -> Partition {
    let mut rooms = Rooms::new(count);
    let book = |(v, reach)| {
        let room = rooms.book(reach);
        rooms.pass(v);
        room
    };
    Partition::new(reaches.enumerate().map(book).collect())
}

/// The rooms of the most intervals that fit, in O(n log n).
///
/// Each interval is booked as it starts. If that is one too many, the one that ends last gives way,
/// since it would block the most later ones. With one room and the reaches 2 1 2, interval 1
/// takes the room from interval 0, and leaves it to interval 2.
pub fn by_count(
    count: usize,
    reaches: impl Iterator<Item = usize>,
    capacity: usize,
) -> Vec<Option<u32>> {
    let mut rooms = Rooms::new(count);
    let mut classes = vec![None; count];
    let mut guests = vec![0; capacity.min(count)];
    // Reaches that the sweep has passed are not removed: a search from the top never gets to them.
    let mut booked_reaches = BitTree::new(count);
    let mut latest = 0;
    for (v, reach) in reaches.enumerate() {
        if rooms.booked_count() == capacity && reach < latest {
            classes[guests[rooms.cancel(latest) as usize]] = None;
            if !rooms.any_ends_at(latest) {
                booked_reaches.remove(latest);
                latest = booked_reaches.last_below(latest).unwrap_or(0);
            }
        }
        if rooms.booked_count() < capacity {
            let room = rooms.book(reach);
            (classes[v], guests[room as usize]) = (Some(room), v);
            booked_reaches.insert(reach);
            latest = latest.max(reach);
        }
        rooms.pass(v);
    }
    classes
}

/// The rooms of the heaviest intervals that fit, in O(k n log n).
pub fn by_weight(reaches: &[u32], capacity: usize, weights: &Weights) -> Vec<Option<u32>> {
    let is_kept = if capacity == 1 {
        // Of several heaviest sets, the flow might find another.
        let mut is_kept = vec![false; reaches.len()];
        heaviest_independent_set(reaches, weights).iter().for_each(|&v| is_kept[v as usize] = true);
        is_kept
    } else {
        flow::heaviest(reaches, capacity, weights.scores(reaches.len()))
    };
    let mut rooms = Rooms::new(reaches.len());
    let book = |(v, (&reach, is_kept)): (usize, (&u32, bool))| {
        let room = is_kept.then(|| rooms.book(reach as usize));
        rooms.pass(v);
        room
    };
    reaches.iter().zip(is_kept).enumerate().map(book).collect()
}

/// The heaviest intervals for one room, ascending: the best from `v` on either leaves `v` out, or takes
/// it and goes on past its reach.
pub fn heaviest_independent_set(reaches: &[u32], weights: &Weights) -> Vec<Vertex> {
    let scores = weights.scores(reaches.len());
    let mut best_from = vec![0; reaches.len() + 1];
    for (v, &reach) in reaches.iter().enumerate().rev() {
        best_from[v] = best_from[v + 1].max(scores.of(v) + best_from[reach as usize + 1]);
    }
    let mut set = Vec::new();
    let mut v = 0;
    while v < reaches.len() {
        if best_from[v] > best_from[v + 1] {
            set.push(v as Vertex);
            v = reaches[v] as usize;
        }
        v += 1;
    }
    set
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        assert_eq!(super::by_count(3, [2, 1, 2].into_iter(), 1), [None, Some(0), Some(0)]);
    }
}
