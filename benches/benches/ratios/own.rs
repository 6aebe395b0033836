//! Our own costs, with no peer.

use std::error::Error;
use std::ops::Range;

use tersegraph::bipartite_permutation::BipartitePermutationGraph;
use tersegraph::chordal::ChordalGraph;
use tersegraph::circular_arc::{CircularArc, CircularArcGraph};
use tersegraph::circular_permutation::CircularPermutationGraph;
use tersegraph::interval::IntervalGraph;
use tersegraph::k_proper::{KProperGraph, Nesting};
use tersegraph::permutation::PermutationGraph;
use tersegraph::proper_interval::ProperIntervalGraph;
use tersegraph::{Graph, Layout, Options, Workload};
use tersegraph_testkit::models::{random_bipartite_permutation, workload_permutation};
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{INDEX_OPTIONS, Rng, bits_per_vertex};

use super::{MILLION, arcs, intervals};
use tersegraph_benches::harness::{Cost, time};
use tersegraph_benches::queries::{self, COUNT};

/// Degree, neighbours and distance, with the mean degree of the vertices listed.
fn costs(graph: &impl Graph, count: usize) -> ([Cost; 3], f64) {
    let (vertices, pairs) = (queries::vertices(MILLION, count), queries::pairs(MILLION, count));
    let mean = 2.0 * graph.edge_count() as f64 / MILLION as f64;
    let listed = &vertices[..count.min(100 * count / mean as usize + 2)];
    let mean = listed.iter().map(|&v| graph.degree(v) as f64).sum::<f64>() / listed.len() as f64;
    (
        time([
            queries::degree("", graph, &vertices),
            queries::neighbors("", graph, listed),
            queries::distance("", graph, &pairs),
        ]),
        mean,
    )
}

fn row<G: Graph>(what: &str, layout: Layout, build: impl Fn(Options) -> Result<G, Box<dyn Error>>) {
    let [graph, bare] =
        INDEX_OPTIONS.map(|options| build(options.with_layout(layout)).expect("a valid model"));
    let ([degree, neighbors, distance], mean) = costs(&graph, COUNT / 20);
    let (bare, full) = (bits_per_vertex(&bare), bits_per_vertex(&graph));
    println!(
        "| {what} | {bare:.1} | {full:.1} |{degree} | {:.2} ns |{distance} |",
        neighbors.amount / mean
    );
}

/// Reads at a depth of 3,000 whose lengths differ by a two-thousandth at most.
fn deep_reads() -> Vec<Range<u32>> {
    let mut rng = Rng::with_seed(1);
    let read = |_| {
        let start = rng.u32(..100 * MILLION as u32);
        start..start + rng.u32(300_000..300_150)
    };
    (0..MILLION).map(read).collect()
}

pub(super) fn families() {
    println!(
        "| structure and model | bits | with distances | degree | each neighbour | distance |\n|---|---|---|---|---|---|"
    );
    for workload in [Workload::Reads, Workload::Nested, Workload::Dense, Workload::Sparse] {
        let build =
            |options| Ok(IntervalGraph::from_sorted(intervals(workload, MILLION), options)?);
        row(&format!("interval, `{}`", workload.name()), Layout::Array, build);
    }
    row("proper, `unit`", Layout::Array, |options| {
        Ok(ProperIntervalGraph::from_sorted(intervals(Workload::Unit, MILLION), options)?)
    });
    let k_proper = |options| {
        Ok(KProperGraph::from_intervals(
            intervals(Workload::Reads, MILLION),
            Nesting::Proper,
            options,
        )?
        .0)
    };
    row(
        &format!(
            "k-proper, `reads` (k = {})",
            k_proper(Options::new()).map_or(0, |graph| graph.k())
        ),
        Layout::Array,
        k_proper,
    );
    let deep = deep_reads();
    row("interval, deep reads of near-equal length", Layout::Array, |options| {
        Ok(IntervalGraph::from_intervals(&deep, options)?.0)
    });
    let k_proper = |options| KProperGraph::from_intervals(&deep, Nesting::Proper, options);
    let k = k_proper(Options::new()).map_or(0, |(graph, _)| graph.k());
    row(
        &format!("k-proper, the same (k = {k})"),
        Layout::Array,
        |options| Ok(k_proper(options)?.0),
    );
    row("arcs, array, `reads` on a circle", Layout::Array, |options| {
        Ok(arcs::bent(MILLION, options))
    });
    for (name, layout) in [("array", Layout::Array), ("grid", Layout::Grid)] {
        row(&format!("arcs, {name}, uniform ends"), layout, |options| {
            let mut rng = Rng::with_seed(1);
            Ok(CircularArcGraph::from_arcs(
                (0..MILLION).map(|_| CircularArc::new(rng.u32(..), rng.u32(..))),
                options,
            )?
            .0)
        });
    }
    for (name, layout) in [("array", Layout::Array), ("grid", Layout::Grid)] {
        for workload in [Workload::Banded, Workload::Shuffled] {
            let build = |options| {
                Ok(PermutationGraph::from_permutation(
                    workload_permutation(workload, MILLION),
                    options,
                )?)
            };
            row(&format!("permutation, {name}, `{}`", workload.name()), layout, build);
        }
    }
    let bipartite = random_bipartite_permutation(&mut Rng::with_seed(1), MILLION, 32);
    row("bipartite permutation, near-sorted", Layout::Array, |options| {
        Ok(BipartitePermutationGraph::from_permutation(&bipartite, options)?)
    });
    for workload in [Workload::Banded, Workload::Shuffled] {
        // Turning the lower circle by a third makes a third of the chords wrap.
        let turn = |(y, v): (u32, u32)| {
            let end = y + MILLION as u32 / 3;
            (v, end % MILLION as u32, (end / MILLION as u32) as i8)
        };
        let chords = workload_permutation(workload, MILLION).into_iter().zip(0..).map(turn);
        let build = |options| Ok(CircularPermutationGraph::from_chords(chords.clone(), options)?.0);
        row(&format!("circular permutation, `{}`", workload.name()), Layout::Array, build);
    }
    for leaves in [2, 4] {
        let model = Subtrees::local(
            &mut Rng::with_seed(1),
            Shape::Binary,
            MILLION / 10,
            MILLION,
            leaves,
            6,
        );
        row(
            &format!("chordal, k = {leaves}, short walks in a binary tree"),
            Layout::Array,
            |options| {
                Ok(ChordalGraph::from_leaves(
                    model.node_count(),
                    model.tree_edges(),
                    &model.spans,
                    options,
                )?
                .0)
            },
        );
    }
}
