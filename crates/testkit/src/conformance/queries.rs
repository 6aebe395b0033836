//! The methods of [`Graph`].

use std::fmt::Debug;
use std::iter::{from_fn, successors};

use tersegraph_graph::{Graph, Vertex};

use super::checked_classes;
use crate::panics::panic_of;
use crate::{Explicit, Rng, heap};

/// Up to this many vertices every pair is checked; above it, every target from some sources.
const ALL_PAIRS: usize = 64;

/// Checks every method of [`Graph`].
pub fn check_graph<G: Graph + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    assert_eq!(graph.heap_size(), heap::held_by(|| graph.clone()), "heap size");
    check_answers(graph, right);
}

/// Checks all but `heap_size`, for a graph whose arrays may not be its own.
pub fn check_answers<G: Graph + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    let n = right.vertex_count();
    assert_eq!(graph.vertex_count(), n, "vertex count");
    assert_eq!(graph.vertices(), right.vertices(), "vertices");
    check_degrees(graph, right);
    check_edges(graph, right);
    right.vertices().for_each(|v| check_neighbors(graph, right, v));
    check_neighborhoods(graph, right);
    check_components(graph, right);
    let mut rng = Rng::with_seed(n as u64);
    let sources: Vec<Vertex> = if n <= ALL_PAIRS {
        right.vertices().collect()
    } else {
        (0..6).map(|_| rng.u32(right.vertices())).chain([0, n as Vertex - 1]).collect()
    };
    for source in sources {
        check_paths(graph, right, source);
        check_searches(graph, right, source, &mut rng);
    }
}

fn check_degrees(graph: &impl Graph, right: &Explicit) {
    let degree = |v| right.neighbors(v).len() as u32;
    for v in right.vertices() {
        assert_eq!(graph.degree(v), degree(v) as usize, "degree of {v} in {right:?}");
    }
    assert_eq!(graph.degrees(), Vec::from_iter(right.vertices().map(degree)), "degrees");
    let batch: Vec<_> = right.vertices().rev().chain(right.vertices().take(2)).collect();
    let degrees: Vec<_> = batch.iter().copied().map(degree).collect();
    assert_eq!(graph.degrees_of(&batch), degrees, "a batch of degrees");
}

fn check_edges(graph: &impl Graph, right: &Explicit) {
    let edges = right.edges();
    assert_eq!(graph.edge_count(), edges.len() as u64, "edge count of {right:?}");
    let mut listed: Vec<_> = graph.edges().take(edges.len() + 1).collect();
    listed.sort_unstable();
    assert_eq!(listed, edges, "edges");
}

fn check_neighbors(graph: &impl Graph, right: &Explicit, v: Vertex) {
    // One more than is right, so that an endless iterator fails and does not hang.
    let most = right.neighbors(v).len() + 1;
    let mut lazy = graph.neighbors(v);
    let listed: Vec<_> = from_fn(|| lazy.next()).take(most).collect();
    let mut sorted = listed.clone();
    sorted.sort_unstable();
    assert_eq!(sorted, right.neighbors(v), "neighbours of {v} in {right:?}");

    // The iterators have a `fold` of their own, which must go on from wherever `next` stopped.
    for stepped in [0, listed.len().div_ceil(2)] {
        let mut rest = graph.neighbors(v);
        let mut folded: Vec<_> = from_fn(|| rest.next()).take(stepped).collect();
        rest.for_each(|u| folded.push(u));
        assert_eq!(folded, listed, "neighbours of {v}, folded after {stepped}");
    }

    let mut appended = vec![v];
    graph.append_neighbors(v, &mut appended);
    assert_eq!(appended.split_first(), Some((&v, &listed[..])), "appended neighbours of {v}");

    let resumed = successors(graph.next_neighbor(v, None), |&u| graph.next_neighbor(v, Some(u)));
    assert_eq!(Vec::from_iter(resumed.take(most)), listed, "next neighbours of {v}");
}

fn check_neighborhoods(graph: &impl Graph, right: &Explicit) {
    let mut visited = Vec::new();
    graph.for_each_neighborhood(|v, neighbors| {
        let mut neighbors = neighbors.to_vec();
        neighbors.sort_unstable();
        assert_eq!(neighbors, right.neighbors(v), "the neighbourhood of {v}");
        visited.push(v);
    });
    visited.sort_unstable();
    assert_eq!(visited, Vec::from_iter(graph.vertices()), "the vertices of the neighbourhoods");
}

