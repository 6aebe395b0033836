//! The road from an input to a dataset: first to located records, and then to their graph.

use std::io::Read;

use tersegraph_any::Family;
use tersegraph_columns::Frame;
use tersegraph_formats::internal::{LeftOut, Parser};
use tersegraph_graph::{Graph, Options, Weights};
use tersegraph_model::options::SETTINGS;
use tersegraph_model::place::Rule;
use tersegraph_model::{Model, Parsed, intervals_of};
use tersegraph_values::Message;

use super::naming::{Naming, RowFile};
use super::rereading::FirstReading;
use super::saved;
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
}

impl Loader {
    /// The dataset of a text input or a saved graph.
    pub fn load(&self, source: Source<'_>) -> Result<Dataset> {
        if !source.is_saved() {
            return self.build(self.checked(self.read_text(source)?)?);
        }
        let origin = source.name().to_owned();
        let mut dataset = self.adopt(saved::open(source)?).map_err(|error| error.within(origin))?;
        dataset.located = self.checked(dataset.located)?;
        Ok(dataset)
    }

    /// As [`load`](Self::load), but it builds no graph unless one of a certain family is asked for.
    pub fn locate(&self, source: Source<'_>) -> Result<Located> {
        let mut located = if source.is_saved() || self.family.is_some() {
            Self { keep_positions: true, keep_model: true, ..self.clone() }.load(source)?.located
        } else {
            self.checked(self.read_text(source)?)?
        };
        located.keep_counter();
        Ok(located)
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
            .as_ref()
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
        let model = located.model.as_ref().expect("records that were just read have their model");
        let question = self.question.filter(|_| matches!(model, Model::Graph(_)));
        let family = self.family.or(question.and_then(Question::family));
        let weights = located.naming.records.take_weights().map(Weights::new).transpose();
        let weights = weights.map_err(|error| located.blame(Error::plain(error)))?;
        let options = self.structure.unwrap_or_default();
        let graph = build::graph(model, &self.rule, family, question, options, &located.naming);
        let graph = graph.map_err(|error| located.blame(error))?;
        let mut dataset = Dataset::new(located, graph, weights);
        if self.keep_positions {
            dataset
                .located
                .keep_positions()
                .map(drop)
                .map_err(|error| dataset.located.blame(error))?;
        }
        if !self.keep_model {
            dataset.located.drop_model();
        }
        Ok(dataset)
    }

    /// Checks a saved graph against the options. It cannot give what it lacks, and it is built again
    /// only if the rule for meeting differs.
    fn adopt(&self, mut saved: Dataset) -> Result<Dataset> {
        saved.located.naming.first = u64::from(!self.numbers_from_0);
        let refuse =
            |cause: String, remedy: &'static str| Err(Message::new(cause).remedy(remedy).into());
        let is_given = |own: &&tersegraph_model::Options| {
            SETTINGS.iter().any(|setting| !setting.values(own).is_empty())
        };
        let own_reading = self
            .own_reading
            .as_ref()
            .map_or(self.reading.as_ref(), |own| Some(own).filter(is_given));
        if self.keep_rows && self.own_reading.is_none() {
            return refuse("a saved graph has no rows".into(), "give {--annotate} the text input");
        }
        if self.reading.as_ref().is_some_and(|reading| reading.weight.is_some()) {
            return refuse("a saved graph has no columns".into(), "give {--weight} the text input");
        }
        if self.family.is_some_and(|wanted| wanted != saved.family()) {
            let cause = format!("it was saved as {}", saved.family());
            return refuse(cause, "to change that, build it again with {--family}");
        }
        let wants_names = own_reading.is_some_and(|reading| reading.name.is_some());
        if wants_names && saved.names().is_none() && saved.vertex_count() > 0 {
            return refuse("it was saved without names".into(), "build it again with {--name}");
        }
        let rule_option = self.rule.first_option();
        if !saved.located.keeps_positions && (self.keep_positions || rule_option.is_some()) {
            return Err(Error::saved_without_positions(rule_option));
        }
        let is_rebuilt = rule_option.is_some() && self.rule != saved.located.rule;
        if let Some(model) = saved.model().filter(|_| is_rebuilt) {
            let (family, options) = (Some(saved.family()), self.structure.unwrap_or_default());
            let graph =
                build::graph(model, &self.rule, family, None, options, &saved.located.naming)?;
            saved = Dataset::new(saved.located, graph, None);
            saved.located.rule = self.rule.clone();
            saved.located.keep_positions()?;
            let axis = saved.located.domain()?.axis();
            saved.located.warnings.extend(axis.doubt(None, &self.rule));
        }
        if own_reading.is_some() || (self.structure.is_some() && !is_rebuilt) {
            let warning = "it is already built, so options for reading and building are ignored";
            saved.located.warnings.push(Message::new(warning));
        }
        if !self.keep_model {
            saved.located.drop_model();
        }
        Ok(saved)
    }
}
