//! Eccentricities, sums of distances and harmonic centrality.
//!
//! A *corner* is a vertex number with a lower position, and the vertices *beyond* it come later in
//! both rankings. Start at a vertex's own point, and step from `(x, y)` to `(latest[y], highest[x])`.
//! Invariant: after i steps, those beyond are the later vertices at a distance of more than i + 1.
//! The earlier vertices are the later ones of the turned diagram.
//!
//! The path 1 3 0 2 has its end 0 at the corner (0, 1), with vertices 1 and 3 beyond. The next
//! corner is (2, 1), with only 3 beyond, and then (2, 3). So its distances add up to 3 others + 2 + 1.

use std::collections::HashMap;

use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::harmonic::{Link, along_chains};

use super::component::Component;

/// The eccentricity of each vertex, in O(n).
pub fn eccentricities(lower: &[u32]) -> Vec<u32> {
    both_ways(lower, steps_to_clear, |earlier, later, _| 1 + earlier.max(later))
}

/// The sum of each vertex's distances, in O(log n) for each vertex and each distinct corner.
pub fn distance_sums(lower: &[u32]) -> Vec<u64> {
    both_ways(lower, sums_beyond, |earlier, later, others| earlier + later + u64::from(others))
}

/// The harmonic centrality of each vertex, at the same cost.
pub fn harmonic_centrality(lower: &[u32]) -> Vec<f64> {
    both_ways(lower, inverses_beyond, |earlier, later, others| {
        f64::from(others - earlier.0 - later.0) + earlier.1 + later.1
    })
}

/// Joins what `one_way` finds on each side of a vertex, and how many others its component has.
/// An isolated vertex gets zero.
fn both_ways<S, T: Copy + Default>(
    lower: &[u32],
    one_way: fn(&Component) -> Vec<S>,
    join: fn(S, S, u32) -> T,
) -> Vec<T> {
    let mut all = vec![T::default(); lower.len()];
    for (first, component) in Component::all(lower) {
        let sides = one_way(&component.turned()).into_iter().rev().zip(one_way(&component));
        for (value, (earlier, later)) in all[first as usize..].iter_mut().zip(sides) {
            *value = join(earlier, later, component.last());
        }
    }
    all
}

/// How one coordinate of a corner comes to the end. It changes rankings with each step.
#[derive(Clone, Copy, Default)]
struct Chain {
    steps: u32,
    /// Its value one step before the end.
    before_end: u32,
}

/// For each vertex, the steps until nothing is beyond. That is when either coordinate comes to the
/// end, or one step sooner, and then both come to the end together.
fn steps_to_clear(component: &Component) -> Vec<u32> {
    let Component { lower, highest, latest, .. } = component;
    let mut from_x = vec![Chain::default(); lower.len()];
    let mut from_y = from_x.clone();
    let mut highest_after = vec![0; lower.len()];
    for at in (0..lower.len() - 1).rev() {
        let leading_to = |next: Chain| Chain {
            steps: next.steps + 1,
            before_end: if next.steps == 0 { at as u32 } else { next.before_end },
        };
        from_x[at] = leading_to(from_y[highest[at] as usize]);
        from_y[at] = leading_to(from_x[latest[at] as usize]);
        highest_after[at] = lower[at + 1].max(highest_after[at + 1]);
    }
    let steps = |(&a, &y): (&Chain, &u32)| {
        let b = from_y[y as usize];
        if a.steps != b.steps || a.steps == 0 {
            return a.steps.min(b.steps);
        }
        let (x, y) = if a.steps % 2 == 1 { (a, b) } else { (b, a) };
        a.steps - u32::from(highest_after[x.before_end as usize] <= y.before_end)
    };
    from_x.iter().zip(lower).map(steps).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Corner {
    x: u32,
    y: u32,
}

/// The corners that the vertices pass, each after the one that it steps to.
struct Corners<'a> {
    component: &'a Component,
    /// Each with the number of the next. Number 0 stands for every corner at the end.
    list: Vec<(Corner, usize)>,
    numbers: HashMap<Corner, usize>,
}

impl<'a> Corners<'a> {
    /// Those of all vertices, and the number of each vertex's own.
    fn of(component: &'a Component) -> (Self, Vec<usize>) {
        let end = Corner { x: component.last(), y: component.last() };
        let mut corners = Self { component, list: vec![(end, 0)], numbers: HashMap::new() };
        let own = (0..).zip(&component.lower).map(|(x, &y)| corners.add(Corner { x, y })).collect();
        (corners, own)
    }

    /// Lists a vertex's `own` corner and the new ones that follow it, and returns its number.
    fn add(&mut self, own: Corner) -> usize {
        let Component { highest, latest, .. } = self.component;
        let start = self.list.len();
        let mut corner = own;
        let mut next = loop {
            self.list.push((corner, 0));
            corner = Corner { x: latest[corner.y as usize], y: highest[corner.x as usize] };
            if corner.x.max(corner.y) == self.component.last() {
                break 0;
            }
            if let Some(&known) = self.numbers.get(&corner) {
                break known;
            }
        };
        self.list[start..].reverse();
        for (number, (corner, link)) in self.list.iter_mut().enumerate().skip(start) {
            *link = std::mem::replace(&mut next, number);
            if *corner != own {
                self.numbers.insert(*corner, number);
            }
        }
        next
    }

    /// The number of vertices beyond each corner.
    fn counts_beyond(&self) -> Vec<u64> {
        let lower = &self.component.lower;
        let mut by_x: Vec<_> =
            self.list.iter().map(|(at, _)| (at.x, at.y)).zip(0_usize..).collect();
        by_x.sort_unstable_by_key(|&((x, _), _)| x);
        let mut counts = vec![0; by_x.len()];
        let mut later = Fenwick::<u32>::new(lower.len());
        let mut swept = lower.len();
        for ((x, y), number) in by_x.into_iter().rev() {
            lower[x as usize + 1..swept].iter().for_each(|&y| later.add(y as usize, 1));
            swept = x as usize + 1;
            counts[number] =
                (lower.len() - swept) as u64 - u64::from(later.prefix_sum(y as usize + 1));
        }
        counts
    }
}

/// For each vertex, the sum over its corners of the vertices beyond.
fn sums_beyond(component: &Component) -> Vec<u64> {
    let (corners, own) = Corners::of(component);
    let mut sums = corners.counts_beyond();
    for (number, &(_, next)) in corners.list.iter().enumerate() {
        sums[number] += sums[next];
    }
    own.into_iter().map(|number| sums[number]).collect()
}

/// For each vertex, how many are beyond its own corner, and the sum of the inverses of their distances.
fn inverses_beyond(component: &Component) -> Vec<(u32, f64)> {
    let (corners, own) = Corners::of(component);
    let counts = corners.counts_beyond();
    let link = |(&(_, next), count): (&(Corner, usize), &u64)| Link {
        next: next as u32,
        gain: (count - counts[next]) as u32,
    };
    let sums = along_chains(&Vec::from_iter(corners.list.iter().zip(&counts).map(link)), 2);
    own.into_iter().map(|number| (counts[number] as u32, sums[number])).collect()
}
