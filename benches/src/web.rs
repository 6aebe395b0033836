//! webgraph, the usual compressed graph, with its default settings and loaded into memory.

use dsi_bitstream::prelude::BE;
use tersegraph::{Graph, Vertex};
use webgraph::graphs::bvgraph::{LoadMem, store_ef_with_data};
use webgraph::prelude::{BvComp, BvGraph, RandomAccessGraph, VecGraph};

use crate::harness::{Cost, Entrant, race};
use crate::queries;

/// The space of a compressed copy of `graph`, and its time for the neighbours of `vertices`.
pub fn costs(graph: &impl Graph, vertices: &[Vertex]) -> [Cost; 2] {
    let (folder, n) = (tempfile::tempdir().expect("a scratch folder"), graph.vertex_count());
    let base = folder.path().join("reads");
    let [data, offsets, index] =
        ["graph", "offsets", "ef"].map(|ending| base.with_extension(ending));
    let mut plain = VecGraph::empty(n);
    graph
        .vertices()
        .for_each(|v| graph.neighbors(v).for_each(|u| plain.add_arc(v as usize, u as usize)));
    BvComp::with_basename(&base).comp_graph::<BE>(&plain).expect("it compresses");
    store_ef_with_data(n, &data, offsets, &index, dsi_progress_logger::no_logs!())
        .expect("it indexes");
    let peer = BvGraph::with_basename(&base)
        .endianness::<BE>()
        .mode::<LoadMem>()
        .load()
        .expect("it loads");
    let bytes = [data, index]
        .iter()
        .map(|path| path.metadata().expect("it was written").len() as usize)
        .sum();

    let append = |v: Vertex, out: &mut Vec<Vertex>| {
        out.extend(peer.successors(v as usize).map(|u| u as Vertex))
    };
    for &v in &vertices[..1000] {
        let mut list = Vec::new();
        append(v, &mut list);
        assert!(graph.neighbors(v).eq(list));
    }
    let [_, time] = race([
        queries::neighbors("neighbours", graph, vertices),
        Entrant::lists("webgraph", vertices, 0, append),
    ]);
    [Cost::space("webgraph", bytes, n), time]
}
