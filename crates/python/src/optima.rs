//! Answers about the whole graph: partitions, optima and measures.

use numpy::{IntoPyArray, PyReadonlyArray1};

use pyo3::prelude::*;
use tersegraph::Dataset;
use tersegraph::dataset::internal::{Answer, Measure, Optimum, Values};

use crate::arrays::{Integers, integers};
use crate::graph::Core;
use crate::options::one_of;

/// A set of vertices or the class of each, by any `weights`.
#[pyfunction]
pub fn optimum<'py>(
    py: Python<'py>,
    graph: &Core,
    name: &str,
    weights: Option<PyReadonlyArray1<'py, f64>>,
) -> PyResult<Integers<'py>> {
    let optimum = one_of("optimum", name, Optimum::ALL)?;
    let weights = graph.checked_weights(weights)?;
    match graph.sweep(py, || Ok(optimum.of(&graph.dataset, weights.as_ref())?))? {
        Answer::Set(set) => integers(py, set),
        Answer::Classes(classes) => integers(py, classes.as_slice().iter().copied()),
    }
}

/// The two ends of each bridge in turn.
#[pyfunction]
pub fn bridges<'py>(py: Python<'py>, graph: &Core) -> PyResult<Integers<'py>> {
    let bridges = graph.sweep(py, || Ok(graph.dataset.bridges()?))?;
    integers(py, Vec::from_iter(bridges.into_iter().flat_map(<[_; 2]>::from)))
}

/// A perfect elimination order.
#[pyfunction]
pub fn elimination_order<'py>(py: Python<'py>, graph: &Core) -> PyResult<Integers<'py>> {
    integers(py, graph.sweep(py, || Ok(graph.dataset.perfect_elimination_order()?))?)
}

/// A path or a cycle through every vertex, if there is one.
#[pyfunction]
pub fn hamiltonian<'py>(
    py: Python<'py>,
    graph: &Core,
    cycle: bool,
) -> PyResult<Option<Integers<'py>>> {
    let find = if cycle { Dataset::hamiltonian_cycle } else { Dataset::hamiltonian_path };
    let tour = graph.sweep(py, || Ok(find(&graph.dataset)?))?;
    tour.map(|tour| integers(py, tour)).transpose()
}

/// A measure's value for each vertex.
#[pyfunction]
pub fn measure<'py>(py: Python<'py>, graph: &Core, name: &str) -> PyResult<Bound<'py, PyAny>> {
    let measure = one_of("measure", name, Measure::ALL)?;
    Ok(match graph.sweep(py, || Ok(measure.of(&graph.dataset)?))? {
        Values::Small(counts) => integers(py, counts)?.into_any(),
        Values::Large(counts) => integers(py, counts.into_iter().map(u64::cast_signed))?.into_any(),
        Values::Reals(shares) => shares.into_pyarray(py).into_any(),
    })
}
