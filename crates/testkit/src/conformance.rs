//! Every trait method of any family against the explicit graph.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use tersegraph_graph::{Graph, IndependentSets, IntervalOrder, Partition, Perfect, Vertex};

use crate::{Explicit, Rng};

/// Up to this many vertices every pair is checked; above it, every target from some sources.
const ALL_PAIRS: usize = 64;

/// Checks every method of [`Graph`].
pub fn check_graph<G: Graph + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    let n = right.vertex_count();
    assert_eq!(graph.vertex_count(), n);
    assert_eq!(graph.heap_size(), crate::heap::held_by(|| graph.clone()), "heap size");
    check_neighbors(graph, right);
    check_components(graph, right);
    let mut rng = Rng::with_seed(n as u64);
    let sources: Vec<Vertex> = if n <= ALL_PAIRS {
        graph.vertices().collect()
    } else {
        (0..6).map(|_| rng.u32(graph.vertices())).chain([0, n as Vertex - 1]).collect()
    };
    for source in sources {
        check_paths(graph, right, source);
        let priorities: Vec<u32> = (0..n).map(|_| rng.u32(graph.vertices())).collect();
        let priority = |v| priorities[v as usize];
        assert_eq!(
            graph.bfs(source, priority),
            right.bfs(source, priority),
            "search from {source} in {right:?}"
        );
    }
}

fn check_neighbors(graph: &impl Graph, right: &Explicit) {
    let degrees: Vec<u32> = graph.vertices().map(|v| right.neighbors(v).len() as u32).collect();
    assert_eq!(graph.degrees(), degrees);
    assert!(
        graph
            .degrees_of(&graph.vertices().rev().collect::<Vec<_>>())
            .iter()
            .eq(degrees.iter().rev())
    );
    assert_eq!(2 * graph.edge_count(), degrees.iter().copied().map(u64::from).sum::<u64>());
    assert_eq!(
        graph.edges().filter(|&(u, v)| u < v && right.adjacent(u, v)).count() as u64,
        graph.edge_count()
    );
    for v in graph.vertices() {
        assert_eq!(graph.degree(v), right.neighbors(v).len(), "degree of {v} in {right:?}");
        let (mut lazy, mut folded, mut appended) = (graph.neighbors(v), vec![], vec![v]);
        let mut listed: Vec<_> = std::iter::from_fn(|| lazy.next()).collect();
        graph.neighbors(v).for_each(|u| folded.push(u));
        graph.append_neighbors(v, &mut appended);
        assert_eq!((&folded[..], &appended[1..], appended[0]), (&listed[..], &listed[..], v));
        let resumed = std::iter::successors(graph.next_neighbor(v, None), |&u| {
            graph.next_neighbor(v, Some(u))
        });
        assert_eq!(
            resumed.take(listed.len() + 1).collect::<Vec<_>>(),
            listed,
            "next neighbours of {v}"
        );
        listed.sort_unstable();
        assert_eq!(listed, right.neighbors(v), "neighbours of {v} in {right:?}");
    }
}

fn check_components(graph: &impl Graph, right: &Explicit) {
    let components = graph.components();
    assert_eq!(components.class_count(), graph.component_count());
    for members in classes(&components, right) {
        let mut reached: Vec<_> =
            right.bfs(members[0], |v| v).iter().map(|visit| visit.vertex()).collect();
        reached.sort_unstable();
        assert_eq!(members, reached);
    }
}

fn check_paths(graph: &impl Graph, right: &Explicit, u: Vertex) {
    let distances = right.distances(u);
    assert_eq!(
        graph.distances(&graph.vertices().map(|v| (v, u)).collect::<Vec<_>>()),
        distances,
        "to {u} in {right:?}"
    );
    let stride = right.vertex_count().div_ceil(ALL_PAIRS);
    for (v, &distance) in graph.vertices().zip(&distances) {
        assert_eq!(
            (graph.adjacent(u, v), graph.distance(u, v)),
            (right.adjacent(u, v), distance),
            "{u} to {v} in {right:?}"
        );
        match graph.next_hop(v, u) {
            Some(hop) => assert!(
                right.adjacent(v, hop) && distances[hop as usize].map(|rest| rest + 1) == distance,
                "hop {hop} from {v} to {u} in {right:?}"
            ),
            None => assert_eq!(distance.unwrap_or(0), 0, "no hop from {v} to {u} in {right:?}"),
        }
        if (v as usize).is_multiple_of(stride) {
            assert!(graph.next_neighbor(u, Some(v)).is_none_or(|next| right.adjacent(u, next)));
            let path: Option<Vec<_>> =
                graph.shortest_path(u, v).map(|path| path.take(distances.len() + 1).collect());
            assert_eq!(path.as_ref().map(|path| path.len() as u32 - 1), distance);
            if let Some(path) = path {
                assert_eq!((path[0], path[path.len() - 1]), (u, v));
                assert!(path.windows(2).all(|edge| right.adjacent(edge[0], edge[1])));
            }
        }
    }
}

