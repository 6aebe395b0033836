//! A dataset as a Python object, and the queries on its vertices.

use std::borrow::Cow;
use std::sync::Arc;

use numpy::{IntoPyArray, PyReadonlyArray1, PyReadwriteArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use tersegraph::dataset::internal::{DatasetExt, Fact, Question, edge_count, facts, rebuilt_for};
use tersegraph::{AdjacencyMatrix, Dataset, Graph, Vertex, Weights};
use tersegraph_model::place::Domain;

use crate::arrays::{self, Floats, Integers, integers, or_minus_1};
use crate::errors::{bad_value, spelled};
use crate::options::one_of;

const QUESTIONS: [(&str, Question); 7] = [
    ("cliques", Question::MaximalCliques),
    ("labels", Question::Labels),
    ("oracle_labels", Question::OracleLabels),
    ("hamiltonian", Question::Hamiltonian),
    ("dominating_set", Question::DominatingSet),
    ("pack", Question::Packing),
    ("rotation", Question::Rotation),
];

/// What a `tersegraph.Graph` holds.
#[pyclass(frozen, module = "tersegraph._native")]
#[derive(Debug)]
pub struct Core {
    pub dataset: Arc<Dataset>,
}

impl Core {
    /// A weight for each vertex, if any are given.
    pub fn checked_weights(
        &self,
        weights: Option<PyReadonlyArray1<'_, f64>>,
    ) -> PyResult<Option<Weights>> {
        let Some(weights) = weights else { return Ok(None) };
        let weights = weights.as_slice()?;
        self.check_count(weights.len(), "weights")?;
        Weights::new(weights.iter().copied())
            .map(Some)
            .map_err(|error| bad_value(error.to_string()))
    }

    pub fn new(dataset: Dataset) -> Self {
        Self { dataset: Arc::new(dataset) }
    }

    fn vertex(&self, number: &Bound<'_, PyAny>) -> PyResult<Vertex> {
        arrays::vertex(number, self.vertex_count())
    }

    pub fn vertices(&self, numbers: &PyReadonlyArray1<'_, i64>) -> PyResult<Vec<Vertex>> {
        arrays::vertices(numbers, self.vertex_count())
    }

    /// Refuses `count` of `what` unless that is one for each vertex.
    pub fn check_count(&self, count: usize, what: &str) -> PyResult<()> {
        let vertices = self.vertex_count();
        if count == vertices {
            return Ok(());
        }
        Err(PyValueError::new_err(format!("there are {count} {what} for {vertices} vertices")))
    }

    /// Hands each vertex to `visit` with its neighbours, ascending.
    fn each_list(&self, mut visit: impl FnMut(Vertex, &[Vertex])) {
        let mut list = Vec::new();
        for u in self.dataset.vertices() {
            list.clear();
            self.dataset.append_neighbors(u, &mut list);
            list.sort_unstable();
            visit(u, &list);
        }
    }
}

#[pymethods]
impl Core {
    fn family(&self) -> &'static str {
        self.dataset.family().name()
    }

    fn vertex_count(&self) -> usize {
        self.dataset.vertex_count()
    }

    fn edge_count(&self, py: Python<'_>) -> PyResult<u64> {
        self.work(py, || Ok(edge_count(&self.dataset)?))
    }

    fn facts<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let all = PyDict::new(py);
        for (key, fact) in self.work(py, || Ok(facts(&self.dataset)?))? {
            match fact {
                Fact::Count(n) | Fact::Bytes(n) | Fact::Parameter(n) => all.set_item(key, n)?,
                Fact::Mean(mean) => all.set_item(key, mean)?,
            }
        }
        Ok(all)
    }

    /// The object of `explain --json`, as text.
    fn explain(&self, py: Python<'_>) -> PyResult<String> {
        self.check_names(py)?;
        self.work(py, || {
            self.dataset.located().decode()?;
            Ok(serde_json::to_string(&self.dataset.explain()).expect("its keys are text"))
        })
    }

    fn verify(&self, py: Python<'_>) -> PyResult<()> {
        self.sweep(py, || Ok(self.dataset.verify()?))
    }

    fn header(&self) -> Option<&str> {
        self.dataset.located().rows_header()
    }

    /// Whether its records lie in groups with names.
    fn has_groups(&self, py: Python<'_>) -> PyResult<bool> {
        let is_named =
            |domain: &Domain| domain.group_count() > 0 && !domain.group_name(0).is_empty();
        self.work(py, || Ok(self.dataset.located().domain().is_ok_and(is_named)))
    }

    /// Why its positions can answer no question, and are not saved.
    fn fault_of_positions(&self) -> Option<String> {
        self.dataset.located().fault_of_positions().map(|fault| spelled(&fault.to_phrase()))
    }

    fn names(&self, py: Python<'_>) -> PyResult<Option<Vec<&str>>> {
        self.check_names(py)?;
        let Some(names) = self.dataset.names() else { return Ok(None) };
        self.sweep(py, || Ok(Some(self.dataset.vertices().map(|v| names.get(v)).collect())))
    }

    fn vertex_named(&self, py: Python<'_>, name: &str) -> PyResult<Option<Vertex>> {
        self.check_names(py)?;
        self.ask(py, || self.dataset.names()?.find(name))
    }

    fn rows(&self) -> Option<Vec<&str>> {
        self.dataset.vertices().map(|v| self.dataset.row(v)).collect()
    }

    fn weights<'py>(&self, py: Python<'py>) -> Option<Floats<'py>> {
        let weights = self.dataset.weights()?;
        Some(Vec::from_iter(self.dataset.vertices().map(|v| weights.get(v))).into_pyarray(py))
    }

    fn rebuilt_for(&self, py: Python<'_>, question: &str) -> PyResult<Self> {
        let question = one_of("question", question, QUESTIONS)?;
        Ok(match self.sweep(py, || Ok(rebuilt_for(&self.dataset, question)?))? {
            Cow::Borrowed(_) => Self { dataset: self.dataset.clone() },
            Cow::Owned(dataset) => Self::new(dataset),
        })
    }

    fn adjacent(&self, u: &Bound<'_, PyAny>, v: &Bound<'_, PyAny>) -> PyResult<bool> {
        let (from, to) = (self.vertex(u)?, self.vertex(v)?);
        self.ask(u.py(), || self.dataset.adjacent(from, to))
    }

    fn degree(&self, v: &Bound<'_, PyAny>) -> PyResult<usize> {
        let vertex = self.vertex(v)?;
        self.ask(v.py(), || self.dataset.degree(vertex))
    }

    fn degrees<'py>(
        &self,
        py: Python<'py>,
        vertices: Option<PyReadonlyArray1<'py, i64>>,
    ) -> PyResult<Integers<'py>> {
        let vertices = vertices.map(|vertices| self.vertices(&vertices)).transpose()?;
        let degrees = match vertices {
            Some(vertices) => self.work(py, || Ok(self.dataset.degrees_of(&vertices))),
            None => self.sweep(py, || Ok(self.dataset.degrees())),
        };
        integers(py, degrees?)
    }

    fn neighbors<'py>(&self, py: Python<'py>, v: &Bound<'py, PyAny>) -> PyResult<Integers<'py>> {
        let v = self.vertex(v)?;
        let mut list = Vec::new();
        let mut fill = || {
            self.dataset.append_neighbors(v, &mut list);
            list.sort_unstable();
        };
        self.ask(py, || py.detach(&mut fill))?;
        integers(py, list)
    }

    fn distance(&self, u: &Bound<'_, PyAny>, v: &Bound<'_, PyAny>) -> PyResult<Option<u32>> {
        let (from, to) = (self.vertex(u)?, self.vertex(v)?);
        self.ask(u.py(), || u.py().detach(|| self.dataset.distance(from, to)))
    }

    fn distances<'py>(
        &self,
        py: Python<'py>,
        us: PyReadonlyArray1<'py, i64>,
        vs: PyReadonlyArray1<'py, i64>,
    ) -> PyResult<Integers<'py>> {
        let pairs: Vec<_> = self.vertices(&us)?.into_iter().zip(self.vertices(&vs)?).collect();
        let distances = self.work(py, || Ok(self.dataset.distances(&pairs)))?;
        integers(py, distances.into_iter().map(or_minus_1))
    }

    fn path<'py>(
        &self,
        u: &Bound<'py, PyAny>,
        v: &Bound<'py, PyAny>,
    ) -> PyResult<Option<Integers<'py>>> {
        let (from, to) = (self.vertex(u)?, self.vertex(v)?);
        let find = || self.dataset.shortest_path(from, to).map(Vec::from_iter);
        let path = self.ask(u.py(), || u.py().detach(find))?;
        path.map(|path| integers(u.py(), path)).transpose()
    }

    fn bfs<'py>(&self, py: Python<'py>, root: &Bound<'py, PyAny>) -> PyResult<[Integers<'py>; 3]> {
        let root = self.vertex(root)?;
        let visits = self.sweep(py, || Ok(self.dataset.bfs_from(root)))?;
        Ok([
            integers(py, visits.iter().map(|visit| visit.vertex()))?,
            integers(py, visits.iter().map(|visit| or_minus_1(visit.parent())))?,
            integers(py, visits.iter().map(|visit| visit.depth()))?,
        ])
    }

    fn product<'py>(
        &self,
        py: Python<'py>,
        values: PyReadonlyArray1<'py, f64>,
    ) -> PyResult<Floats<'py>> {
        let values = values.as_slice()?;
        self.check_count(values.len(), "values")?;
        Ok(self.sweep(py, || Ok(self.dataset.adjacency_product(values)))?.into_pyarray(py))
    }

    /// Fills `out` with the two ends of each edge in turn, ascending.
    fn list_edges(&self, py: Python<'_>, mut out: PyReadwriteArray1<'_, i64>) -> PyResult<()> {
        let mut slots = out.as_slice_mut()?.as_chunks_mut().0.iter_mut();
        self.sweep(py, || {
            self.each_list(|u, list| {
                let later = &list[list.partition_point(|&v| v < u)..];
                later.iter().zip(&mut slots).for_each(|(&v, slot)| *slot = [u.into(), v.into()]);
            });
            Ok(())
        })
    }

    /// Fills `out` with the neighbours of each vertex in turn.
    fn list_neighbors(&self, py: Python<'_>, mut out: PyReadwriteArray1<'_, i32>) -> PyResult<()> {
        let mut slots = out.as_slice_mut()?.iter_mut();
        self.sweep(py, || {
            self.each_list(|_, list| {
                list.iter().zip(&mut slots).for_each(|(&v, slot)| *slot = v.cast_signed());
            });
            Ok(())
        })
    }
}
