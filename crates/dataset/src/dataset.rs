//! The graph with what ties it to its input.

use std::borrow::Cow;
use std::ops::Range;
use std::{fmt, io};

use tersegraph_any::{AnyGraph, Family};
use tersegraph_formats::{GraphFormat, LeftOut, Model, Names, write_graph};
use tersegraph_graph::internal::{summary, vertex};
use tersegraph_graph::{ByRecord, Graph, Partition, Vertex, Visit, Weights};

use crate::error::{Error, ErrorKind, Result};
use crate::naming::Naming;
use crate::positions::{Placed, Positions};

/// The graph of a file or of columns, whose vertices are its records, numbered from 0.
///
/// It holds a graph of the family that the input implies, the map to the records (nothing for
/// sorted input), and any names, positions and weights. A query costs what it does in that family, and one look-up in the
/// map for each vertex. The family is known only at run time, so the optima return a `Result`.
///
/// ```
/// use tersegraph_dataset::{Dataset, Graph};
///
/// let text = "talk,start,end\nLunch,12:00,13:00\nOpening,9:00,10:00\nKeynote,9:45,12:15\n";
/// let talks = Dataset::builder().name("talk").read(text.as_bytes())?;
/// assert_eq!(talks.distance(0, talks.record_named("Opening")?), Some(2));
/// assert_eq!(talks.minimum_coloring()?.classes(), [vec![0, 1], vec![2]]);
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
#[derive(Clone)]
pub struct Dataset {
    /// What messages call the input.
    pub(crate) origin: String,
    pub(crate) graph: ByRecord<AnyGraph>,
    pub(crate) naming: Naming,
    pub(crate) weights: Option<Weights>,
    pub(crate) positions: Positions,
    /// The options for reading that were meant for another input; `None` if nothing was read.
    pub(crate) left_out: Option<Vec<LeftOut>>,
    pub(crate) warnings: Vec<String>,
}

impl Dataset {
    pub(crate) fn new(origin: String, graph: ByRecord<AnyGraph>, naming: Naming) -> Self {
        Self {
            origin,
            graph,
            naming,
            weights: None,
            positions: Positions::default(),
            left_out: None,
            warnings: Vec::new(),
        }
    }

    pub(crate) fn placed(&self) -> Placed<'_> {
        Placed {
            origin: &self.origin,
            was_saved: self.left_out.is_none(),
            positions: &self.positions,
            graph: Some(&self.graph),
            counter: None,
        }
    }

    /// The bytes that the positions take on the heap; 0 without them.
    #[doc(hidden)]
    pub fn positions_heap_size(&self) -> usize {
        self.positions.heap_size()
    }

    /// The family of the structure inside.
    pub fn family(&self) -> Family {
        self.graph.inner().family()
    }

    /// The graph inside with its record map, for what only its own family can answer.
    pub fn graph(&self) -> &ByRecord<AnyGraph> {
        &self.graph
    }

    /// What was guessed, dropped or ignored on the way from the input.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The model as it was read, if [`Builder::keep_model`](crate::Builder::keep_model) asked for
    /// it and the input was text, columns or a graph saved with its positions.
    pub fn model(&self) -> Option<&Model> {
        self.positions.model()
    }

    /// What messages call the input.
    #[doc(hidden)]
    pub fn origin(&self) -> &str {
        &self.origin
    }

    /// What the records are called.
    #[doc(hidden)]
    #[inline]
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// The names of the records, if they have any.
    #[inline]
    pub fn names(&self) -> Option<&Names> {
        self.naming.names.as_ref()
    }

    /// What the command line calls a record: its name, or without names its number from 1.
    pub fn name(&self, record: Vertex) -> Cow<'_, str> {
        vertex::index(record, self.vertex_count());
        self.naming.name(record)
    }

    /// The record that has this [`name`](Self::name).
    ///
    /// # Errors
    /// If there is none.
    pub fn record_named(&self, name: &str) -> Result<Vertex> {
        let record = match self.names() {
            Some(names) => names.find(name),
            None => name.parse::<u32>().ok().and_then(|number| number.checked_sub(1)),
        };
        record.filter(|record| self.vertices().contains(record)).ok_or_else(|| self.unknown(name))
    }

    fn unknown(&self, name: &str) -> Error {
        let known = match (self.names(), self.vertex_count()) {
            (_, 0) => "the graph is empty".into(),
            (Some(names), _) => format!("its vertices have names, such as \"{}\"", names.get(0)),
            (None, count) if name.parse::<i128>().is_ok() => {
                format!("its vertices are 1 to {count}")
            }
            (None, count) => format!("its vertices are 1 to {count}, unless --name names them"),
        };
        let name: String = name.chars().take(200).collect();
        let message = format!("{} has no vertex {name:?}; {known}", self.origin);
        Error::new(ErrorKind::NoSuchRecord, message)
    }

    /// A record's own text, if [`Builder::keep_rows`](crate::Builder::keep_rows) asked for it.
    #[inline]
    pub fn row(&self, record: Vertex) -> Option<&str> {
        self.naming.row(record)
    }

    /// The character that appends a column to a [`row`](Self::row); a tab if no rows were kept.
    #[inline]
    pub fn delimiter(&self) -> char {
        self.naming.delimiter()
    }

    /// Writes every edge once, by name, holding one record's neighbours at a time.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_edges(&self, out: impl io::Write, format: GraphFormat) -> io::Result<()> {
        let neighbors = |record, list: &mut _| self.append_neighbors(record, list);
        write_graph(out, format, self.vertex_count(), self.edge_count(), self.names(), neighbors)
    }

    /// The error for a question that this family cannot answer; `why` ends the sentence.
    pub(crate) fn unable(&self, why: &str) -> Error {
        let message = format!("the family is {}, {why}", self.family());
        Error::new(ErrorKind::Unsupported, message).within(&self.origin)
    }
}

impl Graph for Dataset {
    tersegraph_graph::forward_graph!(self => self.graph);

    /// The bytes of the graph, the record map, the names and the positions, without any rows, weights or model.
    fn heap_size(&self) -> usize {
        self.graph.heap_size()
            + self.names().map_or(0, Names::heap_size)
            + self.positions_heap_size()
    }
}

tersegraph_graph::impl_petgraph!(Dataset);

impl fmt::Debug for Dataset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, &format!("Dataset({}, {})", self.origin, self.family()), f)
    }
}
