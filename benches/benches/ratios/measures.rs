//! The network measures beside igraph, on graphs too dense for it, and as the graph grows.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::process::Command;
use std::time::Instant;

use tersegraph::interval::IntervalGraph;
use tersegraph::permutation::PermutationGraph;
use tersegraph::{AdjacencyMatrix, Dominating, Graph, Measures, Options, Workload};
use tersegraph_benches::harness::{Cost, Entrant, Target, report, time};
use tersegraph_testkit::{heap, models};

use super::{MILLION, arcs};

/// Builds the graph, and then for each measure saves the answer and prints the nanoseconds of the
/// call alone, and the most bytes that were resident during it above those before the graph.
const IGRAPH: &str = r#"
import sys, time, igraph, numpy
def resident(field):
    return 1024 * next(int(line.split()[1]) for line in open("/proc/self/status") if field in line)
before = resident("VmRSS")
graph = igraph.Graph(int(sys.argv[1]), numpy.fromfile("edges", "<u4").astype(int).reshape(-1, 2))
print(0, resident("VmRSS") - before)
calls = {
    "closeness": graph.closeness,
    "harmonic": lambda: graph.harmonic_centrality(normalized=False),
    "betweenness": graph.betweenness,
    "eccentricity": graph.eccentricity,
    "triangles and clustering": lambda: graph.transitivity_local_undirected(mode="zero"),
    "PageRank": graph.pagerank,
    "core numbers": graph.coreness,
}
for name in sys.argv[2:]:
    with open("/proc/self/clear_refs", "w") as peak:
        peak.write("5")
    start = time.perf_counter_ns()
    answer = calls[name]()
    print(time.perf_counter_ns() - start, resident("VmHWM") - before)
    numpy.array(answer, "<f8").tofile(name)
    del answer
"#;

/// A measure that igraph has too.
struct Rival<G> {
    name: &'static str,
    ours: fn(&G) -> Vec<f64>,
    target: Target,
}

pub(super) fn run() {
    fn floats(counts: Vec<u32>) -> Vec<f64> {
        counts.into_iter().map(f64::from).collect()
    }
    let rival = |name, ours, target| Rival { name, ours, target };
    let by_distances = [
        rival("closeness", IntervalGraph::closeness, Target::Better(1e4)),
        rival("eccentricity", |graph| floats(graph.eccentricities()), Target::Better(1e4)),
        rival("harmonic", IntervalGraph::harmonic_centrality, Target::None),
        rival("betweenness", paths_through, Target::Better(100.0)),
    ];
    beside_igraph("1e4 `reads`", &intervals(Workload::Reads, MILLION / 100), &by_distances);
    let ring = arcs::bent(MILLION / 100, Options::new());
    let closeness =
        Rival { name: "closeness", ours: Measures::closeness, target: Target::Better(1e3) };
    beside_igraph("1e4 `reads` on a circle", &ring, &[closeness]);
    let by_edges = [
        rival("triangles and clustering", IntervalGraph::clustering, Target::Better(50.0)),
        rival("PageRank", IntervalGraph::pagerank, Target::Better(5.0)),
        rival("core numbers", |graph| floats(graph.core_numbers()), Target::None),
    ];
    let reads = intervals(Workload::Reads, MILLION);
    beside_igraph("1e6 `reads`", &reads, &by_edges);
    growth(&reads, &intervals(Workload::Reads, 10 * MILLION));
    beyond_edges();
}

fn intervals(workload: Workload, n: usize) -> IntervalGraph {
    IntervalGraph::from_sorted(models::workload_intervals(workload, n), Options::new())
        .expect("workloads are sorted")
}

/// Betweenness as igraph gives it, not divided by the number of pairs.
fn paths_through(graph: &IntervalGraph) -> Vec<f64> {
    let others = graph.vertex_count() as f64 - 1.0;
    graph.betweenness().into_iter().map(|share| share * others * (others - 1.0) / 2.0).collect()
}

