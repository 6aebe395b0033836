//! Unsorted records get just the vertices that the library's constructor gives them.

use tersegraph_dataset::{Dataset, Graph, Options};
use tersegraph_interval::IntervalGraph;

#[test]
fn the_map_is_that_of_from_intervals_at_every_width() {
    // Many starts are tied and many records empty. The last unit leaves room only for ranks.
    for unit in [1, 1 << 21, 1 << 40, 1 << 51] {
        let record = |index: u64| {
            let start = index * 7919 % 4001;
            (index % 3, start * unit..(start + index % 5 * (index % 701)) * unit)
        };
        let records: Vec<_> = (0..30_000).map(record).collect();
        let rows =
            records.iter().map(|(group, at)| format!("c{group}\t{}\t{}\n", at.start, at.end));
        let dataset = Dataset::builder().read(rows.collect::<String>().as_bytes()).unwrap();

        let keyed = records.iter().map(|(group, at)| (group, at.start)..(group, at.end));
        let (graph, map) = IntervalGraph::from_intervals(keyed, Options::new()).unwrap();
        assert!(*dataset.graph().map() == map, "{unit}");
        assert!(dataset.graph().inner().degrees() == graph.degrees(), "{unit}");
    }
}
