//! Long work, which runs without the GIL.

use std::panic::{self, AssertUnwindSafe};
use std::process;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use tersegraph::dataset::internal::work::{self, Watcher};

use crate::errors::{self, Failure};

/// How often work that is worse than near-linear looks for Ctrl-C.
const SIGNAL_PERIOD: Duration = Duration::from_millis(50);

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
    let outcome = py.detach(|| panic::catch_unwind(AssertUnwindSafe(|| attend(pool, work))));
    RUNNING.fetch_sub(1, Ordering::Relaxed);
    match outcome {
        Ok(outcome) => outcome?.map_err(|failure| failure.raise(py)),
        Err(panic) => Err(errors::internal(&*panic)),
    }
}

/// Tells the calling thread of work that is worse than near-linear, and lets it stop that work.
struct Line {
    steps: mpsc::Sender<f64>,
    is_stopped: Arc<AtomicBool>,
}

impl Watcher for Line {
    fn begin(&self, _: usize, steps: f64) {
        let _ = self.steps.send(steps);
    }

    fn advance(&self, _: usize) -> bool {
        !self.is_stopped.load(Ordering::Relaxed)
    }
}

/// Waits for `work` on the calling thread, the only one that can warn the caller and see its signals.
fn attend<T: Send>(pool: &ThreadPool, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    let ((steps, begun), is_stopped) = (mpsc::channel(), Arc::new(AtomicBool::new(false)));
    let line = Arc::new(Line { steps, is_stopped: is_stopped.clone() });
    let mut answer = None;
    pool.in_place_scope(|scope| {
        scope.spawn(|_| answer = Some(work::watched(line, work)));
        listen(&begun).inspect_err(|_| is_stopped.store(true, Ordering::Relaxed))
    })?;
    Ok(answer.expect("the scope waits for the work"))
}

/// Returns once the [`Line`] is dropped, or with what a signal or a warning raised.
fn listen(begun: &mpsc::Receiver<f64>) -> PyResult<()> {
    let mut news = begun.recv().map_err(RecvTimeoutError::from);
    loop {
        match news.map(work::warning) {
            Ok(Some(warning)) => Python::attach(|py| errors::warn_of(py, &warning))?,
            Ok(None) | Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        }
        news = begun.recv_timeout(SIGNAL_PERIOD);
    }
}
