//! Triangles, cuts, domination and the adjacency matrix, each by a sweep over the reaches.

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::matrix::{Pass, Runs};

use super::Line;

/// The number of earlier neighbours of each vertex. They are a clique, since all hold its start.
fn earlier_counts(line: &impl Line) -> impl Iterator<Item = usize> {
    line.common().endpoints.all_ends_before().enumerate().map(|(v, ended)| v - ended)
}

/// The triangles at each vertex. A triangle is its last vertex with two earlier neighbours of that.
pub fn triangles(line: &impl Line) -> Vec<u64> {
    // Running sums of the earlier neighbours, which the answers replace from the left. They are
    // made only a little ahead, so that they are still in the cache then.
    const AHEAD: usize = 1024;
    let mut counts = Vec::with_capacity(line.vertex_count());
    let mut sums = earlier_counts(line).scan(0, |total, earlier| {
        *total += earlier as u64;
        Some(*total)
    });
    let mut before = 0;
    for (v, reach) in line.reaches().enumerate() {
        if reach >= counts.len() {
            counts.extend(sums.by_ref().take(reach - counts.len() + AHEAD));
        }
        let earlier = counts[v] - before;
        before = counts[v];
        let as_last = earlier * earlier.saturating_sub(1) / 2;
        counts[v] = as_last + counts[reach] - before - (reach - v) as u64;
    }
    counts
}

/// A vertex with just one earlier neighbour, which alone joins it to all before it.
struct Link {
    earlier: Vertex,
    later: Vertex,
    /// Whether the component has more than one vertex before `later`.
    follows_others: bool,
    /// Whether the next vertex meets both.
    is_in_triangle: bool,
}

/// Every link. Both ends rise.
fn links(line: &impl Line) -> impl Iterator<Item = Link> {
    // The counts of earlier neighbours of the vertex before `v`, and of `v`.
    let mut window = [0, 0];
    earlier_counts(line).chain([0]).skip(1).enumerate().filter_map(move |(v, next)| {
        let [previous, own] = window;
        window = [own, next];
        (own == 1).then(|| Link {
            earlier: line.frontier_source(v - 1) as Vertex,
            later: v as Vertex,
            follows_others: previous > 0,
            is_in_triangle: next == 2,
        })
    })
}

/// The cut vertices, ascending.
pub fn cut_vertices(line: &impl Line) -> Vec<Vertex> {
    let cutting = links(line).filter(|link| link.follows_others);
    let mut cuts: Vec<_> = cutting.map(|link| link.earlier).collect();
    cuts.dedup();
    cuts
}

/// The bridges, ascending. In a chordal graph they are the edges in no triangle.
pub fn bridges(line: &impl Line) -> Vec<(Vertex, Vertex)> {
    links(line).filter(|link| !link.is_in_triangle).map(|link| (link.earlier, link.later)).collect()
}

/// A minimum dominating set, ascending. Of the intervals not yet met, the first to end must be, and
/// of those that meet it, the last to end serves best.
pub fn dominating_set(line: &impl Line) -> Vec<Vertex> {
    let mut set = Vec::new();
    let mut unmet = 0;
    while unmet < line.vertex_count() {
        let mut first_end = line.reach(unmet);
        while unmet < first_end {
            unmet += 1;
            first_end = first_end.min(line.reach(unmet));
        }
        let taken = line.frontier_source(first_end);
        set.push(taken as Vertex);
        unmet = line.reach(taken) + 1;
    }
    set
}

/// Sums over neighbours, in O(n).
pub fn pass(line: &impl Line) -> impl Pass {
    let reaches = line.reach_list();
    let mut runs = Runs::default();
    move |digits: &[i64], sums: &mut [i64]| runs.sum_reaches(&reaches, digits, sums)
}
