//! The layout: the endpoint string alone.

use std::ops::Range;

use tersegraph_bits::internal::{Cpu, EndpointsExt, Job, Kernel};
use tersegraph_bits::{Bits, Endpoints};
use tersegraph_graph::internal::vertex;
use tersegraph_graph::{Options, Vertex};
use tersegraph_hops::internal::StairsExt;
use tersegraph_hops::{MonotoneMap, Stairs};
use tersegraph_interval::internal::line::{Common, Line};

/// Bits a vertex for the preorder numbers of the distance index; more makes near pairs faster.
const DISTANCE_BUDGET: f64 = 1.7;

#[derive(Clone, Debug)]
pub(crate) struct Proper {
    common: Common,
    cpu: Cpu,
}

tersegraph_bits::mappable!(Proper { common, cpu });

impl Proper {
    /// Indexes a balanced `string`.
    pub(crate) fn new(string: Bits, options: Options) -> Self {
        let endpoints = Endpoints::from_balanced(string).with_end_index();
        let mut edges = 0;
        let reaches = endpoints.all_starts_before().enumerate().map(|(v, started)| {
            edges += (started - 1 - v) as u64;
            started as u32 - 1
        });
        let stairs = Stairs::without_small_trees().filled(reaches);
        Self {
            common: Common::new(endpoints, &stairs, edges, options, DISTANCE_BUDGET),
            cpu: Cpu::detect(),
        }
    }

    #[inline(always)]
    pub(crate) fn closed_neighborhood(&self, v: usize) -> Range<Vertex> {
        vertex::run(self.backward(v)..self.forward(v) + 1, self.vertex_count())
    }
}

impl MonotoneMap for Proper {
    #[inline(always)]
    fn forward(&self, x: usize) -> usize {
        self.common.endpoints.starts_before(x) - 1
    }

    #[inline(always)]
    fn backward(&self, target: usize) -> usize {
        self.common.endpoints.ends_before(target)
    }
}

struct Append<'a>(&'a Proper, usize, &'a mut Vec<Vertex>);

impl Job for Append<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self, kernel: impl Kernel) {
        let Self(proper, v, out) = self;
        let all = proper.closed_neighborhood(v);
        kernel.append_range(all.start..v as Vertex, out);
        kernel.append_range(v as Vertex + 1..all.end, out);
    }
}

impl Line for Proper {
    #[inline(always)]
    fn common(&self) -> &Common {
        &self.common
    }

    #[inline(always)]
    fn reach(&self, v: usize) -> usize {
        self.forward(v)
    }

    #[inline(always)]
    fn frontier(&self) -> &impl MonotoneMap {
        self
    }

    fn frontier_source(&self, x: usize) -> usize {
        x
    }

    #[inline]
    fn earlier(&self, v: usize, after: Option<usize>) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.backward(v).max(after.map_or(0, |after| after + 1)) as Vertex..v as Vertex
    }

    #[inline]
    fn append_neighbors(&self, v: usize, out: &mut Vec<Vertex>) {
        self.cpu.run(Append(self, v, out));
    }

    fn own_heap_size(&self) -> usize {
        0
    }
}
