//! From a file, bytes or a table to a graph or a verdict; and the sample inputs.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;
use tersegraph::dataset;
use tersegraph::dataset::internal::{DatasetExt, Recognition, Source, drop_edge_list};
use tersegraph::{Dataset, Vertex, Workload};
use tersegraph_columns::Frame;

use crate::arrays::{Integers, integers};
use crate::errors::{Failure, warn};
use crate::frame::Table;
use crate::graph::Core;
use crate::mapping;
use crate::options::{self, one_of};
use crate::threads::released;

/// What Python hands over.
#[derive(Debug)]
pub enum Given<'py> {
    Bytes(PyBackedBytes),
    Path(PathBuf),
    Graph(Bound<'py, Core>),
    Table(Box<Table<'py>>),
}

impl<'py> FromPyObject<'_, 'py> for Given<'py> {
    type Error = PyErr;

    // Derived, this would bury the error of a table among those of the others.
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if let Ok(bytes) = object.extract() {
            Ok(Self::Bytes(bytes))
        } else if let Ok(graph) = object.extract() {
            Ok(Self::Graph(graph))
        } else if let Ok(path) = object.extract() {
            Ok(Self::Path(path))
        } else {
            Ok(Self::Table(Box::new(object.extract()?)))
        }
    }
}

/// The same, borrowed for work without the GIL.
#[derive(Debug)]
pub enum Input<'a> {
    Text(Text<'a>),
    Graph(&'a Core),
    Columns(Box<Frame<'a>>),
}

/// Text, or a saved graph.
#[derive(Clone, Copy, Debug)]
pub enum Text<'a> {
    Bytes(&'a [u8]),
    Path(&'a PathBuf),
}

impl Given<'_> {
    pub fn input(&self) -> PyResult<Input<'_>> {
        Ok(match self {
            Self::Bytes(bytes) => Input::Text(Text::Bytes(bytes)),
            Self::Path(path) => Input::Text(Text::Path(path)),
            Self::Graph(graph) => Input::Graph(graph.get()),
            Self::Table(table) => Input::Columns(Box::new(table.frame()?)),
        })
    }
}

impl<'a> Text<'a> {
    pub fn open(self) -> Result<Source<'a>, dataset::Error> {
        mapping::in_place(match self {
            Self::Bytes(bytes) => Source::stream("the input", bytes)?,
            Self::Path(path) => Source::file(path)?,
        })
    }
}

const FRAME: &str = "the frame";

/// The graph of an input, and whether it came as edges.
#[pyfunction]
pub fn build(
    py: Python<'_>,
    source: Given<'_>,
    keywords: &Bound<'_, PyDict>,
) -> PyResult<(Core, bool)> {
    let loader = options::loader(keywords)?;
    let input = source.input()?;
    let mut dataset = released(py, || match input {
        Input::Text(text) => Ok(loader.load(text.open()?)?),
        Input::Graph(graph) => Ok(Dataset::clone(&graph.dataset)),
        Input::Columns(columns) => Ok(loader.build(loader.read_frame(*columns, FRAME)?)?),
    })?;
    warn(py, &dataset.located().warnings)?;
    let is_plain = drop_edge_list(&mut dataset);
    Ok((Core::new(dataset), is_plain))
}

/// The number of a graph, a family, and the witness against it.
type Verdict = (usize, &'static str, Option<Vec<Vertex>>);

/// A verdict for each graph of an input and each family.
#[pyfunction]
pub fn recognize(
    py: Python<'_>,
    source: Given<'_>,
    family: Option<&str>,
    keywords: &Bound<'_, PyDict>,
) -> PyResult<Vec<Verdict>> {
    let family = family.map(options::family).transpose()?;
    let families = family.as_ref().map_or(Recognition::FAMILIES, std::slice::from_ref);
    let mut loader = options::loader(keywords)?;
    loader.keep_model = false;
    let input = source.input()?;
    let mut verdicts = Vec::new();
    let mut warnings = Vec::new();
    released(py, || {
        let mut judge = |graph: Recognition| -> Result<(), Failure> {
            let number = verdicts.len() / families.len();
            warnings.extend_from_slice(&graph.warnings);
            for &family in families {
                verdicts.push((number, family.name(), graph.witness(family)?));
            }
            Ok(())
        };
        match input {
            Input::Graph(graph) => {
                judge(graph.guarded(|| Ok(Recognition::of_dataset(&graph.dataset)?))?)
            }
            Input::Columns(columns) => {
                judge(Recognition::of_located(loader.read_frame(*columns, FRAME)?, &loader)?)
            }
            Input::Text(text) => {
                let last = loader.recognize(text.open()?, judge)?;
                warnings.extend(last);
                Ok(())
            }
        }
    })?;
    warn(py, &warnings)?;
    Ok(verdicts)
}

/// The two columns of a workload, and whether they are of intervals.
#[pyfunction]
pub fn generate<'py>(
    py: Python<'py>,
    workload: &str,
    count: u32,
    seed: u64,
) -> PyResult<(Integers<'py>, Integers<'py>, bool)> {
    let workloads = Workload::ALL.iter().map(|&workload| (workload.name(), workload));
    let workload = one_of("workload", workload, workloads)?;
    let spans = released(py, || {
        let spans = workload.rows(count as usize, seed);
        Ok(spans.map(|spans| spans.map(|span| (span.start as i64, span.end as i64)).unzip()))
    })?;
    if let Some::<(Vec<_>, Vec<_>)>((starts, ends)) = spans {
        return Ok((integers(py, starts)?, integers(py, ends)?, true));
    }
    let lower = released(py, || Ok(workload.permutation(count as usize, seed)))?;
    Ok((integers(py, 0..count)?, integers(py, lower.unwrap_or_default())?, false))
}
