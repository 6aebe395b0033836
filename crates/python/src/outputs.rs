//! A graph as a file, as bytes or as a picture.

use std::io;
use std::path::{Path, PathBuf};

use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use tersegraph::dataset::internal::words::GRAPH_FORMATS;
use tersegraph::dataset::internal::{DatasetExt, Keep, export_model, save_as, to_bytes_as};
use tersegraph::draw::Picture;
use tersegraph::store;

use crate::errors::{Failure, bad_value};
use crate::graph::Core;
use crate::options::one_of;

/// Saves the graph, with any positions and its index if they are wanted.
#[pyfunction]
pub fn save(
    py: Python<'_>,
    graph: &Core,
    path: PathBuf,
    positions: bool,
    index: bool,
) -> PyResult<()> {
    graph.sweep(py, || Ok(save_as(&graph.dataset, &path, Keep { positions, index })?))
}

/// The bytes of the saved graph, with any positions.
#[pyfunction]
pub fn to_bytes<'py>(py: Python<'py>, graph: &Core) -> PyResult<Bound<'py, PyBytes>> {
    let keep = Keep { positions: true, index: false };
    Ok(PyBytes::new(py, &graph.sweep(py, || Ok(to_bytes_as(&graph.dataset, keep)?))?))
}

/// Writes every edge once.
#[pyfunction]
pub fn write_edges(py: Python<'_>, graph: &Core, path: PathBuf, format: &str) -> PyResult<()> {
    let format = one_of("format", format, GRAPH_FORMATS)?;
    graph.check_names(py)?;
    graph.sweep(py, || write(&path, |file| graph.dataset.write_edges(file, format)))
}

/// Writes a model, and returns the command line's options for reading it.
#[pyfunction]
pub fn write_model(py: Python<'_>, graph: &Core, path: PathBuf) -> PyResult<String> {
    graph.check_names(py)?;
    let mut options = String::new();
    graph.sweep(py, || {
        write(&path, |file| export_model(&graph.dataset, file).map(|text| options = text))
    })?;
    Ok(options)
}

fn write(
    path: &Path,
    fill: impl FnOnce(&mut dyn io::Write) -> io::Result<()>,
) -> Result<(), Failure> {
    store::write_atomically(path, |file| fill(file)).map_err(|cause| {
        let message = format!("cannot write {}: {cause}", path.display());
        PyErr::from(io::Error::new(cause.kind(), message)).into()
    })
}

/// The text of an SVG file, in which some vertices may stand out under a legend.
#[pyfunction]
pub fn draw(
    py: Python<'_>,
    graph: &Core,
    range: Option<&str>,
    highlight: Option<PyReadonlyArray1<'_, i64>>,
    legend: &str,
    color: bool,
) -> PyResult<String> {
    let mut picture = Picture::of(&graph.dataset);
    if let Some(range) = range {
        picture = picture.range(range);
    }
    if let Some(vertices) = highlight {
        picture = picture.highlight(graph.vertices(&vertices)?, legend);
    }
    graph.sweep(py, || {
        graph.dataset.located().decode_all()?;
        if color {
            picture = picture.classes(graph.dataset.approximate_coloring());
        }
        Ok(picture.to_svg().map_err(|error| bad_value(&error))?)
    })
}
