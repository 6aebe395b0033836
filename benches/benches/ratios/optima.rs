//! The optima by weight beside those by count, the greedy set beside a walk over neighbours, and
//! the optima on a circle beside those on a line.

use tersegraph::chordal::ChordalGraph;
use tersegraph::circular_arc::{CircularArc, CircularArcGraph};
use tersegraph::circular_permutation::CircularPermutationGraph;
use tersegraph::permutation::PermutationGraph;
use tersegraph::{
    CliqueOptima, Dominating, Graph, Greedy, Options, Perfect, Vertex, Weighted, Weights, Workload,
};
use tersegraph_benches::harness::{Entrant, Target, race, report, time};
use tersegraph_testkit::Rng;
use tersegraph_testkit::models::workload_permutation;
use tersegraph_testkit::subtrees::{Shape, Subtrees};

use super::{MILLION, arcs, interval_graph, intervals};

pub(super) fn run() {
    let mut rng = Rng::with_seed(1);
    let weights = Weights::new((0..MILLION).map(|_| rng.f64())).expect("none is negative");
    let order = weights.heaviest_first();

    let reads = interval_graph(&intervals(Workload::Reads, MILLION));
    weighted("`reads`", &reads, &weights);
    greedy("`reads`", &reads, &order);
    on_a_circle("`reads` on a circle", &arcs::bent(MILLION, Options::new()), &reads, &order);

    let dense = interval_graph(&intervals(Workload::Dense, MILLION));
    let uniform = (0..MILLION).map(|_| CircularArc::new(rng.u32(..), rng.u32(..)));
    let uniform = CircularArcGraph::from_arcs(uniform, Options::new()).expect("few enough").0;
    on_a_circle("uniform arcs", &uniform, &dense, &order);

    for workload in [Workload::Banded, Workload::Shuffled] {
        let name = format!("`{}`", workload.name());
        let lower = workload_permutation(workload, MILLION);
        let line = PermutationGraph::from_permutation(&lower, Options::new()).expect("distinct");
        weighted(&name, &line, &weights);
        greedy(&name, &line, &order);
        on_a_ring(&format!("{name} on a ring"), &turned(&lower), &line, &order);
    }

    let paths = Subtrees::local(&mut rng, Shape::Bushy, MILLION / 2, MILLION, 2, 4);
    let built = ChordalGraph::from_leaves(
        paths.node_count(),
        paths.tree_edges(),
        &paths.spans,
        Options::new(),
    );
    let chordal = built.expect("a valid model").0;
    weighted("paths in a tree", &chordal, &weights);
    greedy("paths in a tree", &chordal, &order);
}

/// A permutation on a ring whose lower circle is turned by a third, so that as many chords wrap.
fn turned(lower: &[u32]) -> CircularPermutationGraph {
    let size = lower.len() as u32;
    let chord = |(y, v): (&u32, u32)| {
        let end = y + size / 3;
        (v, end % size, (end / size) as i8)
    };
    let chords = lower.iter().zip(0..).map(chord);
    CircularPermutationGraph::from_chords(chords, Options::new()).expect("none crosses twice").0
}

/// Times two ways to an answer of some size. They solve different problems, so sizes may differ.
fn beside(
    what: &str,
    ours: (&'static str, impl Fn() -> usize),
    other: (&'static str, impl Fn() -> usize),
) {
    let [ours, other] = time([
        Entrant::new(ours.0, 1, || ours.1() as u64),
        Entrant::new(other.0, 1, || other.1() as u64),
    ]);
    report(what, ours, other, Target::None);
}

fn weighted(name: &str, graph: &impl Weighted, weights: &Weights) {
    beside(
        &format!("independent set, {name}"),
        ("by weight", || graph.heaviest_independent_set(weights).len()),
        ("by count", || graph.maximum_independent_set().len()),
    );
    beside(
        &format!("clique, {name}"),
        ("by weight", || graph.heaviest_clique(weights).len()),
        ("by count", || graph.maximum_clique().len()),
    );
}

fn greedy(name: &str, graph: &impl Greedy, order: &[Vertex]) {
    let digest =
        |set: Vec<Vertex>| set.into_iter().fold(0, |sum: u64, v| sum.rotate_left(1) ^ u64::from(v));
    let [ours, walk] = race([
        Entrant::new("greedy", 1, || digest(graph.greedy_independent_set(order.iter().copied()))),
        Entrant::new("by neighbours", 1, || digest(greedy_by_neighbors(graph, order))),
    ]);
    report(&format!("greedy set, {name}"), ours, walk, Target::None);
}

/// What a caller would write without [`Greedy`].
fn greedy_by_neighbors(graph: &impl Graph, order: &[Vertex]) -> Vec<Vertex> {
    let mut is_blocked = vec![false; graph.vertex_count()];
    let mut neighbors = Vec::new();
    for &v in order {
        if !is_blocked[v as usize] {
            graph.append_neighbors(v, &mut neighbors);
            neighbors.drain(..).for_each(|u| is_blocked[u as usize] = true);
        }
    }
    graph.vertices().filter(|&v| !is_blocked[v as usize]).collect()
}

fn on_a_circle(name: &str, arcs: &CircularArcGraph, line: &impl Perfect, order: &[Vertex]) {
    beside(
        &format!("clique, {name}"),
        ("arcs", || arcs.maximum_clique().len()),
        ("intervals", || line.maximum_clique().len()),
    );
    let cover = || line.minimum_clique_cover().class_count();
    beside(
        &format!("clique cover, {name}"),
        ("arcs", || arcs.minimum_clique_cover().class_count()),
        ("intervals", cover),
    );
    beside(
        &format!("dominating set, {name}"),
        ("arcs", || arcs.minimum_dominating_set().len()),
        ("clique cover of intervals", cover),
    );
    greedy(name, arcs, order);
}

/// The colouring costs what the clique does, and the covers what the independent set does.
fn on_a_ring(name: &str, ring: &(impl Perfect + Greedy), line: &impl Perfect, order: &[Vertex]) {
    beside(
        &format!("clique, {name}"),
        ("ring", || ring.maximum_clique().len()),
        ("line", || line.maximum_clique().len()),
    );
    beside(
        &format!("independent set, {name}"),
        ("ring", || ring.maximum_independent_set().len()),
        ("line", || line.maximum_independent_set().len()),
    );
    greedy(name, ring, order);
}
