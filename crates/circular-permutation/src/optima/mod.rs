//! The exact optima, one ring at a time.
//!
//! A ring is unrolled into an endless permutation: copy k of a chord lies k ring sizes further on
//! in both rankings. A clique is a falling run there, which spans less than a turn. An independent
//! set is a rising run that repeats every turn, and `rounds` finds it.

mod rounds;

use std::ops::Range;

use tersegraph_graph::internal::{bounds, sequence};
use tersegraph_graph::{IndependentSets, Partition, Perfect, Vertex};
use tersegraph_permutation::internal::optima;

use crate::CircularPermutationGraph;

impl CircularPermutationGraph {
    /// Each ring with the *heights* of its chords: their lower ends, unrolled, above the lowest.
    /// No two chords cross twice, so a height is less than two ring sizes.
    pub(crate) fn heights_by_ring(&self) -> impl Iterator<Item = (Range<usize>, Vec<u32>)> {
        let ends = self.ends.to_vec();
        bounds::ranges(&self.rings).map(move |ring| {
            let ends = &ends[ring.clone()];
            let lowest = *ends.iter().min().expect("a ring has a chord");
            (ring, ends.iter().map(|end| end - lowest).collect())
        })
    }
}

/// The heights of copies 0 and 1, which hold every falling run that ends in copy 1.
fn two_turns(heights: &[u32]) -> Vec<u32> {
    let next_turn = heights.iter().map(|height| height + heights.len() as u32);
    heights.iter().copied().chain(next_turn).collect()
}

impl IndependentSets for CircularPermutationGraph {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        let mut set = Vec::new();
        for (ring, heights) in self.heights_by_ring() {
            set.extend(rounds::settle(&heights).set.iter().map(|v| ring.start as Vertex + v));
        }
        set
    }
}

impl Perfect for CircularPermutationGraph {
    fn maximum_clique(&self) -> Vec<Vertex> {
        let cliques = self.heights_by_ring().map(|(ring, heights)| {
            let chord = |copy: Vertex| ring.start as Vertex + copy % ring.len() as Vertex;
            optima::clique(&two_turns(&heights)).into_iter().map(chord).collect()
        });
        let mut clique = cliques.max_by_key(Vec::len).unwrap_or_default();
        clique.sort_unstable();
        clique
    }

    fn minimum_coloring(&self) -> Partition {
        let mut colors = Vec::with_capacity(self.ends.len());
        for (ring, heights) in self.heights_by_ring() {
            colors.extend_from_slice(
                &sequence::decreasing_depths(&two_turns(&heights))[ring.len()..],
            );
        }
        Partition::new(colors)
    }

    fn minimum_clique_cover(&self) -> Partition {
        let mut classes = Vec::with_capacity(self.ends.len());
        let mut used = 0;
        for (_, heights) in self.heights_by_ring() {
            let settled = rounds::settle(&heights);
            classes.extend(settled.cliques().map(|clique| used + clique));
            used += settled.set.len() as u32;
        }
        Partition::new(classes)
    }
}
