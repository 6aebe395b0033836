//! Exact optima, each by one sweep.

use tersegraph_graph::{Partition, Vertex};

use super::Line;

/// A maximum clique: the intervals over the most crowded start.
pub fn clique(line: &impl Line) -> Vec<Vertex> {
    let crowded =
        line.common().endpoints.all_ends_before().enumerate().max_by_key(|&(v, ended)| v - ended);
    crowded.map_or(Vec::new(), |(v, _)| over_start(line, v))
}

/// The intervals over the start of `v`, ascending.
pub(super) fn over_start(line: &impl Line, v: usize) -> Vec<Vertex> {
    let mut clique: Vec<_> = line.earlier(v, None).chain([v as Vertex]).collect();
    clique.sort_unstable();
    clique
}

/// A minimum clique cover, and a maximum independent set: the first to end of each clique.
pub fn clique_cover(line: &impl Line) -> (Partition, Vec<Vertex>) {
    let (mut chosen, mut limit) = (Vec::new(), 0);
    let class = |(v, reach): (usize, usize)| {
        match chosen.last_mut() {
            Some(last) if v <= limit => {
                if reach < limit {
                    (*last, limit) = (v as Vertex, reach);
                }
            }
            _ => {
                chosen.push(v as Vertex);
                limit = reach;
            }
        }
        chosen.len() as u32 - 1
    };
    (Partition::new(line.reaches().enumerate().map(class).collect()), chosen)
}
