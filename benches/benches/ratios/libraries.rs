//! Space and time of every way to hold `reads`. The xtask draws its chart from this table.

use petgraph::graph::{NodeIndex, UnGraph};
use tersegraph::{Graph, Vertex, Workload};
use tersegraph_benches::csr::Csr;
use tersegraph_benches::harness::{Cost, Entrant, race};
use tersegraph_benches::indexes::Indexes;
use tersegraph_benches::queries::{self, COUNT};
use tersegraph_testkit::heap;

use super::orders::shuffled;
use super::{MILLION, interval_graph, intervals};

pub(super) fn run() {
    let reads = intervals(Workload::Reads, MILLION);
    let graph = interval_graph(&reads);
    let vertices = queries::vertices(MILLION, COUNT);
    let ours = || queries::neighbors("tersegraph", &graph, &vertices);
    let row = |[space, time]: [Cost; 2]| {
        println!("| {} | {:.1} | {:.0} |", space.name, space.amount, time.amount);
    };
    let space = |name, bytes| Cost::space(name, bytes, MILLION);
    println!("| structure | bits a vertex | ns for a vertex's neighbours |\n|---|---|---|");

    let csr = Csr::new(&graph);
    let [time, copy] = race([ours(), csr.copy_rows(&vertices)]);
    row([space("tersegraph", graph.heap_size()), time]);

    let shuffled = shuffled(reads.clone()).1;
    let records: Vec<_> = vertices.iter().map(|&v| shuffled.map().record(v) as Vertex).collect();
    let [time] = race([queries::neighbors("by record", &shuffled, &records)]);
    row([space("tersegraph, shuffled records", shuffled.heap_size()), time]);

    let indexes = Indexes::new(&reads);
    let spaces = indexes.space(|build| heap::held_by(build));
    spaces
        .into_iter()
        .zip(indexes.neighbor_costs(ours(), &vertices))
        .for_each(|(space, time)| row([space, time]));
    #[cfg(feature = "webgraph")]
    row(tersegraph_benches::web::costs(&graph, &vertices));
    row([csr.space(), copy]);

    let mut peer = UnGraph::<(), ()>::with_capacity(MILLION, graph.edge_count() as usize);
    graph.vertices().for_each(|_| _ = peer.add_node(()));
    peer.extend_with_edges(graph.edges());
    let lists = Entrant::lists("petgraph", &vertices, 0, |v, out| {
        out.extend(peer.neighbors(NodeIndex::from(v)).map(|u| u.index() as u32))
    });
    let bytes = size_of_val(peer.raw_nodes()) + size_of_val(peer.raw_edges());
    row([space("petgraph", bytes), race([ours(), lists])[1]]);
}
