//! A dataset in a `.tsg` file: the graph, the record map and the names, and then any positions.

use std::path::Path;

use tersegraph_any::AnyGraph;
use tersegraph_formats::Names;
use tersegraph_formats::place::{Frame, Rule, Ruler, SavedModel};
use tersegraph_graph::{ByRecord, Graph, Options, VertexMap};
use tersegraph_store::internal::{Sections, envelope};

use crate::build;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::naming::Naming;
use crate::positions::Positions;
use crate::source::Source;

/// The section that holds the rule for meeting and the model.
const POSITIONS: [u8; 4] = *b"POSN";

/// Opens a saved graph. If it has positions, the dataset has them and their model.
pub(crate) fn open(source: Source<'_>) -> Result<Dataset> {
    let origin = source.name().to_owned();
    let ((graph, map, names), sections): ((AnyGraph, VertexMap, Option<Names>), _) =
        source.load_with_sections()?;
    let count = graph.vertex_count();
    if map.len() != count || names.as_ref().is_some_and(|names| names.len() != count) {
        return Err(
            Error::invalid("the names or the record map do not fit the graph").within(origin)
        );
    }
    let mut dataset = Dataset::new(origin, ByRecord::from((graph, map)), Naming::saved(names));
    dataset.open_positions(sections).map_err(|error| error.within(&dataset.origin))?;
    Ok(dataset)
}

impl Dataset {
    fn open_positions(&mut self, mut sections: Sections) -> Result<()> {
        let section = sections.take::<(Rule, SavedModel)>(POSITIONS).map_err(Error::from_store)?;
        let Some((rule, model)) = section else { return Ok(()) };
        let model =
            model.into_model().ok_or_else(|| Error::invalid("the positions are impossible"))?;
        let mut positions = Positions::of(model, rule);
        let is_checked = positions.keep(&self.graph)?.is_beside_graph();
        if let Some(model) = positions.model().filter(|_| !is_checked) {
            // The index has a graph of its own, so it has not been held against the saved one.
            let options = Options::new().with_distance_index(false);
            let implied = build::graph(model, &positions.rule, None, &[], options, &self.naming)?;
            if implied.degrees() != self.degrees() {
                return Err(Error::other_positions());
            }
        }
        self.positions = positions;
        Ok(())
    }

    fn sections(&self, with_positions: bool) -> Sections {
        let mut sections = Sections::for_layout(self.graph.inner().layout());
        // Positions that no ruler measures would be refused when they are opened.
        let is_measured = |frame: &Frame| Ruler::new(frame.axis(), &self.positions.rule).is_ok();
        if with_positions && self.placed().frame().is_ok_and(is_measured) {
            let model = self.placed().model().expect("the positions were kept");
            let section =
                (&self.positions.rule, SavedModel::of(&model).expect("they are of intervals"));
            sections.insert(POSITIONS, &section).expect("every part can be encoded");
        }
        sections
    }

    /// Saves the graph with its names, and its positions if it [keeps](crate::Builder::keep_positions)
    /// them. On failure, a file already at `path` stays whole.
    ///
    /// # Errors
    /// If the file cannot be written in full.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.save_as(path.as_ref(), self.positions.are_kept)
    }

    /// As [`save`](Self::save), with the positions if they are wanted and the dataset has them in any form.
    #[doc(hidden)]
    pub fn save_as(&self, path: &Path, with_positions: bool) -> Result<()> {
        envelope::save(path, &(&self.graph, self.names()), &self.sections(with_positions))
            .map_err(|error| Error::writing(path, error))
    }

    /// The bytes that [`save`](Self::save) would write, which [`Builder::read`](crate::Builder::read)
    /// takes.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.to_bytes_as(self.positions.are_kept)
    }

    /// The bytes that [`save_as`](Self::save_as) would write.
    #[doc(hidden)]
    pub fn to_bytes_as(&self, with_positions: bool) -> Vec<u8> {
        let bytes =
            envelope::to_bytes(&(&self.graph, self.names()), &self.sections(with_positions));
        bytes.expect("every part can be encoded")
    }
}
