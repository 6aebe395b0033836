//! Random questions, and our own entrants for them.

use std::hint::black_box;

use tersegraph::{Graph, Vertex};

use crate::harness::Entrant;

/// Queries in a round: enough that a peer's rows do not stay in the cache from round to round.
pub const COUNT: usize = 400_000;

/// `count` uniform vertices below `n`.
pub fn vertices(n: usize, count: usize) -> Vec<Vertex> {
    let mut rng = fastrand::Rng::with_seed(2);
    (0..count).map(|_| rng.u32(..n as Vertex)).collect()
}

/// `count` uniform pairs below `n`.
pub fn pairs(n: usize, count: usize) -> Vec<(Vertex, Vertex)> {
    vertices(n, 2 * count).chunks(2).map(|pair| (pair[0], pair[1])).collect()
}

/// `count` pairs whose numbers differ by less than `gap`.
pub fn near_pairs(n: usize, count: usize, gap: Vertex) -> Vec<(Vertex, Vertex)> {
    pairs(n - gap as usize, count).into_iter().map(|(u, v)| (u, u + v % gap)).collect()
}

/// A distance as one number.
#[inline(always)]
pub fn digest(distance: Option<u32>) -> u64 {
    distance.map_or(u64::MAX, u64::from)
}

/// The degree of each of `vertices`.
pub fn degree<'a>(
    name: &'static str,
    graph: &'a impl Graph,
    vertices: &'a [Vertex],
) -> Entrant<'a> {
    Entrant::each(name, vertices, |v| graph.degree(v) as u64)
}

/// The neighbours of each of `vertices`, written to a buffer.
pub fn neighbors<'a>(
    name: &'static str,
    graph: &'a impl Graph,
    vertices: &'a [Vertex],
) -> Entrant<'a> {
    Entrant::lists(name, vertices, 0, |v, out| graph.append_neighbors(v, out))
}

/// The same by `for u in graph.neighbors(v)`.
pub fn neighbors_one_by_one<'a>(graph: &'a impl Graph, vertices: &'a [Vertex]) -> Entrant<'a> {
    Entrant::lists("iterator", vertices, 0, |v, out| {
        for u in graph.neighbors(v) {
            out.push(u);
        }
    })
}

/// The neighbours of every vertex, in one sweep.
pub fn sweep<'a>(name: &'static str, graph: &'a impl Graph) -> Entrant<'a> {
    Entrant::new(name, graph.vertex_count(), || {
        let mut digest = 0_u64;
        graph.for_each_neighborhood(|_, neighbors| {
            digest = digest.rotate_left(1) ^ black_box(neighbors).len() as u64;
        });
        digest
    })
}

/// The distance of each of `pairs`.
pub fn distance<'a>(
    name: &'static str,
    graph: &'a impl Graph,
    pairs: &'a [(Vertex, Vertex)],
) -> Entrant<'a> {
    Entrant::each(name, pairs, |(u, v)| digest(graph.distance(u, v)))
}
