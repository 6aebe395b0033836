//! Work that is worse than near-linear: a warning before it, and a bar while it goes on.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use anyhow::Result;
use tersegraph::dataset::internal::strict_error;
use tersegraph::dataset::internal::work::{self, Watcher};
use tersegraph_values::Message;

use crate::output;
use crate::progress::Progress;

/// Gives the answer of `work`. If `strict`, work that earns a warning is refused.
pub fn follow<T>(strict: bool, work: impl FnOnce() -> T) -> Result<T> {
    let follower = Arc::new(Follower { strict, refusal: OnceLock::new(), bar: Mutex::new(None) });
    let answer = work::watched(follower.clone(), work);
    match follower.refusal.get() {
        Some(warning) => Err(strict_error(&Message::new(warning.clone())).into()),
        None => Ok(answer),
    }
}

struct Follower {
    strict: bool,
    refusal: OnceLock<String>,
    bar: Mutex<Option<Progress>>,
}

impl Watcher for Follower {
    fn begin(&self, tasks: usize, steps: f64) {
        let mut bar = self.bar.lock().unwrap_or_else(PoisonError::into_inner);
        // The last bar is wiped before anything else is written.
        *bar = None;
        match work::warning(steps) {
            Some(warning) if self.strict => drop(self.refusal.set(warning)),
            Some(warning) => output::tell(format_args!("warning: {warning}")),
            None => {}
        }
        *bar = Some(Progress::counting(tasks));
    }

    fn advance(&self, tasks: usize) -> bool {
        let bar = self.bar.lock().unwrap_or_else(PoisonError::into_inner);
        bar.iter().for_each(|bar| bar.advance(tasks));
        self.refusal.get().is_none()
    }
}
