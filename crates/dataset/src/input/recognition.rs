//! Which families hold the graphs of an input, whether or not any does.

use std::borrow::Cow;

use tersegraph_any::Family;
use tersegraph_formats::internal::Parser;
use tersegraph_graph::{Graph, Vertex};
use tersegraph_model::Model;
use tersegraph_recognize::Recognizer;
use tersegraph_values::Message;

use crate::build::plain;

use crate::dataset::Dataset;
use crate::error::{Error, ErrorKind, Result, strict_error};
use crate::internal::{Loader, Located, Naming, Source};

/// A model's edges are listed for recognition, at some 20 bytes each, only up to this many.
const MAX_LISTED_EDGES: u64 = 1 << 28;

/// One graph of an input, ready to be tested against families.
#[derive(Debug)]
pub struct Recognition {
    graph: Recognizer,
    naming: Naming,
    /// As [`Dataset::warnings`].
    pub warnings: Vec<Message>,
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

    /// That of records which have just been read.
    pub fn of_located(located: Located, loader: &Loader) -> Result<Self> {
        // A plain graph with a rule for meeting is refused when it is built.
        let (Some(Model::Graph(edges)), None) = (located.model.get(), loader.rule.first_option())
        else {
            return Self::of_dataset(&loader.build(located)?);
        };

        Ok(Self {
            graph: plain::recognizer(edges)?,
            naming: located.naming,
            warnings: located.warnings,
        })
    }

    /// Lists the edges of `dataset`, unless they are too many.
    pub fn of_dataset(dataset: &Dataset) -> Result<Self> {
        dataset.located.check_sum()?;
        let count = dataset.edge_count();
        if count > MAX_LISTED_EDGES {
            let why = format!(
                "recognition lists the edges, and {count} are more than its limit of {MAX_LISTED_EDGES}"
            );
            return Err(dataset
                .located
                .blame(Error::new(ErrorKind::Unsupported, Message::new(why))));
        }
        let graph =
            Recognizer::new(dataset.vertex_count(), dataset.edges()).map_err(Error::plain)?;
        Ok(Self {
            graph,
            naming: dataset.located.naming.clone(),
            warnings: dataset.located.warnings.clone(),
        })
    }
}

impl Loader {
    /// Hands each graph of `source` to `visit`, until either fails. Returns any warning that comes
    /// after the last.
    pub fn recognize<E: From<Error>>(
        &self,
        source: Source<'_>,
        mut visit: impl FnMut(Recognition) -> std::result::Result<(), E>,
    ) -> std::result::Result<Option<Message>, E> {
        if source.is_saved() {
            return visit(Recognition::of_dataset(&self.load(source)?)?).map(|()| None);
        }
        let origin = source.name().to_owned();
        let malformed = |fault: Message| Error::from(fault.within(&origin));
        let reading = self.reading_for(Some(&source));
        let mut parser = Parser::new(source.bytes, &reading, None).map_err(malformed)?;
        for parsed in &mut parser {
            let located = self.checked(self.located(parsed.map_err(malformed)?, &origin, &[]))?;
            visit(Recognition::of_located(located, self)?)?;
        }
        match parser.last_warning() {
            Some(warning) if self.strict => Err(strict_error(&warning).within(&origin).into()),
            last => Ok(last),
        }
    }
}
