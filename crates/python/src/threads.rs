//! Long work, which runs without the GIL.

use std::panic::{self, AssertUnwindSafe};
use std::process;
use std::sync::{Mutex, PoisonError};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::errors::{self, Failure};

/// The threads of this process.
///
/// A child that `multiprocessing` forks inherits a pool but none of its threads, and would wait for
/// them for ever, so rayon's global pool is not used. The GIL keeps a fork from finding this locked.
fn pool(_: Python<'_>) -> PyResult<&'static ThreadPool> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);
    let mut known = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pool)) = known.filter(|&(owner, _)| owner == process::id()) {
        return Ok(pool);
    }
    let pool = ThreadPoolBuilder::new().build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    Ok(known.insert((process::id(), Box::leak(Box::new(pool)))).1)
}

/// Runs `work` on the pool, while other Python threads go on.
pub fn released<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> PyResult<T> {
    let pool = pool(py)?;
    match py.detach(|| panic::catch_unwind(AssertUnwindSafe(|| pool.install(work)))) {
        Ok(outcome) => outcome.map_err(|failure| failure.raise(py)),
        Err(_) => Err(errors::internal()),
    }
}
