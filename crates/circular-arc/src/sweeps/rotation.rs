//! A roster for one circle, in O(n), in which a vehicle may run other arcs on each turn.
//!
//! Begin just after a start with the greatest load, L. No vehicle waits there. Going once round, each arc
//! takes the vehicle that has waited longest, so the k-th arc to end is followed by the k-th to start.
//! Invariant: the waiting vehicles number L minus the current load, so an arc that starts always finds one.
//!
//! With the reaches 1 2 3, each of three arcs holds the next one's start, and L = 2. From start 1 on, the arcs end
//! in the order 2 0 1 and start in the order 1 2 0. So two vehicles run 0, 2, 1 and again, a turn apart.

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::sequence::exclusive_prefix_sums;

use super::degrees::{heaviest, loads};

/// The arc that follows each.
///
/// One that holds every start follows itself. It may cover the circle, and then its own start is not known.
pub(super) fn successors(reaches: &[u32]) -> Vec<Vertex> {
    let (size, peak) = (reaches.len(), heaviest(&loads(reaches)));
    let rotates = |&v: &usize| reaches[v] as usize + 1 - v < size;
    let by_start = Vec::from_iter((peak + 1..size).chain(0..=peak).filter(rotates));
    let end = |v: usize| (reaches[v] as usize + size - peak) % size;
    let mut ended = vec![0_u32; size];
    by_start.iter().for_each(|&v| ended[end(v)] += 1);
    exclusive_prefix_sums(&mut ended);
    let mut successors = Vec::from_iter(0..size as Vertex);
    for &v in &by_start {
        let place = &mut ended[end(v)];
        successors[v] = by_start[*place as usize] as Vertex;
        *place += 1;
    }
    successors
}

/// The greatest load, with the arc that starts there.
pub(super) fn vehicle_count(reaches: &[u32]) -> usize {
    loads(reaches).into_iter().max().map_or(0, |load| load as usize + 1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        assert_eq!(super::successors(&[1, 2, 3]), [2, 0, 1]);
        assert_eq!(super::vehicle_count(&[1, 2, 3]), 2);
    }
}
