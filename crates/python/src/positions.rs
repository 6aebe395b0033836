//! The records that meet a range, or the records of another input.

use numpy::IntoPyArray;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use tersegraph::dataset::Overlaps;
use tersegraph::dataset::internal::{DatasetExt, Located, overlap_warnings, strict_error};
use tersegraph_model::{AxisDoubts, Format};
use tersegraph_values::Message;

use crate::arrays::{Integers, integers};
use crate::errors::{Failure, warn};
use crate::graph::Core;
use crate::inputs::{Given, Input};
use crate::options;

/// The records that meet any of `ranges`.
#[pyfunction]
pub fn find<'py>(py: Python<'py>, graph: &Core, ranges: Vec<String>) -> PyResult<Integers<'py>> {
    let (records, warnings) =
        graph.work(py, || Ok(graph.dataset.located().find_any(&ranges)?))?;
    warn(py, &warnings)?;
    integers(py, records)
}

/// `_positions.Asking`: the records that ask, and what they must share with those that they meet.
#[derive(Debug, FromPyObject)]
pub struct Asking<'py> {
    source: Given<'py>,
    keywords: Bound<'py, PyDict>,
    fraction: Option<f64>,
    reciprocal: bool,
    /// Whether the user, or the frame that the graph was made of, has said if its ends count.
    states_closed: bool,
}

impl Asking<'_> {
    fn answer<T: Send>(
        &self,
        graph: &Core,
        answer: impl FnOnce(&Overlaps<'_>) -> Result<T, Failure> + Send,
    ) -> PyResult<T> {
        let (py, indexed) = (self.keywords.py(), &graph.dataset);
        let mut loader = options::loader(&self.keywords)?;
        loader.own_reading = Some(loader.reading.take().unwrap_or_default());
        let states_closed = self.states_closed;
        let input = self.source.input()?;
        let share = self.fraction.map(|fraction| (fraction, self.reciprocal));
        let mut warnings = Vec::new();
        let answer = graph.sweep(py, || {
            let mut located = |asking: Located| {
                warnings.extend_from_slice(&asking.warnings);
                warnings
                    .extend(ends_warning(&asking, indexed.located()).filter(|_| !states_closed));
                asking.overlaps(indexed.located())
            };
            let mut overlaps = match input {
                Input::Graph(asking) => asking.dataset.located().overlaps(indexed.located())?,
                Input::Text(text) => located(loader.locate(text.open()?)?)?,
                Input::Columns(columns) => {
                    located(loader.read_frame(*columns, "the other frame")?)?
                }
            };
            if let Some((fraction, reciprocal)) = share {
                overlaps = overlaps.sharing(fraction, reciprocal)?;
            }
            let (no_shared_group, doubts) = overlap_warnings(&overlaps);
            warnings.extend(doubts.iter().chain(no_shared_group).cloned());
            indexed.located().vet(&warnings)?;
            if let Some(first) = warnings.first().filter(|_| loader.strict) {
                return Err(strict_error(first).into());
            }
            answer(&overlaps)
        })?;
        warn(py, &warnings)?;
        Ok(answer)
    }
}

/// A warning if a graph's records include their ends, and a table beside it is read without its own.
fn ends_warning(asking: &Located, indexed: &Located) -> Option<Message> {
    let [asking_axis, indexed_axis] = [asking.domain().ok()?.axis(), indexed.domain().ok()?.axis()];
    let is_table = asking.findings.settled.format.is_none_or(|format| format == Format::Table);
    let has_ends = indexed.findings.settled.point.is_none() && indexed_axis.is_closed_table();
    (is_table && has_ends && !asking_axis.includes_ends()).then(|| {
        let doubt = Message::new(
            "the graph's records include their ends, but these are read without theirs",
        );
        doubt.remedy("add {--closed} or {--no-closed}").within(&asking.origin)
    })
}

/// How many records of `graph` each of those that ask meets.
#[pyfunction]
pub fn count_overlaps<'py>(
    py: Python<'py>,
    graph: &Core,
    asking: Asking<'py>,
) -> PyResult<Integers<'py>> {
    integers(py, asking.answer(graph, |overlaps| Ok(overlaps.counts()))?)
}

/// The records of `graph`, and those that ask, in each pair that meets. `check_room` is first called
/// with the number of pairs, and raises if they would not fit.
#[pyfunction]
pub fn overlaps<'py>(
    py: Python<'py>,
    graph: &Core,
    asking: Asking<'py>,
    check_room: Py<PyAny>,
) -> PyResult<(Integers<'py>, Integers<'py>)> {
    let (own, others) = asking.answer(graph, |overlaps| {
        let count: usize = overlaps.counts().into_iter().map(|count| count as usize).sum();
        Python::attach(|py| check_room.call1(py, (count,)).map(drop))?;
        let mut columns = (Vec::with_capacity(count), Vec::with_capacity(count));
        columns.extend(overlaps.pairs().map(|(other, own)| (i64::from(own), i64::from(other))));
        Ok(columns)
    })?;
    Ok((own.into_pyarray(py), others.into_pyarray(py)))
}
