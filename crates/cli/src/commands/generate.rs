//! `generate`: the workloads of the tests and benchmarks, as text.

use anyhow::Result;
use tersegraph::{MAX_VERTICES, Workload};

use crate::args::one_of;
use crate::output::{self, push_number};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The model; shuffled, banded and displaced are permutations, the others intervals
    #[arg(value_parser = one_of(Workload::ALL.iter().map(|&workload| (workload.name(), workload))))]
    workload: Workload,
    /// The number of vertices, such as 5000 or 1e6
    #[arg(value_parser = count)]
    n: usize,
    /// The same seed gives the same input
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
}

fn count(text: &str) -> Result<usize, String> {
    let fits = |n: &f64| n.fract() == 0.0 && (0.0..=MAX_VERTICES as f64).contains(n);
    let n = text.parse().ok().filter(fits);
    n.map(|n| n as usize).ok_or_else(|| format!("give a whole number up to {MAX_VERTICES}"))
}

pub fn run(&Args { workload, n, seed }: &Args) -> Result<()> {
    if let Some(intervals) = workload.rows(n, seed) {
        return output::lines(intervals, |text, interval| {
            text.extend_from_slice(b"chr1\t");
            push_number(text, interval.start);
            text.push(b'\t');
            push_number(text, interval.end);
        });
    }
    let lower = workload.permutation(n, seed).into_iter().flatten();
    output::lines(lower, |text, position| push_number(text, u64::from(position) + 1))
}
