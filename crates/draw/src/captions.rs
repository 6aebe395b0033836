//! What records are called in a picture, and which stand out.

use tersegraph_dataset::Dataset;

#[derive(Clone, Debug)]
pub struct Captions<'a> {
    pub dataset: &'a Dataset,
    /// Ascending.
    pub highlighted: Vec<u32>,
}

impl Captions<'_> {
    pub fn name(&self, record: u32) -> String {
        self.dataset.name(record).into_owned()
    }

    pub fn is_highlighted(&self, record: u32) -> bool {
        self.highlighted.binary_search(&record).is_ok()
    }
}
