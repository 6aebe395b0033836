//! Which families hold the graphs of an input, whether or not any does.

use std::borrow::Cow;

use tersegraph_any::Family;
use tersegraph_formats::{Input, Model, Reader};
use tersegraph_graph::{Graph, Vertex};
use tersegraph_recognize::Recognizer;

use crate::build::plain;
use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::{Error, ErrorKind, Result};
use crate::naming::Naming;
use crate::source::Source;

/// A model's edges are listed for recognition, at some 20 bytes each, only up to this many.
const MAX_LISTED_EDGES: u64 = 1 << 28;

/// One graph of an input, ready to be tested against families.
#[derive(Debug)]
pub struct Recognition {
    graph: Recognizer,
    naming: Naming,
    warnings: Vec<String>,
}

impl Recognition {
    /// The families that are tested unless one is asked for, those with the smallest structures first.
    pub const FAMILIES: &[Family] = &plain::SMALLEST_FIRST;

    /// Records that alone are outside `family`; `None` if it holds the graph. It is an error if the
    /// graph is too large to decide.
    pub fn witness(&self, family: Family) -> Result<Option<Vec<Vertex>>> {
        self.graph.try_witness(plain::recognized_as(family)).map_err(plain::undecided)
    }

    /// As [`Dataset::name`].
    pub fn name(&self, record: Vertex) -> Cow<'_, str> {
        self.naming.name(record)
    }

    /// As [`Dataset::warnings`].
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn of_input(input: Input, origin: &str, builder: &Builder) -> Result<Self> {
        // A plain graph with a rule for meeting is the builder's to refuse.
        let (Model::Graph(edges), None) = (&input.model, builder.rule.first_option()) else {
            return Self::of_dataset(&builder.build(input, origin)?);
        };
        let graph = plain::recognizer(edges)?;
        Ok(Self { graph, naming: Naming::new(input.records), warnings: input.warnings })
    }

    /// Lists the edges of `dataset`, unless they are too many.
    pub fn of_dataset(dataset: &Dataset) -> Result<Self> {
        let count = dataset.edge_count();
        if count > MAX_LISTED_EDGES {
            let why = format!(
                "recognition lists the edges, and {count} are more than its limit of {MAX_LISTED_EDGES}"
            );
            let error = Error::new(ErrorKind::Unsupported, why);
            return Err(error.within(&dataset.origin).after(&dataset.warnings));
        }
        let graph =
            Recognizer::new(dataset.vertex_count(), dataset.edges()).map_err(Error::input)?;
        Ok(Self { graph, naming: dataset.naming.clone(), warnings: dataset.warnings.clone() })
    }
}

impl Builder {
    /// Hands each graph of `source` to `visit`, until either fails. Returns any warning that comes
    /// after the last.
    #[doc(hidden)]
    pub fn recognize<E: From<Error>>(
        &self,
        source: Source<'_>,
        mut visit: impl FnMut(Recognition) -> std::result::Result<(), E>,
    ) -> std::result::Result<Option<String>, E> {
        if source.is_saved() {
            return visit(Recognition::of_dataset(&self.load(source)?)?).map(|()| None);
        }
        let origin = source.name().to_owned();
        let malformed = |error| Error::input(error).within(&origin);
        let reading = self.reading_for(&source);
        let mut reader = Reader::new(source.bytes, &reading).map_err(malformed)?;
        for input in &mut reader {
            visit(Recognition::of_input(input.map_err(malformed)?, &origin, self)?)?;
        }
        Ok(reader.last_warning())
    }
}
