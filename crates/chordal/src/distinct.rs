//! Drops repeats from a list of vertices, in expected linear time and without changing its order.

use std::ops::Range;

use tersegraph_graph::Vertex;

/// Moves to the front, in order, the first occurrence of each vertex that is in none of `runs`, and
/// returns how many those are.
pub(crate) fn keep_new(vertices: &mut [Vertex], runs: &[Range<Vertex>]) -> usize {
    if vertices.is_empty() {
        return 0;
    }
    let mut seen = Seen::with_room_for(vertices.len());
    let mut kept = 0;
    // Which vertices stay is unpredictable, so each is written and no test is a branch.
    for i in 0..vertices.len() {
        let v = vertices[i];
        let holds = |run: &Range<Vertex>| v.wrapping_sub(run.start) < run.end - run.start;
        let is_new = seen.insert(v);
        let in_run = runs.iter().fold(false, |found, run| found | holds(run));
        vertices[kept] = v;
        kept += usize::from(is_new & !in_run);
    }
    kept
}

/// A hash set with linear probing. It never grows, and an insertion that meets no other vertex
/// takes the same branches whether or not its own is new.
struct Seen {
    cells: Vec<Vertex>,
    /// lg of the number of cells.
    bits: u32,
}

impl Seen {
    const EMPTY: Vertex = Vertex::MAX;
    /// 2^64 over the golden ratio, which spreads consecutive numbers evenly.
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

    /// A set that `count > 0` vertices fill to under a quarter, so that probes seldom collide.
    fn with_room_for(count: usize) -> Self {
        let bits = count.ilog2() + 3;
        Self { cells: vec![Self::EMPTY; 1 << bits], bits }
    }

    /// Adds `v`, and says whether it was new.
    #[inline]
    fn insert(&mut self, v: Vertex) -> bool {
        let mut at = (u64::from(v).wrapping_mul(Self::MULTIPLIER) >> (64 - self.bits)) as usize;
        while (self.cells[at] != Self::EMPTY) & (self.cells[at] != v) {
            at = (at + 1) & (self.cells.len() - 1);
        }
        std::mem::replace(&mut self.cells[at], v) == Self::EMPTY
    }
}
