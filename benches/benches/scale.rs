//! Builds, saves, maps, rebuilds and spot-checks a huge graph of `reads`, and checks the peak memory.

use std::error::Error;
use std::ops::Range;
use std::time::Instant;

use tersegraph::interval::IntervalGraph;
use tersegraph::{Graph, Options, Vertex, Workload, store};
use tersegraph_benches::saved::open_mapped;
use tersegraph_testkit::{Explicit, models};

const MEMORY_LIMIT: f64 = 4.0;
/// Intervals in each stretch that is checked by brute force.
const STRETCH: usize = 4000;
/// Those at each end of a stretch that may meet intervals outside it.
const MARGIN: usize = 1500;
const STRETCHES: usize = 20;

/// The most memory held so far in GiB, where the system tells.
fn peak_memory() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kib =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().strip_suffix(" kB")?;
    Some(kib.parse::<f64>().ok()? / f64::from(1 << 20))
}

fn check(graph: &IntervalGraph, first: Vertex, stretch: &[Range<u64>]) {
    let right = Explicit::new(stretch.len(), |u, v| models::overlap(&stretch[u], &stretch[v]));
    let inner = MARGIN as Vertex..(STRETCH - MARGIN) as Vertex;
    let distances = right.distances(inner.start);
    for v in inner.clone() {
        assert!(graph.neighbors(first + v).eq(right.neighbors(v).iter().map(|u| first + u)));
        assert_eq!(graph.degree(first + v), right.neighbors(v).len());
        assert_eq!(graph.distance(first + inner.start, first + v), distances[v as usize]);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let n = std::env::args()
        .skip(1)
        .find(|word| word != "--bench")
        .map_or(Ok(1e9), |n| n.parse::<f64>())? as usize;
    let gap = n / STRETCHES;
    if gap < STRETCH {
        return Err(format!("the check needs at least {} vertices", STRETCH * STRETCHES).into());
    }
    let (mut kept, mut clock) = (Vec::new(), Instant::now());
    let mut lap = || std::mem::replace(&mut clock, Instant::now()).elapsed().as_secs_f64();
    let reads = models::workload_intervals(Workload::Reads, n).enumerate().map(|(v, read)| {
        kept.extend((v % gap >= gap - STRETCH).then(|| read.clone()));
        read
    });
    let graph = IntervalGraph::from_sorted(reads, Options::new())?;
    let (edges, bits) = (graph.edge_count(), 8.0 * graph.heap_size() as f64 / n as f64);
    println!(
        "generated and built {n} vertices, {edges} edges, {bits:.2} bits a vertex, in {:.1} s",
        lap()
    );

    let folder = tempfile::tempdir()?;
    let path = folder.path().join("reads.tsg");
    store::save_graph_with_index(&path, &graph)?;
    println!("saved {} bytes in {:.1} s", path.metadata()?.len(), lap());
    drop(graph);
    let spot_check = |graph: IntervalGraph| {
        assert_eq!(graph.edge_count(), edges);
        for (stretch, end) in kept.chunks(STRETCH).zip(1..) {
            check(&graph, (end * gap - STRETCH) as Vertex, stretch);
        }
        let (u, v) = (n as Vertex / 2, n as Vertex - n as Vertex / 100);
        let hops = graph.shortest_path(u, v).map(|path| path.count() as u32 - 1);
        assert_eq!(hops, graph.distance(u, v));
        println!("{STRETCHES} stretches agree with brute force, and a long path with its distance");
    };
    lap();
    let mapped = open_mapped(&path);
    println!("mapped in {:.2} ms", 1e3 * lap());
    spot_check(mapped);
    lap();
    let rebuilt = store::open_graph(&path)?;
    println!("rebuilt from its model in {:.1} s", lap());
    spot_check(rebuilt);

    let peak = peak_memory().ok_or("this system does not tell the peak memory")?;
    println!("peak memory {peak:.2} GiB");
    if peak < MEMORY_LIMIT {
        Ok(())
    } else {
        Err(format!("the limit is {MEMORY_LIMIT} GiB").into())
    }
}
