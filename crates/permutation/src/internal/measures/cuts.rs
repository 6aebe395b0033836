//! Cut vertices and bridges.
//!
//! A permutation falls apart where a prefix holds just the least positions. So a vertex cuts if it
//! alone keeps a prefix of either ranking from that, and an edge if it alone crosses a prefix's end.

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::cuts::sorted_set;

use super::component::Component;
use crate::internal::positions;

/// A prefix that holds the least values but for one, the stray.
struct Prefix {
    len: u32,
    stray: u32,
}

/// The proper prefixes of a connected permutation that have just one stray.
fn prefixes(values: &[u32]) -> impl Iterator<Item = Prefix> {
    let mut greatest = values[0];
    // One more than the second greatest, and zero while there is none.
    let mut others_end = 0;
    (1..values.len() as u32).filter_map(move |len| {
        let prefix = (others_end == len - 1).then_some(Prefix { len, stray: greatest });
        let next = values[len as usize];
        others_end = others_end.max(next.min(greatest) + 1);
        greatest = greatest.max(next);
        prefix
    })
}

/// The cut vertices, ascending, in O(n) and a sort.
pub fn cut_vertices(lower: &[u32]) -> Vec<Vertex> {
    let mut cuts = Vec::new();
    for (first, component) in Component::all(lower) {
        let strays = |values| prefixes(values).filter(|at| at.len > 1).map(|at| at.stray);
        cuts.extend(strays(&component.lower).map(|y| first + component.upper[y as usize]));
        cuts.extend(strays(&component.upper).map(|v| first + v));
    }
    sorted_set(cuts)
}

/// The bridges, ascending, in O(n log n).
pub fn bridges(lower: &[u32]) -> Vec<(Vertex, Vertex)> {
    let mut bridges = Vec::new();
    for (first, Component { lower, upper, highest, latest }) in Component::all(lower) {
        let mut add = |u: Vertex, v: Vertex| bridges.push((first + u.min(v), first + u.max(v)));
        // The stray and the value that the prefix lacks are next to each other.
        let swaps = |values| prefixes(values).filter(|at| at.stray == at.len).map(|at| at.stray);
        swaps(&lower).for_each(|y| add(upper[y as usize], upper[y as usize - 1]));
        swaps(&upper).for_each(|v| add(v - 1, v));
        for (v, _) in positions::degrees(&lower).enumerate().filter(|&(_, degree)| degree == 1) {
            let is_peak = highest[v] == lower[v];
            let only = if is_peak { latest[lower[v] as usize] } else { upper[highest[v] as usize] };
            add(v as Vertex, only);
        }
    }
    sorted_set(bridges)
}
