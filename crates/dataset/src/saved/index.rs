//! The index of a dataset: the image of its graph, its record map, its names and its positions.

use std::sync::Arc;

use tersegraph_any::AnyGraph;
use tersegraph_bits::internal::{Image, ImageReader};
use tersegraph_graph::{ByRecord, Graph, VertexMap};
use tersegraph_model::place::{Domain, Rule, SavedAxis};
use tersegraph_model::{Model, Names, intervals_of};
use tersegraph_store::internal::{IndexedFile, check_index, envelope, split};

use super::open::assemble;
use super::positions::{EncodedPositions, POSITIONS};
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::{Located, Naming};

/// The image of `dataset`, with its positions if their `model` is given.
pub(super) fn image<'a>(dataset: &'a Dataset, model: Option<&Model>) -> Result<Image<'a>> {
    let mut image = Image::default();
    image.push(dataset.graph.inner());
    image.push(dataset.graph.map());
    image.push_option(dataset.names());
    let intervals = model.and_then(intervals_of);
    image.push_option(intervals.map(|_| dataset.located.index()).transpose()?);
    if let Some(intervals) = intervals {
        dataset.located.domain()?.write(intervals, &mut image);
    }
    Ok(image)
}

/// The dataset that is read in place from `file`.
pub(super) fn open(file: IndexedFile, origin: &str) -> Result<Dataset> {
    let read = |image: &mut ImageReader| {
        let (graph, map): (AnyGraph, VertexMap) = image.read()?;
        let names: Option<Names> = image.read()?;
        let count = graph.vertex_count();
        let fit = map.len() == count && names.as_ref().is_none_or(|names| names.len() == count);
        (fit && file.can_hold(count)).then_some(())?;
        let mut located = Located::new(origin.into(), Naming::saved(names), Rule::default(), None);
        if let Some(index) = image.read()? {
            let section = file.section(POSITIONS)?;
            let ((rule, axis), _) = split::<(Rule, SavedAxis)>(&section).ok()?;
            located.set_encoded(rule, EncodedPositions::new(section));
            located.set_index(Domain::read(axis, image)?, index);
        }
        Some(Dataset::new(located, ByRecord::from((graph, map)), None))
    };
    let mut dataset = file.read(read).map_err(Error::from_store)?;
    dataset.located.file = Some(Arc::new(file));
    Ok(dataset)
}

impl Dataset {
    /// Makes the checks that opening a saved graph has put off, as `info --verify` does.
    ///
    /// If [`Builder::open_bytes`](crate::Builder::open_bytes) found an index, those are the checksum, the
    /// model, and that the index is the model's, which takes about as long as building it. Otherwise they
    /// are those of the positions.
    ///
    /// # Errors
    /// If the file is damaged or not valid.
    pub fn verify(&self) -> Result<()> {
        let Located { file, origin, .. } = &self.located;
        let Some(file) = file else { return self.located.decode_all() };
        let within = |error: Error| error.within(origin);
        let read = envelope::from_bytes(file.bytes(), Some(POSITIONS)).map_err(Error::from_store);
        let mut rebuilt = read.and_then(|read| assemble(read, origin)).map_err(within)?;
        rebuilt.located.keeps_model = true;
        rebuilt.located.decode_all()?;
        let image = image(&rebuilt, rebuilt.model())?;
        check_index(file.bytes(), &image).map_err(|error| within(Error::from_store(error)))
    }
}
