//! An interval graph in a file, to be opened again and again.

use std::hint::black_box;

use tempfile::NamedTempFile;
use tersegraph::interval::IntervalGraph;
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
