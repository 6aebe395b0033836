//! Answers whose rows are a group, a start, an end and a value: `merge` and `depth`.

use numpy::{IntoPyArray, PyReadonlyArray1};
use pyo3::prelude::*;
use tersegraph::dataset::internal::{DatasetExt, written};
use tersegraph_model::place::Domain;
use tersegraph_model::{Amount, AxisFacts, Quantity, Written};

use crate::arrays::integers;
use crate::errors::{Failure, warn};
use crate::graph::Core;

const UNITS: [&str; 4] = ["s", "ms", "us", "ns"];

/// The columns of groups, starts and ends.
#[derive(Debug, IntoPyObject)]
pub struct Spans {
    /// The name of each group, with its number of rows.
    groups: Vec<(String, usize)>,
    /// NumPy's name for the type of the ends.
    dtype: String,
    /// The zone that they are to be shown in, if they are instants.
    zone: Option<String>,
    starts: Ends,
    ends: Ends,
}

impl Spans {
    fn new<'a, R>(
        domain: &Domain,
        rows: &'a [R],
        group: impl Fn(&'a R) -> Option<&'a str>,
        ends: impl Fn(&'a R) -> [Written<'a>; 2],
    ) -> Self {
        let (quantity, places) = Quantity::of(domain.axis());
        let unit = places.div_ceil(3).min(3);
        let [starts, ends] = [0, 1].map(|side| {
            let endless = [f64::NEG_INFINITY, f64::INFINITY][side];
            Ends::of(rows.iter().map(|row| ends(row)[side]), endless, quantity, 3 * unit)
        });
        let mut groups: Vec<(String, usize)> = Vec::new();
        for name in rows.iter().map(|row| group(row).unwrap_or_default()) {
            match groups.last_mut() {
                Some((last, count)) if last == name => *count += 1,
                _ => groups.push((name.into(), 1)),
            }
        }
        let dtype = match quantity {
            Quantity::Integer | Quantity::Fraction => "int64".into(),
            Quantity::Date => "datetime64[D]".into(),
            Quantity::DateTime => format!("datetime64[{}]", UNITS[unit as usize]),
            Quantity::Duration => format!("timedelta64[{}]", UNITS[unit as usize]),
        };
        Self { groups, dtype, zone: domain.axis().zone_of_instants(), starts, ends }
    }
}

/// One end of each row.
#[derive(Debug)]
enum Ends {
    /// With NumPy's mark of a missing time for an open end.
    Whole(Vec<i64>),
    Floats(Vec<f64>),
    /// As the command line writes them, where 64 bits would not hold them.
    Text(Vec<String>),
}

impl Ends {
    fn of<'a>(
        ends: impl Iterator<Item = Written<'a>> + Clone,
        endless: f64,
        quantity: Quantity,
        places: u32,
    ) -> Self {
        let amounts = ends.clone().map(|end| end.amount());
        let is_open_number =
            quantity == Quantity::Integer && amounts.clone().any(|amount| amount.is_none());
        if quantity == Quantity::Fraction || is_open_number {
            return Self::Floats(
                amounts.map(|amount| amount.map_or(endless, Amount::to_float)).collect(),
            );
        }
        let whole = amounts.map(|amount| amount.map_or(Some(i64::MIN), |at| at.scaled(places)));
        let text = || ends.map(|end| end.to_string()).collect();
        whole.collect::<Option<_>>().map_or_else(|| Self::Text(text()), Self::Whole)
    }
}

impl<'py> IntoPyObject<'py> for Ends {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::Whole(ends) => Ok(ends.into_pyarray(py).into_any()),
            Self::Floats(ends) => Ok(ends.into_pyarray(py).into_any()),
            Self::Text(ends) => ends.into_pyobject(py),
        }
    }
}

/// Where each component starts and ends, and its number of records.
#[pyfunction]
pub fn merge<'py>(py: Python<'py>, graph: &Core) -> PyResult<(Spans, Bound<'py, PyAny>)> {
    let (spans, extents) = graph.sweep(py, || {
        let (extents, domain) = (graph.dataset.merge()?, graph.dataset.located().domain()?);
        Ok((Spans::new(domain, &extents, |extent| extent.group(), written), extents))
    })?;
    Ok((spans, integers(py, extents.iter().map(|extent| extent.record_count() as u32))?.into_any()))
}

/// The stretches of one load, and the load of each.
#[pyfunction]
pub fn depth<'py>(
    py: Python<'py>,
    graph: &Core,
    weights: Option<PyReadonlyArray1<'py, f64>>,
    only_peaks: bool,
) -> PyResult<(Spans, Bound<'py, PyAny>)> {
    let weights = graph.checked_weights(weights)?;
    let (spans, rows, warnings) = graph.sweep(py, || {
        let (depth, mut rows) = (graph.dataset.located().depth()?, Vec::new());
        depth.sweep(weights.as_ref(), only_peaks, |some| {
            rows.append(some);
            Ok::<_, Failure>(())
        })?;
        let domain = depth.domain();
        let spans = Spans::new(
            domain,
            &rows,
            |row| domain.group_label(row.group),
            |row| row.written(domain),
        );
        Ok((spans, rows, depth.warnings().to_vec()))
    })?;
    warn(py, &warnings)?;
    let loads = rows.iter().map(|row| row.load.to_float());
    Ok(match weights {
        Some(_) => (spans, Vec::from_iter(loads).into_pyarray(py).into_any()),
        None => (spans, integers(py, loads.map(|count| count as u32))?.into_any()),
    })
}
