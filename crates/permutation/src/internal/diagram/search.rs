//! The search itself.
//!
//! A vertex is *seen* once it has a parent, and *expanded* once it has been given its children. On
//! each rail, a *span* is a range of positions that holds the ends of the expanded vertices.
//!
//! Invariant: a vertex is unseen exactly when it lies left of the span on both rails, or right of
//! it on both. Any other segment crosses some expanded one, since those are connected.
//!
//! To expand a vertex, stretch the spans to its ends. The unseen vertices passed on the way are
//! those that it crosses, so they are its children. Spans only grow, so the time is linear.
//!
//! With the lower positions 1 3 0 4 2, from the root 0:
//!
//! | expanded | its ends | upper span after | lower span after | children |
//! |---|---|---|---|---|
//! | 0 | 0, 1 | `0..1` | `1..2` | 2, by a scan of the whole component |
//! | 2 | 2, 0 | `0..3` | `0..2` | 1, passed at upper position 1 |
//! | 1 | 1, 3 | `0..3` | `0..4` | 4, passed at lower position 2 |
//! | 4 | 4, 2 | `0..5` | `0..4` | 3, passed at upper position 3 |
//! | 3 | 3, 4 | `0..5` | `0..5` | none |

use std::ops::Range;

use tersegraph_bits::internal::{Job, Kernel};
use tersegraph_graph::{Vertex, Visit};

use super::rail::Rail;
use super::siblings::Siblings;

/// A component to search, and where to begin.
pub(super) struct Tree {
    pub root: Vertex,
    pub component: Range<Vertex>,
}

/// The searches of `trees`, one after another, in a diagram with these two arrays.
pub(super) struct Search<'a, P> {
    pub lower: &'a [u32],
    pub upper: &'a [u32],
    pub trees: &'a [Tree],
    pub priority: P,
}

impl<P: Fn(Vertex) -> u32> Job for Search<'_, P> {
    type Output = Vec<Visit>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Vec<Visit> {
        let size = self.trees.iter().map(|tree| tree.component.len()).sum();
        let mut visits = Vec::with_capacity(size);
        let mut children = Siblings::default();
        for tree in self.trees {
            visits.push(Visit::new(tree.root, None, 0));
            let mut expanded = Expanded::root(kernel, self.lower, self.upper, tree, &mut children);
            for depth in 1.. {
                let level = visits.len();
                let visit = |child, parent| Visit::new(child, Some(parent), depth);
                children.drain_sorted(&self.priority, visit, &mut visits);
                if visits.len() == level {
                    break;
                }
                for visit in &visits[level..] {
                    expanded.add(kernel, visit.vertex(), &mut children);
                }
            }
        }
        visits
    }
}

/// The expanded vertices of one tree, known by their spans alone.
struct Expanded<'a> {
    lower_positions: &'a [u32],
    upper_rail: Rail<'a, true>,
    lower_rail: Rail<'a, false>,
}

impl<'a> Expanded<'a> {
    /// Expands the root, whose children are all its neighbours.
    #[inline(always)]
    fn root(
        kernel: impl Kernel,
        lower: &'a [u32],
        upper: &'a [u32],
        tree: &Tree,
        children: &mut Siblings,
    ) -> Self {
        let x = tree.root;
        let y = lower[x as usize];
        let upper_rail = Rail::new(lower, x);
        upper_rail.scan(kernel, tree.component.start..x, y..u32::MAX, &mut children.vertices);
        upper_rail.scan(kernel, x + 1..tree.component.end, 0..y, &mut children.vertices);
        children.close(x);
        Self { lower_positions: lower, upper_rail, lower_rail: Rail::new(upper, y) }
    }

    /// Expands the seen vertex `x`.
    #[inline(always)]
    fn add(&mut self, kernel: impl Kernel, x: Vertex, children: &mut Siblings) {
        let y = self.lower_positions[x as usize];
        let outside_upper = !self.upper_rail.span.contains(&x);
        let outside_lower = !self.lower_rail.span.contains(&y);
        // Most vertices lie inside both spans, and cost this one branch.
        if outside_upper | outside_lower {
            if outside_upper {
                self.upper_rail.stretch(kernel, x, &self.lower_rail.span, &mut children.vertices);
            }
            if outside_lower {
                self.lower_rail.stretch(kernel, y, &self.upper_rail.span, &mut children.vertices);
            }
            children.close(x);
        }
    }
}
