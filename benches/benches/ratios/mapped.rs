//! Queries on a mapped file, once it is warm, beside the same on the heap.

use tersegraph::chordal::ChordalGraph;
use tersegraph::permutation::PermutationGraph;
use tersegraph::store::{self, SavedGraph};
use tersegraph::{Graph, Layout, Options, Workload};
use tersegraph_benches::harness::{Entrant, Target, race, report, time};
use tersegraph_benches::queries::{self, COUNT};
use tersegraph_benches::saved::{mapped, open_mapped};
use tersegraph_testkit::Rng;
use tersegraph_testkit::models::workload_permutation;
use tersegraph_testkit::subtrees::{Shape, Subtrees};

use super::{MILLION, arcs, interval_graph, intervals};

/// Races `count` of each query.
fn compare<G: SavedGraph + Graph>(what: &str, heap: &G, count: usize) {
    let (mapped, n) = (&mapped(heap), heap.vertex_count());
    let (vertices, pairs) = (&queries::vertices(n, count), &queries::pairs(n, count));
    for (query, entrants) in [
        (
            "degree",
            [("mapped", mapped), ("heap", heap)]
                .map(|(name, graph)| queries::degree(name, graph, vertices)),
        ),
        (
            "neighbours",
            [("mapped", mapped), ("heap", heap)]
                .map(|(name, graph)| queries::neighbors(name, graph, vertices)),
        ),
        (
            "distance",
            [("mapped", mapped), ("heap", heap)]
                .map(|(name, graph)| queries::distance(name, graph, pairs)),
        ),
    ] {
        let [ours, beside] = race(entrants);
        report(&format!("{query}, {what}"), ours, beside, Target::Within(1.25));
    }
}

pub(super) fn run() {
    let reads = [MILLION, 10 * MILLION].map(|n| interval_graph(&intervals(Workload::Reads, n)));
    compare("1e6 `reads`", &reads[0], COUNT);
    compare("1e7 `reads`", &reads[1], COUNT);
    compare("arcs", &arcs::bent(MILLION, Options::new()), COUNT);
    for (name, layout, count) in
        [("array", Layout::Array, COUNT), ("grid", Layout::Grid, COUNT / 40)]
    {
        let lower = workload_permutation(Workload::Banded, MILLION);
        let graph = PermutationGraph::from_permutation(lower, Options::new().with_layout(layout));
        compare(&format!("`banded` {name}"), &graph.expect("a permutation"), count);
    }
    let model = Subtrees::local(&mut Rng::with_seed(1), Shape::Binary, MILLION / 10, MILLION, 4, 6);
    let graph = ChordalGraph::from_leaves(
        model.node_count(),
        model.tree_edges(),
        &model.spans,
        Options::new(),
    );
    compare("chordal", &graph.expect("subtrees").0, COUNT / 40);

    let folder = tempfile::tempdir().expect("a scratch folder");
    let opening = |(name, graph)| {
        let path = folder.path().join(name);
        store::save_graph_with_index(&path, graph).expect("it saves");
        Entrant::new(name, 1, move || {
            open_mapped::<tersegraph::interval::IntervalGraph>(&path).edge_count()
        })
    };
    let [larger, smaller] = time([("1e7", &reads[1]), ("1e6", &reads[0])].map(opening));
    report("open and close, `reads`", larger, smaller, Target::None);
}
