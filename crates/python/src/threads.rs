//! Long work, which runs without the GIL.

use std::panic::{self, AssertUnwindSafe};
use std::process;
use std::sync::atomic::{AtomicUsize, Ordering};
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
    /// The calls that are running, from any Python thread.
    static RUNNING: AtomicUsize = AtomicUsize::new(0);
    let shared = pool(py)?;
    // If long calls hold all its threads, a short one would wait for them. It gets a thread of its own.
    let is_full = RUNNING.fetch_add(1, Ordering::Relaxed) >= shared.current_num_threads();
    let own = is_full.then(|| ThreadPoolBuilder::new().num_threads(1).build().ok()).flatten();
    let pool = own.as_ref().unwrap_or(shared);
    let outcome = py.detach(|| panic::catch_unwind(AssertUnwindSafe(|| pool.install(work))));
    RUNNING.fetch_sub(1, Ordering::Relaxed);
    match outcome {
        Ok(outcome) => outcome.map_err(|failure| failure.raise(py)),
        Err(panic) => Err(errors::internal(&*panic)),
    }
}
