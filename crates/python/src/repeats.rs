//! Finding the values that a column of text or objects repeats.

use numpy::{PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};

use crate::arrays::{Integers, integers};

/// The rows that are compared at once.
const STRETCH: usize = 256;

/// A code for each object, and the distinct objects in order of first appearance.
#[pyfunction]
pub fn factorize<'py>(
    py: Python<'py>,
    objects: PyReadonlyArray1<'py, Py<PyAny>>,
) -> PyResult<(Bound<'py, PyArray1<u32>>, Bound<'py, PyList>)> {
    /// A column mostly repeats the very same objects, and these many are known without hashing.
    const REMEMBERED: usize = 509;
    let objects = objects.as_slice()?;
    let codes = PyArray1::<u32>::zeros(py, objects.len(), false);
    let known = PyDict::new(py);
    let mut recent = [(0, 0); REMEMBERED];
    for (code, object) in codes.readwrite().as_slice_mut()?.iter_mut().zip(objects) {
        let address = object.as_ptr().addr();
        let slot = &mut recent[address % REMEMBERED];
        if slot.0 != address {
            let number = match known.get_item(object)? {
                Some(number) => number.extract()?,
                None => {
                    let next = known.len() as u32;
                    known.set_item(object, next)?;
                    next
                }
            };
            *slot = (address, number);
        }
        *code = slot.1;
    }
    Ok((codes, known.keys()))
}

/// The last row of each run of equal strings in Arrow's layout, in which row `i` has the bytes
/// `offsets[i]..offsets[i + 1]`.
#[pyfunction]
pub fn run_ends<'py>(
    py: Python<'py>,
    offsets: PyReadonlyArray1<'py, i64>,
    bytes: PyReadonlyArray1<'py, u8>,
) -> PyResult<Integers<'py>> {
    let (offsets, bytes) = (offsets.as_slice()?, bytes.as_slice()?);
    let ends = py.detach(|| {
        let rows = offsets.len().checked_sub(1)?;
        let mut ends = Vec::new();
        for first in (0..rows).step_by(STRETCH) {
            // The stretch and the row after it.
            let offsets = &offsets[first..=rows.min(first + STRETCH + 1)];
            if !are_equal(offsets, bytes)? {
                for (pair, row) in offsets.windows(3).zip(first as i64..) {
                    ends.extend((!are_equal(pair, bytes)?).then_some(row));
                }
            }
        }
        ends.push(rows as i64 - 1);
        Some(ends)
    });
    integers(py, ends.ok_or_else(|| PyValueError::new_err("a string lies outside its buffer"))?)
}

/// Strings of one length are all equal if their bytes repeat with that period.
fn are_equal(offsets: &[i64], bytes: &[u8]) -> Option<bool> {
    let all = bytes.get(offsets[0] as usize..*offsets.last()? as usize)?;
    let length = offsets[1].wrapping_sub(offsets[0]);
    let lengths = offsets[1..].iter().zip(offsets).map(|(end, start)| end.wrapping_sub(*start));
    let is_one_length = lengths.fold(0, |bits, other| bits | (other ^ length)) == 0;
    Some(is_one_length && all.starts_with(all.get(length as usize..)?))
}
