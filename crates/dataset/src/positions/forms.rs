//! The forms in which an input's positions are held. Each is made from another when it is first needed.
//!
//! | form | comes from | serves |
//! |---|---|---|
//! | encoded | a saved file | nothing, until it is decoded |
//! | the model | text or columns; or else the encoded form or the index | passes over all records |
//! | the index | a file with an index, or else the model | questions about a range |

use std::borrow::Cow;
use std::convert::Infallible;
use std::sync::OnceLock;

use tersegraph_bits::BlockPacked;
use tersegraph_graph::{Graph, Options};
use tersegraph_model::place::{Domain, Rule, Ruler};
use tersegraph_model::{Model, intervals_of};
use tersegraph_values::Message;

use super::{Counter, Index, Located, Lookup};
use crate::build;
use crate::error::{Error, ErrorKind, Result};
use crate::input::explanation::ModelFacts;
use crate::internal::words::NOT_KEPT;
use crate::saved::EncodedPositions;

/// A counter is made for one use if there is a question for every so many records.
const RECORDS_PER_QUESTION: usize = 4;

/// The value in `cell`, which is made if there is none.
///
/// `get_or_init` would deadlock: `make` sorts on rayon's threads, and while it waits for them this
/// thread may take up another task that asks for the same value.
fn get_or_try<T, E>(
    cell: &OnceLock<T>,
    make: impl FnOnce() -> std::result::Result<T, E>,
) -> std::result::Result<&T, E> {
    if cell.get().is_none() {
        let _ = cell.set(make()?);
    }
    Ok(cell.get().expect("it has been set"))
}

/// The same for a value that can always be made.
pub(super) fn get_or_make<T>(cell: &OnceLock<T>, make: impl FnOnce() -> T) -> &T {
    let Ok(value) = get_or_try(cell, || Ok::<_, Infallible>(make()));
    value
}

impl Located {
    /// Takes the positions of a saved graph that was built by `rule`.
    pub(crate) fn set_encoded(&mut self, rule: Rule, encoded: EncodedPositions) {
        (self.rule, self.encoded, self.keeps_positions) = (rule, encoded, true);
    }

    /// Takes the index that was saved with them.
    pub(crate) fn set_index(&mut self, domain: Domain, index: Index) {
        (self.domain, self.index) = (domain.into(), index.into());
    }

    /// Marks the model's positions as kept, unless they cannot be.
    pub(crate) fn keep_positions(&mut self) -> Result<()> {
        let domain = self.domain.get().ok_or_else(Error::no_intervals)?;
        // Positions that cannot be measured are refused now, not after they are saved.
        Ruler::new(domain.axis(), &self.rule)?;
        self.keeps_positions = true;
        Ok(())
    }

    /// Has the kept positions meet by another rule, for which the graph has been built again.
    pub(crate) fn change_rule(&mut self, rule: Rule, model: Model) -> Result<()> {
        self.encoded.free();
        (self.rule, self.model, self.index) = (rule, model.into(), OnceLock::new());
        self.keep_positions()
    }

    /// Frees the model. Positions that are kept are indexed first.
    pub(crate) fn drop_model(&mut self) -> Result<()> {
        if !self.keeps_positions {
            self.domain.take();
        } else if self.model.get().is_some() {
            self.index()?;
        }
        self.model.take();
        Ok(())
    }

    pub(crate) fn keep_counter(&mut self) {
        self.counter = Some(OnceLock::new());
    }

    /// Decodes, checks and indexes the positions of a file without an index, unless that has been done.
    pub fn decode(&self) -> Result<()> {
        if self.domain.get().is_some() {
            return Ok(());
        }
        let decode = || {
            let Some(model) = self.encoded.decode()? else { return Ok(()) };
            let is_beside = Index::lies_beside(&model, &self.rule, self.graph.as_deref());
            // An index beside the graph compares the two as it is made.
            if !is_beside && !self.has_degrees_of(&model)? {
                return Err(Error::other_positions());
            }
            let _ = self.index.set(Index::new(&model, &self.rule, self.graph.as_deref())?);
            let domain = Domain::of(&model).expect("it is of intervals or arcs");
            if self.keeps_model {
                let _ = self.model.set(model);
            }
            let _ = self.domain.set(domain);
            self.encoded.free();
            Ok(())
        };
        decode().map_err(|error: Error| error.within(&self.origin))
    }

