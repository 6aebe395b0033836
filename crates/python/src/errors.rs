//! The library's errors and warnings as Python's.

use std::ffi::CString;
use std::io;

use pyo3::exceptions::{PyKeyError, PyRuntimeError, PyUserWarning, PyValueError};
use pyo3::prelude::*;
use tersegraph::dataset::{self, ErrorKind};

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
        if let Err(warning) = warn(py, error.warnings()) {
            return warning;
        }
        let message = in_python(&error.to_string());
        match error.kind() {
            ErrorKind::Io(kind) => io::Error::new(kind, error.to_string()).into(),
            ErrorKind::NoSuchRecord => PyKeyError::new_err(message),
            ErrorKind::Unsupported => UnsupportedError::new_err(message),
            _ => PyValueError::new_err(message),
        }
    }
}

/// A `ValueError` with a message of the library's.
pub fn bad_value(error: impl ToString) -> PyErr {
    PyValueError::new_err(in_python(&error.to_string()))
}

/// Warns at the line that called the Python function that called us.
pub fn warn(py: Python<'_>, warnings: &[impl AsRef<str>]) -> PyResult<()> {
    let category = py.get_type::<PyUserWarning>();
    warnings.iter().try_for_each(|warning| {
        let message = CString::new(in_python(warning.as_ref()).replace('\0', "\\0"))?;
        PyErr::warn(py, &category, &message, 2)
    })
}

/// What a panic becomes, since pyo3's own exception for one would pass through `except Exception`.
pub fn internal() -> PyErr {
    PyRuntimeError::new_err("an internal error in tersegraph; please report it")
}
