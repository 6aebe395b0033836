//! Core numbers, for which no rule is known that spares the edges.

use tersegraph_graph::internal::{sequence, sorting};
use tersegraph_graph::{Graph, Vertex};

/// The core number of each vertex. It lists the neighbours of each once, and keeps none.
///
/// After Batagelj and Zaversnik, "An O(m) Algorithm for Cores Decomposition of Networks".
pub fn core_numbers(graph: &impl Graph) -> Vec<u32> {
    // Invariant: `queue` is sorted by `degrees`, none of which drops below that of the last peeled.
    let mut degrees = graph.degrees();
    let mut places = sorting::ranks(&degrees);
    let mut queue = sequence::invert(&places);
    let mut first_with_degree = vec![0_u32; degrees.len()];
    degrees.iter().for_each(|&degree| first_with_degree[degree as usize] += 1);
    sequence::exclusive_prefix_sums(&mut first_with_degree);

    let mut neighbors = Vec::new();
    for place in 0..queue.len() {
        let core = degrees[queue[place] as usize];
        neighbors.clear();
        graph.append_neighbors(queue[place], &mut neighbors);
        for u in neighbors.iter().map(|&u| u as usize) {
            if degrees[u] > core {
                // It changes places with the first of its degree, and so is the last of one less.
                let first = &mut first_with_degree[degrees[u] as usize];
                let other = std::mem::replace(&mut queue[*first as usize], u as Vertex);
                queue[places[u] as usize] = other;
                places.swap(u, other as usize);
                *first += 1;
                degrees[u] -= 1;
            }
        }
    }
    degrees
}
