//! Space, and shapes on which recursion or a walk over the edges would not finish.

use tersegraph_chordal::{ChordalGraph, Graph, IndependentSets, Options, Perfect};
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{Rng, bits_per_vertex};

use crate::{build, build_with};

const N: usize = 1_000_000;

fn assert_small(model: &Subtrees) {
    let (graph, _) = build_with(model, Options::new().with_distance_index(false));
    let (l, bits) = (graph.mean_leaf_count(), bits_per_vertex(&graph));
    let bound = 1.1 * (l - 1.0) * 20.0 + 7.0 * l + 8.0;
    assert!(bits <= bound, "{bits} bits a vertex, against {bound} at {l} leaves");
}

/// The nearest to the bound: every node of a binary tree is a top, so that none is merged away and
/// the levels are as many as can be.
fn one_on_each_node(rng: &mut Rng, k: usize) -> Subtrees {
    let parents = Shape::Binary.parents(rng, N);
    let mut leaf_below = |mut node: usize| {
        while 2 * node + 2 < N {
            node = 2 * node + rng.usize(1..=2);
        }
        node as u32
    };
    let mut span = |top: usize| match 2 * top + 2 < N {
        true => (0..k).map(|i| leaf_below(2 * top + 1 + i % 2)).collect(),
        false => vec![top as u32],
    };
    Subtrees { parents, spans: (0..N).map(&mut span).collect() }
}

/// Scattered subtrees keep all their leaves, and those take the most bits.
fn assert_small_with(k: usize, shape: Shape) {
    let rng = &mut Rng::with_seed(k as u64);
    assert_small(&Subtrees::scattered(rng, shape, N, N, k));
    assert_small(&one_on_each_node(rng, k));
}

#[test]
fn space_with_two_leaves() {
    assert_small_with(2, Shape::Binary);
}

#[test]
fn space_with_three_leaves() {
    assert_small_with(3, Shape::Deep);
}

#[test]
fn space_with_four_leaves() {
    assert_small_with(4, Shape::Bushy);
}

#[test]
fn space_with_eight_leaves() {
    assert_small_with(8, Shape::Star);
}

#[test]
fn a_tree_that_is_a_path_of_a_million_nodes() {
    let links = (1..N as u32).map(|node| (node - 1, node));
    let (graph, map) = ChordalGraph::from_paths(N, links.clone(), links, Options::new()).unwrap();
    let (first, last) = (map.vertex(0), map.vertex(N - 2));
    assert_eq!(graph.edge_count(), N as u64 - 2);
    assert_eq!(graph.distance(first, last), Some(N as u32 - 2));
    assert!(graph.shortest_path(last, first).unwrap().map(|v| map.record(v)).eq((0..N - 1).rev()));
    assert_eq!(
        (graph.minimum_coloring().class_count(), graph.maximum_independent_set().len()),
        (2, N / 2)
    );
}

#[test]
fn one_bushy_subtree_taxes_neither_the_space_nor_the_queries_of_the_rest() {
    // A caterpillar, a vertex on each node, and one that covers it all.
    let nodes = 200_000;
    let parents = (1..nodes).map(|node| (node - 1) & !1).collect();
    let spans = (0..nodes).map(|node| vec![node]).chain([Vec::from_iter(0..nodes)]).collect();
    let model = Subtrees { parents, spans };
    assert_small(&model);
    let (graph, map) = build(&model);
    let hub = map.vertex(nodes as usize);
    assert!(graph.vertices().all(|v| v == hub || graph.neighbors(v).eq([hub])));
    assert_eq!(graph.degree(hub), nodes as usize);
}

/// Whether each record meets `record`. The tree falls into pieces without that subtree, and another
/// misses it just if all its spanning nodes lie in one piece.
fn meetings(model: &Subtrees, record: usize) -> Vec<bool> {
    let mut pieces: Vec<_> = (0..model.node_count()).map(Some).collect();
    model.nodes(record).iter().for_each(|&node| pieces[node as usize] = None);
    for (parent, node) in model.tree_edges() {
        if pieces[node as usize].is_some() && pieces[parent as usize].is_some() {
            pieces[node as usize] = pieces[parent as usize];
        }
    }
    let meets = |span: &Vec<u32>| {
        let first = pieces[span[0] as usize];
        first.is_none() || span.iter().any(|&node| pieces[node as usize] != first)
    };
    model.spans.iter().map(meets).collect()
}

#[test]
fn nothing_walks_the_edges_of_a_dense_graph() {
    let n = 200_000;
    let model = Subtrees::scattered(&mut Rng::with_seed(1), Shape::Deep, n, n, 3);
    let (graph, map) = build(&model);
    let degrees = graph.degrees();
    assert!(graph.edge_count() > 10_000_000_000);
    assert_eq!(degrees.iter().copied().map(u64::from).sum::<u64>(), 2 * graph.edge_count());
    assert_eq!(graph.bfs_from(0).len(), n);
    let (clique, colors) = (graph.maximum_clique(), graph.minimum_coloring());
    let (set, cover) = (graph.maximum_independent_set(), graph.minimum_clique_cover());
    assert_eq!((colors.class_count(), cover.class_count()), (clique.len(), set.len()));

    // The explicit graph is too large, so only some of its rows are made.
    for v in [clique[0], clique[clique.len() - 1], set[0], set[set.len() / 2], n as u32 / 3] {
        let meetings = meetings(&model, map.record(v));
        let meets = |u: u32| meetings[map.record(u)];
        let others = || (0..n as u32).filter(|&u| u != v);
        assert_eq!(degrees[v as usize] as usize, others().filter(|&u| meets(u)).count());
        assert!(others().all(|u| !meets(u) || colors.class_of(u) != colors.class_of(v)));
        assert!(others().all(|u| meets(u) || cover.class_of(u) != cover.class_of(v)));
        assert!(!clique.contains(&v) || clique.iter().all(|&u| meets(u)));
        assert!(!set.contains(&v) || set.iter().all(|&u| u == v || !meets(u)));
    }
}
