//! Chordal graphs through the public interface.

mod distances;
mod input;
mod large;
mod models;

use tersegraph_chordal::{ChordalGraph, Graph, Options, VertexMap};
use tersegraph_testkit::subtrees::Subtrees;
use tersegraph_testkit::{Explicit, conformance};

fn build(model: &Subtrees) -> (ChordalGraph, VertexMap) {
    build_with(model, Options::new())
}

fn build_with(model: &Subtrees, options: Options) -> (ChordalGraph, VertexMap) {
    ChordalGraph::from_leaves(model.node_count(), model.tree_edges(), &model.spans, options)
        .unwrap()
}

/// The conformance suite, and everything that only this family has.
fn check(graph: &ChordalGraph, right: &Explicit) {
    conformance::check_perfect(graph, right);
    conformance::check_elimination_order(&Vec::from_iter(graph.perfect_elimination_order()), right);

    let nodes = 0..graph.node_count() as u32;
    let bags: Vec<_> = nodes.clone().map(|node| graph.bag(node)).collect();
    let edges: Vec<_> =
        nodes.clone().filter_map(|node| Some((graph.parent(node)?, node))).collect();
    assert!(bags.len() <= graph.vertex_count());
    check_decomposition(&bags, &edges, right);
    for v in graph.vertices() {
        assert_eq!(
            graph.subtree(v),
            Vec::from_iter(nodes.clone().filter(|&node| holds(&bags[node as usize], v)))
        );
    }

    let (cliques, edges) = (Vec::from_iter(graph.maximal_cliques()), graph.clique_tree());
    assert_eq!(cliques.len(), edges.len() + graph.component_count());
    check_decomposition(&cliques, &edges, right);
    let inside =
        |a: u32, b: u32| cliques[a as usize].iter().all(|&v| holds(&cliques[b as usize], v));
    assert!(edges.iter().all(|&(a, b)| !inside(a, b) && !inside(b, a)), "a clique is not maximal");
}

fn holds(bag: &[u32], v: u32) -> bool {
    bag.binary_search(&v).is_ok()
}

/// Checks that the bags of each vertex are connected and hold just it and its neighbours.
fn check_decomposition(bags: &[Vec<u32>], edges: &[(u32, u32)], right: &Explicit) {
    assert!(bags.iter().all(|bag| bag.is_sorted_by(|a, b| a < b)));
    for v in 0..right.vertex_count() as u32 {
        let own: Vec<_> = bags.iter().filter(|bag| holds(bag, v)).collect();
        let links = edges
            .iter()
            .filter(|&&(a, b)| holds(&bags[a as usize], v) && holds(&bags[b as usize], v));
        assert_eq!(own.len(), links.count() + 1);
        let mut met = vec![false; right.vertex_count()];
        own.into_iter().flatten().for_each(|&u| met[u as usize] = u != v);
        assert!((0..).zip(met).all(|(u, met)| met == right.adjacent(u, v)));
    }
}

fn check_model(model: &Subtrees) -> (ChordalGraph, VertexMap) {
    let (graph, map) = build(model);
    check(&graph, &model.explicit(&map));
    let (walked, _) = build_with(model, Options::new().with_distance_index(false));
    let route = |graph: &ChordalGraph, u, v| {
        let path = graph.shortest_path(u, v).map(Vec::from_iter);
        (graph.distance(u, v), graph.next_hop(u, v), path)
    };
    // All pairs of a small model, and a few rows of a large one.
    for u in graph.vertices().step_by(graph.vertex_count() / 16 + 1) {
        assert!(graph.vertices().all(|v| route(&graph, u, v) == route(&walked, u, v)));
    }
    (graph, map)
}
