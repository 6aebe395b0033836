//! Minimal induced subgraphs outside a family.
//!
//! `hole` finds a chordless cycle directly. Any other witness comes from `shrink`, which needs
//! only the family's decision, and takes its guesses from `paths`.

pub(crate) mod hole;
mod paths;
mod shrink;

use crate::Family;
use crate::adjacency::Adjacency;

pub(crate) fn find(graph: &Adjacency, family: Family) -> Option<Vec<u32>> {
    if family == Family::Chordal {
        return hole::find(graph);
    }
    if family.holds(graph) {
        return None;
    }
    // A path is in every family, so a chordless cycle that is outside it is minimal.
    let hole = hole::find(graph).filter(|cycle| !has_cycle(family, cycle.len()));
    Some(hole.unwrap_or_else(|| shrink::minimal(graph, family).vertices))
}

/// Whether the chordless cycle of `len >= 4` vertices is in `family`.
fn has_cycle(family: Family, len: usize) -> bool {
    match family {
        Family::ProperInterval | Family::Interval | Family::Chordal => false,
        Family::Permutation | Family::BipartitePermutation => len == 4,
        Family::CircularPermutation => len.is_multiple_of(2),
        Family::CircularArc => true,
    }
}
