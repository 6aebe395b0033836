//! The layout: the endpoint string, and the class of each start and each end.

use tersegraph_bits::Endpoints;
use tersegraph_graph::{Options, Vertex};
use tersegraph_grid::Grid;
use tersegraph_grid::internal::GridExt;
use tersegraph_hops::internal::StairsExt;
use tersegraph_hops::{MonotoneMap, Staircase, Stairs};
use tersegraph_interval::internal::line::{Common, Line};

/// Bits a vertex for the preorder numbers of the distance index; more makes near pairs faster.
const DISTANCE_BUDGET: f64 = 0.5;

#[derive(Clone, Debug)]
pub(crate) struct Classes {
    pub starts: Grid,
    pub ends: Grid,
    frontier: Staircase,
    common: Common,
}

tersegraph_bits::mappable!(Classes { starts, ends, frontier, common });

/// Each vertex's reach, if every end finds an open start of its class.
fn pair_up(endpoints: &Endpoints, starts: &[u32], ends: &[u32]) -> Option<Vec<u32>> {
    const NONE: u32 = u32::MAX;
    let n = endpoints.len();
    let classes = starts.iter().max().map_or(0, |&last| last as usize + 1);
    if starts.len() != n || ends.len() != n || classes > n {
        return None;
    }
    // Until a vertex gets its reach, its slot links to the next vertex of its class.
    let (mut first, mut slots) = (vec![NONE; classes], vec![NONE; n]);
    for (v, &class) in starts.iter().enumerate().rev() {
        slots[v] = std::mem::replace(&mut first[class as usize], v as u32);
    }
    for (&class, started) in ends.iter().zip(endpoints.all_starts_before()) {
        let v = first.get_mut(class as usize).filter(|v| (**v as usize) < started)?;
        *v = std::mem::replace(&mut slots[*v as usize], started as u32 - 1);
    }
    Some(slots)
}

impl Classes {
    /// Indexes the classes of the starts and of the ends, if they pair up.
    pub(crate) fn new(
        endpoints: Endpoints,
        starts: &[u32],
        ends: &[u32],
        options: Options,
    ) -> Option<Self> {
        let reaches = pair_up(&endpoints, starts, ends)?;
        let edges = reaches.iter().zip(0..).map(|(&reach, v)| u64::from(reach - v)).sum();
        let stairs = Stairs::without_small_trees().filled(reaches.iter().copied());
        let common =
            Common::new(endpoints.with_end_index(), &stairs, edges, options, DISTANCE_BUDGET);
        Some(Self {
            starts: Grid::new(starts),
            ends: Grid::new(ends),
            frontier: Staircase::new(&reaches.into_iter().collect()),
            common,
        })
    }
}

impl Line for Classes {
    #[inline]
    fn common(&self) -> &Common {
        &self.common
    }

    #[inline]
    fn reach(&self, v: usize) -> usize {
        self.common.endpoints.starts_before(self.starts.mate(&self.ends, v)) - 1
    }

    fn reaches(&self) -> impl Iterator<Item = usize> + Send {
        let reaches = pair_up(&self.common.endpoints, &self.starts.to_vec(), &self.ends.to_vec());
        reaches.expect("checked when built").into_iter().map(|reach| reach as usize)
    }

    fn frontier(&self) -> &impl MonotoneMap {
        &self.frontier
    }

    fn frontier_source(&self, x: usize) -> usize {
        self.frontier.source(x)
    }

    fn earlier(&self, v: usize, after: Option<usize>) -> impl Iterator<Item = Vertex> + Send + '_ {
        let mut open = self.starts.unmatched(v, &self.ends, self.common.endpoints.ends_before(v));
        if let Some(after) = after {
            open = open.after(after);
        }
        open.map(|(u, _)| u as Vertex)
    }

    fn own_heap_size(&self) -> usize {
        self.starts.heap_size() + self.ends.heap_size() + self.frontier.heap_size()
    }
}
