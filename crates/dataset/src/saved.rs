//! A dataset in a `.tsg` file: the graph, the record map and the names.

use std::path::Path;

use tersegraph_any::AnyGraph;
use tersegraph_formats::{Names, Records};
use tersegraph_graph::{Graph, VertexMap};
use tersegraph_store as store;

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::naming::Naming;
use crate::source::Source;

pub(crate) fn open(source: Source<'_>) -> Result<Dataset> {
    let origin = source.name().to_owned();
    let (graph, map, names): (AnyGraph, VertexMap, Option<Names>) = source.load()?;
    let count = graph.vertex_count();
    if map.len() != count || names.as_ref().is_some_and(|names| names.len() != count) {
        let cause = "the names or the record map do not fit the graph";
        return Err(Error::from_store(store::Error::Invalid(cause.into())).within(origin));
    }
    let naming = Naming { names, records: Records::default() };
    Ok(Dataset { origin, graph: (graph, map).into(), naming, model: None, warnings: Vec::new() })
}

impl Dataset {
    /// Saves the graph with its names. On failure, a file already at `path` stays whole.
    ///
    /// # Errors
    /// If the file cannot be written in full.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        store::save(path, &(&self.graph, self.names())).map_err(|error| Error::writing(path, error))
    }

    /// The bytes that [`save`](Self::save) would write, which [`Builder::read`](crate::Builder::read)
    /// takes.
    pub fn to_bytes(&self) -> Vec<u8> {
        store::to_bytes(&(&self.graph, self.names())).expect("every part can be encoded")
    }
}
