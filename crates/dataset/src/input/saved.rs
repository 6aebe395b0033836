//! A dataset in a `.tsg` file: the graph, the record map and the names, and then any positions.

use std::path::Path;

use tersegraph_any::AnyGraph;
use tersegraph_graph::{ByRecord, Graph, Options, VertexMap};
use tersegraph_model::Names;
use tersegraph_model::place::{Rule, SavedModel};
use tersegraph_store::internal::{Sections, envelope};

use crate::build;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::{Located, Naming, Source};

/// The section that holds the rule for meeting and the model.
const POSITIONS: [u8; 4] = *b"POSN";

/// Opens a saved graph. If it has positions, the dataset has them and their model.
pub(crate) fn open(source: Source<'_>) -> Result<Dataset> {
    let origin = source.name().to_owned();
    let (parts, sections) = source.load_with_sections()?;
    assemble(parts, sections, &origin).map_err(|error| error.within(&origin))
}

fn assemble(
    (graph, map, names): (AnyGraph, VertexMap, Option<Names>),
    mut sections: Sections,
    origin: &str,
) -> Result<Dataset> {
    let count = graph.vertex_count();
    if map.len() != count || names.as_ref().is_some_and(|names| names.len() != count) {
        return Err(Error::invalid("the names or the record map do not fit the graph"));
    }
    let section = sections.take::<(Rule, SavedModel)>(POSITIONS).map_err(Error::from_store)?;
    let (rule, model) = section.unzip();
    let impossible = || Error::invalid("the positions are impossible");
    let model = model.map(|model| model.into_model().ok_or_else(impossible)).transpose()?;
    let located =
        Located::new(origin.into(), Naming::saved(names), rule.unwrap_or_default(), model);
    let mut dataset = Dataset::new(located, ByRecord::from((graph, map)), None);
    if dataset.model().is_some() && !dataset.located.keep_positions()?.is_beside_graph() {
        // The index has a graph of its own, so nothing has yet compared the positions with the saved one.
        let Located { model, rule, naming, .. } = &dataset.located;
        let (model, options) =
            (model.as_ref().expect("it is there"), Options::new().with_distance_index(false));
        if build::graph(model, rule, None, None, options, naming)?.degrees() != dataset.degrees() {
            return Err(Error::other_positions());
        }
    }
    Ok(dataset)
}

fn sections(Dataset { graph, located, .. }: &Dataset, with_positions: bool) -> Sections {
    let mut sections = Sections::for_layout(graph.inner().layout());
    // Positions that no ruler measures would be refused when they are opened.
    if with_positions && located.domain().is_ok() && located.fault_of_positions().is_none() {
        let model = located.spans().expect("the positions were kept");
        let section = (&located.rule, SavedModel::of(&model).expect("they are of intervals"));
        sections.insert(POSITIONS, &section).expect("every part can be encoded");
    }
    sections
}

/// As [`Dataset::save`], with the positions if they are wanted and the dataset has them in any form.
pub fn save_as(dataset: &Dataset, path: &Path, with_positions: bool) -> Result<()> {
    envelope::save(path, &(&*dataset.graph, dataset.names()), &sections(dataset, with_positions))
        .map_err(|error| {
            Error::from_store(error).within(format_args!("cannot write {}", path.display()))
        })
}

/// The bytes that [`save_as`] would write.
pub fn to_bytes_as(dataset: &Dataset, with_positions: bool) -> Vec<u8> {
    envelope::to_bytes(&(&*dataset.graph, dataset.names()), &sections(dataset, with_positions))
        .expect("every part can be encoded")
}

impl Dataset {
    /// Saves the graph with its names, and its positions if it [keeps](crate::Builder::keep_positions)
    /// them. On failure, a file already at `path` stays whole.
    ///
    /// # Errors
    /// If the file cannot be written in full.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save_as(self, path.as_ref(), self.located.keeps_positions)
    }

    /// The bytes that [`save`](Self::save) would write, which [`Builder::read`](crate::Builder::read)
    /// takes.
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes_as(self, self.located.keeps_positions)
    }
}
