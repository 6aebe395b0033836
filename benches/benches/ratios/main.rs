//! Runs the suites named on the command line, or all of them. Each prints a table. `file=PATH`
//! runs the suite `sparse` on a file of intervals.

mod arcs;
mod batches;
mod chordal;
mod distant;
mod foundations;
mod interval;
mod libraries;
mod mapped;
mod measures;
mod optima;
mod orders;
mod own;
mod permutation;
mod positions;
mod recognize;
mod schedules;
mod sparse;

use std::ops::Range;
use std::process::ExitCode;

use tersegraph::interval::IntervalGraph;
use tersegraph::{Options, Workload};
use tersegraph_benches::harness::heading;
use tersegraph_testkit::models;

/// Each suite by name, in the order of a full run.
const ALL: &[(&str, fn())] = &[
    ("interval", || interval::run(MILLION)),
    ("interval-1e7", || interval::run(10 * MILLION)),
    ("sparse", sparse::run),
    ("orders", orders::run),
    ("positions", || positions::run(MILLION)),
    ("positions-1e7", || positions::run(10 * MILLION)),
    ("mapped", mapped::run),
    ("libraries", libraries::run),
    ("proper", interval::run_proper),
    ("arcs", arcs::run),
    ("labels", arcs::run_labels),
    ("permutation", permutation::run),
    ("distant", distant::run),
    ("chordal", chordal::run),
    ("optima", optima::run),
    ("schedules", schedules::run),
    ("measures", measures::run),
    ("recognize", recognize::run),
    ("batches", batches::run),
    ("foundations", foundations::run),
    ("families", own::families),
    ("kernel", interval::run_kernel),
];

const MILLION: usize = 1_000_000;

/// A workload's intervals in the 32 bits that the peers take.
fn intervals(workload: Workload, n: usize) -> Vec<Range<u32>> {
    models::workload_intervals(workload, n)
        .map(|interval| interval.start as u32..interval.end as u32)
        .collect()
}

fn interval_graph(intervals: &[Range<u32>]) -> IntervalGraph {
    IntervalGraph::from_sorted(intervals.iter().cloned(), Options::new())
        .expect("workloads are sorted")
}

fn main() -> ExitCode {
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let (files, wanted): (Vec<_>, Vec<_>) = words.partition(|word| word.starts_with("file="));
    let names: Vec<_> = ALL.iter().map(|&(name, _)| name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("there is no suite {unknown:?}; there are {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    // No peer uses threads, so ours get none unless a suite starts its own.
    let one_thread =
        rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread starts");
    let is_wanted = |name: &str| {
        wanted.iter().any(|wanted| wanted == name) || wanted.is_empty() && files.is_empty()
    };
    for (name, run) in ALL.iter().filter(|(name, _)| is_wanted(name)) {
        heading(name);
        one_thread.install(run);
    }
    for path in files.iter().filter_map(|word| word.strip_prefix("file=")) {
        heading("file");
        if let Err(error) = one_thread.install(|| sparse::run_file(path.as_ref())) {
            eprintln!("{path}: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
