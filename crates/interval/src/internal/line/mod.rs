//! Every query and algorithm of the interval families, written once against [`Line`].

mod batch;
mod betweenness;
mod build;
mod cliques;
mod cores;
mod farness;
mod harmonic;
mod measures;
mod optima;
mod overhangs;
mod queries;
mod searches;
mod sort;
mod sweep;
mod weighted;
mod window;

use std::array;
use std::ops::Range;

pub use betweenness::betweenness;
pub use build::{fed_lengths, lengths};
pub use cliques::maximal_cliques;
pub use cores::core_numbers;
pub use farness::{distance_sums, eccentricities};
pub use harmonic::harmonic_centrality;
pub use measures::{bridges, cut_vertices, dominating_set, pass, triangles};
pub use optima::{clique, clique_cover};
pub use queries::{
    adjacent, append_neighbors, bfs, component_count, components, degree, degrees, distance,
    heap_size, neighbors, next_hop, next_neighbor, reach,
};
pub use sort::{Order, sort};
pub use sweep::{edges, for_each_neighborhood};
use tersegraph_bits::Endpoints;
use tersegraph_bits::internal::BLOCK;
use tersegraph_graph::internal::vertex;
use tersegraph_graph::{Options, Vertex};
use tersegraph_hops::{Hops, MonotoneMap, Stairs};
pub use weighted::heaviest_clique;
pub use window::Feed;

/// What every layout keeps.
#[derive(Clone, Debug)]
pub struct Common {
    /// The string of starts and ends.
    pub endpoints: Endpoints,
    /// Steps of [`Line::frontier`]; its trees are the components.
    pub hops: Hops,
    /// The number of edges.
    pub edges: u64,
}

tersegraph_bits::mappable!(Common { endpoints, hops, edges });

impl Common {
    /// `budget` is that of [`Hops::new`], should `options` ask for the index.
    pub fn new(
        endpoints: Endpoints,
        stairs: &Stairs,
        edges: u64,
        options: Options,
        budget: f64,
    ) -> Self {
        Self {
            endpoints,
            hops: Hops::new(stairs, options.distance_index().then_some(budget)),
            edges,
        }
    }

    /// The options that rebuild this.
    pub fn options(&self) -> Options {
        Options::new().with_distance_index(self.hops.has_index())
    }
}

/// A layout of intervals numbered by start. Every index that it is given is in range.
pub trait Line: Sync {
    /// The shared parts.
    fn common(&self) -> &Common;

    /// The last vertex that starts before `v` ends, or `v`.
    fn reach(&self, v: usize) -> usize;

    /// The frontier: the running maximum of the reaches.
    fn frontier(&self) -> &impl MonotoneMap;

    /// A vertex up to `x` whose reach is the frontier at `x`.
    fn frontier_source(&self, x: usize) -> usize;

    /// The neighbours below `v`: all of them, or those that follow `after < v` in the same order.
    fn earlier(&self, v: usize, after: Option<usize>) -> impl Iterator<Item = Vertex> + Send + '_;

    /// Heap bytes beside the shared parts.
    fn own_heap_size(&self) -> usize;

    /// The reaches of a block of vertices. Past the last vertex they mean nothing.
    fn block_reaches(&self, block: usize) -> [u32; BLOCK] {
        array::from_fn(|at| self.reach((block * BLOCK + at).min(self.vertex_count() - 1)) as u32)
    }

    /// Every reach in order.
    fn reaches(&self) -> impl Iterator<Item = usize> + Send {
        (0..self.vertex_count()).map(|v| self.reach(v))
    }

    /// Every reach, unpacked.
    fn reach_list(&self) -> Vec<u32> {
        self.reaches().map(|reach| reach as u32).collect()
    }

    /// The neighbours above `v`.
    #[inline(always)]
    fn later(&self, v: usize) -> Range<Vertex> {
        vertex::run(v + 1..self.reach(v) + 1, self.vertex_count())
    }

    /// The earlier neighbours, then the later ones.
    #[inline]
    fn neighbors(&self, v: usize) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.earlier(v, None).chain(self.later(v))
    }

    /// Appends the [`neighbors`](Self::neighbors).
    fn append_neighbors(&self, v: usize, out: &mut Vec<Vertex>) {
        self.neighbors(v).for_each(|u| out.push(u));
    }

    /// Starts to load what a query on `v`, which may be out of range, reads.
    #[inline]
    fn prefetch(&self, v: usize) {
        self.common().endpoints.prefetch(v);
    }

    /// The number of vertices.
    #[inline(always)]
    fn vertex_count(&self) -> usize {
        self.common().endpoints.len()
    }
}
