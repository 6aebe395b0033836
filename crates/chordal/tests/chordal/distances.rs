//! Distances, next hops and paths on models deep enough to cross many marks and jumps.

use tersegraph_chordal::{ChordalGraph, Graph, Options};
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{Explicit, INDEX_OPTIONS, Rng, for_seeds};

use crate::build_with;

/// A tree of long limbs, each hanging from anywhere before it.
fn limbs(rng: &mut Rng, nodes: u32, limb: u32) -> Vec<u32> {
    (1..nodes).map(|node| if node % limb == 0 { rng.u32(..node) } else { node - 1 }).collect()
}

/// A path up from each node, of at most `reach` edges, with `gaps` of them left out; and some short
/// subtrees across the forks, which the highest ones need not be.
fn short_subtrees(rng: &mut Rng, parents: Vec<u32>, reach: u32, gaps: usize) -> Subtrees {
    let parent = |node: u32| node.checked_sub(1).map_or(0, |edge| parents[edge as usize]);
    let mut spans = Vec::new();
    for node in 0..=parents.len() as u32 {
        spans.push(vec![node, (0..rng.u32(1..=reach)).fold(node, |at, _| parent(at))]);
        let sibling = parent(node) + 1;
        if sibling < node && parent(sibling) == parent(node) && rng.bool() {
            spans.push(vec![node, sibling]);
        }
    }
    for _ in 0..gaps {
        spans.swap_remove(rng.usize(..spans.len()));
    }
    Subtrees { parents, spans }
}

/// Checks every vertex against a search from a few targets, and returns the longest distance seen.
fn check_routes(rng: &mut Rng, model: &Subtrees) -> u32 {
    let (graph, map) = build_with(model, Options::new());
    let (walked, _) = build_with(model, Options::new().with_distance_index(false));
    let right = model.explicit(&map);
    let n = graph.vertex_count() as u32;
    let mut longest = 0;
    for target in [0, n - 1, rng.u32(..n), rng.u32(..n)] {
        let distances = right.distances(target);
        for (v, &distance) in (0..).zip(&distances) {
            assert_eq!(graph.distance(v, target), distance, "{v} to {target}");
            assert_eq!(graph.distance(target, v), distance, "{target} to {v}");
            let hop = graph.next_hop(v, target);
            assert!(hop.is_none_or(|hop| right.adjacent(v, hop)));
            let left = distance.and_then(|distance| distance.checked_sub(1));
            assert_eq!(hop.and_then(|hop| distances[hop as usize]), left, "{v} to {target}");
            longest = longest.max(distance.unwrap_or(0));
        }
        for v in (0..12).map(|_| rng.u32(..n)) {
            for pair in [(v, target), (target, v)] {
                let path = checked_path(&graph, &right, pair);
                assert_eq!(path.as_ref().map(|path| path.len() as u32 - 1), distances[v as usize]);
                assert_eq!(path, checked_path(&walked, &right, pair), "the index changes a path");
            }
        }
    }
    longest
}

/// The path of a pair, which must be a walk between them that agrees with the other two queries.
fn checked_path(graph: &ChordalGraph, right: &Explicit, (u, v): (u32, u32)) -> Option<Vec<u32>> {
    let path = Vec::from_iter(graph.shortest_path(u, v)?);
    assert!(right.is_walk(&path));
    assert_eq!((path[0], path[path.len() - 1]), (u, v));
    assert_eq!(graph.distance(u, v), Some(path.len() as u32 - 1));
    assert_eq!(graph.next_hop(u, v), path.get(1).copied());
    Some(path)
}

#[test]
fn routes_of_many_stretches_on_lines_limbs_and_forests() {
    let rng = &mut Rng::with_seed(1);
    for (limb, reach, gaps) in [(2000, 1, 0), (2000, 3, 0), (700, 1, 2), (600, 2, 0)] {
        let parents = limbs(rng, 2000, limb);
        let model = short_subtrees(rng, parents, reach, gaps);
        assert!(check_routes(rng, &model) > 300);
    }
}

#[test]
fn routes_on_a_spine_with_side_branches() {
    let rng = &mut Rng::with_seed(2);
    let parents = Shape::Deep.parents(rng, 2000);
    let model = short_subtrees(rng, parents, 2, 0);
    assert!(check_routes(rng, &model) > 100);
}

#[test]
fn routes_on_random_deep_models() {
    for_seeds(60, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let (nodes, limb) = (rng.u32(10..500), rng.u32(5..150));
        let (reach, gaps) = (rng.u32(1..5), rng.usize(..6));
        let parents = limbs(rng, nodes, limb);
        let model = short_subtrees(rng, parents, reach, gaps);
        check_routes(rng, &model);
    });
}

/// A walk for each of these queries would take hours.
#[test]
fn no_query_walks_a_long_line() {
    let n = 200_000;
    let links = (0..n).map(|node| (node, node + 1));
    let (graph, map) =
        ChordalGraph::from_paths(n as usize + 1, links.clone(), links, Options::new()).unwrap();
    let vertex = |record: u32| map.vertex(record as usize);
    for (low, high) in (0..n / 4).map(|record| (record, n - 1 - 2 * record)) {
        assert_eq!(graph.distance(vertex(low), vertex(high)), Some(high - low));
        assert_eq!(graph.next_hop(vertex(low), vertex(high)), Some(vertex(low + 1)));
        let start = graph.shortest_path(vertex(low), vertex(high)).unwrap().take(2);
        assert!(start.eq([low, low + 1].map(vertex)));
    }
}

#[test]
fn the_index_takes_at_most_six_bits_a_vertex() {
    let rng = &mut Rng::with_seed(3);
    // With a reach of 1 every vertex is the step from another, which gives the most marks.
    for (nodes, reach) in [(5000, 1), (200_000, 1), (200_000, 8), (1_100_000, 1)] {
        let parents = limbs(rng, nodes, nodes);
        let model = short_subtrees(rng, parents, reach, 0);
        let [with, without] = INDEX_OPTIONS.map(|options| build_with(&model, options).0);
        let bits = 8 * (with.heap_size() - without.heap_size());
        assert!((1..=6 * with.vertex_count()).contains(&bits), "{bits} bits on {nodes} nodes");
    }
}

#[cfg(feature = "serde")]
#[test]
fn a_graph_reopens_with_its_index_or_without() {
    let model = short_subtrees(&mut Rng::with_seed(4), Vec::from_iter(0..300), 2, 0);
    let [with, without] = INDEX_OPTIONS.map(|options| {
        let (graph, _) = build_with(&model, options);
        let copy = tersegraph_testkit::saved::reopened(&graph);
        assert_eq!(copy.heap_size(), graph.heap_size());
        assert!(graph.vertices().all(|v| copy.distance(0, v) == graph.distance(0, v)));
        copy.heap_size()
    });
    assert!(with > without);
}