fn beside_igraph<G: Graph>(model: &str, graph: &G, rivals: &[Rival<G>]) {
    let folder = tempfile::tempdir().expect("a folder for the edges");
    let mut edges = BufWriter::new(File::create(folder.path().join("edges")).expect("a file"));
    let mut ends = graph.edges().flat_map(<[u32; 2]>::from);
    let written = ends.try_for_each(|end| edges.write_all(&end.to_le_bytes()));
    written.and_then(|()| edges.flush()).expect("the edges are written");
    let output = Command::new("python3")
        .args(["-c", IGRAPH, &graph.vertex_count().to_string()])
        .args(rivals.iter().map(|rival| rival.name))
        .env("OMP_NUM_THREADS", "1")
        .current_dir(folder.path())
        .output();
    let Some(output) = output.ok().filter(|output| output.status.success()) else {
        return eprintln!("skipped igraph: python3 did not run it; it needs numpy and Linux");
    };
    let printed = String::from_utf8_lossy(&output.stdout);
    let figures: Vec<f64> = printed.split_whitespace().flat_map(str::parse).collect();
    let (&[_, graph_bytes], calls) = figures.as_chunks().0.split_first().expect("a first line");

    let space = |name, bytes: f64| Cost { name, amount: bytes / 1e6, unit: "MB" };
    let ours = Cost::space("ours", graph.heap_size(), graph.vertex_count());
    let peer = Cost::space("igraph", graph_bytes as usize, graph.vertex_count());
    report(&format!("{model}: the graph, a vertex"), ours, peer, Target::None);
    for (rival, &[nanos, bytes]) in rivals.iter().zip(calls) {
        let answer = fs::read(folder.path().join(rival.name)).expect("igraph's answer");
        assert_agree(rival.name, &(rival.ours)(graph), &answer);
        let what = format!("{model}: {}", rival.name);
        let [ours] = time([Entrant::new("ours", 1, || (rival.ours)(graph).len() as u64)]);
        report(&what, ours, Cost { name: "igraph", amount: nanos, unit: "ns" }, rival.target);
        let peak = graph.heap_size() + heap::peak_of(|| (rival.ours)(graph));
        let (ours, peer) = (space("ours", peak as f64), space("igraph", bytes));
        report(&format!("{what}, peak memory"), ours, peer, Target::None);
    }
}

/// The differences must add up to less than a billionth of the values.
fn assert_agree(name: &str, ours: &[f64], igraph: &[u8]) {
    assert_eq!(size_of_val(ours), igraph.len(), "{name}");
    let igraph = igraph.as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes));
    let difference: f64 = ours.iter().zip(igraph).map(|(ours, peer)| (ours - peer).abs()).sum();
    let share = difference / ours.iter().sum::<f64>();
    assert!(share < 1e-9, "igraph disagrees on {name}, by {share:e}");
}

/// A measure by name. It returns the length of its answer.
type Named<G> = (&'static str, fn(&G) -> usize);

fn every_measure<G: Measures + Dominating + AdjacencyMatrix>() -> [Named<G>; 11] {
    [
        ("eccentricity", |graph| graph.eccentricities().len()),
        ("closeness", |graph| graph.closeness().len()),
        ("harmonic", |graph| graph.harmonic_centrality().len()),
        ("triangles", |graph| graph.triangles().len()),
        ("clustering", |graph| graph.clustering().len()),
        ("core numbers", |graph| graph.core_numbers().len()),
        ("cut vertices", |graph| graph.cut_vertices().len()),
        ("bridges", |graph| graph.bridges().len()),
        ("dominating set", |graph| graph.minimum_dominating_set().len()),
        ("product", |graph| {
            let values: Vec<_> = graph.vertices().map(|v| 1.0 / f64::from(1 + v % 1000)).collect();
            graph.adjacency_product(&values).len()
        }),
        ("PageRank", |graph| graph.pagerank().len()),
    ]
}

fn growth(small: &IntervalGraph, large: &IntervalGraph) {
    for (name, measure) in every_measure() {
        let [large, small] = time([
            Entrant::new("1e7", 1, || measure(large) as u64),
            Entrant::new("1e6", 1, || measure(small) as u64),
        ]);
        report(&format!("`reads`: {name}"), large, small, Target::Within(15.0));
    }
}

/// One run of each, on graphs whose edges no machine holds.
fn beyond_edges() {
    fn once<G>(graph: &G, measure: fn(&G) -> usize) -> String {
        let start = Instant::now();
        std::hint::black_box(measure(graph));
        format!("{:.1} ms", 1e3 * start.elapsed().as_secs_f64())
    }
    let dense = intervals(Workload::Dense, MILLION);
    let lower = models::workload_permutation(Workload::Shuffled, MILLION);
    let shuffled =
        PermutationGraph::from_permutation(lower, Options::new()).expect("a permutation");
    let [many, fewer] = [dense.edge_count(), shuffled.edge_count()].map(|edges| edges as f64);
    println!("\n| 1e6 vertices | `dense`, {many:.1e} edges | `shuffled`, {fewer:.1e} edges |");
    println!("|---|---|---|");
    for ((name, on_dense), (_, on_shuffled)) in every_measure().into_iter().zip(every_measure()) {
        let walks_edges = name == "core numbers";
        let second = if walks_edges { "not run".into() } else { once(&shuffled, on_shuffled) };
        println!("| {name} | {} | {second} |", once(&dense, on_dense));
    }
}
