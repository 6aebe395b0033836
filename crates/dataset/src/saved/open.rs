//! From a saved file to a dataset. The names and the positions stay encoded until they are needed.

use tersegraph_any::AnyGraph;
use tersegraph_bits::internal::Buffer;
use tersegraph_graph::{ByRecord, Graph, VertexMap};
use tersegraph_model::SavedNames;
use tersegraph_model::place::Rule;
use tersegraph_store::internal::envelope::Rest;
use tersegraph_store::internal::{IndexedFile, split};
use tersegraph_values::Message;

use super::index;
use super::positions::{EncodedPositions, POSITIONS};
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::words::SAVE_INDEX;
use crate::internal::{Located, Naming, Source};

/// Opens a saved graph, in place if it is in memory and has an index. Otherwise its positions are read only
/// if they are `wanted`. There is a warning if its index is of no use.
pub(crate) fn open(source: Source<'_>, wanted: bool) -> Result<(Dataset, Option<Message>)> {
    let origin = source.name().to_owned();
    let within = |error: Error| error.within(&origin);
    let file = source.memory().map(IndexedFile::open).transpose();
    let file = file.map_err(|error| within(Error::from_store(error)))?;
    let is_in_memory = file.is_some();
    if let Some(file) = file.flatten() {
        return Ok((index::open(file, &origin).map_err(within)?, None));
    }
    let (value, rest) = source.load_with(wanted.then_some(POSITIONS))?;
    let warning = (is_in_memory && rest.has_index).then(|| {
        Message::new("its index is of another release or processor, so the graph was rebuilt")
            .remedy(SAVE_INDEX)
    });
    Ok((assemble((value, rest), &origin).map_err(within)?, warning))
}

pub(super) fn assemble(
    ((graph, map, names), rest): ((AnyGraph, VertexMap, Option<SavedNames>), Rest),
    origin: &str,
) -> Result<Dataset> {
    let count = graph.vertex_count();
    if map.len() != count || names.as_ref().is_some_and(|names| names.count() != count) {
        return Err(Error::invalid("the names or the record map do not fit the graph"));
    }
    let mut located = Located::new(origin.into(), Naming::encoded(names), Rule::default(), None);
    if let Some(section) = rest.section {
        let (rule, _) = split(&section).map_err(Error::from_store)?;
        located.set_encoded(rule, EncodedPositions::new(Buffer::from_owner(section)));
    }
    Ok(Dataset::new(located, ByRecord::from((graph, map)), None))
}
