//! The Cartesian layout beside the array: the cost for each neighbour as the blocks that hold them
//! grow apart, and on the standard workloads.

use tersegraph::circular_arc::{CircularArc, CircularArcGraph};
use tersegraph::interval::IntervalGraph;
use tersegraph::permutation::PermutationGraph;
use tersegraph::{Graph, Layout, Options, Vertex, Workload};
use tersegraph_testkit::models::{workload_intervals, workload_permutation};

use super::MILLION;
use tersegraph_benches::harness::{Cost, Target, race, report};
use tersegraph_benches::queries::{self, COUNT};

const SIZES: [usize; 4] = [MILLION / 100, MILLION / 10, MILLION, 10 * MILLION];
/// In `distant` and `displaced`, only the few far-reaching vertices have more neighbours than this.
/// They are not asked about: their neighbours are consecutive, and would swamp the rest.
const FEW: usize = 256;

/// One model in both layouts.
struct Rivals<G> {
    model: String,
    cartesian: G,
    array: G,
}

impl<G: Graph> Rivals<G> {
    fn new(family: &str, workload: Workload, n: usize, build: impl Fn(Options) -> G) -> Self {
        Self {
            model: format!("{family}, `{}`, n = {n:e}", workload.name()),
            cartesian: build(Options::new().with_layout(Layout::Cartesian)),
            array: build(Options::new()),
        }
    }

    fn on_distant_neighbors(&self) {
        let mut vertices = queries::vertices(self.array.vertex_count(), COUNT / 20);
        vertices.retain(|&v| self.array.degree(v) <= FEW);
        self.compare(&vertices);
    }

    fn on_any_neighbors(&self, queries: usize) {
        self.compare(&queries::vertices(self.array.vertex_count(), queries));
    }

    fn compare(&self, vertices: &[Vertex]) {
        let Self { model, cartesian, array } = self;
        assert!(vertices.iter().all(|&v| cartesian.neighbors(v).eq(array.neighbors(v))));
        let listed: usize = vertices.iter().map(|&v| array.degree(v)).sum();
        let mean_degree = listed as f64 / vertices.len() as f64;
        let costs = race([
            queries::neighbors("Cartesian", cartesian, vertices),
            queries::neighbors("array", array, vertices),
        ]);
        let [ours, peer] = costs.map(|cost| Cost { amount: cost.amount / mean_degree, ..cost });
        report(&format!("each neighbour, {model}"), ours, peer, Target::None);
        if array.vertex_count() == MILLION {
            let ours = Cost::space("Cartesian", cartesian.heap_size(), MILLION);
            let peer = Cost::space("array", array.heap_size(), MILLION);
            report(&format!("space, {model}"), ours, peer, Target::None);
        }
    }
}

fn intervals(workload: Workload, n: usize) -> Rivals<IntervalGraph> {
    Rivals::new("interval", workload, n, |options| {
        IntervalGraph::from_sorted(workload_intervals(workload, n), options).expect("sorted")
    })
}

/// The intervals on a circle, turned by half so that long ones wrap.
fn arcs(workload: Workload, n: usize) -> Rivals<CircularArcGraph> {
    let period = 100 * n as u64;
    let turned = |position| (position + period / 2) % period;
    Rivals::new("arcs", workload, n, |options| {
        let arcs = workload_intervals(workload, n)
            .map(|interval| CircularArc::new(turned(interval.start), turned(interval.end)));
        CircularArcGraph::from_arcs(arcs, options).expect("few enough").0
    })
}

fn permutation(workload: Workload, n: usize) -> Rivals<PermutationGraph> {
    let lower = workload_permutation(workload, n);
    Rivals::new("permutation", workload, n, |options| {
        PermutationGraph::from_permutation(&lower, options).expect("distinct")
    })
}

pub(super) fn run() {
    SIZES.into_iter().for_each(|n| intervals(Workload::Distant, n).on_distant_neighbors());
    SIZES.into_iter().for_each(|n| arcs(Workload::Distant, n).on_distant_neighbors());
    SIZES.into_iter().for_each(|n| permutation(Workload::Displaced, n).on_distant_neighbors());

    intervals(Workload::Reads, MILLION).on_any_neighbors(COUNT);
    intervals(Workload::Nested, MILLION).on_any_neighbors(COUNT);
    intervals(Workload::Dense, MILLION).on_any_neighbors(200);
    arcs(Workload::Reads, MILLION).on_any_neighbors(COUNT);
    permutation(Workload::Banded, MILLION).on_any_neighbors(COUNT);
    permutation(Workload::Shuffled, MILLION).on_any_neighbors(200);
}
