//! What records are called in a picture, and how they are painted.

use tersegraph_dataset::{Dataset, Partition};

use crate::paint::Paint;

#[derive(Clone, Debug)]
pub struct Captions<'a> {
    pub dataset: &'a Dataset,
    /// Ascending.
    pub highlighted: Vec<u32>,
    pub classes: Option<Partition>,
}

impl Captions<'_> {
    pub fn name(&self, record: u32) -> String {
        self.dataset.name(record).into_owned()
    }

    pub fn paint(&self, record: u32) -> Paint {
        let is_highlighted = self.is_highlighted(record);
        match &self.classes {
            Some(classes) => Paint::of_class(classes.class_of(record), is_highlighted),
            None => Paint::of(is_highlighted),
        }
    }

    pub fn is_highlighted(&self, record: u32) -> bool {
        self.highlighted.binary_search(&record).is_ok()
    }
}
