//! Harmonic centrality in O(n log n).
//!
//! A search moves outwards on each side along the *leaders*, the vertices that reach farther than all before
//! them. So past the second level, what a vertex finds is a chain of leaders on each side.

use tersegraph_graph::internal::harmonic::{Link, along_chains};

use super::Line;

/// The harmonic centrality of each vertex.
pub fn harmonic_centrality(line: &impl Line) -> Vec<f64> {
    let ends_before = || line.common().endpoints.all_ends_before();
    // For each leader its reach, the ends before its start, and its link to the left.
    let (mut reaches, mut ended, mut leftwards) = (Vec::new(), Vec::new(), Vec::new());
    // The last leader up to each vertex.
    let mut latest = Vec::with_capacity(line.vertex_count());
    // The first leader that reaches the vertex at hand.
    let mut holder = 0;
    for (v, (reach, before)) in line.reaches().zip(ends_before()).enumerate() {
        let is_leader = reaches.last().is_none_or(|&farthest| reach > farthest);
        if is_leader {
            reaches.push(reach);
            ended.push(before);
        }
        holder += usize::from(reaches[holder] < v);
        leftwards.extend(
            is_leader.then(|| Link { next: holder as u32, gain: (before - ended[holder]) as u32 }),
        );
        latest.push(reaches.len() as u32 - 1);
    }
    // A parent must precede its children, so these are numbered from the right.
    let from_right = |leader: u32| reaches.len() as u32 - 1 - leader;
    let rightwards = |reach: usize| Link {
        next: from_right(latest[reach]),
        gain: (reaches[latest[reach] as usize] - reach) as u32,
    };
    let right = along_chains(&Vec::from_iter(reaches.iter().rev().copied().map(rightwards)), 3);
    let left = along_chains(&leftwards, 3);

    let mut holder = 0;
    let centrality = |(v, (reach, before)): (usize, (usize, usize))| {
        holder += usize::from(reaches[holder] < v);
        let Link { next, gain } = rightwards(reach);
        let second_level = (before - ended[holder]) as f64 + f64::from(gain);
        (reach - before) as f64 + second_level / 2.0 + left[holder] + right[next as usize]
    };
    line.reaches().zip(ends_before()).enumerate().map(centrality).collect()
}
