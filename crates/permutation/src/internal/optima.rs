//! Cliques and colourings from the lower positions. Mirrored positions give independent sets and
//! clique covers.

use tersegraph_graph::internal::sequence;
use tersegraph_graph::{Partition, Vertex};

/// A minimum colouring: a vertex's colour is the length of the longest fall that leads to it.
pub fn coloring(lower: &[u32]) -> Partition {
    Partition::new(sequence::decreasing_depths(lower))
}

/// A maximum clique: going back, the nearest vertex of each lesser colour crosses the one before.
pub fn clique(lower: &[u32]) -> Vec<Vertex> {
    let colors = coloring(lower);
    let mut clique = vec![0; colors.class_count()];
    let mut missing = clique.len();
    for (v, &color) in colors.as_slice().iter().enumerate().rev() {
        if color as usize + 1 == missing {
            missing -= 1;
            clique[missing] = v as Vertex;
        }
    }
    clique
}
