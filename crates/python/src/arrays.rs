//! Vertices from NumPy, and answers to it.

use numpy::{PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::{PyIndexError, PyOverflowError};
use pyo3::prelude::*;
use tersegraph::Vertex;

/// Whole numbers are signed and of 64 bits, so that arithmetic on them holds no surprise.
pub type Integers<'py> = Bound<'py, PyArray1<i64>>;
pub type Floats<'py> = Bound<'py, PyArray1<f64>>;

/// An array of NumPy's own, which asks for huge pages and so fills faster than a vector.
pub fn integers<'py>(
    py: Python<'py>,
    values: impl IntoIterator<Item: Into<i64>, IntoIter: ExactSizeIterator>,
) -> PyResult<Integers<'py>> {
    let values = values.into_iter();
    let array = PyArray1::zeros(py, values.len(), false);
    for (slot, value) in array.readwrite().as_slice_mut()?.iter_mut().zip(values) {
        *slot = value.into();
    }
    Ok(array)
}

/// A distance or a parent, or -1 for none.
pub fn or_minus_1(value: Option<u32>) -> i64 {
    value.map_or(-1, i64::from)
}

fn out_of_range(vertex: impl std::fmt::Display, count: usize) -> PyErr {
    PyIndexError::new_err(format!("vertex {vertex} is out of range for {count} vertices"))
}

fn in_range(number: i64, count: usize) -> PyResult<Vertex> {
    let vertex = Vertex::try_from(number).ok().filter(|&vertex| (vertex as usize) < count);
    vertex.ok_or_else(|| out_of_range(number, count))
}

/// One of `count` vertices.
pub fn vertex(number: &Bound<'_, PyAny>, count: usize) -> PyResult<Vertex> {
    match number.extract::<i64>() {
        Ok(number) => in_range(number, count),
        Err(error) if error.is_instance_of::<PyOverflowError>(number.py()) => {
            Err(out_of_range(number, count))
        }
        Err(error) => Err(error),
    }
}

/// Some of `count` vertices.
pub fn vertices(numbers: &PyReadonlyArray1<'_, i64>, count: usize) -> PyResult<Vec<Vertex>> {
    numbers.as_slice()?.iter().map(|&number| in_range(number, count)).collect()
}
