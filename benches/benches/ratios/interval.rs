//! Interval graphs beside the interval indexes and a CSR.

use std::hint::black_box;

use tersegraph::bits::internal::Cpu;
use tersegraph::interval::IntervalGraph;
use tersegraph::proper_interval::ProperIntervalGraph;
use tersegraph::{Graph, IntervalOrder, Options, Vertex, Workload};

use super::{MILLION, interval_graph, intervals};
use tersegraph_benches::csr::Csr;
use tersegraph_benches::harness::{Cost, Entrant, Target, race, report, time};
use tersegraph_benches::indexes::{self, Indexes, SAMPLE};
use tersegraph_benches::queries::{self, COUNT};
use tersegraph_benches::saved::Saved;

pub(super) fn run(n: usize) {
    for workload in [Workload::Reads, Workload::Nested, Workload::Dense] {
        let intervals = intervals(workload, n);
        let (graph, indexes) = (interval_graph(&intervals), Indexes::new(&intervals));
        let what = |query: &str| format!("{query}, `{}`", workload.name());
        // A list on `dense` holds two thirds of all vertices, so few are needed.
        let (sample, lists, gain) = match workload {
            Workload::Reads => (SAMPLE, COUNT, 5.0),
            Workload::Nested => (SAMPLE, COUNT, 3.0),
            _ => (20, 200 * MILLION / n, 3.0),
        };
        let [ours, best] = indexes.race_degrees(&graph, &queries::vertices(n, COUNT), sample);
        report(&what("degree"), ours, best, Target::Better(20.0));
        let [ours, best] = indexes.race_neighbors(&graph, &queries::vertices(n, lists), sample);
        report(&what("neighbours"), ours, best, Target::Better(gain));
        drop(indexes);

        let [ours, peer] = race([
            Entrant::new("build", n, || {
                interval_graph(black_box(&intervals)).vertex_count() as u64
            }),
            Entrant::new("superintervals", n, || {
                indexes::superintervals(black_box(&intervals)).size() as u64
            }),
        ]);
        let most = if workload == Workload::Dense { 2.0 } else { 1.0 };
        report(&what("build, for each record"), ours, peer, Target::Within(most));
        if workload != Workload::Dense {
            beside_rows(&graph, workload == Workload::Reads, &what);
        }
        distances(&graph, &what);
        if workload == Workload::Reads {
            beside_reading(&graph, &what("open, for each vertex"));
        }
    }
}

fn beside_rows(graph: &IntervalGraph, headline: bool, what: &dyn Fn(&str) -> String) {
    let (csr, n) = (Csr::new(graph), graph.vertex_count());
    let vertices = queries::vertices(n, COUNT);
    report(
        &what("space"),
        Cost::space("with distances", graph.heap_size(), n),
        csr.space(),
        Target::None,
    );
    let lazy = queries::neighbors_one_by_one(graph, &vertices);
    let [ours, lazy, copy] =
        race([queries::neighbors("neighbours", graph, &vertices), lazy, csr.copy_rows(&vertices)]);
    report(
        &what("neighbours"),
        ours,
        copy,
        if headline { Target::Within(1.2) } else { Target::None },
    );
    let most = if headline { 1.1 } else { 1.5 };
    report(&what("neighbours, one by one"), lazy, copy, Target::Within(most));
    let [lazy, walk] =
        race([queries::neighbors_one_by_one(graph, &vertices), csr.walk_rows(&vertices)]);
    report(&what("neighbours, one by one"), lazy, walk, Target::None);
    if headline {
        beside_stored_degrees(graph, &what("degree"));
        beside_a_greedy_walk(graph, &what("distance"));
        csr.report_distance(&what("distance"), graph, Target::Better(1e5));
    }
}

fn beside_stored_degrees(graph: &IntervalGraph, what: &str) {
    let narrow = |degree| u16::try_from(degree).expect("the degrees fit in 16 bits");
    let degrees: Vec<_> = graph.degrees().into_iter().map(narrow).collect();
    let vertices = queries::vertices(degrees.len(), COUNT);
    let [ours, stored] = race([
        queries::degree("degree", graph, &vertices),
        Entrant::each("16-bit array", &vertices, |v| degrees[v as usize].into()),
    ]);
    report(what, ours, stored, Target::None);
}

/// The walk always steps to the neighbour that reaches farthest, which an array holds.
fn beside_a_greedy_walk(graph: &IntervalGraph, what: &str) {
    let reaches: Vec<_> = graph.vertices().map(|v| graph.reach(v)).collect();
    let mut frontier = reaches.clone();
    (1..frontier.len()).for_each(|v| frontier[v] = frontier[v].max(frontier[v - 1]));
    let walk = |u: Vertex, v: Vertex| {
        let mut at = reaches[u.min(v) as usize];
        let mut steps = u32::from(u != v);
        while at < u.max(v) {
            at = Some(frontier[at as usize]).filter(|&next| next > at)?;
            steps += 1;
        }
        Some(steps)
    };
    let pairs = queries::pairs(reaches.len(), COUNT);
    let few = &pairs[..500];
    assert!(few.iter().all(|&(u, v)| walk(u, v) == graph.distance(u, v)));
    let [ours, walk] = time([
        queries::distance("distance", graph, &pairs),
        Entrant::each("greedy walk", few, |(u, v)| queries::digest(walk(u, v))),
    ]);
    report(what, ours, walk, Target::None);
}

fn distances(graph: &IntervalGraph, what: &dyn Fn(&str) -> String) {
    let n = graph.vertex_count();
    let (vertices, far, near) =
        (queries::vertices(n, COUNT), queries::pairs(n, COUNT), queries::near_pairs(n, COUNT, 500));
    let [degree, far, near] = time([
        queries::degree("our degree", graph, &vertices),
        queries::distance("random pairs", graph, &far),
        queries::distance("pairs within 500", graph, &near),
    ]);
    report(&what("distance"), far, degree, Target::Within(3.0));
    report(&what("distance, far beside near"), far, near, Target::Within(2.0));
}

fn beside_reading(graph: &IntervalGraph, what: &str) {
    let saved = Saved::of(graph);
    let [open, read] = time([saved.opening("open"), saved.reading()]);
    report(what, open, read, Target::Within(3.0));
}

/// The headline queries with the kernel that `TERSEGRAPH_CPU` allows.
pub(super) fn run_kernel() {
    let intervals = intervals(Workload::Reads, MILLION);
    let graph = interval_graph(&intervals);
    let indexes = Indexes::new(&intervals);
    let vertices = queries::vertices(MILLION, COUNT);
    let what = |query: &str| format!("{query}, `reads`, {}", Cpu::detect().level_name());
    let [ours, best] = indexes.race_degrees(&graph, &vertices, SAMPLE);
    report(&what("degree"), ours, best, Target::None);
    let [ours, best] = indexes.race_neighbors(&graph, &vertices, SAMPLE);
    report(&what("neighbours"), ours, best, Target::Better(3.0));
}

pub(super) fn run_proper() {
    let intervals = intervals(Workload::Unit, MILLION);
    let graph = ProperIntervalGraph::from_sorted(intervals.iter().cloned(), Options::new())
        .expect("one length");
    let (indexes, vertices) = (Indexes::new(&intervals), queries::vertices(MILLION, COUNT));
    let [ours, best] = indexes.race_degrees(&graph, &vertices, SAMPLE);
    report("degree, `unit`", ours, best, Target::Better(10.0));
    let [ours, best] = indexes.race_neighbors(&graph, &vertices, SAMPLE);
    report("neighbours, `unit`", ours, best, Target::Better(10.0));
}
