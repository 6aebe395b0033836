//! The layouts of the points `(v, reach(v))`.
//!
//! A reach is a vertex number that runs on past its circle's last vertex when the arc wraps.

use std::ops::Range;

use either::Either;
use tersegraph_bits::internal::{Job, Kernel};
use tersegraph_bits::{Endpoints, EndpointsBuilder, Set};
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::{bounds, sequence};
use tersegraph_grid::Grid;
use tersegraph_grid::internal::GridExt;
use tersegraph_rmq::Reaches;
use tersegraph_rmq::internal::ReachesExt;

use crate::behind::Behind;

#[derive(Clone, Debug)]
#[allow(
    clippy::large_enum_variant,
    reason = "a graph has one, and a box would cost each query a load"
)]
pub(crate) enum Points {
    /// The Cartesian layout too, which differs only in its index.
    Array { reaches: Reaches, behind: Behind },
    /// The endpoints are those of the arcs cut off at their circle's end.
    Grid { grid: Grid, endpoints: Endpoints },
}

tersegraph_bits::mappable!(Points = Array { reaches, behind } | Grid { grid, endpoints });

/// The neighbours of a vertex on one side of it, as two disjoint ranges, so that arcs that meet
/// twice are found once.
pub(crate) struct Flank {
    /// The vertices whose starts it covers.
    pub covered: Range<usize>,
    /// The rest, of which those that reach `target` cover its start.
    pub rest: Range<usize>,
    pub target: usize,
}

/// The flanks before and after `v`.
#[inline(always)]
pub(crate) fn flanks(v: usize, reach: usize, circle: Range<usize>) -> [Flank; 2] {
    let wrapped = (reach + 1).saturating_sub(circle.len()).max(circle.start).min(v);
    let ahead = (reach + 1).min(circle.end);
    [
        Flank { covered: circle.start..wrapped, rest: wrapped..v, target: v },
        Flank { covered: v + 1..ahead, rest: ahead..circle.end, target: v + circle.len() },
    ]
}

struct Append<'a>(&'a Reaches, usize, Range<usize>, &'a mut Vec<Vertex>);

impl Job for Append<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self, kernel: impl Kernel) {
        let Self(reaches, v, circle, out) = self;
        let [before, after] = flanks(v, reaches.get(v), circle.clone());
        if before.covered.is_empty() {
            // The usual case, in a form whose scan need not wait for the reach.
            reaches.append_covering(kernel, circle.start..v, v, out);
        } else {
            out.extend(before.covered.start as Vertex..before.covered.end as Vertex);
            out.extend(reaches.covering(before.rest, v));
        }
        kernel.append_range(after.covered.start as Vertex..after.covered.end as Vertex, out);
        reaches.append_covering(kernel, after.rest, after.target, out);
    }
}

impl Points {
    pub(crate) fn array(circles: &Set, unpacked: &[u32], reaches: Reaches) -> Self {
        Self::Array { reaches, behind: Behind::new(circles, unpacked) }
    }

    pub(crate) fn grid(circles: &Set, reaches: &[u32]) -> Self {
        let cut = |circle: Range<usize>| {
            reaches[circle.clone()].iter().map(move |&reach| reach.min(circle.end as u32 - 1))
        };
        let mut endpoints = EndpointsBuilder::new(reaches.len());
        endpoints.extend(&bounds::ranges(circles).flat_map(cut).collect::<Vec<_>>());
        Self::Grid { grid: Grid::new(reaches), endpoints: endpoints.finish() }
    }

    #[inline(always)]
    pub(crate) fn reach(&self, v: usize) -> usize {
        match self {
            Self::Array { reaches, .. } => reaches.get(v),
            Self::Grid { grid, .. } => grid.y_for_x(v) as usize,
        }
    }

    pub(crate) fn reaches(&self) -> Vec<u32> {
        match self {
            Self::Array { reaches, .. } => sequence::reaches(reaches.lengths()),
            Self::Grid { grid, .. } => grid.to_vec(),
        }
    }

    #[inline(always)]
    pub(crate) fn degree(&self, v: usize, circles: &Set) -> usize {
        match self {
            Self::Array { reaches, behind } => reaches.get(v) - v + behind.get(v, circles),
            Self::Grid { grid, endpoints } => {
                counted_degree(grid, endpoints, v, bounds::range_of(circles, v))
            }
        }
    }

    /// The neighbours on `flank` that follow `after`, which may lie anywhere.
    pub(crate) fn neighbors(
        &self,
        flank: Flank,
        after: Option<usize>,
    ) -> impl Iterator<Item = Vertex> + Send + '_ {
        let Flank { covered, rest, target } = flank;
        let from = after.map_or(0, |after| after + 1);
        let unseen = rest.start.max(from)..rest.end;
        let covering = match self {
            Self::Array { reaches, .. } => Either::Left(reaches.covering(unseen, target)),
            Self::Grid { grid, .. } => {
                let all = |xs| grid.columns(xs, target as u32..u32::MAX);
                Either::Right(match after {
                    Some(after) if rest.contains(&after) => all(rest).after(after),
                    _ => all(unseen),
                })
            }
        };
        (covered.start.max(from) as Vertex..covered.end as Vertex).chain(covering)
    }

    /// Appends the neighbours of `v`.
    #[inline]
    pub(crate) fn append(&self, v: usize, circle: Range<usize>, out: &mut Vec<Vertex>) {
        match self {
            Self::Array { reaches, .. } => reaches.cpu().run(Append(reaches, v, circle, out)),
            Self::Grid { grid, .. } => {
                for Flank { covered, rest, target } in flanks(v, self.reach(v), circle) {
                    out.extend(covered.start as Vertex..covered.end as Vertex);
                    grid.columns(rest, target as u32..u32::MAX).append_to(out);
                }
            }
        }
    }

    pub(crate) fn heap_size(&self) -> usize {
        match self {
            Self::Array { reaches, behind } => reaches.heap_size() + behind.heap_size(),
            Self::Grid { grid, endpoints } => grid.heap_size() + endpoints.heap_size(),
        }
    }
}

/// All others less those that miss `v`, which takes one dominance count.
fn counted_degree(grid: &Grid, endpoints: &Endpoints, v: usize, circle: Range<usize>) -> usize {
    let [before, after] = flanks(v, grid.y_for_x(v) as usize, circle.clone());
    let missed = if before.covered.is_empty() {
        endpoints.ends_before(v) - circle.start + grid.count_below(after.rest, after.target as u32)
    } else {
        grid.count_below(before.rest, v as u32)
    };
    circle.len() - 1 - missed
}
