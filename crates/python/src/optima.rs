//! Answers about the whole graph: partitions, optima and measures.

use numpy::{IntoPyArray, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use tersegraph::dataset::Error;
use tersegraph::dataset::front::{Measure, Values};
use tersegraph::{Dataset, Graph, Greedy, Partition, Vertex, Weights};

use crate::arrays::{Integers, integers};
use crate::graph::Core;
use crate::options::one_of;
use crate::threads::released;

type Answer<T> = fn(&Dataset) -> Result<T, Error>;
type Weighted = fn(&Dataset, &Weights) -> Result<Vec<Vertex>, Error>;

const PARTITIONS: [(&str, Answer<Partition>); 3] = [
    ("components", |dataset| Ok(dataset.components())),
    ("coloring", Dataset::minimum_coloring),
    ("clique_cover", Dataset::minimum_clique_cover),
];

const SETS: [(&str, Answer<Vec<Vertex>>); 6] = [
    ("clique", Dataset::maximum_clique),
    ("independent_set", Dataset::maximum_independent_set),
    ("vertex_cover", Dataset::minimum_vertex_cover),
    ("dominating_set", Dataset::minimum_dominating_set),
    ("cut_vertices", Dataset::cut_vertices),
    ("bridges", |dataset| Ok(dataset.bridges()?.into_iter().flat_map(<[_; 2]>::from).collect())),
];

const WEIGHTED: [(&str, Weighted); 4] = [
    ("clique", Dataset::heaviest_clique),
    ("independent_set", Dataset::heaviest_independent_set),
    ("vertex_cover", Dataset::lightest_vertex_cover),
    ("greedy", |dataset, weights| Ok(dataset.greedy_independent_set(weights.heaviest_first()))),
];

/// The class of each vertex.
#[pyfunction]
pub fn partition<'py>(py: Python<'py>, graph: &Core, name: &str) -> PyResult<Integers<'py>> {
    let find = one_of("partition", name, PARTITIONS)?;
    let classes = released(py, || Ok(find(&graph.dataset)?))?;
    integers(py, classes.as_slice().iter().copied())
}

/// A set of vertices, or the two ends of each bridge in turn.
#[pyfunction]
pub fn vertex_set<'py>(py: Python<'py>, graph: &Core, name: &str) -> PyResult<Integers<'py>> {
    let find = one_of("set", name, SETS)?;
    integers(py, released(py, || Ok(find(&graph.dataset)?))?)
}

/// A set of vertices that goes by their weights.
#[pyfunction]
pub fn weighted_set<'py>(
    py: Python<'py>,
    graph: &Core,
    name: &str,
    weights: PyReadonlyArray1<'py, f64>,
) -> PyResult<Integers<'py>> {
    let find = one_of("set", name, WEIGHTED)?;
    let weights = weights.as_slice()?;
    graph.check_count(weights.len(), "weights")?;
    let set = released(py, || {
        let weights = Weights::new(weights.iter().copied());
        let weights = weights.map_err(|error| PyValueError::new_err(error.to_string()))?;
        Ok(find(&graph.dataset, &weights)?)
    });
    integers(py, set?)
}

/// A path or a cycle through every vertex, if there is one.
#[pyfunction]
pub fn hamiltonian<'py>(
    py: Python<'py>,
    graph: &Core,
    cycle: bool,
) -> PyResult<Option<Integers<'py>>> {
    let find = if cycle { Dataset::hamiltonian_cycle } else { Dataset::hamiltonian_path };
    let tour = released(py, || Ok(find(&graph.dataset)?))?;
    tour.map(|tour| integers(py, tour)).transpose()
}

/// A measure's value for each vertex.
#[pyfunction]
pub fn measure<'py>(py: Python<'py>, graph: &Core, name: &str) -> PyResult<Bound<'py, PyAny>> {
    let measure = one_of("measure", name, Measure::ALL)?;
    Ok(match released(py, || Ok(measure.of(&graph.dataset)?))? {
        Values::Small(counts) => integers(py, counts)?.into_any(),
        Values::Large(counts) => integers(py, counts.into_iter().map(u64::cast_signed))?.into_any(),
        Values::Shares(shares) => shares.into_pyarray(py).into_any(),
    })
}
