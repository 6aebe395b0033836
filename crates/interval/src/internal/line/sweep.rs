//! Every edge, or every neighbourhood, in one pass over the reaches.
//!
//! The sweep takes [`GROUP`] vertices at a time. Invariant: the *candidates* are, ascending, the
//! earlier vertices that reach the group, and then the group itself. So a vertex's earlier
//! neighbours are the candidates before it that reach it, and no vertex waits for the one before.
//!
//! With groups of 2 and the reaches 2 4 2 3 4 5, the candidates are 0 1, then 0 1 2 3, then 1 4 5.

use tersegraph_bits::internal::{Cpu, GROUP, Job, Kernel, span_mask};
use tersegraph_graph::Vertex;

use super::Line;

/// Every edge, ascending. Each is found from its earlier end, so this needs no candidates.
pub fn edges(line: &impl Line) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
    let to_later = |(reach, u)| (u + 1..reach as Vertex + 1).map(move |v| (u, v));
    line.reaches().zip(0..).flat_map(to_later)
}

/// Visits each vertex in order with its neighbours, ascending, in O(n + m).
pub fn for_each_neighborhood(line: &impl Line, visit: &mut dyn FnMut(Vertex, &[Vertex])) {
    Cpu::detect().run(Sweep { reaches: line.reaches(), visit });
}

/// Vertices with their reaches.
#[derive(Default)]
struct Candidates {
    vertices: Vec<Vertex>,
    reaches: Vec<Vertex>,
}

impl Candidates {
    /// A mask of the candidates in `group` that are among the first `count` and reach `target`.
    #[inline(always)]
    fn reaching(&self, kernel: impl Kernel, group: usize, count: usize, target: Vertex) -> u32 {
        let reaches = &self.reaches.as_chunks().0[group];
        kernel.within(reaches, target..Vertex::MAX) & span_mask(group * GROUP, 0..count) as u32
    }

    /// Makes these the first `count` of `old` that reach `target`.
    #[inline(always)]
    fn sift(&mut self, kernel: impl Kernel, old: &Self, count: usize, target: Vertex) {
        self.vertices.clear();
        self.reaches.clear();
        for group in 0..count.div_ceil(GROUP) {
            let kept = old.reaching(kernel, group, count, target);
            kernel.append_chosen(&old.vertices.as_chunks().0[group], kept, &mut self.vertices);
            kernel.append_chosen(&old.reaches.as_chunks().0[group], kept, &mut self.reaches);
        }
    }

    /// Fills the last group up with zeros.
    fn pad(&mut self) {
        let len = self.reaches.len().next_multiple_of(GROUP);
        self.vertices.resize(len, 0);
        self.reaches.resize(len, 0);
    }
}

struct Sweep<'a, R> {
    reaches: R,
    visit: &'a mut dyn FnMut(Vertex, &[Vertex]),
}

impl<R: Iterator<Item = usize>> Job for Sweep<'_, R> {
    type Output = ();

    #[inline(always)]
    fn run(mut self, kernel: impl Kernel) {
        let mut candidates = Candidates::default();
        let mut spare = Candidates::default();
        let mut neighbors = Vec::new();
        for first in (0..).step_by(GROUP) {
            let earlier = candidates.reaches.len();
            let group = self.reaches.by_ref().take(GROUP);
            candidates.reaches.extend(group.map(|reach| reach as Vertex));
            let count = candidates.reaches.len();
            if count == earlier {
                return;
            }
            kernel
                .append_range(first..first + (count - earlier) as Vertex, &mut candidates.vertices);
            candidates.pad();

            for (at, v) in (earlier..count).zip(first..) {
                neighbors.clear();
                for (group, vertices) in candidates.vertices.as_chunks().0.iter().enumerate() {
                    let holders = candidates.reaching(kernel, group, at, v);
                    kernel.append_chosen(vertices, holders, &mut neighbors);
                }
                kernel.append_range(v + 1..candidates.reaches[at] + 1, &mut neighbors);
                (self.visit)(v, &neighbors);
            }
            spare.sift(kernel, &candidates, count, first + GROUP as Vertex);
            std::mem::swap(&mut candidates, &mut spare);
        }
    }
}