    /// Decodes all that is encoded and may be asked for by a call that cannot fail.
    pub fn decode_all(&self) -> Result<()> {
        self.check_names()?;
        self.model().map(drop).and_then(|()| self.decode())
    }

    fn has_degrees_of(&self, model: &Model) -> Result<bool> {
        let options = Options::new().with_distance_index(false);
        let graph = build::graph(model, &self.rule, None, None, options, &self.naming)?;
        let degrees = BlockPacked::from_iter(graph.degrees());
        drop(graph);
        Ok(self.graph.as_ref().is_some_and(|saved| degrees.iter().eq(saved.degrees())))
    }

    /// The model, if it is kept.
    pub(crate) fn model(&self) -> Result<Option<&Model>> {
        if self.keeps_model && self.keeps_positions {
            self.decode()?;
            get_or_try(&self.model, || self.model_from_others())?;
        }
        Ok(self.model.get())
    }

    /// The model of intervals or arcs, whether or not it is kept.
    pub(crate) fn spans(&self) -> Result<Cow<'_, Model>> {
        self.domain()?;
        self.model()?.map_or_else(
            || self.model_from_others().map(Cow::Owned),
            |model| Ok(Cow::Borrowed(model)),
        )
    }

    fn model_from_others(&self) -> Result<Model> {
        self.check_sum()?;
        match self.encoded.decode().map_err(|error| error.within(&self.origin))? {
            Some(model) => Ok(model),
            None => Ok(self.domain()?.model(self.lookup()?.spans())),
        }
    }

    /// The axis and the groups. It is an error if the positions are not at hand.
    pub fn domain(&self) -> Result<&Domain> {
        self.decode()?;
        let lacking = || match (self.model.get(), &self.left_out) {
            (Some(_), _) => Error::no_intervals(),
            (None, None) => Error::saved_without_positions(None),
            (None, Some(_)) => Error::new(ErrorKind::Unsupported, Message::new(NOT_KEPT)),
        };
        self.domain.get().ok_or_else(|| lacking().within(&self.origin))
    }

    pub(crate) fn index(&self) -> Result<&Index> {
        self.domain()?;
        let make = || {
            let model = self.model.get().expect("positions with no index have a model");
            Index::new(model, &self.rule, self.graph.as_deref())
        };
        get_or_try(&self.index, make).map_err(|error| error.within(&self.origin))
    }

    pub(super) fn lookup(&self) -> Result<Lookup<'_>> {
        Ok(self.index()?.with(self.graph.as_deref()))
    }

    /// A counter, if the model is there. One that cannot be kept is made only if there are enough
    /// `questions` to pay for it.
    pub(super) fn counter(&self, questions: usize) -> Option<Cow<'_, Counter>> {
        let intervals = intervals_of(self.model.get()?)?;
        let Some(kept) = &self.counter else {
            let pays = questions >= intervals.spans().len() / RECORDS_PER_QUESTION;
            return pays.then(|| Cow::Owned(Counter::new(intervals)));
        };
        Some(Cow::Borrowed(get_or_make(kept, || Counter::new(intervals))))
    }

    /// Why the positions, though at hand, can answer no question and cannot be saved.
    pub fn fault_of_positions(&self) -> Option<Message> {
        Ruler::new(self.domain.get()?.axis(), &self.rule).err()
    }

    /// Whether there are positions that a file can hold. Those with a fault would be refused on opening.
    pub(crate) fn can_save_positions(&self) -> Result<bool> {
        self.decode()?;
        Ok(self.domain.get().is_some() && self.fault_of_positions().is_none())
    }

    /// The bytes of the index and its domain; 0 if the positions are not kept and it has not been made.
    pub fn heap_size(&self) -> usize {
        let index = if self.keeps_positions { self.index().ok() } else { self.index.get() };
        let both = index.zip(self.domain.get());
        both.map_or(0, |(index, domain)| index.heap_size() + domain.heap_size())
    }

    /// What an explanation says of the model. For a saved graph that comes from the index.
    pub(crate) fn model_facts(&self) -> ModelFacts {
        let is_saved = self.left_out.is_none();
        let saved = is_saved.then(|| self.domain().ok().zip(self.lookup().ok())).flatten();
        saved.map_or_else(
            || self.model_facts.clone(),
            |(domain, lookup)| ModelFacts::of_spans(domain, lookup.spans().next()),
        )
    }
}
