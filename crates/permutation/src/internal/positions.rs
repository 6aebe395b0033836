//! What can be read off the plain array of lower positions.

use tersegraph_graph::internal::fenwick::Fenwick;

/// The permutation of the complement.
pub fn mirror(mut lower: Vec<u32>) -> Vec<u32> {
    let len = lower.len() as u32;
    lower.iter_mut().for_each(|y| *y = len - 1 - *y);
    lower
}

/// The last vertex of each component.
pub fn component_lasts(lower: &[u32]) -> impl Iterator<Item = usize> {
    let mut highest = 0;
    (0..lower.len()).filter(move |&v| {
        highest = highest.max(lower[v] as usize);
        highest == v
    })
}

/// Every degree, in O(n log n).
pub fn degrees(lower: &[u32]) -> impl Iterator<Item = u32> {
    let mut seen = Fenwick::<u32>::new(lower.len());
    lower.iter().zip(0..).map(move |(&y, v)| {
        let below = seen.prefix_sum(y as usize);
        seen.add(y as usize, 1);
        (v - below) + (y - below)
    })
}
