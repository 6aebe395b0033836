//! Giving records to rooms or vehicles.

use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::arrays::{Integers, integers, or_minus_1};
use crate::graph::Core;

/// The class of each vertex that fits, by any `weights`, and -1 for the others.
#[pyfunction]
pub fn pack<'py>(
    py: Python<'py>,
    graph: &Core,
    capacity: usize,
    weights: Option<PyReadonlyArray1<'py, f64>>,
) -> PyResult<Integers<'py>> {
    let weights = graph.checked_weights(weights)?;
    let classes = graph.sweep(py, || match &weights {
        Some(weights) => Ok(graph.dataset.heaviest_packing(capacity, weights)?),
        None => Ok(graph.dataset.maximum_packing(capacity)?),
    })?;
    integers(py, classes.into_iter().map(or_minus_1))
}

/// The arc that follows each.
#[pyfunction]
pub fn rotation<'py>(py: Python<'py>, graph: &Core) -> PyResult<Integers<'py>> {
    integers(py, graph.sweep(py, || Ok(graph.dataset.rotation()?))?)
}

/// The vehicles of that rotation.
#[pyfunction]
pub fn vehicle_count(py: Python<'_>, graph: &Core) -> PyResult<usize> {
    graph.sweep(py, || Ok(graph.dataset.vehicle_count()?))
}

/// A lower bound on the colours of a colouring.
#[pyfunction]
pub fn coloring_bound(py: Python<'_>, graph: &Core) -> PyResult<usize> {
    graph.sweep(py, || Ok(graph.dataset.coloring_bound()))
}
