//! The maximal cliques as a Python iterator.

use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, PoisonError};
use std::thread;

use pyo3::prelude::*;
use tersegraph::{Vertex, dataset};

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
    batches: Mutex<Receiver<Result<Batch, dataset::Error>>>,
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
    fn new(graph: &Core) -> PyResult<Self> {
        let dataset = graph.dataset.clone();
        let (sender, batches) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || match dataset.maximal_cliques() {
            Err(error) => _ = sender.send(Err(error)),
            Ok(cliques) => {
                let mut cliques = cliques.fuse();
                while sender.send(Ok(next_batch(&mut cliques))).is_ok() {}
            }
        })?;
        Ok(Self { batches: Mutex::new(batches) })
    }

    /// Some more cliques; none after the last.
    fn take<'py>(&self, py: Python<'py>) -> PyResult<Vec<Integers<'py>>> {
        let batch =
            py.detach(|| self.batches.lock().unwrap_or_else(PoisonError::into_inner).recv());
        let batch = batch.map_err(|_| errors::internal())?;
        let batch = batch.map_err(|error| Failure::from(error).raise(py))?;
        batch.into_iter().map(|clique| integers(py, clique)).collect()
    }
}
