//! The position index beside the interval indexes, on ranges.

use tersegraph::interval::PositionedGraph;
use tersegraph::{Graph, Options, Workload};
use tersegraph_benches::harness::{Cost, Target, report};
use tersegraph_benches::indexes::{Indexes, SAMPLE};
use tersegraph_benches::queries::COUNT;

use super::intervals;

pub(super) fn run(n: usize) {
    for workload in [Workload::Reads, Workload::Nested] {
        let intervals = intervals(workload, n);
        let wide = intervals.iter().map(|x| (0, x.start.into()..x.end.into()));
        let graph =
            PositionedGraph::from_sorted(wide, Options::new()).expect("workloads are sorted");
        let indexes = Indexes::new(&intervals);
        let what = |query: &str| format!("{query}, `{}`", workload.name());
        let target =
            |gain| if workload == Workload::Reads { Target::Better(gain) } else { Target::None };

        // A range starts anywhere, and is as long as a random record.
        let mut rng = fastrand::Rng::with_seed(2);
        let range = |_| {
            let start = rng.u32(..100 * n as u32);
            (start, start + intervals[rng.usize(..n)].len() as u32)
        };
        let mut ranges: Vec<_> = (0..COUNT).map(range).collect();
        let [ours, best] = indexes.race_range_counts(&graph, &ranges, SAMPLE);
        report(&what("count, random ranges"), ours, best, target(3.0));
        let [ours, best] = indexes.race_range_lists(&graph, &ranges, SAMPLE);
        report(&what("list, random ranges"), ours, best, target(2.0));
        if workload != Workload::Reads {
            continue;
        }

        ranges.sort_unstable();
        let [ours, best] = indexes.race_range_counts(&graph, &ranges, SAMPLE);
        report(&what("count, sorted ranges"), ours, best, Target::None);
        let [ours, best] = indexes.race_range_lists(&graph, &ranges, SAMPLE);
        report(&what("list, sorted ranges"), ours, best, Target::None);
        let ours = Cost::space("graph and positions", graph.heap_size(), n);
        for peer in indexes.space(|build| tersegraph_testkit::heap::held_by(build)) {
            report(&what("space"), ours, peer, Target::None);
        }
    }
}