fn check_components(graph: &impl Graph, right: &Explicit) {
    let components = checked_classes(&graph.components(), right);
    for members in &components {
        let mut reached: Vec<_> =
            right.bfs(members[0], |v| v).iter().map(|visit| visit.vertex()).collect();
        reached.sort_unstable();
        assert_eq!(*members, reached, "a component of {right:?}");
    }
    assert_eq!(graph.component_count(), components.len(), "component count of {right:?}");
}

fn check_searches(graph: &impl Graph, right: &Explicit, root: Vertex, rng: &mut Rng) {
    let priorities: Vec<u32> = right.vertices().map(|_| rng.u32(right.vertices())).collect();
    let priority = |v| priorities[v as usize];
    assert_eq!(graph.bfs(root, priority), right.bfs(root, priority), "from {root} in {right:?}");
    assert_eq!(graph.bfs_from(root), right.bfs(root, |v| v), "from {root} in {right:?}");
}

fn check_paths(graph: &impl Graph, right: &Explicit, u: Vertex) {
    let distances = right.distances(u);
    let pairs: Vec<_> = right.vertices().map(|v| (v, u)).collect();
    assert_eq!(graph.distances(&pairs), distances, "distances to {u} in {right:?}");
    let stride = right.vertex_count().div_ceil(ALL_PAIRS);
    for (v, &distance) in right.vertices().zip(&distances) {
        assert_eq!(graph.adjacent(u, v), right.adjacent(u, v), "{u} beside {v} in {right:?}");
        assert_eq!(graph.distance(u, v), distance, "{u} to {v} in {right:?}");

        let hop = graph.next_hop(v, u);
        let left_after_hop = distance.and_then(|distance| distance.checked_sub(1));
        let hop_is_right = match hop {
            Some(hop) => {
                let nearer = left_after_hop.is_some() && distances[hop as usize] == left_after_hop;
                nearer && right.adjacent(v, hop)
            }
            None => left_after_hop.is_none(),
        };
        assert!(hop_is_right, "hop {hop:?} from {v} to {u} in {right:?}");

        if (v as usize).is_multiple_of(stride) {
            let next = graph.next_neighbor(u, Some(v));
            assert!(next.is_none_or(|next| right.adjacent(u, next)), "{next:?} after {v} at {u}");
            check_shortest_path(graph, right, (u, v), distance);
        }
    }
}

fn check_shortest_path(
    graph: &impl Graph,
    right: &Explicit,
    (u, v): (Vertex, Vertex),
    distance: Option<u32>,
) {
    let most = right.vertex_count() + 1;
    let path: Option<Vec<_>> = graph.shortest_path(u, v).map(|path| path.take(most).collect());
    let length = distance.map(|edges| edges as usize + 1);
    assert_eq!(path.as_ref().map(Vec::len), length, "{path:?} from {u} to {v} in {right:?}");
    if let Some(path) = path {
        assert_eq!((path[0], path[path.len() - 1]), (u, v), "the ends of a path");
        assert!(right.is_walk(&path), "{path:?} in {right:?}");
    }
}

/// Checks that each query panics on the first vertex past the end of a graph that has some.
pub fn check_out_of_range(graph: &impl Graph) {
    let past = graph.vertex_count() as Vertex;
    assert!(past > 0, "vertex 0 must be in range, or it would cause the panics");
    let panics = |name: &str, query: &dyn Fn()| {
        assert!(panic_of(query).is_some(), "`{name}` accepts a vertex out of range");
    };
    panics("degree", &|| _ = graph.degree(past));
    panics("degrees_of", &|| _ = graph.degrees_of(&[0, past]));
    panics("neighbors", &|| _ = graph.neighbors(past));
    panics("next_neighbor", &|| _ = graph.next_neighbor(past, None));
    panics("next_neighbor", &|| _ = graph.next_neighbor(0, Some(past)));
    panics("bfs", &|| _ = graph.bfs(past, |v| v));
    panics("bfs_from", &|| _ = graph.bfs_from(past));
    panics("append_neighbors", &|| graph.append_neighbors(past, &mut vec![]));
    for (u, v) in [(0, past), (past, 0), (past, past)] {
        panics("adjacent", &|| _ = graph.adjacent(u, v));
        panics("distance", &|| _ = graph.distance(u, v));
        panics("distances", &|| _ = graph.distances(&[(u, v)]));
        panics("next_hop", &|| _ = graph.next_hop(u, v));
        panics("shortest_path", &|| _ = graph.shortest_path(u, v));
    }
}