/// The members of each class, none of which may be empty.
fn classes(partition: &Partition, right: &Explicit) -> Vec<Vec<Vertex>> {
    assert_eq!(partition.as_slice().len(), right.vertex_count());
    let mut classes = vec![vec![]; partition.class_count()];
    (0..right.vertex_count() as Vertex)
        .for_each(|v| classes[partition.class_of(v) as usize].push(v));
    assert!(classes.iter().all(|members| !members.is_empty()));
    classes
}

/// Asserts that `vertices` rise and that all pairs of them are adjacent, or none.
fn assert_uniform(vertices: &[Vertex], adjacent: bool, right: &Explicit) {
    assert!(vertices.is_sorted_by(|u, v| u < v));
    for &u in vertices {
        let inside =
            right.neighbors(u).iter().filter(|v| vertices.binary_search(v).is_ok()).count();
        assert_eq!(
            inside,
            if adjacent { vertices.len() - 1 } else { 0 },
            "{vertices:?} in {right:?}"
        );
    }
}

/// Checks [`IndependentSets`], given the size of a largest independent set.
pub fn check_independent_sets(graph: &impl IndependentSets, right: &Explicit, largest: usize) {
    let (set, cover) = (graph.maximum_independent_set(), graph.minimum_vertex_cover());
    assert_uniform(&set, false, right);
    assert_eq!(set.len(), largest, "independent set of {right:?}");
    assert!(graph.vertices().filter(|v| set.binary_search(v).is_err()).eq(cover));
}

/// Checks [`Perfect`] and the traits under it. Each optimum is proved by its dual of equal size.
pub fn check_perfect<G: Perfect + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    check_graph(graph, right);
    let (clique, coloring, cover) =
        (graph.maximum_clique(), graph.minimum_coloring(), graph.minimum_clique_cover());
    assert_uniform(&clique, true, right);
    assert_eq!(clique.len(), coloring.class_count());
    classes(&coloring, right).iter().for_each(|color| assert_uniform(color, false, right));
    classes(&cover, right).iter().for_each(|clique| assert_uniform(clique, true, right));
    check_independent_sets(graph, right, cover.class_count());
}

/// Checks that the neighbours that follow each vertex in `order` form a clique.
pub fn check_elimination_order(order: &[Vertex], right: &Explicit) {
    let place = tersegraph_graph::sequence::inverse(order).expect("each vertex once");
    assert_eq!(order.len(), right.vertex_count());
    for &v in order {
        let later =
            right.neighbors(v).iter().copied().filter(|&u| place[u as usize] > place[v as usize]);
        if let Some(next) = later.clone().min_by_key(|&u| place[u as usize]) {
            assert!(later.into_iter().all(|u| u == next || right.adjacent(u, next)));
        }
    }
}

/// Checks [`IntervalOrder`] and the traits under it.
pub fn check_interval_order<G: IntervalOrder + Clone + Debug + Send>(graph: &G, right: &Explicit) {
    check_perfect(graph, right);
    check_elimination_order(&graph.perfect_elimination_order().collect::<Vec<_>>(), right);
    let (mut depth_first, mut breadth_first, mut seen) =
        (vec![], vec![], vec![false; right.vertex_count()]);
    for root in graph.vertices() {
        assert!(
            right
                .neighbors(root)
                .iter()
                .copied()
                .filter(|&v| v > root)
                .eq(root + 1..=graph.reach(root))
        );
        if !seen[root as usize] {
            breadth_first.extend(right.bfs(root, |v| v).iter().map(|visit| visit.vertex()));
        }
        let mut stack = vec![root];
        while let Some(v) = stack.pop() {
            if !std::mem::replace(&mut seen[v as usize], true) {
                depth_first.push(v);
                stack.extend(right.neighbors(v).iter().rev());
            }
        }
    }
    assert!(graph.dfs_order().eq(depth_first) && graph.bfs_order().eq(breadth_first));
}

/// Checks that each query panics on the first vertex past the end of a graph that has some.
pub fn check_out_of_range(graph: &impl Graph) {
    let past = graph.vertices().end;
    let panics = |query: &dyn Fn()| assert!(catch_unwind(AssertUnwindSafe(query)).is_err());
    panics(&|| _ = graph.degree(past));
    panics(&|| _ = graph.neighbors(past));
    panics(&|| _ = graph.next_neighbor(past, None));
    panics(&|| _ = graph.next_neighbor(0, Some(past)));
    panics(&|| _ = graph.bfs(past, |v| v));
    panics(&|| graph.append_neighbors(past, &mut vec![]));
    for (u, v) in [(0, past), (past, 0), (past, past)] {
        panics(&|| _ = graph.adjacent(u, v));
        panics(&|| _ = graph.distance(u, v));
        panics(&|| _ = graph.next_hop(u, v));
        panics(&|| _ = graph.shortest_path(u, v));
    }
}
