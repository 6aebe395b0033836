//! The library's errors and warnings as Python's.

use std::any::Any;
use std::ffi::CString;
use std::io;

use pyo3::exceptions::{PyKeyError, PyRuntimeError, PyUserWarning, PyValueError};
use pyo3::prelude::*;
use tersegraph::dataset::internal::messages;
use tersegraph::dataset::{self, ErrorKind};
use tersegraph_values::{Message, Part, Phrase, Place};

use crate::wording::in_python;

pyo3::create_exception!(
    tersegraph,
    UnsupportedError,
    PyValueError,
    "The graph's family, or what was kept of its input, cannot answer the question."
);

/// Why work that runs without the GIL failed.
#[derive(Debug)]
pub enum Failure {
    Dataset(dataset::Error),
    Python(PyErr),
}

impl From<dataset::Error> for Failure {
    fn from(error: dataset::Error) -> Self {
        Self::Dataset(error)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Python(error)
    }
}

impl Failure {
    /// The exception, after any warnings that came before it.
    pub fn raise(self, py: Python<'_>) -> PyErr {
        let error = match self {
            Self::Dataset(error) => error,
            Self::Python(error) => return error,
        };
        let (message, warnings) = messages(&error);
        if let Err(warning) = warn(py, warnings) {
            return warning;
        }
        let phrase = message.to_phrase();
        let raised = match error.kind() {
            ErrorKind::Io(kind) => io::Error::new(kind, spelled(&phrase)).into(),
            ErrorKind::NoSuchRecord => PyKeyError::new_err(spelled(&phrase)),
            ErrorKind::Unsupported => UnsupportedError::new_err(spelled(&phrase)),
            _ => bad_value(phrase.clone()),
        };
        // Dask names a row by its partition, so it needs the rows apart from the text.
        let piece = |part: &Part| match *part {
            Part::Place(Place::Row(row)) => (in_python(part), Some(row)),
            _ => (in_python(part), None),
        };
        let pieces: Vec<_> = phrase.parts().iter().map(piece).collect();
        raised.value(py).setattr("_pieces", pieces).err().unwrap_or(raised)
    }
}

pub fn spelled(phrase: &Phrase) -> String {
    phrase.parts().iter().map(in_python).collect()
}

/// A `ValueError` with a message of the library's.
pub fn bad_value(phrase: impl Into<Phrase>) -> PyErr {
    PyValueError::new_err(spelled(&phrase.into()))
}

/// Warns at the line that called the Python function that called us.
pub fn warn(py: Python<'_>, warnings: &[Message]) -> PyResult<()> {
    warnings.iter().try_for_each(|warning| warn_of(py, &spelled(&warning.to_phrase())))
}

/// As [`warn`], for plain text.
pub fn warn_of(py: Python<'_>, text: &str) -> PyResult<()> {
    let message = CString::new(text.replace('\0', "\\0"))?;
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 2)
}

/// What a panic becomes, since pyo3's own exception for one would pass through `except Exception`.
pub fn internal(panic: &(dyn Any + Send)) -> PyErr {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    let cause = text.or(panic.downcast_ref().copied()).unwrap_or("unknown");
    PyRuntimeError::new_err(format!("an internal error in tersegraph ({cause}); please report it"))
}
