//! Two greedy colourings of one circle, of which the better is taken, and a lower bound.
//!
//! Let L be the most arcs over any start, and l the fewest that pass between two starts. Best fit never
//! needs more than L + l colours, which is less than 2L: it opens a colour only when all those without a
//! deadline are busy. The spiral promises nothing here, but is far better on long arcs of one length.

use tersegraph_graph::internal::bit_tree::BitTree;

use super::degrees::heaviest;
use super::{clique, lightest, loads, turned, turns};

/// Writes the colour of each arc, in O(n log n).
pub(super) fn color(reaches: &[u32], colors: &mut [u32]) {
    let loads = loads(reaches);
    let (cut, peak) = (lightest(&loads), heaviest(&loads));
    let (mut fitted, count) = best_fit(&Vec::from_iter(turned(reaches, cut)));
    if count == loads[peak] + 1 || spiral(reaches, peak, colors) >= count {
        fitted.rotate_right(cut);
        colors.copy_from_slice(&fitted);
    }
}

/// The colours and their number, for a circle that is cut before start 0.
///
/// Each arc over the cut has a colour of its own, which is free from that arc's end until its start: the
/// colour's *deadline*. Each other arc takes the free colour with the earliest deadline after its end.
///
/// With the reaches 0 1 3, arc 2 crosses the cut and frees its colour after start 0. So arc 0 opens a second
/// colour, and arc 1, which ends before the deadline 2, takes the first.
fn best_fit(reaches: &[u32]) -> (Vec<u32>, u32) {
    const NONE: u32 = u32::MAX;
    let size = reaches.len();
    let mut colors = vec![0; size];
    // The colours that are freed after each start, as lists linked through `next`.
    let (mut freed, mut next, mut deadlines) = (vec![NONE; size], Vec::new(), Vec::new());
    for (v, &reach) in reaches.iter().enumerate() {
        if let Some(last) = (reach as usize).checked_sub(size) {
            colors[v] = next.len() as u32;
            next.push(std::mem::replace(&mut freed[last], colors[v]));
            deadlines.push(v);
        }
    }
    let (mut free_until, mut free_for_ever) = (BitTree::new(size), Vec::new());
    for (v, &reach) in reaches.iter().enumerate() {
        if (reach as usize) < size {
            colors[v] = if let Some(deadline) = free_until.first_from(reach as usize + 1) {
                free_until.remove(deadline);
                colors[deadline]
            } else {
                free_for_ever.pop().unwrap_or_else(|| {
                    next.push(NONE);
                    next.len() as u32 - 1
                })
            };
            next[colors[v] as usize] = std::mem::replace(&mut freed[reach as usize], colors[v]);
        }
        let mut color = freed[v];
        while color != NONE {
            match deadlines.get(color as usize) {
                Some(&deadline) => free_until.insert(deadline),
                None => free_for_ever.push(color),
            }
            color = next[color as usize];
        }
    }
    (colors, next.len() as u32)
}

/// Tucker's method, which returns the number of colours. It goes round and round from `first`, and always
/// takes the next arc that has no colour. A colour ends when an arc would reach that colour's first.
fn spiral(reaches: &[u32], first: usize, colors: &mut [u32]) -> u32 {
    let size = reaches.len();
    let mut uncolored = BitTree::new(size);
    (0..size).for_each(|v| uncolored.insert(v));
    // `passed` counts the starts from the colour's first arc to `at`.
    let (mut at, mut passed, mut color) = (first, 0, 0);
    while let Some(v) = uncolored.first_from(at).or_else(|| uncolored.first_from(0)) {
        uncolored.remove(v);
        let length = reaches[v] as usize + 1 - v;
        passed += (v + size - at) % size + length;
        if passed > size {
            (color, passed) = (color + 1, length);
        }
        (colors[v], at) = (color, (v + length) % size);
    }
    color + 1
}

/// The greatest of three bounds: `known`, the size of a maximum clique, and the number of arcs divided by the
/// size of a maximum independent set.
pub(super) fn lower_bound(reaches: &[u32], known: usize) -> usize {
    if reaches.len() <= known {
        return known;
    }
    let known = known.max(reaches.len().div_ceil(turns::independent_set(reaches).len()));
    known.max(clique::largest(reaches, known).len())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        assert_eq!(super::best_fit(&[0, 1, 3]), (vec![1, 0, 0], 2));
    }
}
