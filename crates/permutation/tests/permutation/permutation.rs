//! The permutation graph against the definition.

use tersegraph_permutation::{BuildError, Graph, Layout, Options, PermutationGraph, Vertex};
use tersegraph_testkit::arbitrary::{Permutation, Rankings};
use tersegraph_testkit::conformance::{check_out_of_range, check_perfect};
use tersegraph_testkit::{
    CARTESIAN, Explicit, LAYOUT_OPTIONS, Rng, Workload, bits_per_vertex, for_models, heap, models,
};

fn build(lower: &[u32], options: Options) -> PermutationGraph {
    PermutationGraph::from_permutation(lower, options).unwrap()
}

fn explicit(lower: &[u32]) -> Explicit {
    Explicit::new(lower.len(), |u, v| lower[u] > lower[v])
}

fn check_forest(graph: &PermutationGraph, right: &Explicit, priorities: &[u32]) {
    let priority = |v: Vertex| priorities[v as usize];
    let (mut roots, mut seen, mut forest) =
        (Vec::from_iter(graph.vertices()), vec![false; priorities.len()], vec![]);
    roots.sort_by_key(|&v| priority(v));
    for root in roots {
        if !seen[root as usize] {
            forest.extend(
                right
                    .bfs(root, priority)
                    .into_iter()
                    .inspect(|visit| seen[visit.vertex() as usize] = true),
            );
        }
    }
    assert_eq!(graph.bfs_forest(priority), forest);
}

fn check(lower: &[u32], options: &[Options]) {
    let right = explicit(lower);
    for &options in options {
        let graph = build(lower, options);
        check_perfect(&graph, &right);
        let [first, second] = graph.topological_orders();
        assert!(
            first.into_iter().eq(graph.vertices())
                && second.iter().rev().map(|&v| lower[v as usize]).eq(graph.vertices())
        );
        for v in graph.vertices() {
            assert!(graph.in_neighbors(v).chain(graph.out_neighbors(v)).eq(graph.neighbors(v)));
            assert!(graph.in_neighbors(v).all(|u| u < v) && graph.out_neighbors(v).all(|u| u > v));
            assert_eq!(graph.in_degree(v), graph.in_neighbors(v).count());
            assert_eq!(graph.out_degree(v), graph.out_neighbors(v).count());
            let leads_to = |&u: &u32| u > v && right.adjacent(u, v);
            assert!(graph.vertices().all(|u| graph.has_directed_edge(v, u) == leads_to(&u)));
        }
        let mut rows = graph.all_distances();
        for v in right.vertices().take(20) {
            let distances = right.distances(v);
            assert_eq!(rows.next().as_ref(), Some(&distances));
            assert_eq!(graph.distances_from(v), distances);
        }
        assert_eq!(rows.next().is_some(), lower.len() > 20);
    }
}

#[test]
fn every_small_permutation() {
    (0..=7).flat_map(models::permutations).for_each(|lower| check(&lower, &LAYOUT_OPTIONS[..3]));
}

#[test]
fn random_permutations_and_their_complements() {
    for_models(50, |Permutation(lower)| {
        check(lower, &LAYOUT_OPTIONS);
        let n = lower.len();
        let complement = build(lower, LAYOUT_OPTIONS[n % LAYOUT_OPTIONS.len()]).complement();
        check_perfect(&complement, &Explicit::new(n, |u, v| lower[u] < lower[v]));
        check_perfect(&complement.complement(), &explicit(lower));
    });
    check(&models::workload_permutation(Workload::Banded, 3000), &LAYOUT_OPTIONS[..1]);
}

#[test]
fn neighbours_in_distant_blocks() {
    let lower = models::workload_permutation(Workload::Displaced, 3000);
    check(&lower, &[Options::new(), CARTESIAN]);
    let lower = &lower[..700];
    let complement = Explicit::new(lower.len(), |u, v| lower[u] < lower[v]);
    check_perfect(&build(lower, CARTESIAN).complement(), &complement);
}

fn check_rankings(records: &[(u32, u32)]) {
    let (graph, map) =
        PermutationGraph::from_rankings(records.iter().copied(), Options::new()).unwrap();
    check_perfect(&graph, &Explicit::of_records(records, &map, models::cross));
}

#[test]
fn ties_are_no_edges() {
    let choices: Vec<_> = (0..9).map(|i| (i / 3, i % 3)).collect();
    models::sequences(&choices, 3).for_each(|records| check_rankings(&records));
}

