//! The arrays that `_table.py` takes from a data frame, borrowed as columns.

use std::collections::HashMap;

use numpy::PyReadonlyArray1;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use tersegraph_columns::{Array, Coded, Frame, Keys, Spans, Values, groups_of};
use tersegraph_model::Ungrouped;
use tersegraph_values::{Ticks, is_clock, quote};

use crate::arrays::{Integers, integers};

use crate::errors::spelled;
use crate::options::one_of;
use crate::threads::released;

#[derive(Debug, FromPyObject)]
enum Buffer<'py> {
    Signed(PyReadonlyArray1<'py, i64>),
    Codes(PyReadonlyArray1<'py, u32>),
    Doubles(PyReadonlyArray1<'py, f64>),
    Unsigned(PyReadonlyArray1<'py, u64>),
    Singles(PyReadonlyArray1<'py, f32>),
}

/// `_table.Column`.
#[derive(Debug, FromPyObject)]
pub struct Column<'py> {
    title: String,
    values: Buffer<'py>,
    missing: Option<PyReadonlyArray1<'py, bool>>,
    labels: Vec<PyBackedStr>,
    time: Option<String>,
    places: u32,
    zone: Option<String>,
}

impl Column<'_> {
    fn array(&self) -> PyResult<Array<'_>> {
        let values = match (&self.values, &self.time) {
            (Buffer::Signed(counts), Some(time)) => {
                Values::Times(counts.as_slice()?, self.ticks(time)?, self.zone.as_deref())
            }
            (Buffer::Signed(values), None) => Values::Signed(values.as_slice()?),
            (Buffer::Unsigned(values), _) => Values::Unsigned(values.as_slice()?),
            (Buffer::Doubles(values), _) => Values::Doubles(values.as_slice()?),
            (Buffer::Singles(values), _) => Values::Singles(values.as_slice()?),
            (Buffer::Codes(codes), _) => {
                Values::Text(Coded::new(codes.as_slice()?, self.labels.iter().map(|text| &**text)))
            }
        };
        let missing = self.missing.as_ref().map(|missing| missing.as_slice()).transpose()?;
        Ok(Array { title: Some(&self.title), values, missing })
    }

    fn ticks(&self, time: &str) -> PyResult<Ticks> {
        let kinds = [
            ("date", Ticks::Date),
            ("datetime", Ticks::DateTime(self.places)),
            ("instant", Ticks::Instant(self.places)),
            ("duration", Ticks::Duration(self.places)),
        ];
        one_of("time", time, kinds)
    }
}

/// `_table.Table`.
#[derive(Debug, FromPyObject)]
pub struct Table<'py> {
    /// The columns of the model, by the keywords that named them.
    keys: HashMap<String, Column<'py>>,
    groups: Vec<Column<'py>>,
    names: Option<Column<'py>>,
    /// The number of vertices, and the two ends of each edge in turn.
    edges: Option<(usize, PyReadonlyArray1<'py, u32>)>,
}

impl Table<'_> {
    pub fn frame(&self) -> PyResult<Frame<'_>> {
        let key = |keyword: &str| self.keys.get(keyword).map(Column::array).transpose();
        let needed = |keyword| {
            key(keyword)?.ok_or_else(|| PyValueError::new_err(format!("{keyword} names no column")))
        };
        let keys = if let Some((count, ends)) = &self.edges {
            Keys::Edges(
                *count,
                ends.as_slice()?.as_chunks().0.iter().map(|&[u, v]| (u, v)).collect(),
            )
        } else if self.keys.contains_key("upper") || self.keys.contains_key("lower") {
            Keys::Rankings([needed("upper")?, needed("lower")?], key("wrap")?)
        } else {
            let [is_duration, is_point] =
                ["duration", "point"].map(|key| self.keys.contains_key(key));
            let [start, end] = match (is_point, is_duration) {
                (true, _) => ["point"; 2],
                (_, true) => ["start", "duration"],
                _ => ["start", "end"],
            };
            Keys::Intervals(Spans {
                start: needed(start)?,
                end: needed(end)?,
                is_duration,
                is_point,
                date: key("date")?,
                end_date: key("end_date")?,
            })
        };
        let names = self.names.as_ref().map(Column::array).transpose()?;
        Ok(Frame { keys, groups: all(&self.groups)?, names })
    }
}

fn all<'a>(columns: &'a [Column<'_>]) -> PyResult<Vec<Array<'a>>> {
    columns.iter().map(Column::array).collect()
}

/// The group of each row, and the name of each group, as a graph would have them.
#[pyfunction]
pub fn groups<'py>(
    py: Python<'py>,
    columns: Vec<Column<'py>>,
) -> PyResult<(Integers<'py>, Vec<String>)> {
    let columns = all(&columns)?;
    let (numbers, names) =
        released(py, || Ok(groups_of(&columns).map_err(tersegraph::dataset::Error::from)?))?;
    Ok((integers(py, numbers)?, names))
}

/// If a column with this title and first value seems to keep records apart: whether it holds
/// sequences, and the warning for when no option names it. `start` is the first start, as text.
#[pyfunction]
pub fn ungrouped(title: &str, first: &str, start: &str) -> Option<(bool, String)> {
    let kind = Ungrouped::of(title, first, is_clock(start))?;
    Some((kind == Ungrouped::Sequences, spelled(&kind.warning(&quote(title)).to_phrase())))
}
