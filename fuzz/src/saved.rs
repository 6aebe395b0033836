//! Seals any bytes with a valid checksum, opens them, and checks that what opens is a graph.

use serde::{Deserialize, Deserializer};
use tersegraph::dataset::internal::DatasetExt;
use tersegraph::formats::Names;
use tersegraph::labels::Labels;
use tersegraph::permutation::{Oracle, OracleLabel};
use tersegraph::{AnyGraph, Dataset, Graph, VertexMap, store};

const HEADER_BYTES: usize = 24;

/// Graphs above this size are opened but not queried, so that a run stays quick.
const QUERIED_VERTICES: usize = 70;

/// Takes a saved file or its payload.
pub fn load(data: &[u8]) {
    let _ = store::from_bytes::<Checked>(data);
    let payload = data.get(HEADER_BYTES..).filter(|_| data[0] == store::MAGIC[0]).unwrap_or(data);
    let mut sealed = store::MAGIC.to_vec();
    sealed.extend(store::VERSION.to_le_bytes());
    sealed.extend((payload.len() as u64).to_le_bytes());
    sealed.extend(crc32fast::hash(payload).to_le_bytes());
    sealed.extend(payload);

    if let Ok((_, map, names)) = store::from_bytes::<(Checked, VertexMap, Option<Names>)>(&sealed) {
        assert!(
            (0..map.len().min(QUERIED_VERTICES))
                .all(|record| map.record(map.vertex(record)) == record)
        );
        assert!(names.is_none_or(|names| {
            (0..names.len() as u32).all(|i| names.find(names.get(i)) == Some(i))
        }));
    }
    if let Ok(dataset) = Dataset::builder().keep_positions(true).read(&sealed[..]) {
        check_positions(&dataset);
    }
    if let Ok(oracle) = store::from_bytes::<Oracle>(&sealed) {
        check_oracle(&oracle);
    }
    if let Ok(labels) = store::from_bytes::<Labels>(&sealed) {
        for v in 0..labels.len().min(QUERIED_VERTICES) as u32 {
            assert_eq!(
                labels.get(v).distance(&labels.get(0)),
                labels.get(0).distance(&labels.get(v))
            );
        }
    }
}

/// A graph that is queried as soon as it is decoded, whatever bytes follow it.
struct Checked;

impl<'de> Deserialize<'de> for Checked {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let graph = AnyGraph::deserialize(deserializer)?;
        if graph.vertex_count() <= QUERIED_VERTICES {
            check_graph(&graph);
        }
        Ok(Self)
    }
}

fn check_graph(graph: &AnyGraph) {
    assert_eq!(graph.edges().count() as u64, graph.edge_count());
    let components = graph.components();
    assert_eq!(components.class_count(), graph.component_count());
    for (u, degree) in graph.vertices().zip(graph.degrees()) {
        let mut neighbors: Vec<_> = graph.neighbors(u).collect();
        neighbors.sort_unstable();
        assert!(graph.vertices().filter(|&v| graph.adjacent(v, u)).eq(neighbors.iter().copied()));
        assert_eq!([graph.degree(u), degree as usize], [neighbors.len(); 2]);
    }
    for u in graph.vertices().step_by(graph.vertex_count() / 3 + 1) {
        let mut depths = vec![None; graph.vertex_count()];
        graph
            .bfs(u, |v| v)
            .iter()
            .for_each(|visit| depths[visit.vertex() as usize] = Some(visit.depth()));
        for (v, depth) in graph.vertices().zip(depths) {
            assert_eq!(graph.distance(u, v), depth);
            assert_eq!(graph.shortest_path(u, v).map(|path| path.count() as u32 - 1), depth);
            assert_eq!(components.class_of(u) == components.class_of(v), depth.is_some());
        }
    }
    let independent = graph.maximum_independent_set().unwrap().len();
    let cover = graph.minimum_clique_cover().unwrap().class_count();
    let clique = graph.maximum_clique().unwrap().len();
    match graph.minimum_coloring() {
        Some(colors) => assert_eq!((clique, independent), (colors.class_count(), cover)),
        // Arcs are not perfect: each circle may need one clique more.
        None => assert!((independent..=independent + graph.component_count()).contains(&cover)),
    }
}

/// Whatever positions open, they say what the graph does, and are saved again.
fn check_positions(dataset: &Dataset) {
    if dataset.located().heap_size() == 0 || dataset.vertex_count() > QUERIED_VERTICES {
        return;
    }
    let overlaps = dataset.overlaps(dataset).unwrap();
    let others = overlaps.pairs().filter(|(u, v)| u != v).count();
    assert_eq!(others as u64, 2 * dataset.edge_count());
    assert_eq!(overlaps.counts().iter().sum::<u32>() as usize, overlaps.pairs().count());
    let extents = dataset.merge().unwrap();
    assert_eq!(
        extents.iter().map(|extent| extent.record_count()).sum::<usize>(),
        dataset.vertex_count()
    );
    for [start, end] in extents.iter().map(|extent| extent.ends()) {
        let _ = dataset.find(&format!("{start}..{end}"));
    }
    assert_eq!(
        Dataset::builder().read(&dataset.to_bytes()[..]).unwrap().degrees(),
        dataset.degrees()
    );
}

/// Asks about every label of a graph of up to 16 vertices, whether it is one of the oracle's or not.
fn check_oracle(oracle: &Oracle) {
    let graph =
        tersegraph::permutation::PermutationGraph::from_permutation([0], Default::default());
    let scheme = graph.unwrap().oracle_label(0).to_bytes()[0];
    let all = (1..=4).flat_map(|width| (0..=255).map(move |bits| [scheme, width, bits]));
    let labels = all.filter_map(|bytes| OracleLabel::from_bytes(&bytes).ok());
    let known: Vec<_> = labels.filter(|&label| oracle.distance(label, label).is_ok()).collect();
    for (&a, &b) in known.iter().flat_map(|a| known.iter().step_by(5).map(move |b| (a, b))) {
        let _ = oracle.distance(a, b);
        let path = oracle.shortest_path(a, b).ok().flatten();
        assert!(path.is_none_or(|path| path.take(100).count() < 100));
    }
}
