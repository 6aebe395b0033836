//! How recognition grows with the graph, and chordality beside networkx.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use tersegraph::chordal::ChordalGraph;
use tersegraph::recognize::{Family, Recognizer};
use tersegraph::{Graph, Options, Workload};
use tersegraph_testkit::Rng;
use tersegraph_testkit::models::TestArc;
use tersegraph_testkit::subtrees::{Shape, Subtrees};

use super::{MILLION, arcs, interval_graph, intervals};
use tersegraph_benches::harness::{Cost, Entrant, Target, race, report, time};

const ARC_LIMIT: u32 = Recognizer::CIRCULAR_ARC_LIMIT as u32;

/// Reads edges, then prints the answer and the nanoseconds of the call alone.
const NETWORKX: &str = "
import sys, time, networkx
graph = networkx.empty_graph(int(sys.argv[1]))
graph.add_edges_from(tuple(map(int, line.split())) for line in sys.stdin)
start = time.perf_counter_ns()
print(networkx.is_chordal(graph), time.perf_counter_ns() - start)
";

struct Plain {
    n: usize,
    edges: Vec<(u32, u32)>,
}

impl Plain {
    /// Vertices and edges in random order, which leaves the input no locality.
    fn shuffled(n: u32, edges: impl Iterator<Item = (u32, u32)>) -> Self {
        let (mut names, mut rng) = (Vec::from_iter(0..n), Rng::with_seed(1));
        rng.shuffle(&mut names);
        let mut edges: Vec<_> =
            edges.map(|(u, v)| (names[u as usize], names[v as usize])).collect();
        rng.shuffle(&mut edges);
        Self { n: n as usize, edges }
    }

    /// Every `step`-th vertex is joined to all before it.
    fn nested(m: u32, step: u32) -> Self {
        let n = (2 * step * m).isqrt();
        Self::shuffled(n, (0..n).step_by(step as usize).flat_map(|v| (0..v).map(move |u| (u, v))))
    }

    fn of_pairs(n: u32, adjacent: impl Fn(u32, u32) -> bool) -> Self {
        let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
        Self::shuffled(n, pairs.filter(|&(u, v)| adjacent(u, v)))
    }

    fn cycle(n: u32) -> Self {
        Self::shuffled(n, (0..n).map(|v| (v, (v + 1) % n)))
    }

    /// Random arcs of nearly half the circle, of which few lie inside another.
    fn long_arcs(n: u32) -> Self {
        let mut rng = Rng::with_seed(1);
        let period = 100 * n;
        let arc = |_| TestArc {
            circle: 0,
            period,
            start: rng.u32(..period),
            length: rng.u32(45 * n..50 * n),
        };
        let arcs: Vec<TestArc> = (0..n).map(arc).collect();
        Self::of_pairs(n, |u, v| arcs[u as usize].meets(&arcs[v as usize]))
    }

    /// The complement of a sun with one more vertex on its clique. It is its own witness against
    /// circular arcs, and has no long path, so each vertex costs a decision.
    fn sun_complement(n: u32) -> Self {
        let rays = (n - 1) / 2;
        Self::of_pairs(2 * rays + 1, |u, v| {
            let is_ray = (rays..2 * rays).contains(&v);
            u >= rays || (is_ray && u != v - rays && u != (v + 1) % rays)
        })
    }

    fn recognizer(&self) -> Recognizer {
        Recognizer::new(self.n, self.edges.iter().copied()).expect("the edges are in range")
    }

