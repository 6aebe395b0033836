//! The records of an input with their positions, and the questions that need only those.

mod counter;
mod depth;
mod find;
mod forms;
mod index;
mod merge;
mod overlaps;
mod pairing;
mod sharing;
mod stretched;

use std::sync::{Arc, Mutex, OnceLock};

use tersegraph_any::AnyGraph;
use tersegraph_formats::internal::LeftOut;
use tersegraph_graph::ByRecord;
use tersegraph_model::place::{Domain, Rule};
use tersegraph_model::{Findings, Model};
use tersegraph_store::internal::IndexedFile;
use tersegraph_values::{Message, debug_with};

use crate::error::{Error, Result, strict_error};
use crate::input::explanation::ModelFacts;
use crate::internal::Naming;
use crate::saved::EncodedPositions;
use counter::Counter;
pub use depth::{Depth, DepthRow, Load, Stretch};
use forms::get_or_make;
use index::{Index, Lookup};
pub use merge::{Extent, written};
pub use overlaps::Overlaps;
pub use pairing::overlap_warnings;
use stretched::Stretched;

/// The records of an input, or a batch of them: what they are called, and where they lie.
///
/// The positions are held in any of three forms, or in none; see `forms.rs`.
#[derive(Clone)]
pub struct Located {
    /// What messages call the input.
    pub origin: String,
    /// What the records are called.
    pub naming: Naming,
    /// What was guessed or dropped. The last batch has all that is known only at the input's end.
    pub warnings: Vec<Message>,
    /// How the input was read.
    pub findings: Findings,
    model_facts: ModelFacts,
    /// Whether any warning is an error.
    pub(crate) is_strict: bool,
    /// The options for reading that were meant for another input; `None` for a saved graph.
    pub(crate) left_out: Option<Vec<LeftOut>>,
    pub(crate) rule: Rule,
    pub(crate) model: OnceLock<Model>,
    /// Whether a model that is decoded from `encoded` is then kept.
    pub(crate) keeps_model: bool,
    pub(crate) encoded: EncodedPositions,
    /// The file that the graph is read from in place, if it is.
    pub(crate) file: Option<Arc<IndexedFile>>,
    /// Whether an index is saved too.
    pub(crate) keeps_index: bool,
    /// The graph of these records, if one is built. The index may use its reaches.
    pub(crate) graph: Option<Arc<ByRecord<AnyGraph>>>,
    /// Whether the positions were asked for, and so are saved.
    pub(crate) keeps_positions: bool,
    /// Set if there is an index, or a model of intervals or arcs.
    domain: OnceLock<Domain>,
    index: OnceLock<Index>,
    /// `None` if a counter is not to be kept from one question to the next.
    counter: Option<OnceLock<Counter>>,
    /// The spans as the last [`Overlaps`] on a circle or with a minimum overlap needed them.
    stretched: Arc<Mutex<Option<Arc<Stretched>>>>,
}

impl Located {
    pub(crate) fn new(origin: String, naming: Naming, rule: Rule, model: Option<Model>) -> Self {
        let domain = model.as_ref().and_then(Domain::of);
        Self {
            findings: Findings::default(),
            model_facts: model
                .as_ref()
                .map(|model| ModelFacts::of(model, domain.as_ref()))
                .unwrap_or_default(),
            is_strict: false,
            stretched: Arc::default(),
            origin,
            naming,
            warnings: Vec::new(),
            left_out: None,
            rule,
            domain: domain.map_or_else(OnceLock::new, OnceLock::from),
            model: model.map_or_else(OnceLock::new, OnceLock::from),
            keeps_model: false,
            encoded: EncodedPositions::default(),
            file: None,
            keeps_index: false,
            graph: None,
            keeps_positions: false,
            index: OnceLock::new(),
            counter: None,
        }
    }

    /// Completes an error with the name of the input and its warnings.
    pub(crate) fn blame(&self, error: Error) -> Error {
        error.within(&self.origin).after(&self.warnings)
    }

    /// Makes an error of the first of `warnings`, if the input was read strictly.
    pub fn vet<'a>(&self, warnings: impl IntoIterator<Item = &'a Message>) -> Result<()> {
        warnings
            .into_iter()
            .next()
            .filter(|_| self.is_strict)
            .map_or(Ok(()), |first| Err(strict_error(first)))
    }

    /// The names of the columns of the rows, if rows were asked for.
    pub fn rows_header(&self) -> Option<&str> {
        self.findings.header.as_deref().filter(|_| self.findings.settled.annotate)
    }

    /// Checks the checksum of a file that is read in place. Only the first call reads it.
    pub fn check_sum(&self) -> Result<()> {
        let checked = self.file.as_ref().map_or(Ok(()), |file| file.check_sum());
        checked.map_err(|error| Error::from_store(error).within(&self.origin))
    }

    /// Decodes any saved names, unless that has been done.
    pub fn check_names(&self) -> Result<()> {
        self.naming.check().map_err(|error| error.within(&self.origin))
    }

    /// Whether the graph is read in place from a file's index, which may be damaged.
    pub fn is_in_place(&self) -> bool {
        self.file.is_some()
    }
}

debug_with!(Located, self => origin: self.origin);
