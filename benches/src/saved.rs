//! Graphs in files: to be opened again and again, or mapped.

use std::fs::File;
use std::hint::black_box;
use std::path::Path;

use memmap2::Mmap;
use tempfile::NamedTempFile;
use tersegraph::interval::IntervalGraph;
use tersegraph::store::SavedGraph;
use tersegraph::{Graph, store};

use crate::harness::Entrant;

/// A scratch file, and the size of the graph in it.
#[derive(Debug)]
pub struct Saved {
    file: NamedTempFile,
    vertices: usize,
    edges: u64,
}

impl Saved {
    /// Saves `graph`.
    pub fn of(graph: &IntervalGraph) -> Self {
        let file = NamedTempFile::new().expect("a scratch file");
        store::save(file.path(), graph).expect("it saves");
        Self { file, vertices: graph.vertex_count(), edges: graph.edge_count() }
    }

    /// Opens the graph.
    pub fn opening(&self, name: &'static str) -> Entrant<'_> {
        Entrant::new(name, self.vertices, || {
            let opened: IntervalGraph = store::open(self.file.path()).expect("it opens");
            assert_eq!(opened.edge_count(), self.edges);
            self.edges
        })
    }

    /// Only reads its bytes.
    pub fn reading(&self) -> Entrant<'_> {
        Entrant::new("reading the cached bytes", self.vertices, || {
            black_box(std::fs::read(self.file.path()).expect("it reads")).len() as u64
        })
    }
}

/// The graph in a file that was saved with its index, mapped.
#[allow(unsafe_code, reason = "mapping a file is")]
pub fn open_mapped<G: SavedGraph>(path: &Path) -> G {
    // SAFETY: the benchmarks' files are their own, and never change.
    let bytes = unsafe { Mmap::map(&File::open(path).expect("it is there")) };
    store::open_graph_bytes(bytes.expect("it maps")).expect("it opens")
}

/// A copy of `graph` that lies in a mapped file.
pub fn mapped<G: SavedGraph>(graph: &G) -> G {
    let folder = tempfile::tempdir().expect("a scratch folder");
    let path = folder.path().join("graph.tsg");
    store::save_graph_with_index(&path, graph).expect("it saves");
    open_mapped(&path)
}
