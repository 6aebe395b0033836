//! Core numbers, for the families in which no rule is known that spares the edges.

use super::work::Meter;
use super::{batch, sequence, sorting};
use crate::{Graph, Vertex};

/// The neighbours that are listed at once, unless one vertex has more; and the least for another thread.
const HELD: usize = 1 << 20;
const GRAIN: usize = 1 << 13;

/// The core number of each vertex. It lists the neighbours of each once, and keeps none. Peeling is one
/// sequence, so threads only list the neighbours of the vertices that are ready together.
///
/// After Batagelj and Zaversnik, "An O(m) Algorithm for Cores Decomposition of Networks".
pub fn core_numbers(graph: &impl Graph) -> Vec<u32> {
    // Invariant: `queue` is sorted by `degrees`, none of which drops below that of the last peeled.
    let whole_degrees = graph.degrees();
    let meter = Meter::start(
        whole_degrees.len(),
        whole_degrees.iter().map(|&degree| f64::from(degree)).sum(),
    );
    let mut degrees = whole_degrees.clone();
    let mut places = sorting::ranks(&degrees);
    let mut queue = sequence::invert(&places);
    let mut first_with_degree = vec![0_u32; degrees.len()];
    degrees.iter().for_each(|&degree| first_with_degree[degree as usize] += 1);
    sequence::exclusive_prefix_sums(&mut first_with_degree);

    let mut place = 0;
    while let Some(&first) = queue.get(place) {
        let (core, mut listed) = (degrees[first as usize], 0);
        let is_ready = |&&v: &&Vertex| {
            let fits = degrees[v as usize] == core && listed < HELD;
            listed += if fits { whole_degrees[v as usize] as usize + 1 } else { 0 };
            fits
        };
        let ready = &queue[place..place + queue[place..].iter().take_while(is_ready).count()];
        let parts = Vec::from_iter(ready.chunks(ready.len().div_ceil(listed / GRAIN + 1)));
        let lists = batch::map_in_grains(parts.len(), 1, |part| {
            let mut neighbors = Vec::with_capacity(listed / parts.len());
            parts[part].iter().for_each(|&v| graph.append_neighbors(v, &mut neighbors));
            neighbors
        });
        place += ready.len();
        if !meter.advance(ready.len()) {
            break;
        }
        for u in lists.iter().flatten().map(|&u| u as usize) {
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
