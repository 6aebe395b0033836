//! Saved graphs whose index is read in place, and what happens if that is damaged.

use std::fs::File;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use memmap2::Mmap;
use tersegraph::dataset::internal::{Source, damage};

/// The names of the inputs that are read in place.
static IN_PLACE: Mutex<Vec<String>> = Mutex::new(Vec::new());

#[allow(unsafe_code, reason = "no program can rule out that another changes a file")]
fn map(file: &File) -> std::io::Result<Mmap> {
    // SAFETY: `build` replaces a file and never changes one. The manual says that no other program may.
    unsafe { Mmap::map(file) }
}

/// `source`, mapped or read if it is a saved graph.
pub fn in_place(source: Source<'static>) -> Result<Source<'static>> {
    let source = source.in_place(map)?;
    if source.has_index() {
        IN_PLACE.lock().unwrap_or_else(PoisonError::into_inner).push(source.name().into());
        // From now on a panic ends as an error, and needs no message of its own.
        panic::set_hook(Box::new(|_| {}));
    }
    Ok(source)
}

/// Runs a command. If it panics after it has opened an index, the error is that the index is damaged.
pub fn guarded<T>(command: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(command)).unwrap_or_else(|panic| {
        match &IN_PLACE.lock().unwrap_or_else(PoisonError::into_inner)[..] {
            [] => panic::resume_unwind(panic),
            names => Err(damage(&names.join(" or ")).into()),
        }
    })
}
