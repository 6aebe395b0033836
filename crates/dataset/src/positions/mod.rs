//! The records of an input with their positions, and the questions that need only those.

mod counter;
mod find;
mod index;
mod merge;
mod overlaps;
mod pairing;
mod sharing;
mod stretched;

use std::borrow::Cow;
use std::sync::{Arc, Mutex, OnceLock};

use tersegraph_any::AnyGraph;
use tersegraph_formats::internal::LeftOut;
use tersegraph_graph::ByRecord;
use tersegraph_model::place::{Domain, Rule, Ruler};
use tersegraph_model::{Findings, Model, intervals_of};
use tersegraph_values::{Message, debug_with};

use crate::error::{Error, ErrorKind, Result, strict_error};
use crate::input::explanation::ModelFacts;
use crate::internal::Naming;
use crate::internal::words::NOT_KEPT;
use counter::Counter;
use index::{Index, Lookup};
pub use merge::{Extent, amounts};
pub use overlaps::Overlaps;
pub use pairing::overlap_warnings;
use stretched::Stretched;

/// A counter is made for one use if there is a question for every so many records.
const RECORDS_PER_QUESTION: usize = 4;

/// The records of an input, or a batch of them: what they are called, and where they lie.
///
/// The positions are held as the model, as an index, as both, or not at all.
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
    pub(crate) model_facts: ModelFacts,
    /// Whether any warning is an error.
    pub(crate) is_strict: bool,
    /// The options for reading that were meant for another input; `None` for a saved graph.
    pub(crate) left_out: Option<Vec<LeftOut>>,
    pub(crate) rule: Rule,
    pub(crate) model: Option<Model>,
    /// The graph of these records, if one is built. The index may use its reaches.
    pub(crate) graph: Option<Arc<ByRecord<AnyGraph>>>,
    /// Whether the positions were asked for, and so are saved.
    pub(crate) keeps_positions: bool,
    /// `Some` if there is an index, or a model of intervals or arcs.
    domain: Option<Domain>,
    /// Made at once if the positions are kept, and otherwise from the model at the first question.
    index: OnceLock<Index>,
    /// `None` if a counter is not to be kept from one question to the next.
    counter: Option<OnceLock<Counter>>,
    /// The spans as the last [`Overlaps`] on a circle or with a minimum overlap needed them.
    stretched: Arc<Mutex<Option<Arc<Stretched>>>>,
}

/// The value in `cell`, which is made if there is none.
///
/// `get_or_init` would deadlock: `make` sorts on rayon's threads, and while it waits for them this
/// thread may take up another task that asks for the same value.
fn get_or_make<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    if cell.get().is_none() {
        let _ = cell.set(make()?);
    }
    Ok(cell.get().expect("it has been set"))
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
            domain,
            model,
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

    /// Frees the model, which leaves the index if there is one.
    pub(crate) fn drop_model(&mut self) {
        self.model = None;
        self.domain = self.domain.take().filter(|_| self.keeps_positions);
    }

    /// Indexes the model now.
    pub(crate) fn keep_positions(&mut self) -> Result<&Index> {
        self.index = self.make_index()?.into();
        self.keeps_positions = true;
        Ok(self.index.get().expect("it has been set"))
    }

    pub(crate) fn keep_counter(&mut self) {
        self.counter = Some(OnceLock::new());
    }

    /// Why the positions, though at hand, can answer no question and cannot be saved.
    pub fn fault_of_positions(&self) -> Option<Message> {
        Ruler::new(self.domain.as_ref()?.axis(), &self.rule).err()
    }

    fn make_index(&self) -> Result<Index> {
        let model = self.model.as_ref().ok_or_else(Error::no_intervals)?;
        Index::new(model, &self.rule, self.graph.as_deref())
    }

    /// The bytes of the index and its domain; 0 if it has not been made.
    pub fn heap_size(&self) -> usize {
        let both = self.index.get().zip(self.domain.as_ref());
        both.map_or(0, |(index, domain)| index.heap_size() + domain.heap_size())
    }

    /// The axis and the groups. It is an error if the positions are not at hand.
    pub fn domain(&self) -> Result<&Domain> {
        let lacking = || match (&self.model, &self.left_out) {
            (Some(_), _) => Error::no_intervals(),
            (None, None) => Error::saved_without_positions(None),
            (None, Some(_)) => Error::new(ErrorKind::Unsupported, Message::new(NOT_KEPT)),
        };
        self.domain.as_ref().ok_or_else(|| lacking().within(&self.origin))
    }

    /// The model of intervals or arcs, as it was kept or from the index.
    pub(crate) fn spans(&self) -> Result<Cow<'_, Model>> {
        let domain = self.domain()?;
        match &self.model {
            Some(model) => Ok(Cow::Borrowed(model)),
            None => Ok(Cow::Owned(domain.model(self.lookup()?.spans()))),
        }
    }

    fn lookup(&self) -> Result<Lookup<'_>> {
        self.domain()?;
        let index = get_or_make(&self.index, || self.make_index());
        Ok(index.map_err(|error| error.within(&self.origin))?.with(self.graph.as_deref()))
    }

    /// A counter, if the model is there. One that cannot be kept is made only if there are enough
    /// `questions` to pay for it.
    fn counter(&self, questions: usize) -> Option<Cow<'_, Counter>> {
        let intervals = intervals_of(self.model.as_ref()?)?;
        let Some(kept) = &self.counter else {
            let pays = questions >= intervals.spans().len() / RECORDS_PER_QUESTION;
            return pays.then(|| Cow::Owned(Counter::new(intervals)));
        };
        get_or_make(kept, || Ok(Counter::new(intervals))).ok().map(Cow::Borrowed)
    }
}

debug_with!(Located, self => origin: self.origin);