    /// The whole way from the edge list to the checked model.
    fn entrant(&self, name: &'static str, family: Family) -> Entrant<'_> {
        Entrant::new(name, 1, move || {
            let graph = self.recognizer();
            u64::from(match family {
                Family::ProperInterval => graph.proper_interval().is_some(),
                Family::BipartitePermutation => graph.bipartite_permutation().is_some(),
                Family::Interval => graph.interval().is_some(),
                Family::Permutation => graph.permutation().is_some(),
                Family::Chordal => graph.chordal().is_some(),
                Family::CircularArc => graph.circular_arc().expect("within the limit").is_some(),
                Family::CircularPermutation => {
                    graph.circular_permutation().expect("within the limit").is_some()
                }
                other => graph.is(other),
            })
        })
    }
}

pub(super) fn run() {
    growth("path", |m| Plain::shuffled(m + 1, (0..m).map(|v| (v, v + 1))));
    growth("star", |m| Plain::shuffled(m + 1, (0..m).map(|v| (v, m))));
    growth("clique", |m| Plain::nested(m, 1));
    growth("nested cograph", |m| Plain::nested(m, 2));
    growth("cycle", Plain::cycle);
    arcs_beside_intervals();
    circular_arcs("long arcs", Plain::long_arcs);
    circular_arc_witness();

    let n = 5000;
    let model = Subtrees::local(&mut Rng::with_seed(1), Shape::Deep, n, n, 4, 3);
    let (graph, _) = ChordalGraph::from_leaves(n, model.tree_edges(), &model.spans, Options::new())
        .expect("a valid model");
    let plain = Plain::shuffled(n as u32, graph.edges());
    assert!(plain.recognizer().is(Family::Chordal));
    let [ours] = time([plain.entrant("chordal", Family::Chordal)]);
    match networkx(&plain) {
        Some(peer) => report(
            &format!("chordal, {n} vertices, {} edges", plain.edges.len()),
            ours,
            peer,
            Target::Better(100.0),
        ),
        None => eprintln!("skipped networkx: python3 did not run it"),
    }
}

/// Reports each family that holds the graphs that `with_edges` makes.
fn growth(shape: &str, with_edges: fn(u32) -> Plain) {
    let [small, large] = [MILLION as u32 / 10, MILLION as u32].map(with_edges);
    let probe = small.recognizer();
    let families = Family::ALL.iter().chain(&[Family::CircularPermutation]);
    for &family in families.filter(|&&family| probe.is(family)) {
        let [large, small] =
            race([large.entrant("1e6 edges", family), small.entrant("1e5 edges", family)]);
        report(&format!("{family}, {shape}"), large, small, Target::Within(15.0));
    }
}

fn arcs_beside_intervals() {
    let n = MILLION / 10;
    let ring = Plain::shuffled(n as u32, arcs::bent(n, Options::new()).edges());
    let line = Plain::shuffled(n as u32, interval_graph(&intervals(Workload::Reads, n)).edges());
    assert!(!ring.recognizer().is(Family::Interval) && ring.recognizer().is(Family::CircularArc));
    let [ring, line] = race([
        ring.entrant("on a circle", Family::CircularArc),
        line.entrant("on a line", Family::Interval),
    ]);
    report("1e5 `reads`", ring, line, Target::Within(5.0));
}

/// Twice the vertices cost eight times as much, at worst.
fn circular_arcs(shape: &str, with_vertices: fn(u32) -> Plain) {
    let family = Family::CircularArc;
    let [half, full] = [ARC_LIMIT / 2, ARC_LIMIT].map(with_vertices);
    assert!(full.recognizer().is(family));
    let [full, half] = race([full.entrant("the limit", family), half.entrant("half", family)]);
    report(&format!("{family}, {shape}"), full, half, Target::Within(8.0));
}

/// The slowest kind of witness known, which sets the limit. One run, since it takes seconds.
fn circular_arc_witness() {
    let graph = Plain::sun_complement(ARC_LIMIT).recognizer();
    let start = Instant::now();
    let witness = graph.witness(Family::CircularArc).expect("a non-member");
    let ours = Cost { name: "witness", amount: start.elapsed().as_nanos() as f64, unit: "ns" };
    assert_eq!(witness.len(), graph.vertex_count());
    let minute = Cost { name: "a minute", amount: 60e9, unit: "ns" };
    report("circular-arc, the complement of a sun", ours, minute, Target::Within(1.0));
}

/// One run, since it takes seconds.
fn networkx(graph: &Plain) -> Option<Cost> {
    let mut python = Command::new("python3");
    let mut child = python
        .args(["-c", NETWORKX, &graph.n.to_string()])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .ok()?;
    let lines: String = graph.edges.iter().map(|(u, v)| format!("{u} {v}\n")).collect();
    let written = child.stdin.take().map(|mut input| input.write_all(lines.as_bytes()));
    let output = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    written?.ok()?;
    let (answer, nanos) = output.trim().split_once(' ')?;
    assert_eq!(answer, "True", "networkx disagrees");
    Some(Cost { name: "networkx", amount: nanos.parse().ok()?, unit: "ns" })
}
