//! Every family through `AnyGraph`, and through petgraph.

use petgraph::algo::{connected_components, dijkstra};
use petgraph::dot::Dot;
use petgraph::visit::{Bfs, Dfs, EdgeRef, Walker};
use tersegraph_any::{AnyGraph, Family};
use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_graph::{Graph, Layout, Options, Partition, Workload};
use tersegraph_interval::IntervalGraph;
use tersegraph_k_proper::{KProperGraph, Nesting};
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_store as store;
use tersegraph_testkit::conformance::{check_graph, check_matrix};
use tersegraph_testkit::{Explicit, models};

/// A path of four vertices and an isolated one, in every family.
fn paths() -> Vec<AnyGraph> {
    paths_with(Options::new())
}

fn paths_with(options: Options) -> Vec<AnyGraph> {
    let intervals = [0..2, 1..4, 3..6, 5..7, 8..9];
    let lower = [1, 3, 0, 2, 4];
    let arcs = intervals.clone().map(|x| CircularArc::new((x.start + 5) % 10, (x.end + 5) % 10));
    let subtrees: [&[u32]; 5] = [&[0], &[0, 1], &[1, 2], &[2], &[3]];
    vec![
        IntervalGraph::from_sorted(intervals.clone(), options).unwrap().into(),
        ProperIntervalGraph::from_sorted(intervals.clone(), options).unwrap().into(),
        KProperGraph::from_intervals(intervals.clone(), Nesting::Proper, options).unwrap().0.into(),
        KProperGraph::from_intervals(intervals, Nesting::Improper, options).unwrap().0.into(),
        CircularArcGraph::from_arcs(arcs, options).unwrap().0.into(),
        PermutationGraph::from_permutation(lower, options).unwrap().into(),
        BipartitePermutationGraph::from_permutation(lower, options).unwrap().into(),
        CircularPermutationGraph::from_chords((0..5).map(|v| (v, lower[v], 0)), options)
            .unwrap()
            .0
            .into(),
        ChordalGraph::from_leaves(4, [(0, 1), (1, 2), (2, 3)], subtrees, options).unwrap().0.into(),
    ]
}

fn explicit(graph: &impl Graph) -> Explicit {
    Explicit::new(graph.vertex_count(), |u, v| graph.adjacent(u as u32, v as u32))
}

#[test]
fn a_layout_is_kept_by_the_families_that_have_it() {
    use Family::{CircularArc, CircularPermutation, Interval, Permutation};
    for (layout, families) in [
        (Layout::Grid, &[CircularArc, Permutation][..]),
        (Layout::Cartesian, &[Interval, CircularArc, Permutation, CircularPermutation]),
    ] {
        for graph in paths_with(Options::new().with_layout(layout)) {
            let reopened: AnyGraph = store::from_bytes(&store::to_bytes(&graph).unwrap()).unwrap();
            let right = if families.contains(&graph.family()) { layout } else { Layout::Array };
            assert_eq!([graph.layout(), reopened.layout()], [right; 2], "{graph:?}");
        }
    }
}

#[test]
fn every_family_answers_and_survives_the_store() {
    for (graph, &family) in paths().iter().zip(Family::ALL) {
        let reopened: AnyGraph = store::from_bytes(&store::to_bytes(graph).unwrap()).unwrap();
        check_graph(&reopened, &explicit(graph));
        assert_eq!((reopened.family(), family.to_string().parse()), (family, Ok(family)));
        assert_eq!((graph.edge_count(), graph.component_count()), (3, 2));
        let len = |set: Option<Vec<u32>>| set.map(|set| set.len());
        let count = |classes: Option<Partition>| classes.map(|classes| classes.class_count());
        let of_arcs = family == Family::CircularArc;
        assert_eq!(len(graph.maximum_independent_set()), Some(3));
        assert_eq!(len(graph.minimum_vertex_cover()), Some(2));
        assert_eq!(len(graph.maximum_clique()), Some(2));
        let dominates = ![Family::Chordal, Family::CircularPermutation].contains(&family);
        assert_eq!(len(graph.minimum_dominating_set()), dominates.then_some(3));
        assert_eq!(graph.diameter(), Some(3));
        check_matrix(graph, &explicit(graph));
        assert_eq!(count(graph.minimum_coloring()), (!of_arcs).then_some(2));
        assert_eq!(count(graph.minimum_clique_cover()), Some(3));
    }
    assert!("planar".parse::<Family>().is_err());
    assert!(store::from_bytes::<AnyGraph>(&store::to_bytes(&(99_u8, 0_u8)).unwrap()).is_err());
}

macro_rules! check_petgraph {
    ($graph:expr) => {{
        let (graph, right) = ($graph, explicit($graph));
        for root in graph.vertices() {
            let (costs, distances) =
                (dijkstra(graph, root, None, |edge| *edge.weight()), right.distances(root));
            assert!(graph.vertices().map(|v| costs.get(&v).copied()).eq(distances.iter().copied()));
            assert_eq!(Dfs::new(graph, root).iter(graph).count(), costs.len());
            let depths: Vec<_> =
                Bfs::new(graph, root).iter(graph).map(|v| distances[v as usize]).collect();
            assert!(depths.len() == costs.len() && depths.is_sorted());
        }
        assert_eq!(
            (connected_components(graph), Dot::new(graph).to_string().matches(" -- ").count()),
            (2, 3)
        );
    }};
}

#[test]
fn petgraph_runs_on_every_family() {
    for any in &paths() {
        check_petgraph!(any);
        match any {
            AnyGraph::Interval(graph) => check_petgraph!(graph),
            AnyGraph::ProperInterval(graph) => check_petgraph!(graph),
            AnyGraph::KProper(graph) => check_petgraph!(graph),
            AnyGraph::CircularArc(graph) => check_petgraph!(graph),
            AnyGraph::Permutation(graph) => check_petgraph!(graph),
            AnyGraph::BipartitePermutation(graph) => check_petgraph!(graph),
            AnyGraph::CircularPermutation(graph) => check_petgraph!(graph),
            AnyGraph::Chordal(graph) => check_petgraph!(graph),
            other => panic!("{other:?} is not covered"),
        }
    }
}

/// Large enough for threads, where that feature is on.
#[test]
fn batches_keep_their_order() {
    let sorted: Vec<_> = models::workload_intervals(Workload::Reads, 60_000).collect();
    let (graph, map) =
        IntervalGraph::from_intervals(sorted.iter().rev().cloned(), Options::new()).unwrap();
    assert!(graph.vertices().map(|v| sorted[sorted.len() - 1 - map.record(v)].start).is_sorted());
    let (vertices, pairs): (Vec<_>, Vec<_>) =
        graph.vertices().map(|v| (v * 7919 % 60_000, (v, v * 7919 % 60_000))).unzip();
    assert!(vertices.iter().map(|&v| graph.degree(v) as u32).eq(graph.degrees_of(&vertices)));
    assert!(pairs.iter().map(|&(u, v)| graph.distance(u, v)).eq(graph.distances(&pairs)));
}
