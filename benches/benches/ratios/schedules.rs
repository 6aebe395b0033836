//! Packing beside colouring and beside a linear program, and how the rosters and the load grow.

use std::fs;
use std::ops::Range;
use std::process::Command;

use tersegraph::{Dataset, IntervalOrder, Perfect, Weights, Workload};
use tersegraph_benches::harness::{Cost, Entrant, Target, report, time};
use tersegraph_testkit::Rng;

use super::{MILLION, arcs, interval_graph, intervals};

const CAPACITY: usize = 10;

/// Prints the best nanoseconds of the solver alone and its optimum, for two forms of the problem: with a row for
/// each maximal clique, and as a flow, whose rows are the differences of those.
const HIGHS: &str = r#"
import sys, time, numpy as np, scipy.sparse as sp
from scipy.optimize import linprog
capacity = int(sys.argv[1])
starts, ends, weights = np.loadtxt("rows", dtype=int).T
points = np.unique(starts[np.searchsorted(starts, ends) - 1])
first, past = np.searchsorted(points, starts), np.searchsorted(points, ends)
rows = np.concatenate([np.arange(a, b) for a, b in zip(first, past)])
cliques = sp.csr_array((np.ones(len(rows)), (rows, np.repeat(np.arange(len(starts)), past - first))))
steps = sp.eye_array(len(points)) - sp.eye_array(len(points), k=-1)
flow = sp.csr_array(steps @ sp.hstack([cliques, sp.eye_array(len(points))]))
limits = np.full(len(points), capacity)
costs = np.concatenate([-weights, np.zeros(len(points))])
bounds = np.array([(0, 1)] * len(starts) + [(0, capacity)] * len(points))
for solve in [
    lambda: linprog(-weights, cliques, limits, bounds=(0, 1), method="highs"),
    lambda: linprog(costs, A_eq=flow, b_eq=steps @ limits, bounds=bounds, method="highs"),
]:
    times = []
    for _ in range(3):
        start = time.perf_counter_ns()
        best = solve()
        times.append(time.perf_counter_ns() - start)
    print(min(times), round(-best.fun))
"#;

fn weights(n: usize) -> Weights {
    let mut rng = Rng::with_seed(1);
    Weights::new((0..n).map(|_| rng.u32(1..=1000).into())).expect("none is negative")
}

pub(super) fn run() {
    let reads = interval_graph(&intervals(Workload::Reads, MILLION));
    let [packing, coloring] = time([
        Entrant::new("pack", 1, || reads.maximum_packing(CAPACITY).len() as u64),
        Entrant::new("colour", 1, || reads.minimum_coloring().class_count() as u64),
    ]);
    report("1e6 `reads`: pack by count", packing, coloring, Target::Within(3.0));
    beside_highs(&intervals(Workload::Reads, MILLION / 100));

    let line = |n| (interval_graph(&intervals(Workload::Reads, n)), weights(n));
    growth("pack by count", line, |(graph, _)| graph.maximum_packing(CAPACITY).len());
    growth("pack by weight", line, |(graph, weights)| {
        graph.heaviest_packing(CAPACITY, weights).len()
    });
    growth("peak depth", located, |dataset| {
        dataset.peak_depth(None).expect("it has positions").len()
    });
    let circle = |n| arcs::bent(n, tersegraph::Options::new());
    growth("approximate colouring", circle, |graph| graph.approximate_coloring().class_count());
    growth("rotation", circle, |graph| graph.rotation().len());
}

fn located(n: usize) -> Dataset {
    let rows: String = intervals(Workload::Reads, n)
        .iter()
        .map(|x| format!("chr1\t{}\t{}\n", x.start, x.end))
        .collect();
    Dataset::builder()
        .keep_positions(true)
        .keep_model(true)
        .read(rows.as_bytes())
        .expect("it is BED")
}

fn growth<G>(what: &str, build: impl Fn(usize) -> G, answer: impl Fn(&G) -> usize) {
    let (large, small) = (build(MILLION), build(MILLION / 10));
    let [large, small] = time([
        Entrant::new("1e6", 1, || answer(&large) as u64),
        Entrant::new("1e5", 1, || answer(&small) as u64),
    ]);
    report(&format!("`reads`: {what}"), large, small, Target::Within(15.0));
}

/// Our time includes building the graph.
fn beside_highs(reads: &[Range<u32>]) {
    let (weights, folder) = (weights(reads.len()), tempfile::tempdir().expect("a folder"));
    let row = |(x, v): (&Range<u32>, u32)| format!("{} {} {}\n", x.start, x.end, weights.get(v));
    let rows: String = reads.iter().zip(0..).map(row).collect();
    fs::write(folder.path().join("rows"), rows).expect("the rows are written");
    let mut python = Command::new("python3");
    let output = python.args(["-c", HIGHS, &CAPACITY.to_string()]).current_dir(&folder).output();
    let Some(output) = output.ok().filter(|output| output.status.success()) else {
        return eprintln!("skipped HiGHS: python3 did not run it; it needs SciPy");
    };
    let total = || {
        let classes = interval_graph(reads).heaviest_packing(CAPACITY, &weights);
        classes
            .iter()
            .zip(0..)
            .filter(|(class, _)| class.is_some())
            .map(|(_, v)| weights.get(v) as u64)
            .sum()
    };
    let [ours] = time([Entrant::new("pack", 1, total)]);
    let figures: Vec<u64> =
        String::from_utf8_lossy(&output.stdout).split_whitespace().flat_map(str::parse).collect();
    for (name, &[nanos, optimum]) in
        ["HiGHS, by cliques", "HiGHS, as a flow"].into_iter().zip(figures.as_chunks().0)
    {
        assert_eq!(total(), optimum, "{name} disagrees");
        let peer = Cost { name, amount: nanos as f64, unit: "ns" };
        report("1e4 `reads`: pack by weight", ours, peer, Target::Better(30.0));
    }
}
