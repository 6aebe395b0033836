//! From a dataset to a saved file.

use std::path::Path;

use tersegraph_store::internal::{Sections, envelope};

use super::index;
use super::positions::{POSITIONS, add_section};
use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// What a file holds beside the graph and its names.
#[derive(Clone, Copy, Debug)]
pub struct Keep {
    /// The positions, if the dataset has them in any form.
    pub positions: bool,
    /// The index.
    pub index: bool,
}

fn sections(dataset: &Dataset, keep: Keep) -> Result<Sections<'_>> {
    let Dataset { graph, located, .. } = dataset;
    // Damage must not get a new checksum.
    located.check_sum()?;
    located.check_names()?;
    let mut sections = Sections::for_layout(graph.inner().layout());
    if let Some(bytes) = located.encoded.bytes().filter(|_| keep.positions && !keep.index) {
        sections.insert(POSITIONS, bytes.len() as u64, move |out| out.write_all(&bytes));
        return Ok(sections);
    }
    let model = (keep.positions && located.can_save_positions()?).then(|| located.spans());
    let model = model.transpose()?;
    sections.index = keep.index.then(|| index::image(dataset, model.as_deref())).transpose()?;
    model.into_iter().for_each(|model| add_section(&mut sections, &located.rule, model));
    Ok(sections)
}

/// As [`Dataset::save`], with the parts given.
pub fn save_as(dataset: &Dataset, path: &Path, keep: Keep) -> Result<()> {
    let sections = sections(dataset, keep)?;
    envelope::save(path, &(&*dataset.graph, dataset.names()), &sections).map_err(|error| {
        Error::from_store(error).within(format_args!("cannot write {}", path.display()))
    })
}

/// The bytes that [`save_as`] would write.
pub fn to_bytes_as(dataset: &Dataset, keep: Keep) -> Result<Vec<u8>> {
    let sections = sections(dataset, keep)?;
    envelope::to_bytes(&(&*dataset.graph, dataset.names()), &sections).map_err(Error::from_store)
}

impl Dataset {
    fn kept(&self) -> Keep {
        Keep { positions: self.located.keeps_positions, index: self.located.keeps_index }
    }

    /// Saves the graph with its names, and with its [positions](crate::Builder::keep_positions) and its
    /// [index](crate::Builder::keep_index) if it keeps them. On failure, a file already at `path` stays
    /// whole, and on success a process that has mapped that file goes on reading the old one.
    ///
    /// # Errors
    /// If the file cannot be written in full, or the dataset is of a damaged file.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save_as(self, path.as_ref(), self.kept())
    }

    /// The bytes that [`save`](Self::save) would write, which [`Builder::read`](crate::Builder::read)
    /// takes.
    ///
    /// # Panics
    /// If the dataset is of a damaged file with an index, which [`verify`](Self::verify) rules out.
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes_as(self, self.kept()).unwrap_or_else(|error| panic!("{error}"))
    }
}
