//! The network measures, from the lower positions.

mod component;
mod cores;
mod cuts;
mod dominating;
mod farness;

pub use cores::core_numbers;
pub use cuts::{bridges, cut_vertices};
pub use dominating::dominating_set;
pub use farness::{distance_sums, eccentricities};
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::matrix::Pass;
use tersegraph_graph::internal::sequence;

/// The sums of some values over the neighbours on each side of a vertex.
struct Sides {
    earlier: i64,
    later: i64,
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

/// The triangles at each vertex, in O(n log n). A triangle is three falling positions, of which the
/// vertex is the middle, the last or the first.
pub fn triangles(lower: &[u32]) -> Vec<u64> {
    let (earlier, later): (Vec<_>, Vec<_>) =
        side_sums(lower, &vec![1; lower.len()]).map(|sides| (sides.earlier, sides.later)).unzip();
    let as_middle = earlier.iter().zip(&later).map(|(earlier, later)| earlier * later);
    let as_last = side_sums(lower, &earlier).map(|sides| sides.earlier);
    let as_first = side_sums(lower, &later).map(|sides| sides.later);
    let counts = as_middle.zip(as_last).zip(as_first);
    counts.map(|((middle, last), first)| (middle + last + first) as u64).collect()
}
