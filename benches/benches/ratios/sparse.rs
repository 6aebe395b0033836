//! Sparse, nearly sorted annotation: a workload, or a real file.

use std::error::Error;
use std::fs::File;
use std::hint::black_box;
use std::ops::Range;
use std::path::Path;

use tersegraph::interval::IntervalGraph;
use tersegraph::{Graph, Options, Workload, formats};
use tersegraph_benches::csr::Csr;
use tersegraph_benches::harness::{Cost, Entrant, Target, race, report, time};
use tersegraph_benches::indexes::{Indexes, SAMPLE};
use tersegraph_benches::queries::{self, COUNT};
use tersegraph_benches::saved::Saved;
use tersegraph_testkit::models::workload_rows;

use super::{MILLION, interval_graph, intervals};

pub(super) fn run() {
    let rows = workload_rows(Workload::NearlySorted, MILLION);
    compare("`sparse`", rows.map(|row| row.start as u32..row.end as u32).collect());
}

pub(super) fn run_file(path: &Path) -> Result<(), Box<dyn Error + Send + Sync>> {
    let input = formats::read(File::open(path)?, &formats::Options::default())?;
    let formats::Model::Intervals(intervals) = input.model else {
        return Err("it holds no intervals".into());
    };
    let narrow = |row: Range<u64>| {
        (!row.is_empty() && i32::try_from(row.end).is_ok())
            .then_some(row.start as u32..row.end as u32)
    };
    let rows: Option<Vec<_>> = intervals.ranges().map(narrow).collect();
    let rows = rows.ok_or("the peers take no empty interval, and no position above 2^31")?;
    compare(&path.file_name().unwrap_or_default().to_string_lossy(), rows);
    Ok(())
}

/// Reports on `rows`, which come in the order of their file.
fn compare(name: &str, mut rows: Vec<Range<u32>>) {
    let what = |query: &str| format!("{query}, {name}");
    let n = rows.len();
    let (graph, map) = IntervalGraph::from_intervals(&rows, Options::new()).expect("a valid model");
    let csr = Csr::new(&graph);
    let space = Cost::space("with distances", graph.heap_size(), n);
    report(&what("space"), space, csr.space(), Target::None);
    let both = Cost::space("with the record map", graph.heap_size() + map.heap_size(), n);
    report(&what("space, nearly sorted"), both, csr.space(), Target::None);

    rows.sort_by_key(|row| row.start);
    let indexes = Indexes::new(&rows);
    let vertices = queries::vertices(n, COUNT);
    let [ours, best] = indexes.race_degrees(&graph, &vertices, SAMPLE);
    report(&what("degree"), ours, best, Target::None);
    let [ours, best] = indexes.race_neighbors(&graph, &vertices, SAMPLE);
    report(&what("neighbours"), ours, best, Target::None);
    let [ours, copy] =
        race([queries::neighbors("neighbours", &graph, &vertices), csr.copy_rows(&vertices)]);
    report(&what("neighbours"), ours, copy, Target::Within(1.2));

    let reads = intervals(Workload::Reads, n);
    let [ours, deep] = time([building("build", &rows), building("`reads`", &reads)]);
    report(&what("build, for each record"), ours, deep, Target::Within(1.5));
    let saved = [&graph, &interval_graph(&reads)].map(Saved::of);
    let [ours, deep] = time([saved[0].opening("open"), saved[1].opening("`reads`")]);
    report(&what("open, for each vertex"), ours, deep, Target::Within(1.5));
}

fn building<'a>(name: &'static str, intervals: &'a [Range<u32>]) -> Entrant<'a> {
    Entrant::new(name, intervals.len(), || interval_graph(black_box(intervals)).edge_count())
}
