//! Small and random models against the explicit graph.

use tersegraph_chordal::{ChordalGraph, Graph, Options};
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{Rng, for_models, for_models_below};

use crate::{check, check_model};

#[test]
fn every_small_family() {
    for (nodes, most) in [(1, 4), (2, 5), (3, 5), (4, 4), (5, 3), (6, 2)] {
        for n in 0..=most {
            Subtrees::all(nodes, n).iter().for_each(|model| _ = check_model(model));
        }
    }
}

/// Few subtrees reduce the tree to few nodes, so here one more sits on every node.
#[test]
fn every_pair_of_subtrees_on_an_unreduced_tree() {
    for mut model in Subtrees::all(6, 2) {
        model.spans.extend((0..6).map(|node| vec![node]));
        check_model(&model);
    }
}

#[test]
fn random_families_with_up_to_sixteen_leaves() {
    for_models_below(64, 400, |model: &Subtrees| _ = check_model(model));
    for_models(12, |model: &Subtrees| _ = check_model(model));
}

#[test]
fn families_that_span_many_blocks() {
    let rng = &mut Rng::with_seed(1);
    for shape in Shape::ALL {
        for (k, steps) in [(2, 9), (6, 5)] {
            check_model(&Subtrees::local(rng, shape, 250, 500, k, steps));
        }
        check_model(&Subtrees::scattered(rng, shape, 150, 150, 16));
    }
}

#[test]
fn random_bags_and_nodes_in_any_numbering_give_the_same_graph() {
    for_models_below(40, 120, |model: &Subtrees| {
        let n = model.spans.len();
        let rng = &mut Rng::with_seed(model.node_count() as u64);
        let mut names = Vec::from_iter(0..model.node_count() as u32);
        rng.shuffle(&mut names);
        let mut edges =
            Vec::from_iter(model.tree_edges().map(|(a, b)| (names[a as usize], names[b as usize])));
        rng.shuffle(&mut edges);
        let mut bags = vec![vec![]; names.len()];
        names.iter().zip(model.bags()).for_each(|(&name, bag)| bags[name as usize] = bag);
        let nodes = (0..n).map(|record| {
            Vec::from_iter(model.nodes(record).iter().map(|&node| names[node as usize]))
        });

        let leaf_count = |nodes: Vec<u32>| {
            let inside = edges.iter().filter(|(a, b)| nodes.contains(a) && nodes.contains(b));
            nodes
                .iter()
                .filter(|&node| inside.clone().filter(|(a, b)| a == node || b == node).count() <= 1)
                .count()
        };
        let counts: Vec<usize> = nodes.clone().map(leaf_count).collect();
        let by_bags = ChordalGraph::from_bags(n, edges.clone(), bags, Options::new());
        let by_nodes = ChordalGraph::from_nodes(
            names.len(),
            edges,
            nodes,
            Options::new().with_stored_degrees(true),
        );
        for (graph, map) in [by_bags.unwrap(), by_nodes.unwrap()] {
            check(&graph, &model.explicit(&map));
            assert_eq!(graph.largest_leaf_count(), counts.iter().copied().max().unwrap_or(0));
            assert_eq!(
                graph.mean_leaf_count(),
                counts.iter().sum::<usize>() as f64 / n.max(1) as f64
            );
        }
    });
}

#[test]
fn random_paths_by_their_ends() {
    for_models_below(64, 80, |model: &Subtrees| {
        let ends = model.spans.iter().map(|span| (span[0], span[span.len() - 1]));
        let paths = Subtrees {
            parents: model.parents.clone(),
            spans: ends.clone().map(|(a, b)| vec![a, b]).collect(),
        };
        let (graph, map) =
            ChordalGraph::from_paths(model.node_count(), model.tree_edges(), ends, Options::new())
                .unwrap();
        check(&graph, &paths.explicit(&map));
    });
}

/// The paper's adjacency test and neighbour listing miss these edges, or drop a node.
#[test]
fn one_node_against_the_whole_tree() {
    for parents in [vec![0, 1, 1], vec![0, 1, 1, 1], vec![0, 1, 2, 2, 1], vec![0, 1, 2, 3, 3, 1]] {
        let whole = Vec::from_iter(0..=parents.len() as u32);
        for &node in &whole {
            let (graph, _) = check_model(&Subtrees {
                parents: parents.clone(),
                spans: vec![vec![node], whole.clone()],
            });
            assert!(
                graph.adjacent(0, 1) && graph.neighbors(0).eq([1]) && graph.neighbors(1).eq([0])
            );
        }
    }
}

#[test]
fn the_shortest_path_need_not_use_the_highest_subtrees() {
    let spans = vec![vec![2], vec![3], vec![0, 1, 2], vec![0, 1, 3], vec![1, 2, 3]];
    let (graph, map) = check_model(&Subtrees { parents: vec![0, 1, 1], spans });
    let path = graph.shortest_path(map.vertex(0), map.vertex(1)).unwrap();
    assert!(path.map(|v| map.record(v)).eq([0, 4, 1]));
}

#[cfg(feature = "serde")]
#[test]
fn a_saved_graph_comes_back_and_a_damaged_one_is_refused_or_sound() {
    let rng = &mut Rng::with_seed(2);
    for (n, shape) in [0, 1, 9, 12, 14, 16].into_iter().zip(Shape::ALL.into_iter().cycle()) {
        let model = Subtrees::local(rng, shape, n + 1, n, 4, 3);
        let options = Options::new().with_stored_degrees(n == 9);
        let (graph, _) =
            ChordalGraph::from_leaves(n + 1, model.tree_edges(), &model.spans, options).unwrap();
        let damage = tersegraph_testkit::saved::check_saved(&graph, check);
        if n >= 9 {
            damage.assert_refused_for(&[
                "a vertex's leaves are not those of a subtree",
                "the forest has a node or an edge that is not needed",
                "the leaf counts do not fit the subtrees",
            ]);
        }
    }
}

#[cfg(feature = "serde")]
#[test]
fn every_built_graph_reopens() {
    for_models(200, |model: &Subtrees| {
        let (graph, _) = crate::build(model);
        assert!(tersegraph_testkit::saved::reopened(&graph).edges().eq(graph.edges()));
    });
}
