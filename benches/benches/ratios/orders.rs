//! Neighbours in the orders in which people have and walk their records.

use std::ops::Range;

use tersegraph::interval::IntervalGraph;
use tersegraph::{ByRecord, Graph, Options, Workload};
use tersegraph_benches::harness::{Cost, Target, report};
use tersegraph_benches::indexes::{Indexes, SAMPLE};
use tersegraph_benches::queries::{self, COUNT};

use super::{MILLION, interval_graph, intervals};

/// The `intervals` in a random order, and their graph by record.
pub(super) fn shuffled(
    mut intervals: Vec<Range<u32>>,
) -> (Vec<Range<u32>>, ByRecord<IntervalGraph>) {
    fastrand::Rng::with_seed(1).shuffle(&mut intervals);
    let built = IntervalGraph::from_intervals(&intervals, Options::new());
    (intervals, built.expect("no interval runs backwards").into())
}

pub(super) fn run() {
    let reads = intervals(Workload::Reads, MILLION);
    let [ours, best] = Indexes::new(&reads).race_sweep(&interval_graph(&reads), SAMPLE);
    report("every neighbourhood in order, `reads`", ours, best, Target::Better(5.0));

    let (reads, graph) = shuffled(reads);
    let indexes = Indexes::new(&reads);
    let records = queries::vertices(MILLION, COUNT);
    let [ours, best] = indexes.race_degrees(&graph, &records, SAMPLE);
    report("degree by record, shuffled `reads`", ours, best, Target::None);
    let [ours, best] = indexes.race_neighbors(&graph, &records, SAMPLE);
    report("neighbours by record, shuffled `reads`", ours, best, Target::Better(4.0));
    let both = Cost::space("with the record map", graph.heap_size(), MILLION);
    let alone = Cost::space("without", graph.inner().heap_size(), MILLION);
    report("space, shuffled `reads`", both, alone, Target::None);
}
