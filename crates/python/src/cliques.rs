//! The maximal cliques as a Python iterator.

use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, PoisonError};
use std::thread;

use pyo3::prelude::*;
use tersegraph::Vertex;

use crate::arrays::{Integers, integers};
use crate::errors::{self, Failure};
use crate::graph::Core;

/// The vertices that are handed over at a time, or just more.
const BATCH_VERTICES: usize = 1 << 14;

type Batch = Vec<Vec<Vertex>>;

/// The library's iterator borrows the graph, which a Python object cannot do. So a thread holds
/// both, and ends when this is dropped.
#[pyclass(frozen, module = "tersegraph._native")]
#[derive(Debug)]
pub struct Cliques {
    batches: Mutex<Receiver<Result<Batch, Failure>>>,
}

fn next_batch(cliques: impl Iterator<Item = Vec<Vertex>>) -> Batch {
    let mut batch = Batch::new();
    let mut size = 0;
    for clique in cliques {
        size += clique.len();
        batch.push(clique);
        if size >= BATCH_VERTICES {
            break;
        }
    }
    batch
}

#[pymethods]
impl Cliques {
    #[new]
    fn new(py: Python<'_>, graph: &Core) -> PyResult<Self> {
        graph.sweep(py, || Ok(()))?;
        let graph = Core { dataset: graph.dataset.clone() };
        let (sender, batches) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || {
            let sent = graph.guarded(|| {
                let mut cliques = graph.dataset.maximal_cliques()?.fuse();
                while sender.send(Ok(next_batch(&mut cliques))).is_ok() {}
                Ok(())
            });
            sent.unwrap_or_else(|failure| _ = sender.send(Err(failure)));
        })?;
        Ok(Self { batches: Mutex::new(batches) })
    }

    /// Some more cliques; none after the last.
    fn take<'py>(&self, py: Python<'py>) -> PyResult<Vec<Integers<'py>>> {
        let batch =
            py.detach(|| self.batches.lock().unwrap_or_else(PoisonError::into_inner).recv());
        let batch = batch.map_err(|_| errors::internal(&"the search for cliques ended"))?;
        let batch = batch.map_err(|failure| failure.raise(py))?;
        batch.into_iter().map(|clique| integers(py, clique)).collect()
    }
}
