//! Every family in every layout, queried in a mapped file.

use std::fmt::Debug;
use std::fs::{self, File};

use memmap2::Mmap;
use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_graph::{ByRecord, Graph, Options, Weighted, Workload};
use tersegraph_interval::IntervalGraph;
use tersegraph_k_proper::{KProperGraph, Nesting};
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_store::{SavedGraph, open_graph_bytes, save_graph_with_index, verify_graph};
use tersegraph_testkit::conformance::*;
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{Explicit, LAYOUT_OPTIONS, Rng, chords, heap, heaviest, models};

/// `graph` from a mapped file, and the checksum of that file.
#[allow(unsafe_code)]
fn mapped<G: SavedGraph + Graph>(graph: &G) -> (G, u32) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("graph.tsg");
    save_graph_with_index(&path, graph).unwrap();
    let bytes = fs::read(&path).unwrap();
    verify_graph::<G>(&bytes).unwrap();
    // SAFETY: nothing else knows of the file.
    let open = || open_graph_bytes::<G>(unsafe { Mmap::map(&File::open(&path).unwrap()) }.unwrap());
    assert!(heap::peak_of(open) < 12_000, "opening copies no array");
    (open().unwrap(), crc32fast::hash(&bytes))
}

/// Runs `check` on the mapped form of each family's graph of `n` vertices.
macro_rules! for_each_family {
    ($n:expr, $options:expr, $check:ident) => {{
        let (n, options, rng) = ($n, $options, &mut Rng::with_seed($n as u64));
        let intervals = models::random_intervals(rng, n);
        let line = IntervalGraph::from_intervals(intervals.clone(), options).unwrap();
        $check!(line.0.clone(); check_optima check_measures check_dominating by_elimination check_cliques);
        $check!(ByRecord::from(line); check_optima);
        let proper = models::random_proper_intervals(rng, n);
        $check!(ProperIntervalGraph::from_intervals(proper, options).unwrap().0; check_optima check_measures);
        for nesting in [Nesting::Proper, Nesting::Improper] {
            $check!(KProperGraph::from_intervals(intervals.clone(), nesting, options).unwrap().0; check_optima check_measures);
        }
        let turn = |at: u32| at % (n as u32 + 7);
        let arcs = intervals.iter().map(|x| CircularArc::new(turn(x.start), turn(x.end)));
        $check!(CircularArcGraph::from_arcs(arcs, options).unwrap().0; check_measures check_dominating);
        let crossing = PermutationGraph::from_permutation(models::random_permutation(rng, n), options).unwrap();
        $check!(crossing.complement(););
        $check!(crossing; check_optima check_measures check_dominating by_paths);
        let bipartite = models::random_bipartite_permutation(rng, n, 9);
        $check!(BipartitePermutationGraph::from_permutation(bipartite, options).unwrap(); check_optima check_measures);
        let ring = chords::random_ring(rng, 0, n, 9);
        $check!(CircularPermutationGraph::from_rings(ring, options).unwrap().0; check_optima check_measures);
        let model = Subtrees::local(rng, Shape::Binary, n / 3 + 1, n, 3, 4);
        $check!(ChordalGraph::from_leaves(model.node_count(), model.tree_edges(), &model.spans, options).unwrap().0; check_optima check_measures by_elimination check_cliques);
    }};
}

fn by_elimination(graph: &impl Weighted, right: &Explicit) {
    check_weighted(graph, right, heaviest::by_elimination);
}

fn by_paths(graph: &impl Weighted, right: &Explicit) {
    check_weighted(graph, right, heaviest::by_paths);
}

fn checked<G: SavedGraph + Graph + Clone + Debug + Send>(graph: G) -> (G, Explicit) {
    let right = Explicit::new(graph.vertex_count(), |u, v| graph.adjacent(u as u32, v as u32));
    let (mapped, _) = mapped(&graph);
    assert!(mapped.heap_size() >= graph.heap_size() * 9 / 10, "mapped arrays count as held");
    check_answers(&mapped, &right);
    (mapped, right)
}

#[test]
fn mapped_graphs_conform() {
    macro_rules! conforms {
        ($graph:expr; $($check:ident)*) => {{
            let (graph, right) = checked($graph);
            check_matrix(&graph, &right);
            $($check(&graph, &right);)*
        }};
    }
    for options in LAYOUT_OPTIONS {
        for n in [0, 1, 9, 140] {
            for_each_family!(n, options, conforms);
        }
    }
}

/// A file of the same layout must mean the same in every release.
#[test]
#[cfg(all(target_endian = "little", target_pointer_width = "64"))]
fn the_layout_number_changes_with_the_layout() {
    let mut all = crc32fast::Hasher::new();
    macro_rules! summed {
        ($graph:expr; $($check:ident)*) => {
            all.update(&mapped(&$graph).1.to_le_bytes())
        };
    }
    for options in LAYOUT_OPTIONS.into_iter().step_by(2).chain([LAYOUT_OPTIONS[1]]) {
        for_each_family!(5000, options, summed);
    }
    for workload in [Workload::Reads, Workload::Nested, Workload::Sparse, Workload::Distant] {
        let intervals = models::workload_intervals(workload, 70_000);
        summed!(IntervalGraph::from_sorted(intervals, Options::new()).unwrap(););
    }
    assert_eq!(
        all.finalize(),
        1_864_748_720,
        "raise `LAYOUT` in `bits`, and then put the new sum here"
    );
}
