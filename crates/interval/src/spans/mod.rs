//! The layout of the general interval graph.

mod frontier;
mod neighbors;

use tersegraph_bits::internal::{BLOCK, Cpu, EndpointsBuilderExt, Job, Kernel, SetExt};
use tersegraph_bits::{BlockPacked, Endpoints, EndpointsBuilder};
use tersegraph_graph::{Layout, MAX_VERTICES, Options, Vertex};
use tersegraph_hops::internal::StairsExt;
use tersegraph_hops::{MonotoneMap, Staircase, Stairs};
use tersegraph_rmq::Reaches;
use tersegraph_rmq::internal::ReachesExt;

use self::neighbors::{Listing, Neighbors};
use crate::internal::line::{Common, Line};

/// Bits a vertex for the preorder numbers of the distance index; more makes near pairs faster.
const DISTANCE_BUDGET: f64 = 0.2;

#[derive(Clone, Debug)]
pub(crate) struct Spans {
    pub reaches: Reaches,
    /// The frontier of the large components.
    frontier: Staircase,
    common: Common,
}

tersegraph_bits::mappable!(Spans { reaches, frontier, common });

impl Spans {
    /// Indexes `lengths`, unless one reaches past the last vertex.
    pub(crate) fn new(lengths: BlockPacked, options: Options) -> Option<Self> {
        let (endpoints, stairs, edges) = Cpu::detect().run(Derive(&lengths))?;
        let common = Common::new(endpoints, &stairs, edges, options, DISTANCE_BUDGET);
        let frontier = Staircase::new(&stairs);
        let reaches = match options.layout() {
            Layout::Cartesian => Reaches::cartesian(lengths),
            _ => Reaches::new(lengths),
        };
        Some(Self { reaches, frontier, common })
    }

    /// Whether the component of `v` is known to begin in its block, as is usual in a sparse graph.
    #[inline(always)]
    fn begins_in_block(&self, v: usize) -> bool {
        let roots = self.common.hops.roots().word(v / BLOCK);
        roots.is_some_and(|roots| roots & !(u64::MAX << (v % BLOCK)) != 0)
    }
}

/// One pass that checks the lengths and derives the endpoints, the stairs and the edge count.
struct Derive<'a>(&'a BlockPacked);

impl Job for Derive<'_> {
    type Output = Option<(Endpoints, Stairs, u64)>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Self::Output {
        let n = Some(self.0.len()).filter(|&n| n <= MAX_VERTICES)?;
        let (mut endpoints, mut stairs, mut edges) =
            (EndpointsBuilder::new(n), Stairs::without_small_trees(), 0);
        for block in 0..self.0.block_count() {
            let (first, mut max) = ((block * BLOCK) as u32, 0);
            let (mut reaches, count) = (kernel.unpack(self.0, block), BLOCK.min(n - block * BLOCK));
            edges += reaches.iter().map(|&length| u64::from(length)).sum::<u64>();
            for (reach, i) in reaches.iter_mut().zip(0..) {
                *reach = if i < count as u32 { (*reach).min(n as u32) + first + i } else { 0 };
                max = max.max(*reach);
            }
            if max >= n as u32 {
                return None;
            }
            endpoints.extend_with(kernel, &reaches[..count]);
            stairs.push_block(kernel, &reaches, count);
        }
        Some((endpoints.finish(), stairs, edges))
    }
}

/// The reaches of one block.
struct Unpack<'a> {
    lengths: &'a BlockPacked,
    block: usize,
}

impl Job for Unpack<'_> {
    type Output = [u32; BLOCK];

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Self::Output {
        let mut reaches = kernel.unpack(self.lengths, self.block);
        for (reach, v) in reaches.iter_mut().zip((self.block * BLOCK) as u32..) {
            *reach += v;
        }
        reaches
    }
}

impl Line for Spans {
    #[inline(always)]
    fn common(&self) -> &Common {
        &self.common
    }

    #[inline(always)]
    fn reach(&self, v: usize) -> usize {
        self.reaches.get(v)
    }

    #[inline]
    fn block_reaches(&self, block: usize) -> [u32; BLOCK] {
        self.reaches.cpu().run(Unpack { lengths: self.reaches.lengths(), block })
    }

    #[inline(always)]
    fn frontier(&self) -> &impl MonotoneMap {
        self
    }

    fn frontier_source(&self, x: usize) -> usize {
        self.leader(x)
    }

    #[inline]
    fn earlier(&self, v: usize, after: Option<usize>) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.reaches.covering(after.map_or(0, |after| after + 1)..v, v)
    }

    #[inline]
    fn neighbors(&self, v: usize) -> impl Iterator<Item = Vertex> + Send + '_ {
        Neighbors::new(self, v)
    }

    #[inline]
    fn append_neighbors(&self, v: usize, out: &mut Vec<Vertex>) {
        self.reaches.cpu().run(Listing { line: self, v, out });
    }

    #[inline]
    fn prefetch(&self, v: usize) {
        self.reaches.lengths().prefetch(v);
        self.common.endpoints.prefetch(v);
    }

    fn own_heap_size(&self) -> usize {
        self.reaches.heap_size() + self.frontier.heap_size()
    }
}
