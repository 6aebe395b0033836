//! Questions about where the records lie.

use numpy::IntoPyArray;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use tersegraph::dataset::internal::{DatasetExt, Located, amounts, overlap_warnings, strict_error};
use tersegraph::dataset::{Extent, Overlaps};
use tersegraph_model::{Amount, Format, Quantity};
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

/// The components' extents as columns.
#[derive(Debug, IntoPyObject)]
pub struct Merged<'py> {
    /// The name of each group, with its number of extents.
    groups: Vec<(String, usize)>,
    /// NumPy's name for the type of the ends.
    dtype: String,
    starts: Bound<'py, PyAny>,
    ends: Bound<'py, PyAny>,
    records: Integers<'py>,
}

/// One end of each extent.
enum Ends {
    /// With NumPy's mark of a missing time for an open end.
    Whole(Vec<i64>),
    Floats(Vec<f64>),
    /// As the command line writes them, where 64 bits would not hold them.
    Text(Vec<String>),
}

impl Ends {
    fn of(extents: &[Extent], side: usize, quantity: Quantity, places: u32) -> Self {
        let amounts = extents.iter().map(|extent| amounts(extent)[side]);
        let is_open_number =
            quantity == Quantity::Integer && amounts.clone().any(|amount| amount.is_none());
        if quantity == Quantity::Fraction || is_open_number {
            let endless = [f64::NEG_INFINITY, f64::INFINITY][side];
            return Self::Floats(
                amounts.map(|amount| amount.map_or(endless, Amount::to_float)).collect(),
            );
        }
        let whole = amounts.map(|amount| amount.map_or(Some(i64::MIN), |at| at.scaled(places)));
        let text = || extents.iter().map(|extent| extent.ends()[side].to_string()).collect();
        whole.collect::<Option<_>>().map_or_else(|| Self::Text(text()), Self::Whole)
    }

    fn into_python(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        match self {
            Self::Whole(ends) => Ok(ends.into_pyarray(py).into_any()),
            Self::Floats(ends) => Ok(ends.into_pyarray(py).into_any()),
            Self::Text(ends) => ends.into_pyobject(py),
        }
    }
}

/// Where each component starts and ends.
#[pyfunction]
pub fn merge<'py>(py: Python<'py>, graph: &Core) -> PyResult<Merged<'py>> {
    const UNITS: [&str; 4] = ["s", "ms", "us", "ns"];
    let dataset = &graph.dataset;
    let (quantity, places) =
        graph.sweep(py, || Ok(Quantity::of(dataset.located().domain()?.axis())))?;
    let unit = places.div_ceil(3).min(3);
    let (extents, [starts, ends]) = graph.sweep(py, || {
        let extents = dataset.merge()?;
        let ends = [0, 1].map(|side| Ends::of(&extents, side, quantity, 3 * unit));
        Ok((extents, ends))
    })?;
    let runs = extents.chunk_by(|a, b| a.group() == b.group());
    Ok(Merged {
        groups: runs.map(|run| (run[0].group().unwrap_or_default().into(), run.len())).collect(),
        dtype: match quantity {
            Quantity::Integer | Quantity::Fraction => "int64".into(),
            Quantity::Date => "datetime64[D]".into(),
            Quantity::DateTime => format!("datetime64[{}]", UNITS[unit as usize]),
            Quantity::Duration => format!("timedelta64[{}]", UNITS[unit as usize]),
        },
        starts: starts.into_python(py)?,
        ends: ends.into_python(py)?,
        records: integers(py, extents.iter().map(|extent| extent.record_count() as u32))?,
    })
}
