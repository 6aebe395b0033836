//! Chordal graphs of four leaves and a mean degree near 200, beside a CSR; and distances on a line.

use tersegraph::chordal::ChordalGraph;
use tersegraph::{Graph, Options, Vertex};
use tersegraph_testkit::subtrees::{Shape, Subtrees};
use tersegraph_testkit::{INDEX_OPTIONS, Rng};

use super::MILLION;
use tersegraph_benches::csr::Csr;
use tersegraph_benches::harness::{Cost, Entrant, Target, race, report, time};
use tersegraph_benches::queries::{self, COUNT};

/// A shape, the vertices for each node, and the longest walk: what gives that mean degree.
const TREES: [(&str, Shape, usize, usize); 3] = [
    ("deep", Shape::Deep, 1, 245),
    ("bushy", Shape::Bushy, 16, 3),
    ("binary", Shape::Binary, 10, 6),
];

pub(super) fn run() {
    for (name, shape, crowding, steps) in TREES {
        let [small, large] = [(MILLION / 10, "n = 1e5"), (MILLION, "n = 1e6")].map(|(n, size)| {
            let model = Subtrees::local(&mut Rng::with_seed(1), shape, n / crowding, n, 4, steps);
            let built = ChordalGraph::from_leaves(
                model.node_count(),
                model.tree_edges(),
                &model.spans,
                Options::new(),
            );
            Cost {
                name: size,
                ..compare(&format!("{name}, {size}"), &built.expect("a valid model").0)
            }
        });
        report(&format!("growth for each neighbour, {name}"), large, small, Target::Within(3.0));
    }
    distances_on_a_line();
}

/// A path of 1 to 8 edges starts at each node of a line, so a uniform pair is some 12,000 apart.
fn distances_on_a_line() {
    const N: usize = 200_000;
    const LONGEST: u32 = 8;
    let mut rng = Rng::with_seed(1);
    let paths = Vec::from_iter((0..N as u32).map(|start| (start, start + rng.u32(1..=LONGEST))));
    let [indexed, plain] = INDEX_OPTIONS.map(|options| {
        let nodes = N as u32 + LONGEST;
        let links = (1..nodes).map(|node| (node - 1, node));
        let built = ChordalGraph::from_paths(nodes as usize, links, paths.iter().copied(), options);
        built.expect("a valid model").0
    });
    let with = Cost::space("with the index", indexed.heap_size(), N);
    report("space, line", with, Cost::space("without", plain.heap_size(), N), Target::None);

    // On a line, vertices are numbered by where they start.
    let near = queries::near_pairs(N, COUNT / 4, 2 * LONGEST);
    let far = queries::pairs(N, COUNT / 4);
    let [with, without] = race([
        queries::distance("with the index", &indexed, &near),
        queries::distance("without", &plain, &near),
    ]);
    report("near distance, line", with, without, Target::Within(1.0));
    let [far_cost, near_cost] = time([
        queries::distance("far", &indexed, &far),
        queries::distance("near", &indexed, &near),
    ]);
    report("far distance, line", far_cost, near_cost, Target::Within(5.0));
    let hop = |(u, v)| queries::digest(indexed.next_hop(u, v));
    let [far_cost, near_cost] =
        time([Entrant::each("far", &far, hop), Entrant::each("near", &near, hop)]);
    report("far next hop, line", far_cost, near_cost, Target::Within(5.0));

    let path_sum = |graph: &ChordalGraph, (u, v)| {
        graph.shortest_path(u, v).expect("a line is connected").map(u64::from).sum()
    };
    let [with, without] = race([
        Entrant::each("with the index", &far[..20], |pair| path_sum(&indexed, pair)),
        Entrant::each("without", &far[..20], |pair| path_sum(&plain, pair)),
    ]);
    report("whole far path, line", with, without, Target::Within(1.0));
}

/// Reports on one graph, and returns its cost for each neighbour.
fn compare(what: &str, graph: &ChordalGraph) -> Cost {
    let (n, csr) = (graph.vertex_count(), Csr::new(graph));
    let (degree, leaves) = (2 * graph.edge_count() / n as u64, graph.mean_leaf_count());
    let space = Cost::space("chordal", graph.heap_size(), n);
    report(
        &format!("space, {what} (degree {degree}, {leaves:.1} leaves)"),
        space,
        csr.space(),
        Target::Better(30.0),
    );

    // Random pairs are nearly all far apart, so edges are timed on their own.
    let (vertices, mut rng) = (queries::vertices(n, COUNT), Rng::with_seed(3));
    let edges: Vec<(Vertex, Vertex)> =
        vertices.iter().filter_map(|&v| Some((v, *rng.choice(csr.row(v))?))).collect();
    for (kind, pairs) in [("random pairs", queries::pairs(n, COUNT)), ("edges", edges)] {
        let [ours, search] = race([
            Entrant::each("adjacent", &pairs, |(u, v)| graph.adjacent(u, v).into()),
            Entrant::each("CSR binary search", &pairs, |(u, v)| {
                csr.row(u).binary_search(&v).is_ok().into()
            }),
        ]);
        report(&format!("adjacent on {kind}, {what}"), ours, search, Target::Within(10.0));
    }

    let vertices = &vertices[..COUNT / 4];
    let mean =
        vertices.iter().map(|&v| csr.row(v).len()).sum::<usize>() as f64 / vertices.len() as f64;
    let rows = race([queries::neighbors("neighbours", graph, vertices), csr.copy_rows(vertices)]);
    let [ours, copy] = rows.map(|row| Cost { amount: row.amount / mean, ..row });
    report(&format!("each neighbour, {what}"), ours, copy, Target::None);
    ours
}
