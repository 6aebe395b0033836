//! The adjacency matrix, one ring at a time.

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::matrix::{self, Pass};
use tersegraph_graph::internal::sequence;
use tersegraph_graph::{AdjacencyMatrix, Graph};
use tersegraph_permutation::internal::measures::Sides;

use crate::CircularPermutationGraph;

impl AdjacencyMatrix for CircularPermutationGraph {
    fn adjacency_product(&self, values: &[f64]) -> Vec<f64> {
        matrix::product(self.vertex_count(), pass(self), values)
    }

    fn pagerank(&self) -> Vec<f64> {
        matrix::pagerank(self.vertex_count(), pass(self))
    }
}

fn pass(graph: &CircularPermutationGraph) -> impl Pass {
    let rings: Vec<_> = graph.heights_by_ring().collect();
    move |digits: &[i64], sums: &mut [i64]| {
        for (ring, heights) in &rings {
            for (sum, sides) in
                sums[ring.clone()].iter_mut().zip(side_sums(heights, &digits[ring.clone()]))
            {
                *sum = sides.earlier + sides.later;
            }
        }
    }
}

/// Sums over the neighbours on one ring, in O(n log n). A chord crosses the earlier ones that are higher or over a
/// turn lower, and the later ones that are lower or over a turn higher. No earlier one is that high.
pub(crate) fn side_sums(heights: &[u32], digits: &[i64]) -> impl Iterator<Item = Sides> {
    let turn = heights.len();
    let mut all_below = vec![0; 2 * turn + 1];
    heights.iter().zip(digits).for_each(|(&height, &digit)| all_below[height as usize] = digit);
    sequence::exclusive_prefix_sums(&mut all_below);
    let mut earlier = Fenwick::new(2 * turn);
    let mut all_earlier = 0;
    heights.iter().zip(digits).map(move |(&height, &digit)| {
        let height = height as usize;
        let earlier_lower: i64 = earlier.prefix_sum(height);
        let turn_higher = all_below[2 * turn] - all_below[(height + turn).min(2 * turn)];
        let sides = Sides {
            earlier: all_earlier - earlier_lower + turn_higher,
            later: all_below[height] - earlier_lower
                + earlier.prefix_sum(height.saturating_sub(turn)),
        };
        earlier.add(height, digit);
        all_earlier += digit;
        sides
    })
}
