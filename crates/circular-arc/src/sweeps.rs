//! Whole-graph answers from the plain reaches, one circle at a time.

use tersegraph_bits::Set;
use tersegraph_graph::Vertex;
use tersegraph_graph::bounds;
use tersegraph_graph::tally::Tally;

/// Calls `visit` with each circle's first vertex and its reaches counted from there.
fn for_each_circle(circles: &Set, reaches: &[u32], mut visit: impl FnMut(Vertex, &[u32])) {
    let mut local = Vec::new();
    for circle in bounds::ranges(circles) {
        let first = circle.start as Vertex;
        local.clear();
        local.extend(reaches[circle].iter().map(|reach| reach - first));
        visit(first, &local);
    }
}

/// Every degree in O(n log n): the starts covered, plus the arcs that cover, less those that do both.
pub(crate) fn degrees(circles: &Set, reaches: &[u32]) -> Vec<u32> {
    let mut all = Vec::with_capacity(reaches.len());
    for_each_circle(circles, reaches, |first, reaches| {
        let size = reaches.len() as u32;
        let mut ending = vec![0_u32; reaches.len()];
        reaches.iter().for_each(|&reach| ending[(reach % size) as usize] += 1);
        let mut tails: Vec<_> = reaches
            .iter()
            .zip(0..)
            .filter_map(|(reach, v)| Some((reach.checked_sub(size)?, v)))
            .collect();
        let mut covering = tails.len() as u32;
        for ((&reach, ending), v) in reaches.iter().zip(ending).zip(0..) {
            all.push(reach - v + covering);
            covering = covering + 1 - ending;
        }
        tails.sort_unstable();
        discount_double_meetings(reaches, &tails, &mut all[first as usize..]);
    });
    all
}

/// `u < v` meet twice if `u` reaches `v` and the tail of `v` reaches `u`. `tails` has each wrapping
/// arc as `(last start covered, vertex)`, sorted.
fn discount_double_meetings(reaches: &[u32], tails: &[(u32, usize)], degrees: &mut [u32]) {
    let Some(&(longest, _)) = tails.last() else { return };
    let (mut under, mut passed, mut waiting) =
        (Tally::new(reaches.len()), Tally::new(reaches.len()), tails.iter().peekable());
    let mut wrapping = Tally::new(reaches.len());
    tails.iter().for_each(|&(_, v)| wrapping.add(v));
    for u in 0..=longest {
        let reach = reaches[u as usize] as usize;
        degrees[u as usize] -= wrapping.below(reach + 1) - passed.below(reach + 1);
        under.add(reach);
        while let Some(&(_, v)) = waiting.next_if(|&&(tail, _)| tail == u) {
            degrees[v] -= u + 1 - under.below(v);
            passed.add(v);
        }
    }
}

/// A maximum independent set in O(n).
///
/// Taking the arc that ends first from each position maps the circle to itself without changing
/// order, so one greedy turn is best from any position on a cycle of that map.
pub(crate) fn independent_set(circles: &Set, reaches: &[u32]) -> Vec<Vertex> {
    let mut chosen = Vec::new();
    for_each_circle(circles, reaches, |first, reaches| {
        let size = reaches.len();
        let arcs = || reaches.iter().enumerate().map(|(v, &reach)| (reach, v as Vertex));
        // From each position on, the arc that ends first, which may be of the next turn.
        let mut best = arcs().map(|(reach, v)| (reach + size as u32, v)).min().unwrap_or_default();
        let mut earliest = vec![best; size];
        for (slot, arc) in earliest.iter_mut().zip(arcs()).rev() {
            best = best.min(arc);
            *slot = best;
        }
        let mut at = (0..size).fold(0, |at, _| (earliest[at].0 as usize + 1) % size);
        let mut left = size;
        while let Some(rest) = left.checked_sub(earliest[at].0 as usize + 1 - at) {
            chosen.push(first + earliest[at].1);
            (at, left) = ((earliest[at].0 as usize + 1) % size, rest);
        }
    });
    chosen.sort_unstable();
    chosen
}
