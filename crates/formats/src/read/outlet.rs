//! Where a reader puts what it has before it is done.

use crate::error::{Error, Result};
use crate::{Input, Model, Records};

/// Records in a batch: enough to share among threads, and few enough to stay in their caches.
const BATCH: usize = 1 << 15;

/// Takes a batch of records, and says whether it wants more.
pub type Sink<'a> = &'a mut dyn FnMut(Input) -> bool;

pub(super) struct Outlet<'a> {
    pub warnings: Vec<String>,
    /// Where batches go, if the caller does not want the input whole.
    sink: Option<Sink<'a>>,
    pub has_passed_on: bool,
}

impl<'a> Outlet<'a> {
    pub fn new(warnings: Vec<String>, sink: Option<Sink<'a>>) -> Self {
        Self { warnings, sink, has_passed_on: false }
    }

    /// Whether `records` are to be passed on.
    #[inline]
    pub fn wants(&self, records: &Records) -> bool {
        records.len() >= BATCH && self.sink.is_some()
    }

    pub fn pass_on(&mut self, model: Model, records: Records) -> Result<()> {
        self.has_passed_on = true;
        let batch = Input { model, records, warnings: Vec::new() };
        if self.sink.as_mut().is_some_and(|sink| sink(batch)) {
            return Ok(());
        }
        Err(Error::new("the rest was not wanted"))
    }
}
