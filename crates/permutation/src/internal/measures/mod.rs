//! The network measures, from the lower positions.

mod component;

mod cuts;
mod dominating;
mod farness;

pub use cuts::{bridges, cut_vertices};
pub use dominating::dominating_set;
pub use farness::{distance_sums, eccentricities, harmonic_centrality};
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::matrix::Pass;
use tersegraph_graph::internal::sequence;

/// The sums of some values over the neighbours on each side of a vertex.
#[derive(Clone, Copy, Debug)]
pub struct Sides {
    /// Over those that start earlier and end later.
    pub earlier: i64,
    /// Over the others.
    pub later: i64,
}

/// The [`Sides`] of each vertex, in O(n log n). What precedes a vertex in just one ranking is a
/// neighbour, so only what precedes it in both needs a tree.
fn side_sums(lower: &[u32], values: &[i64]) -> impl Iterator<Item = Sides> {
    let mut by_lower = vec![0; lower.len()];
    lower.iter().zip(values).for_each(|(&y, &value)| by_lower[y as usize] = value);
    sequence::exclusive_prefix_sums(&mut by_lower);
    let mut passed = Fenwick::new(lower.len());
    let mut before_in_upper = 0;
    lower.iter().zip(values).map(move |(&y, &value)| {
        let before_in_both: i64 = passed.prefix_sum(y as usize);
        let earlier = before_in_upper - before_in_both;
        passed.add(y as usize, value);
        before_in_upper += value;
        Sides { earlier, later: by_lower[y as usize] - before_in_both }
    })
}

/// Sums over neighbours, in O(n log n).
pub fn pass(lower: Vec<u32>) -> impl Pass {
    move |digits: &[i64], sums: &mut [i64]| {
        for (sum, sides) in sums.iter_mut().zip(side_sums(&lower, digits)) {
            *sum = sides.earlier + sides.later;
        }
    }
}

/// The triangles at each vertex, in O(n log n).
pub fn triangles(lower: &[u32]) -> Vec<u64> {
    triangles_by(lower.len(), |values| side_sums(lower, values).collect())
}

/// The same, from the [`Sides`] of `len` vertices for any values. A triangle is three falling positions, of
/// which the vertex is the middle, the last or the first.
pub fn triangles_by(len: usize, side_sums: impl Fn(&[i64]) -> Vec<Sides>) -> Vec<u64> {
    let (earlier, later): (Vec<_>, Vec<_>) =
        side_sums(&vec![1; len]).into_iter().map(|sides| (sides.earlier, sides.later)).unzip();
    let mut counts = Vec::from_iter(earlier.iter().zip(&later).map(|(a, b)| (a * b) as u64));
    counts
        .iter_mut()
        .zip(side_sums(&earlier))
        .for_each(|(count, sides)| *count += sides.earlier as u64);
    counts
        .iter_mut()
        .zip(side_sums(&later))
        .for_each(|(count, sides)| *count += sides.later as u64);
    counts
}
