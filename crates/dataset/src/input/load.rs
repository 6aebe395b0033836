//! The road from an input to a dataset: first to located records, and then to their graph.

use std::io::Read;

use tersegraph_any::Family;
use tersegraph_columns::Frame;
use tersegraph_formats::internal::{LeftOut, Parser};
use tersegraph_graph::{Options, Weights};
use tersegraph_model::place::Rule;
use tersegraph_model::{AxisDoubts, Model, Parsed, intervals_of};
use tersegraph_values::Message;

use super::naming::{Naming, RowFile};
use super::rereading::FirstReading;

use super::source::Source;

use crate::build;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::Question;
use crate::positions::Located;

/// All the options for reading and building.
#[derive(Clone, Debug, Default)]
pub struct Loader {
    /// How text is read. It is `None` until given, so that a saved graph can say that it ignores it.
    pub reading: Option<tersegraph_model::Options>,
    /// The choices between space and time; `None` unless the user made one.
    pub structure: Option<Options>,
    /// The structure to build, in place of the one that the input implies.
    pub family: Option<Family>,
    /// Without a family, a plain graph is built in one that answers this.
    pub question: Option<Question>,
    /// When records meet.
    pub rule: Rule,
    /// Whether messages and pictures number the records from 0, as a data frame does.
    pub numbers_from_0: bool,
    /// If the input is held against another: the options for it alone. Those in `reading` then serve
    /// both, and each input takes those that fit it.
    pub own_reading: Option<tersegraph_model::Options>,
    /// Whether any warning is an error.
    pub strict: bool,
    /// As [`Builder::keep_positions`](crate::Builder::keep_positions).
    pub keep_positions: bool,
    /// As [`Builder::keep_rows`](crate::Builder::keep_rows).
    pub keep_rows: bool,
    /// Whether the rows will be asked for only in order, through [`Naming::rows`], so that a file can
    /// be read again for them.
    pub rereads: bool,
    /// As [`Builder::keep_model`](crate::Builder::keep_model).
    pub keep_model: bool,
    /// As [`Builder::keep_index`](crate::Builder::keep_index).
    pub keep_index: bool,
    /// Whether the checksum of a file that is read in place is left to [`Located::check_sum`], as it
    /// should be for questions about a few records.
    pub defers_checksum: bool,
    /// Whether saved names are left to [`Located::check_names`].
    pub defers_names: bool,
    /// Whether saved positions are left unread, unless another option needs them.
    pub skips_positions: bool,
}

impl Loader {
    /// The dataset of a text input or a saved graph.
    pub fn load(&self, source: Source<'_>) -> Result<Dataset> {
        if !source.is_saved() {
            return self.build(self.checked(self.read_text(source)?)?);
        }
        self.load_saved(source)
    }

    /// As [`load`](Self::load), but it builds no graph unless one of a certain family is asked for.
    pub fn locate(&self, source: Source<'_>) -> Result<Located> {
        self.locate_with_weights(source).map(|(located, _)| located)
    }

    /// The same, with any column of weights.
    pub fn locate_with_weights(&self, source: Source<'_>) -> Result<(Located, Option<Weights>)> {
        let (mut located, weights) = if source.is_saved() || self.family.is_some() {
            let dataset =
                Self { keep_positions: true, keep_model: true, ..self.clone() }.load(source)?;
            (dataset.located, dataset.weights)
        } else {
            let mut located = self.checked(self.read_text(source)?)?;
            let weights = take_weights(&mut located)?;
            (located, weights)
        };
        located.keep_counter();
        Ok((located, weights))
    }

    /// The records of a data frame, which messages are to call `origin`.
    pub fn read_frame(&self, frame: Frame<'_>, origin: &str) -> Result<Located> {
        let reading = self.own_reading.clone().unwrap_or_else(|| self.reading_for(None));
        let parsed = frame.read(&reading).map_err(|fault| fault.within(origin))?;
        self.checked(self.located(parsed, origin, &[]))
    }

    /// Adds any doubt that the rule for meeting raises, and applies `strict`.
    pub(super) fn checked(&self, mut located: Located) -> Result<Located> {
        // With a partner the doubts depend on both inputs, and come when they meet.
        let model = located
            .model
            .get()
            .filter(|_| self.own_reading.is_none() && located.left_out.is_some());
        let several = model.and_then(intervals_of).filter(|intervals| intervals.spans().len() > 1);
        located
            .warnings
            .extend(several.and_then(|intervals| intervals.axis().doubt(None, &self.rule)));
        located.is_strict = self.strict;
        located.vet(&located.warnings).map_err(|error| error.within(&located.origin))?;
        Ok(located)
    }

    fn read_text(&self, source: Source<'_>) -> Result<Located> {
        let (origin, reading) = (source.name().to_owned(), self.reading_for(Some(&source)));
        let read = |bytes: &mut dyn Read, rereads| -> std::result::Result<_, Message> {
            let mut parser = Parser::new(bytes, &reading, self.own_reading.as_ref())?;
            parser.rereads = rereads;
            let left_out = parser.left_out.clone();
            let mut located = self.located(parser.into_single_model(None)?, &origin, &left_out);
            located.warnings.extend(left_out.iter().filter_map(LeftOut::warning));
            Ok(located)
        };
        let Some(file) = source.lasting_file().filter(|_| self.keep_rows && self.rereads) else {
            return Ok(read(&mut { source.bytes }, false).map_err(|fault| fault.within(&origin))?);
        };
        let mut bytes = FirstReading::new(source.bytes);
        let mut located = read(&mut bytes, true).map_err(|fault| fault.within(&origin))?;
        if located.naming.lacks_rows() {
            let file = bytes.finish(file);
            located.naming.rest_of_rows =
                Some(RowFile { file, encoding: reading.encoding, origin });
        }
        Ok(located)
    }

    pub(super) fn reading_for(&self, source: Option<&Source<'_>>) -> tersegraph_model::Options {
        let mut reading = self.reading.clone().unwrap_or_default();
        reading.file_name = source.and_then(|source| source.file_name.clone());
        reading.annotate = self.keep_rows;
        reading
    }

    pub(super) fn located(&self, parsed: Parsed, origin: &str, left_out: &[LeftOut]) -> Located {
        let mut naming = Naming::new(parsed.records);
        naming.first = u64::from(!self.numbers_from_0);
        let mut located =
            Located::new(origin.into(), naming, self.rule.clone(), Some(parsed.model));
        located.left_out = Some(left_out.to_vec());
        located.warnings = parsed.warnings;
        located.findings = parsed.findings;
        located
    }

    /// Builds the graph of records that have just been read.
    pub fn build(&self, mut located: Located) -> Result<Dataset> {
        let weights = take_weights(&mut located)?;
        let model = located.model.get().expect("records that were just read have their model");
        let question = self.question.filter(|_| matches!(model, Model::Graph(_)));
        let family = self.family.or(question.and_then(Question::family));

        let options = self.structure.unwrap_or_default();
        let graph = build::graph(model, &self.rule, family, question, options, &located.naming);
        let graph = graph.map_err(|error| located.blame(error))?;
        let mut dataset = Dataset::new(located, graph, weights);
        let located = &mut dataset.located;
        located.keeps_index = self.keep_index;
        if self.keep_positions {
            located.keep_positions().map_err(|error| located.blame(error))?;
        }
        if !self.keep_model {
            located.drop_model()?;
        }
        Ok(dataset)
    }
}

fn take_weights(located: &mut Located) -> Result<Option<Weights>> {
    let weights = located.naming.records.take_weights().map(Weights::new).transpose();
    weights.map_err(|error| located.blame(Error::plain(error)))
}
