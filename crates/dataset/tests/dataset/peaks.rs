//! The most memory that building and opening take. Each runs on one thread, which counts it.

use std::fmt::Write;

use tersegraph_dataset::{Dataset, Graph};
use tersegraph_testkit::{Workload, heap, models};

const LEN: usize = 200_000;

fn peak_of<T>(work: impl FnOnce() -> T + Send) -> usize {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    pool.install(|| heap::peak_of(work))
}

#[test]
fn positions_build_in_three_times_their_result_and_open_in_two_and_a_half() {
    let mut text = String::new();
    for read in models::workload_intervals(Workload::Reads, 2 * LEN) {
        writeln!(text, "chr1\t{}\t{}", read.start, read.end).unwrap();
    }
    let placed = Dataset::builder().keep_positions(true);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("reads.tsg");
    let built = placed.read(text.as_bytes()).unwrap();
    built.save(&path).unwrap();
    let share = |peak: usize| peak as f64 / built.heap_size() as f64;
    let building = share(peak_of(|| placed.read(text.as_bytes())));
    let opening = share(peak_of(|| placed.open(&path)));
    assert!(building <= 3.0 && opening <= 2.5, "{building} and {opening}");
    let labelling = peak_of(|| built.labels().unwrap().count());
    assert!(labelling <= 8 * built.vertex_count(), "{labelling}");
}

#[test]
fn a_shuffled_permutation_builds_in_twenty_bytes_a_vertex() {
    let values = models::workload_permutation(Workload::Shuffled, LEN);
    let lines: String = values.iter().map(|value| format!("{value}\n")).collect();
    let peak = peak_of(|| Dataset::builder().read(lines.as_bytes()).unwrap().to_bytes());
    assert!(peak <= 20 * LEN, "{peak}");
}
