//! Interval and proper interval models.
//!
//! Any transitive orientation of an interval graph's non-edges is the "wholly left of" relation
//! of some model. The sets of predecessors are then nested, so their sizes sort the starts.

use std::ops::Range;

use tersegraph_graph::internal::sequence::invert;

use crate::adjacency::Adjacency;
use crate::lists::Lists;
use crate::orient::{Pairs, transitive_order};

/// An order in which the later neighbours of each vertex follow it directly.
pub(crate) struct Layout {
    order: Vec<u32>,
    /// For each position, the last position of a neighbour, or itself if none is later.
    reach: Vec<u32>,
}

impl Layout {
    pub fn find(graph: &Adjacency) -> Option<Self> {
        let order = by_start(graph);
        let position = invert(&order);
        let mut reach = vec![0; graph.len()];
        for v in graph.vertices() {
            let here = position[v as usize];
            let neighbors = graph.neighbors(v).iter().map(|&u| position[u as usize]);
            let later = neighbors.filter(|&p| p > here);
            let (count, last) = later.fold((0, here), |(count, last), p| (count + 1, last.max(p)));
            // With no gap among them, the model has exactly the graph's edges.
            if last - here != count {
                return None;
            }
            reach[here as usize] = last;
        }
        Some(Self { order, reach })
    }

    pub fn is_proper(&self) -> bool {
        self.reach.is_sorted()
    }

    /// An interval for each vertex, with the endpoints `0..2n` used once each.
    pub fn intervals(&self) -> Vec<Range<u32>> {
        let n = self.order.len();
        let ending = Lists::group(n, self.reach.iter().copied().zip(self.order.iter().copied()));
        let mut intervals = vec![0..0; n];
        let mut next = 0;
        for (position, &v) in self.order.iter().enumerate() {
            intervals[v as usize].start = next;
            next += 1;
            for &u in ending.get(position as u32) {
                intervals[u as usize].end = next;
                next += 1;
            }
        }
        intervals
    }
}

/// Sorts by fewest predecessors, then by most successors, which sorts the ends too if the graph
/// has no claw.
fn by_start(graph: &Adjacency) -> Vec<u32> {
    let position = transitive_order(graph, Pairs::NonEdges);
    let before = |v: u32| position[v as usize] - graph.earlier(v, &position).count() as u32;
    let predecessors: Vec<u32> = graph.vertices().map(before).collect();
    // With equal predecessors, more successors means fewer neighbours.
    let by_degree = Lists::group(graph.len(), graph.vertices().map(|v| (graph.degree(v), v)));
    let keyed = by_degree.items().iter().map(|&v| (predecessors[v as usize], v));
    Lists::group(graph.len(), keyed).into_items()
}
