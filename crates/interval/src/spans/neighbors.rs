//! Listing one vertex's neighbours with the vector kernels, all at once or a batch at a time.

use std::mem::take;
use std::num::NonZeroUsize;
use std::ops::Range;

use crate::internal::line::Line;
use tersegraph_bits::internal::{BLOCK, Job, Kernel, span_mask};
use tersegraph_graph::Vertex;
use tersegraph_rmq::internal::ReachesExt;

use super::Spans;

impl Spans {
    /// For a vertex whose component begins in its block, appends the neighbours in that block.
    /// It returns the range of the others, which may run backwards.
    #[inline(always)]
    fn append_own_block(
        &self,
        kernel: impl Kernel,
        v: usize,
        out: &mut Vec<Vertex>,
    ) -> Range<usize> {
        let first = v / BLOCK * BLOCK;
        let end = self.later(v).end as usize;
        // The later vertices all reach `v`, so its own reach alone decides for them.
        let reaching = kernel.at_least(self.reaches.lengths(), v / BLOCK, (v - first) as u32);
        let mask = reaching & span_mask(first, first..end) & !(1 << (v - first));
        kernel.append_cluster(mask, first as Vertex, out);
        first + BLOCK..end
    }
}

/// Appends all the neighbours of `v`.
pub(super) struct Listing<'a> {
    pub line: &'a Spans,
    pub v: usize,
    pub out: &'a mut Vec<Vertex>,
}

impl Job for Listing<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self, kernel: impl Kernel) {
        let Self { line, v, out } = self;
        if line.begins_in_block(v) {
            let rest = line.append_own_block(kernel, v, out);
            if !rest.is_empty() {
                kernel.append_range(rest.start as Vertex..rest.end as Vertex, out);
            }
        } else {
            let later = line.later(v);
            line.reaches.append_covering(kernel, 0..v, v, out);
            kernel.append_range(later, out);
        }
    }
}

/// The neighbours that an iterator lists at once, before `v` and again after it.
const BATCH: usize = 2 * BLOCK;

/// The neighbours of `v`, listed a batch at a time.
///
/// Stepping through a list has one unpredictable branch, its end, where stepping through masks has
/// one for each block. The list is on the heap so that the rest of the iterator can stay in
/// registers, which gains more than the allocation costs.
pub(super) struct Neighbors<'a> {
    line: &'a Spans,
    v: usize,
    batch: Batch,
    /// How many of the batch have been yielded.
    taken: usize,
}

/// Some of a vertex's neighbours.
struct Batch {
    neighbors: Vec<Vertex>,
    /// The vertex at which the next batch begins, unless this is the last.
    next: Option<NonZeroUsize>,
}

impl<'a> Neighbors<'a> {
    #[inline(always)]
    pub fn new(line: &'a Spans, v: usize) -> Self {
        let buffer = Vec::with_capacity(2 * BATCH);
        Self { line, v, batch: line.reaches.cpu().run(Fill { line, v, from: 0, buffer }), taken: 0 }
    }

    /// Moves on to the next batch, if there is one.
    #[inline(always)]
    fn advance(&mut self) -> Option<()> {
        let from = self.batch.next?.get();
        let buffer = take(&mut self.batch.neighbors);
        self.batch = Fill { line: self.line, v: self.v, from, buffer }.run_seldom();
        self.taken = 0;
        Some(())
    }
}

/// Lists the batch that begins at `from`.
struct Fill<'a> {
    line: &'a Spans,
    v: usize,
    from: usize,
    buffer: Vec<Vertex>,
}

impl Fill<'_> {
    #[cold]
    #[inline(never)]
    fn run_seldom(mut self) -> Batch {
        self.buffer.clear();
        self.line.reaches.cpu().run(self)
    }
}

impl Job for Fill<'_> {
    type Output = Batch;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Batch {
        let Self { line, v, from, buffer: mut neighbors } = self;
        let end = line.later(v).end as usize;
        let out = &mut neighbors;
        let next = if from == 0 && line.begins_in_block(v) {
            line.append_own_block(kernel, v, out).start
        } else if from <= v
            && let Some(next) = line.reaches.append_some_covering(kernel, from..v, v, BATCH, out)
        {
            next
        } else {
            let start = from.max(v + 1);
            let stop = end.min(start + BATCH);
            kernel.append_range(start as Vertex..stop as Vertex, out);
            stop
        };
        Batch { neighbors, next: NonZeroUsize::new(next).filter(|_| next < end) }
    }
}

impl Iterator for Neighbors<'_> {
    type Item = Vertex;

    #[inline(always)]
    fn next(&mut self) -> Option<Vertex> {
        while self.taken >= self.batch.neighbors.len() {
            std::hint::cold_path();
            self.advance()?;
        }
        self.taken += 1;
        Some(self.batch.neighbors[self.taken - 1])
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let listed = self.batch.neighbors.len() - self.taken;
        (listed, self.batch.next.is_none().then_some(listed))
    }

    #[inline]
    fn fold<T, F: FnMut(T, Vertex) -> T>(mut self, mut folded: T, mut combine: F) -> T {
        loop {
            folded = self.batch.neighbors[self.taken..].iter().copied().fold(folded, &mut combine);
            if self.advance().is_none() {
                return folded;
            }
        }
    }
}
