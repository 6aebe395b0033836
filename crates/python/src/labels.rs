//! Distance labels, in hex as on the command line.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use rayon::prelude::*;
use tersegraph::dataset::internal::messages;
use tersegraph::dataset::label_distance;
use tersegraph::permutation::Oracle;
use tersegraph::store;
use tersegraph_values::{Message, Place};

use crate::arrays::{Integers, integers, or_minus_1};
use crate::errors::bad_value;
use crate::graph::Core;
use crate::threads::released;

/// The distance for each pair of labels, or -1.
#[pyfunction]
pub fn label_distances<'py>(
    py: Python<'py>,
    first: Vec<Bound<'py, PyAny>>,
    second: Vec<Bound<'py, PyAny>>,
    oracle: Option<&[u8]>,
) -> PyResult<Integers<'py>> {
    let [first, second] = [texts(&first)?, texts(&second)?];
    let distances = released(py, || {
        let oracle = oracle.map(store::from_bytes::<Oracle>).transpose();
        let oracle = oracle.map_err(|error| bad_value(format!("the oracle: {error}")))?;
        let distance = |row: usize| {
            let decode =
                |label: &str| hex::decode(label).map_err(|_| Message::new("a label is not in hex"));
            let (a, b) = (decode(&first[row])?, decode(&second[row])?);
            label_distance(&a, &b, oracle.as_ref()).map_err(|error| messages(&error).0.clone())
        };
        let rows = 0..first.len().min(second.len());
        let distances: Option<Vec<_>> =
            rows.clone().into_par_iter().map(|row| distance(row).ok()).collect();
        distances.ok_or_else(|| {
            let mut faults = rows.filter_map(|row| {
                Some(distance(row).err()?.placed(Place::Row(row), None).to_phrase())
            });
            bad_value(faults.next().unwrap_or_default()).into()
        })
    })?;
    integers(py, distances.into_iter().map(or_minus_1))
}

fn texts(labels: &[Bound<'_, PyAny>]) -> PyResult<Vec<PyBackedStr>> {
    let text = |(row, label): (usize, &Bound<'_, PyAny>)| {
        label
            .extract()
            .map_err(|_| PyValueError::new_err(format!("row {row}: {label:?} is no label")))
    };
    labels.iter().enumerate().map(text).collect()
}

/// A label for each vertex.
#[pyfunction]
pub fn labels(py: Python<'_>, graph: &Core) -> PyResult<Vec<String>> {
    graph.sweep(py, || Ok(graph.dataset.labels()?.map(hex::encode).collect()))
}

/// A label for each vertex of a permutation graph, and the saved form of the part that they share.
#[pyfunction]
pub fn oracle_labels(py: Python<'_>, graph: &Core) -> PyResult<(Vec<String>, Vec<u8>)> {
    graph.sweep(py, || {
        let (oracle, labels) = graph.dataset.oracle_labels()?;
        Ok((
            labels.map(hex::encode).collect(),
            store::to_bytes(&oracle).map_err(|error| bad_value(error.to_string()))?,
        ))
    })
}