#[test]
fn random_rankings() {
    for_models(30, |Rankings(records)| check_rankings(records));
}

#[test]
fn the_forest_equals_the_queue_search() {
    for n in 0..=6 {
        let orders = models::permutations(n);
        for lower in &orders {
            let (graph, right) = (build(lower, Options::new()), explicit(lower));
            orders
                .iter()
                .step_by(if n == 6 { 7 } else { 1 })
                .for_each(|priorities| check_forest(&graph, &right, priorities));
        }
    }
    // Sibling lists and root lists of every size class, with tied priorities.
    let mut rng = Rng::with_seed(1);
    for lower in [
        (0..2500).collect(),
        (0..2500).rev().collect(),
        models::workload_permutation(Workload::Shuffled, 900),
    ] {
        let priorities: Vec<u32> = lower.iter().map(|_| rng.u32(..900) * 4_000_000).collect();
        check_forest(&build(&lower, Options::new()), &explicit(&lower), &priorities);
    }
}

#[test]
fn cases_that_the_printed_formulas_get_wrong() {
    let graph = |lower: &[u32]| build(lower, Options::new());
    assert_eq!(graph(&[0]).distance(0, 0), Some(0));
    assert_eq!(graph(&[2, 3, 0, 1]).distance(0, 1), Some(2));
    assert_eq!(graph(&[1, 3, 0, 2]).next_hop(3, 0), Some(1));
    assert_eq!(
        [None, Some(0), Some(1)].map(|after| graph(&[1, 2, 0]).next_neighbor(2, after)),
        [Some(0), Some(1), None]
    );
    assert!(graph(&[1, 0, 3, 5, 4, 2]).neighbors(5).eq([2, 3, 4]));
    let parent = |lower: &[u32], order: &[Vertex], v: Vertex| {
        let forest =
            graph(lower).bfs_forest(|u| order.iter().position(|&other| other == u).unwrap() as u32);
        forest.iter().find(|visit| visit.vertex() == v).unwrap().parent()
    };
    assert_eq!(parent(&[1, 3, 0, 2], &[2, 0, 1, 3], 3), Some(1));
    assert_eq!(parent(&[2, 4, 0, 5, 1, 3], &[0, 1, 2, 3, 4, 5], 5), Some(1));
    assert_eq!(parent(&[3, 1, 2, 0], &[1, 0, 2, 3], 2), Some(0));
}

#[test]
fn misuse_is_refused() {
    let error = PermutationGraph::from_permutation([5, 3, 9, 3], Options::new()).unwrap_err();
    assert_eq!(error, BuildError::RepeatedValue { first: 1, second: 3 });
    LAYOUT_OPTIONS.iter().for_each(|&options| check_out_of_range(&build(&[1, 0], options)));
}

#[test]
fn space_at_a_million() {
    for (workload, array) in [(Workload::Shuffled, 20.0 + 7.0), (Workload::Banded, 16.0)] {
        let lower = models::workload_permutation(workload, 1_000_000);
        let [plain, cartesian] =
            [Options::new(), CARTESIAN].map(|options| bits_per_vertex(&build(&lower, options)));
        assert!(plain < cartesian && cartesian <= plain + 1.4, "{workload:?}: {cartesian}");
        for (layout, most) in [(Layout::Array, array), (Layout::Grid, 1.1 * 20.0 + 7.0)] {
            let graph = build(&lower, Options::new().with_layout(layout));
            assert!(
                bits_per_vertex(&graph) <= most,
                "{workload:?} {layout:?}: {}",
                bits_per_vertex(&graph)
            );
            assert!(8 * graph.oracle().heap_size() <= 6_000_000);
            assert!(8 * heap::held_by(|| graph.complement()) <= 1_000_000);
        }
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    for options in LAYOUT_OPTIONS {
        let lower = models::random_permutation(&mut Rng::with_seed(2), 14);
        let graph = build(&lower, options);
        let damage = tersegraph_testkit::saved::check_saved(&graph, check_perfect);
        damage.assert_refused_for(&["the lower positions are no permutation"]);
        let complement = tersegraph_testkit::saved::reopened(&graph.complement());
        check_perfect(&complement, &Explicit::new(14, |u, v| lower[u] < lower[v]));
    }
}
