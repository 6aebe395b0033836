//! The adjacency matrix, one ring at a time.

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::matrix::{self, Pass};
use tersegraph_graph::internal::sequence;
use tersegraph_graph::{AdjacencyMatrix, Graph};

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
            sum_ring(heights, &digits[ring.clone()], &mut sums[ring.clone()]);
        }
    }
}

/// Sums over neighbours in O(n log n). A chord crosses the earlier ones that are higher or over a
/// turn lower, and the later ones that are lower or over a turn higher. No earlier one is that high.
fn sum_ring(heights: &[u32], digits: &[i64], sums: &mut [i64]) {
    let turn = heights.len();
    let mut all_below = vec![0; 2 * turn + 1];
    heights.iter().zip(digits).for_each(|(&height, &digit)| all_below[height as usize] = digit);
    sequence::exclusive_prefix_sums(&mut all_below);
    let mut earlier = Fenwick::new(2 * turn);
    let mut all_earlier = 0;
    for ((&height, &digit), sum) in heights.iter().zip(digits).zip(sums) {
        let height = height as usize;
        let earlier_lower: i64 = earlier.prefix_sum(height);
        let directly = (all_earlier - earlier_lower) + (all_below[height] - earlier_lower);
        let turn_higher = all_below[2 * turn] - all_below[(height + turn).min(2 * turn)];
        *sum = directly + earlier.prefix_sum(height.saturating_sub(turn)) + turn_higher;
        earlier.add(height, digit);
        all_earlier += digit;
    }
}
