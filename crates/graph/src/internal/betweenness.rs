//! Betweenness by a search over the neighbours from each vertex.
//!
//! After Brandes, "A Faster Algorithm for Betweenness Centrality".

use super::huge::{Count, Huge};
use super::{farness, work};
use crate::{Graph, Vertex};

const UNSEEN: u32 = u32::MAX;

/// The pairs of other vertices among `count`, by which betweenness is divided; 1 if there is none.
pub fn other_pairs(count: usize) -> f64 {
    ((count.saturating_sub(1) as f64) * (count.saturating_sub(2) as f64) / 2.0).max(1.0)
}

/// The betweenness of each vertex. It lists each component's edges four times for each vertex of it, and
/// takes O(n) words for each thread.
pub fn by_neighbors<G: Graph + ?Sized>(graph: &G) -> Vec<f64> {
    let count = graph.vertex_count();
    let sizes = farness::component_sizes(graph);
    let listed = |(&size, degree): (&u32, u32)| 2.0 * f64::from(size) * f64::from(degree + 1);
    let steps = sizes.iter().zip(graph.degrees()).map(listed).sum();
    let start = || Search {
        depths: vec![UNSEEN; count],
        paths: vec![Huge::default(); count],
        ..Search::default()
    };
    let add = |search: &mut Search, root: usize, sums: &mut [f64]| {
        search.go_out(graph, root as Vertex, sizes[root] as usize);
        search.come_back(graph, sums);
    };
    // Each pair has been counted from both ends.
    let scale = 0.5 / other_pairs(count);
    work::sum((count, steps), count, start, add).into_iter().map(|sum| sum * scale).collect()
}

#[derive(Default)]
struct Search {
    /// The vertices found, by depth.
    order: Vec<Vertex>,
    depths: Vec<u32>,
    /// On the way out, the shortest paths to each vertex. On the way back, 1 and the paths through it to
    /// others, for each of those.
    paths: Vec<Huge>,
    neighbors: Vec<Vertex>,
}

impl Search {
    /// Counts the paths from `root`, whose component has `size` vertices.
    fn go_out<G: Graph + ?Sized>(&mut self, graph: &G, root: Vertex, size: usize) {
        let Self { order, depths, paths, neighbors } = self;
        order.push(root);
        (depths[root as usize], paths[root as usize]) = (0, 1.0.into());
        let mut head = 0;
        while let Some(&v) = order.get(head) {
            let (next, own) = (depths[v as usize] + 1, paths[v as usize]);
            if order.len() == size && next > depths[order[size - 1] as usize] {
                return;
            }
            neighbors.clear();
            graph.append_neighbors(v, neighbors);
            for u in neighbors.iter().map(|&u| u as usize) {
                if depths[u] == next {
                    paths[u] = paths[u] + own;
                } else if depths[u] == UNSEEN {
                    (depths[u], paths[u]) = (next, own);
                    order.push(u as Vertex);
                }
            }
            head += 1;
        }
    }

    /// Adds to `sums` each vertex's share of those paths, and clears the search.
    fn come_back<G: Graph + ?Sized>(&mut self, graph: &G, sums: &mut [f64]) {
        let Self { order, depths, paths, neighbors } = self;
        let deepest = order.last().map_or(0, |&v| depths[v as usize]);
        for v in order[1..].iter().rev().map(|&v| v as usize) {
            neighbors.clear();
            if depths[v] < deepest {
                graph.append_neighbors(v as Vertex, neighbors);
            }
            let farther = neighbors.iter().filter(|&&u| depths[u as usize] == depths[v] + 1);
            let onward = farther.fold(Huge::default(), |sum, &u| sum + paths[u as usize]);
            sums[v] += (paths[v] * onward).to_f64();
            paths[v] = paths[v].recip() + onward;
        }
        order.drain(..).for_each(|v| depths[v as usize] = UNSEEN);
    }
}
