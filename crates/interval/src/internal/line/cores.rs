//! Core numbers in O(n log n), by peeling off vertices of low degree.
//!
//! An interval has every neighbour of one that it holds. So some vertex of least degree is
//! *innermost*: no later one that remains has a reach as small. The innermost rise in start and in
//! reach alike, so those that meet any one vertex are a range, and only their degrees are kept.
//!
//! With the reaches 2 1 2, the innermost are 1 and 2. Peeling 1 leaves 0, which holds 2; peeling 2
//! then makes 0 innermost, and its degree is counted afresh.

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::bit_tree::BitTree;
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::min_tree::MinTree;
use tersegraph_rmq::MaxTree;
use tersegraph_rmq::internal::MaxTreeExt;

use super::{Line, degree};

/// Stands for the degree of a vertex that is not innermost. No subtractions bring it near a real one.
const UNKEPT: i64 = 1 << 40;
const NOBODY: u32 = u32::MAX;

/// The core number of each vertex.
pub fn core_numbers(line: &impl Line) -> Vec<u32> {
    let mut cores = vec![0; line.vertex_count()];
    let mut peeling = Peeling::new(line);
    let mut core = 0;
    for _ in 0..cores.len() {
        // Any vertex of no greater degree may go. Taking the first keeps the work in the cache.
        core = peeling.degrees.least().max(core);
        let v = peeling.degrees.first_at_most(core);
        cores[v] = core as u32;
        peeling.remove(v);
    }
    cores
}

struct Peeling<'a, L> {
    line: &'a L,
    reaches: Vec<u32>,
    /// For each vertex that remains, the vertex count less its reach.
    shortfalls: MaxTree,
    /// The reaches of the innermost.
    inner_reaches: BitTree,
    /// The innermost vertex with each reach, or [`NOBODY`].
    inner_by_reach: Vec<u32>,
    degrees: MinTree,
    peeled: Fenwick<u32>,
    peeled_reaches: Fenwick<u32>,
}

impl<'a, L: Line> Peeling<'a, L> {
    fn new(line: &'a L) -> Self {
        let reaches = line.reach_list();
        let count = reaches.len();
        let shortfalls: Vec<_> = reaches.iter().map(|reach| count as u32 - reach).collect();
        let mut peeling = Self {
            line,
            reaches,
            shortfalls: MaxTree::new(&shortfalls),
            inner_reaches: BitTree::new(count),
            inner_by_reach: vec![NOBODY; count],
            degrees: MinTree::new(count, UNKEPT),
            peeled: Fenwick::new(count),
            peeled_reaches: Fenwick::new(count),
        };
        peeling.expose(count, count);
        peeling
    }

    /// Peels off `v`, which is innermost.
    fn remove(&mut self, v: usize) {
        let reach = self.reaches[v] as usize;
        let first_reach = self.inner_reaches.first_from(v).expect("its own is there");
        self.degrees.add(self.inner_by_reach[first_reach] as usize..reach + 1, -1);
        self.degrees.set(v, UNKEPT);
        self.shortfalls.clear(v);
        self.inner_reaches.remove(reach);
        self.inner_by_reach[reach] = NOBODY;
        self.peeled.add(v, 1);
        self.peeled_reaches.add(reach, 1);
        self.expose(v, self.inner_reaches.first_from(reach).unwrap_or(self.reaches.len()));
    }

    /// Finds the vertices that have become innermost before `end`, from which on the least reach
    /// is `limit`.
    fn expose(&mut self, mut end: usize, mut limit: usize) {
        let count = self.reaches.len();
        while let Some(v) = self.shortfalls.previous_at_least(end, (count - limit + 1) as u32) {
            let reach = self.reaches[v] as usize;
            if self.inner_by_reach[reach] != NOBODY {
                return;
            }
            self.inner_by_reach[reach] = v as u32;
            self.inner_reaches.insert(reach);
            let lost = self.peeled.prefix_sum(reach + 1) - self.peeled_reaches.prefix_sum(v);
            self.degrees.set(v, degree(self.line, v as Vertex) as i64 - i64::from(lost));
            end = v;
            limit = reach;
        }
    }
}
