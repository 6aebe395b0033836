//! Arcs beside intervals, and labels beside the graph.

use tersegraph::circular_arc::{CircularArc, CircularArcGraph};
use tersegraph::labels::Labels;
use tersegraph::proper_interval::ProperIntervalGraph;
use tersegraph::{Graph, Options, Workload};

use super::{MILLION, interval_graph, intervals};
use tersegraph_benches::harness::{Entrant, Target, race, report, time};
use tersegraph_benches::queries::{self, COUNT};

/// So many `reads`, bent into a circle.
pub(super) fn bent(n: usize, options: Options) -> CircularArcGraph {
    let period = 100 * n as u32;
    let arcs = intervals(Workload::Reads, n)
        .into_iter()
        .map(|read| CircularArc::new(read.start, read.end % period));
    CircularArcGraph::from_arcs(arcs, options).expect("few enough").0
}

pub(super) fn run() {
    let (line, circle) =
        (interval_graph(&intervals(Workload::Reads, MILLION)), bent(MILLION, Options::new()));
    // Away from the seam the two graphs have the same neighbours.
    let vertices: Vec<_> =
        queries::vertices(MILLION - 2000, COUNT).into_iter().map(|v| v + 1000).collect();
    let [arcs, interval] = race([
        queries::degree("arcs", &circle, &vertices),
        queries::degree("interval", &line, &vertices),
    ]);
    report("degree, `reads` on a circle", arcs, interval, Target::Within(2.0));
    let [arcs, interval] = race([
        queries::neighbors("arcs", &circle, &vertices),
        queries::neighbors("interval", &line, &vertices),
    ]);
    report("neighbours, `reads` on a circle", arcs, interval, Target::Within(2.0));
    let pairs = queries::pairs(MILLION, COUNT);
    for &(u, v) in pairs.iter().filter(|(u, v)| u.abs_diff(*v) < MILLION as u32 / 3) {
        assert_eq!(circle.distance(u, v), line.distance(u, v));
    }
    let [arcs, interval] = time([
        queries::distance("arcs", &circle, &pairs),
        queries::distance("interval", &line, &pairs),
    ]);
    report("distance, `reads` on a circle", arcs, interval, Target::Within(2.0));
}

pub(super) fn run_labels() {
    let line = interval_graph(&intervals(Workload::Reads, MILLION));
    compare("interval, `reads`", &line, &Labels::interval(&line));
    let proper =
        ProperIntervalGraph::from_sorted(intervals(Workload::Unit, MILLION), Options::new())
            .expect("one length");
    compare("proper, `unit`", &proper, &Labels::proper(&proper));
    let circle = bent(MILLION, Options::new());
    compare("arcs, `reads`", &circle, &Labels::circular_arc(&circle));
}

fn compare(what: &str, graph: &impl Graph, labels: &Labels) {
    let pairs = queries::pairs(MILLION, COUNT);
    let in_hand: Vec<_> = pairs.iter().map(|&(u, v)| (labels.get(u), labels.get(v))).collect();
    let in_hand: Vec<_> = in_hand.iter().collect();
    let [given, looked_up, own] = race([
        Entrant::each("two labels", &in_hand, |(a, b)| {
            queries::digest(a.distance(b).expect("one table"))
        }),
        Entrant::each("with both look-ups", &pairs, |(u, v)| {
            queries::digest(labels.get(u).distance(&labels.get(v)).expect("one table"))
        }),
        queries::distance("the graph", graph, &pairs),
    ]);
    report(&format!("label distance, {what}"), given, own, Target::Within(1.0));
    report(&format!("label distance, {what}"), looked_up, own, Target::None);
}
