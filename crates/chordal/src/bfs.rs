//! Hands out each vertex of a component once, so that a search never walks the edges.

use std::ops::Range;

use tersegraph_graph::{Graph, Vertex};
use tersegraph_rmq::MaxTree;

use crate::graph::ChordalGraph;

/// The vertices of some components that a search has yet to be handed.
pub(crate) struct Unvisited<'a> {
    graph: &'a ChordalGraph,
    /// Zero for a vertex not handed out, otherwise how many places ahead to look for one. A large
    /// zeroed array costs only the pages that are used, which keeps small components cheap.
    skips: Vec<u32>,
    /// The components' entries.
    entries: Range<u32>,
    /// The owner of each of them, inverted so that earlier is larger, until it is taken.
    owners: MaxTree,
    taken: Vec<u32>,
}

impl<'a> Unvisited<'a> {
    /// The vertices of the component of `member`.
    pub fn new(graph: &'a ChordalGraph, member: Vertex) -> Self {
        let root = graph.tree.head(graph.first(member).node, 0);
        Self::on_nodes(graph, graph.tree.below(root))
    }

    /// The vertices of the components whose trees have these `nodes`.
    pub fn on_nodes(graph: &'a ChordalGraph, nodes: Range<u32>) -> Self {
        let entries = graph.leaves.entries(&nodes);
        let owners =
            MaxTree::new(&Vec::from_iter(entries.clone().map(|entry| !graph.leaves.owner(entry))));
        Self { graph, skips: vec![0; graph.vertex_count() + 1], entries, owners, taken: Vec::new() }
    }

    /// Whether `v` has yet to be handed out. Panics if it is out of range.
    pub fn holds(&self, v: Vertex) -> bool {
        self.skips[self.graph.check(v)] == 0
    }

    /// Appends the neighbours of `v`, and `v` itself, unless they were handed out before.
    pub fn take_neighbors(&mut self, v: Vertex, out: &mut Vec<Vertex>) {
        let Self { graph, skips, entries, owners, taken } = self;
        let first = graph.first(v);
        let top = graph.top_of(first);
        graph.entering_runs(&top).for_each(|run| take(skips, run, out));
        graph.for_each_starting_run(first, graph.leaves.of(v), |run| take(skips, run, out));

        let below = graph.leaves.entries(&top.below);
        owners.take_above(
            (below.start - entries.start) as usize..(below.end - entries.start) as usize,
            !(v + 1),
            taken,
        );
        for owner in taken.drain(..).map(|index| graph.leaves.owner(entries.start + index)) {
            if skips[owner as usize] == 0 {
                skips[owner as usize] = 1;
                out.push(owner);
            }
        }
    }
}

fn take(skips: &mut [u32], run: Range<Vertex>, out: &mut Vec<Vertex>) {
    let mut at = run.start as usize;
    while at < run.end as usize {
        if skips[at] == 0 {
            skips[at] = 1;
            out.push(at as Vertex);
        }
        // Path halving.
        skips[at] += skips[at + skips[at] as usize];
        at += skips[at] as usize;
    }
}
