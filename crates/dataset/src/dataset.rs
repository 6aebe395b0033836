//! The graph with what ties it to its input.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::{fmt, io};

use tersegraph_any::{AnyGraph, Family};
use tersegraph_formats::{GraphFormat, Model, Names, write_graph};
use tersegraph_graph::internal::{summary, vertex};
use tersegraph_graph::{ByRecord, Graph, Partition, Vertex, Visit, Weights};
use tersegraph_values::{Message, Phrase, phrase};

use crate::error::{Error, ErrorKind, Result, texts};
use crate::positions::Located;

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
    pub(crate) located: Located,
    /// The position index of `located` may use it too.
    pub(crate) graph: Arc<ByRecord<AnyGraph>>,
    pub(crate) weights: Option<Weights>,
    /// The warnings as text, once they are asked for.
    warnings: OnceLock<Vec<String>>,
}

impl Dataset {
    pub(crate) fn new(
        mut located: Located,
        graph: ByRecord<AnyGraph>,
        weights: Option<Weights>,
    ) -> Self {
        let graph = Arc::new(graph);
        located.graph = Some(graph.clone());
        Self { located, graph, weights, warnings: OnceLock::new() }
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
        self.warnings.get_or_init(|| texts(&self.located.warnings))
    }

    /// The model as it was read, if [`Builder::keep_model`](crate::Builder::keep_model) asked for
    /// it and the input was text, columns or a graph saved with its positions.
    pub fn model(&self) -> Option<&Model> {
        self.located.model().ok().flatten()
    }

    /// The names of the records, if they have any.
    #[inline]
    pub fn names(&self) -> Option<&Names> {
        self.located.naming.names()
    }

    /// What the command line calls a record: its name, or without names its number from 1.
    pub fn name(&self, record: Vertex) -> Cow<'_, str> {
        vertex::index(record, self.vertex_count());
        self.located.naming.name(record)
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
        let count = self.vertex_count();
        let known: Phrase = match self.names() {
            _ if count == 0 => "the graph is empty".into(),
            Some(names) => format!("its vertices have names, such as \"{}\"", names.get(0)).into(),
            None if name.parse::<i128>().is_ok() => format!("its vertices are 1 to {count}").into(),
            None => {
                phrase!("its vertices are 1 to {}, unless {--name} names them", count.to_string())
            }
        };
        let name: String = name.chars().take(200).collect();
        let cause = format!("{} has no vertex {name:?}", self.located.origin);
        Error::new(ErrorKind::NoSuchRecord, Message::new(cause).remedy(known))
    }

    /// A record's own text, if [`Builder::keep_rows`](crate::Builder::keep_rows) asked for it.
    #[inline]
    pub fn row(&self, record: Vertex) -> Option<&str> {
        self.located.naming.row(record)
    }

    /// The names of the columns of a [`row`](Self::row), as a row: the input's own header, or else the
    /// format's names or `column1` and so on. `None` unless the input was text with such rows.
    pub fn header(&self) -> Option<&str> {
        self.located.findings.header.as_deref()
    }

    /// The character that appends a column to a [`row`](Self::row); a tab if no rows were kept.
    #[inline]
    pub fn delimiter(&self) -> char {
        self.located.naming.delimiter()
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
    pub(crate) fn unable(&self, why: impl Into<Phrase>) -> Error {
        let message =
            Message::new(phrase!("the family is {}, {}", self.family().to_string(), why.into()));
        Error::new(ErrorKind::Unsupported, message).within(&self.located.origin)
    }
}

impl Graph for Dataset {
    tersegraph_graph::forward_graph!(self => self.graph);

    /// The bytes of the graph, the record map, the names and the positions, without any rows, weights or model.
    /// Arrays count whether they are on the heap or mapped. Saved positions are indexed to be counted.
    fn heap_size(&self) -> usize {
        self.graph.heap_size() + self.names().map_or(0, Names::heap_size) + self.located.heap_size()
    }
}

tersegraph_graph::impl_petgraph!(Dataset);

impl fmt::Debug for Dataset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, &format!("Dataset({}, {})", self.located.origin, self.family()), f)
    }
}
