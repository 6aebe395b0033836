//! Saved graphs whose index is read in place, and the checks around the work on one.

use std::fs::File;
use std::panic::{self, AssertUnwindSafe};

use memmap2::Mmap;
use pyo3::prelude::*;
use tersegraph::dataset;
use tersegraph::dataset::internal::{DatasetExt, Source, damage};

use crate::errors::Failure;
use crate::graph::Core;
use crate::threads::released;

#[allow(unsafe_code, reason = "no program can rule out that another changes a file")]
fn map(file: &File) -> std::io::Result<Mmap> {
    // SAFETY: `save` replaces a file and never changes one. The manual says that no other program may.
    unsafe { Mmap::map(file) }
}

/// `source`, mapped or copied if it is a saved graph.
pub fn in_place(source: Source<'_>) -> Result<Source<'_>, dataset::Error> {
    let source = source.in_place(map)?;
    if source.has_index() {
        // A panic becomes an exception, and needs no message of its own.
        panic::set_hook(Box::new(|_| {}));
    }
    Ok(source)
}

impl Core {
    /// Runs `work`. If that panics on a graph that is read in place, the error is that its index is damaged.
    pub fn guarded<T>(&self, work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
        let located = self.dataset.located();
        if !located.is_in_place() {
            return work();
        }
        panic::catch_unwind(AssertUnwindSafe(work))
            .unwrap_or_else(|_| Err(damage(&located.origin).into()))
    }

    /// Answers a question that takes too little time to hand it to another thread.
    pub fn ask<T>(&self, py: Python<'_>, answer: impl FnOnce() -> T) -> PyResult<T> {
        self.guarded(|| Ok(answer())).map_err(|failure| failure.raise(py))
    }

    /// Does long work that may need only a few records.
    pub fn work<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce() -> Result<T, Failure> + Send,
    ) -> PyResult<T> {
        released(py, || self.guarded(work))
    }

    /// Does work that goes over the whole graph, and so checks the checksum of its file first.
    pub fn sweep<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce() -> Result<T, Failure> + Send,
    ) -> PyResult<T> {
        self.work(py, || {
            self.dataset.located().check_sum()?;
            work()
        })
    }

    /// Decodes the names of a saved graph, for a call that uses them.
    pub fn check_names(&self, py: Python<'_>) -> PyResult<()> {
        self.dataset.located().check_names().map_err(|error| Failure::from(error).raise(py))
    }
}
