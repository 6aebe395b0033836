//! The heaviest intervals that fit in k rooms, as a flow of the greatest gain.
//!
//! Only a *crowded* start can keep an interval out: one that more than k intervals hold, and that is the
//! last of one of them. The nodes lie between the crowded starts. A room is a unit of flow from the first
//! node to the last. It passes a crowded start idle, or takes an interval and gains its score.

use std::ops::Range;

use super::network::{Edge, Network};
use crate::internal::work::Meter;
use crate::internal::{Scores, batch};

/// About how many nanoseconds a round takes for each interval.
const STEPS: f64 = 30.0;

/// For each interval, whether it is in a heaviest set that fits.
pub(super) fn heaviest(reaches: &[u32], capacity: usize, scores: Scores<'_>) -> Vec<bool> {
    let edges = edges(reaches, capacity);
    let parts = parts(&edges);
    let steps = STEPS * capacity as f64 * edges.len() as f64;
    let meter = Meter::start(capacity.saturating_mul(edges.len()), steps);
    let taken = batch::map_in_grains(parts.len(), 1, |part| {
        let edges = &edges[parts[part].clone()];
        let mut network = Network::new(edges, scores);
        for _ in (0..capacity).take_while(|_| meter.advance(edges.len())) {
            network.add_room();
        }
        network.into_taken()
    });
    let mut is_kept = vec![true; reaches.len()];
    for (edge, is_taken) in edges.iter().zip(taken.into_iter().flatten()) {
        is_kept[edge.vertex as usize] = is_taken;
    }
    is_kept
}

/// The edges, in the order of the nodes that they leave.
fn edges(reaches: &[u32], capacity: usize) -> Vec<Edge> {
    // At first, how many intervals have each start for their last.
    let mut nodes = vec![0_u32; reaches.len() + 1];
    reaches.iter().for_each(|&reach| nodes[reach as usize] += 1);
    let (mut load, mut crowded) = (0, 0);
    for node in &mut nodes {
        let ending = std::mem::replace(node, crowded) as usize;
        load += 1;
        crowded += u32::from(ending > 0 && load > capacity);
        load -= ending;
    }
    let edge = |(&reach, vertex)| Edge {
        vertex,
        from: nodes[vertex as usize],
        to: nodes[reach as usize + 1],
    };
    reaches.iter().zip(0..).map(edge).filter(|edge| edge.from < edge.to).collect()
}

/// The runs of `edges` that share no crowded start, and so are solved apart.
fn parts(edges: &[Edge]) -> Vec<Range<usize>> {
    let (mut parts, mut farthest) = (Vec::<Range<usize>>::new(), 0);
    for (index, edge) in edges.iter().enumerate() {
        match parts.last_mut() {
            Some(part) if edge.from < farthest => part.end += 1,
            _ => parts.push(index..index + 1),
        }
        farthest = farthest.max(edge.to);
    }
    parts
}
