//! Circular permutation models, at the cost of two transitive orientations.
//!
//! Cut the ring open along one chord, the *seam*. The chords that cross it now leave by one side
//! and come back by the other. Joining their two ends directly gives a plain permutation diagram,
//! in which such a chord crosses exactly those of the others that it did not cross before. That
//! diagram's graph, the *switched* graph, is thus known from the edges alone, and a transitive
//! orientation of the edges says by which side each chord left.
//!
//! Take the cycle 0-1-2-3-4-5, with the even vertices first in the orientation and 0 as the seam.
//! Its neighbours 1 and 5 come after it, so they turn by -1. Switching them isolates 0 and leaves
//! the triangles 5-2-3 and 3-4-1, which is a permutation graph.
//!
//! After Rotem and Urrutia, and Sritharan.

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::sequence::try_invert;

use crate::adjacency::Adjacency;
use crate::orient::{Pairs, transitive_order};
use crate::permutation::positions;

/// An upper position, a lower position and turns.
pub(crate) type Chord = (u32, u32, i8);

/// The chord of each vertex.
pub(crate) fn chords(graph: &Adjacency) -> Option<Vec<Chord>> {
    // With the least degree, switching adds at most 2m edges.
    let Some(seam) = graph.vertices().min_by_key(|&v| graph.degree(v)) else {
        return Some(Vec::new());
    };
    let by_edges = transitive_order(graph, Pairs::Edges);
    let mut turns = vec![0i8; graph.len()];
    for &v in graph.neighbors(seam) {
        turns[v as usize] = if by_edges[v as usize] < by_edges[seam as usize] { 1 } else { -1 };
    }

    let switched = graph.switched(graph.neighbors(seam));
    // The order by turns, then as before, orients the switched graph transitively.
    let key = |(&turns, &position): (&i8, &u32)| (turns + 1) as u32 * graph.len() as u32 + position;
    let by_switched_edges: Vec<u32> = turns.iter().zip(&by_edges).map(key).collect();
    let ends = positions(&switched, &by_switched_edges).into_iter().zip(turns);
    let model: Vec<Chord> = ends.map(|((upper, lower), turns)| (upper, lower, turns)).collect();
    is_model(&model, graph).then_some(model)
}

/// Whether exactly the adjacent pairs cross, once each: every edge does, and no more pairs do.
fn is_model(model: &[Chord], graph: &Adjacency) -> bool {
    let n = model.len();
    let (uppers, lowers): (Vec<u32>, Vec<u32>) = model.iter().map(|c| (c.0, c.1)).unzip();
    let (Some(by_upper), Some(_)) = (try_invert(&uppers), try_invert(&lowers)) else {
        return false;
    };
    let unrolled = |v: u32| {
        let (_, lower, turns) = model[v as usize];
        lower as usize + (turns + 1) as usize * n
    };
    let crosses = |u: u32, v: u32| unrolled(u) > unrolled(v) || unrolled(u) + n < unrolled(v);
    let keeps_edges = graph.vertices().all(|v| graph.earlier(v, &uppers).all(|u| crosses(u, v)));
    let ends: Vec<usize> = by_upper.into_iter().map(unrolled).collect();
    keeps_edges && single_crossings(&ends) == Some(graph.edge_count())
}

/// The number of crossings, or `None` if two chords cross twice.
///
/// `ends` has the lower ends on the ring unrolled three times, in order of the upper ends. A chord
/// crosses an earlier one that ends after it, or more than a turn before it. With one turn more
/// between their ends, either way, it crosses that one twice.
fn single_crossings(ends: &[usize]) -> Option<usize> {
    let turn = ends.len();
    let mut earlier = Fenwick::<u32>::new(3 * turn);
    let mut crossings = 0;
    let mut least = usize::MAX;
    let mut greatest = 0;
    for (count, &end) in ends.iter().enumerate() {
        least = least.min(end);
        greatest = greatest.max(end);
        if greatest > end + turn || least + 2 * turn < end {
            return None;
        }
        crossings += count - earlier.prefix_sum(end) as usize;
        crossings += earlier.prefix_sum(end.saturating_sub(turn)) as usize;
        earlier.add(end, 1);
    }
    Some(crossings)
}
