//! What is known of where the records lie, and the indexes that are made from it.

mod counter;
mod index;
mod line;
mod scale;

use std::borrow::Cow;
use std::sync::OnceLock;

use tersegraph_any::AnyGraph;
use tersegraph_formats::Model;
use tersegraph_formats::place::{Frame, Rule};
use tersegraph_graph::ByRecord;

use crate::error::{Error, ErrorKind, Result};
pub(crate) use counter::Counter;
pub(crate) use index::{Index, Lookup};
pub(crate) use line::Line;

/// A counter is made for one use if there is a question for every so many records.
const RECORDS_PER_QUESTION: usize = 4;

/// An input's model, or its index, or both, or neither.
#[derive(Clone, Default)]
pub(crate) struct Positions {
    pub rule: Rule,
    model: Option<Model>,
    /// There if either is, and of intervals or arcs.
    frame: Option<Frame>,
    /// Made at once if the positions are kept, and otherwise from the model at the first question.
    index: OnceLock<Index>,
    /// Whether they were asked for, and so are saved.
    pub are_kept: bool,
}

impl Positions {
    /// The model alone.
    pub fn of(model: Model, rule: Rule) -> Self {
        Self { rule, frame: Frame::of(&model), model: Some(model), ..Self::default() }
    }

    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    /// Frees the model, which leaves the index if there is one.
    pub fn drop_model(&mut self) {
        self.model = None;
        self.frame = self.frame.take().filter(|_| self.are_kept);
    }

    /// Indexes the model, of which `graph` is the graph.
    pub fn keep(&mut self, graph: &ByRecord<AnyGraph>) -> Result<&Index> {
        let model = self.model.as_ref().ok_or_else(Error::no_intervals)?;
        let index = Index::new(model, &self.rule, Some(graph))?;
        self.are_kept = true;
        self.index = OnceLock::new();
        Ok(self.index.get_or_init(|| index))
    }

    /// The bytes of the index and its frame, if it has been made.
    pub fn heap_size(&self) -> usize {
        let both = self.index.get().zip(self.frame.as_ref());
        both.map_or(0, |(index, frame)| index.heap_size() + frame.heap_size())
    }
}

/// An input's positions, with all that a question about them needs.
#[derive(Clone, Copy)]
pub(crate) struct Placed<'a> {
    /// What messages call the input.
    pub origin: &'a str,
    pub was_saved: bool,
    pub positions: &'a Positions,
    /// The graph that the index may lean on. It must be the same whenever these positions are asked.
    pub graph: Option<&'a ByRecord<AnyGraph>>,
    /// Where to keep a counter, if one is wanted. The model must then be there.
    pub counter: Option<&'a OnceLock<Counter>>,
}

impl<'a> Placed<'a> {
    pub fn frame(self) -> Result<&'a Frame> {
        let lacking = || match self.positions.model {
            Some(_) => Error::no_intervals(),
            None if self.was_saved => Error::saved_without_positions(None),
            None => Error::new(
                ErrorKind::Unsupported,
                "its positions were not kept; see `Builder::keep_positions`",
            ),
        };
        self.positions.frame.as_ref().ok_or_else(|| lacking().within(self.origin))
    }

    /// The model of intervals or arcs, as it was kept or from the index.
    pub fn model(self) -> Result<Cow<'a, Model>> {
        let frame = self.frame()?;
        match &self.positions.model {
            Some(model) => Ok(Cow::Borrowed(model)),
            None => Ok(Cow::Owned(frame.model(self.lookup()?.spans()))),
        }
    }

    pub fn lookup(self) -> Result<Lookup<'a>> {
        self.frame()?;
        let Positions { rule, model, index, .. } = self.positions;
        if let (Some(model), None) = (model, index.get()) {
            // Not inside `get_or_init`: a sort on rayon's threads may run another question meanwhile.
            let made =
                Index::new(model, rule, self.graph).map_err(|error| error.within(self.origin))?;
            let _ = index.set(made);
        }
        Ok(index.get().expect("a frame comes with a model or an index").with(self.graph))
    }

    /// What counts fastest for so many `questions`, if the model is there. Where a counter cannot be
    /// kept, it is made only if they are enough to pay for it.
    pub fn counter(self, questions: usize) -> Option<Cow<'a, Counter>> {
        let intervals = self.positions.model.as_ref()?.intervals()?;
        let Some(kept) = self.counter else {
            let pays = questions >= intervals.spans().len() / RECORDS_PER_QUESTION;
            return pays.then(|| Cow::Owned(Counter::new(intervals)));
        };
        Some(Cow::Borrowed(kept.get_or_init(|| Counter::new(intervals))))
    }
}
