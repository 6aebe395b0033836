//! The road from an input to a dataset.

use std::io::Read;
use std::path::Path;

use tersegraph_formats::{self as formats, Columns, Input, LeftOut, Model, Reader};
use tersegraph_graph::{Graph, Weights};

use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::front::Question;
use crate::naming::{Naming, RowFile};
use crate::positions::Positions;
use crate::source::Source;
use crate::twice::FirstReading;
use crate::{build, saved};

/// A text input, once it is read.
pub(crate) struct Text {
    pub input: Input,
    /// The options that were left to another input.
    pub left_out: Vec<LeftOut>,
    pub rest_of_rows: Option<RowFile>,
}

impl Dataset {
    /// Opens a text input or a saved graph, guessing all that the file settles.
    ///
    /// # Errors
    /// As [`Builder::open`].
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::builder().open(path)
    }

    /// Starts on options for reading and building.
    pub fn builder() -> Builder {
        Builder::default()
    }
}

impl Builder {
    /// Opens a text input, packed or not, or a saved graph.
    ///
    /// # Errors
    /// If the file cannot be read, is malformed or ambiguous, or does not fit the options.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Dataset> {
        self.load(Source::file(path.as_ref())?)
    }

    /// As [`open`](Self::open), from a stream. With no file name, the content alone tells the format.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn read(&self, bytes: impl Read) -> Result<Dataset> {
        self.load(Source::stream("the input", bytes)?)
    }

    /// Builds from columns in memory.
    ///
    /// ```
    /// use tersegraph_dataset::{Columns, Dataset, Graph};
    ///
    /// let (starts, ends) = (vec![1.5, 0.25, 2.0], vec![3.0, 1.5, 9.0]);
    /// let columns = Columns::intervals(&starts, &ends).grouped_by(["a", "a", "b"]);
    /// assert_eq!(Dataset::builder().closed(true).columns(columns)?.degrees(), [1, 1, 0]);
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the columns differ in length, hold an impossible value, or do not fit the options.
    pub fn columns(&self, columns: Columns<'_>) -> Result<Dataset> {
        self.frame(columns, "the columns")
    }

    /// As [`open`](Self::open), from a source that is open already.
    #[doc(hidden)]
    pub fn load(&self, source: Source<'_>) -> Result<Dataset> {
        let origin = source.name().to_owned();
        if source.is_saved() {
            return self.adopt(saved::open(source)?).map_err(|error| error.within(origin));
        }
        let Text { input, left_out, rest_of_rows } = self.read_text(source)?;
        let mut dataset = self.build(input, &origin)?;
        dataset.left_out = Some(left_out);
        dataset.naming.rest_of_rows = rest_of_rows;
        Ok(dataset)
    }

    pub(crate) fn read_text(&self, source: Source<'_>) -> Result<Text> {
        let origin = source.name().to_owned();
        let mut reading = self.reading_for(&source);
        let Some(file) = source.lasting_file().filter(|_| self.keep_rows && self.rereads) else {
            return self.read_once(source.bytes, &reading, &origin);
        };
        reading.rereads = true;
        let mut bytes = FirstReading::new(source.bytes);
        let mut text = self.read_once(&mut bytes, &reading, &origin)?;
        if text.input.records.lacks_rows() {
            let file = bytes.finish(file);
            text.rest_of_rows = Some(RowFile { file, encoding: reading.encoding, origin });
        }
        Ok(text)
    }

    fn read_once(
        &self,
        bytes: impl Read,
        reading: &formats::Options,
        origin: &str,
    ) -> Result<Text> {
        let malformed = |error| Error::input(error).within(origin);
        let open = if self.shares_options { Reader::sharing_options } else { Reader::new };
        let reader = open(bytes, reading).map_err(malformed)?;
        let left_out = reader.left_out().to_vec();
        let mut input = reader.into_only(None).map_err(malformed)?;
        input.warnings.extend(left_out.iter().filter_map(LeftOut::warning));
        Ok(Text { input, left_out, rest_of_rows: None })
    }

    pub(crate) fn reading_for(&self, source: &Source<'_>) -> formats::Options {
        let mut reading = self.reading.clone().unwrap_or_default();
        reading.file_name.clone_from(&source.file_name);
        reading.annotate = self.keep_rows;
        reading
    }

    /// What the first record is called if it has no name.
    pub(crate) fn first_number(&self) -> u64 {
        u64::from(!self.numbers_from_0)
    }

    pub(crate) fn build(&self, input: Input, origin: &str) -> Result<Dataset> {
        let Input { model, mut records, warnings, .. } = input;
        let placed = |error: Error| error.within(origin).after(&warnings);
        let question = self.question.filter(|_| matches!(model, Model::Graph(_)));
        let family = self.family.or(question.and_then(Question::family));
        let tried_last = question.map_or(&[][..], Question::tried_last);
        let weights = records.take_weights().map(Weights::new).transpose();
        let weights = weights.map_err(|error| placed(Error::input(error)))?;
        let naming = Naming::new(records).counting_from(self.first_number());
        let options = self.options.unwrap_or_default();
        let graph = build::graph(&model, &self.rule, family, tried_last, options, &naming)
            .map_err(placed)?;

        let mut dataset = Dataset::new(origin.to_owned(), graph, naming);
        if self.keep_positions || self.keep_model {
            dataset.positions = Positions::of(model, self.rule.clone());
        }
        if self.keep_positions {
            dataset.positions.keep(&dataset.graph).map_err(placed)?;
        }
        if !self.keep_model {
            dataset.positions.drop_model();
        }
        dataset.weights = weights;
        dataset.left_out = Some(Vec::new());
        dataset.warnings = warnings;
        Ok(dataset)
    }

    /// Holds a saved graph against the options: it cannot give what it lacks, and only another rule
    /// for meeting changes it.
    fn adopt(&self, mut saved: Dataset) -> Result<Dataset> {
        saved.naming = saved.naming.counting_from(self.first_number());
        let is_ours = self.reading.is_some() && !self.shares_options;
        let wants_names =
            is_ours && self.reading.as_ref().is_some_and(|reading| reading.name.is_some());
        if self.keep_rows && !self.shares_options {
            return Err(Error::input("a saved graph has no rows; give --annotate the text input"));
        }
        if self.reading.as_ref().is_some_and(|reading| reading.weight.is_some()) {
            return Err(Error::input("a saved graph has no columns; give --weight the text input"));
        }
        if self.family.is_some_and(|wanted| wanted != saved.family()) {
            let family = saved.family();
            return Err(Error::input(format!(
                "it was saved as {family}; to change that, build it again with --family"
            )));
        }
        if wants_names && saved.names().is_none() && saved.vertex_count() > 0 {
            return Err(Error::input("it was saved without names; build it again with --name"));
        }
        let rule_option = self.rule.first_option();
        if !saved.positions.are_kept && (self.keep_positions || rule_option.is_some()) {
            return Err(Error::saved_without_positions(rule_option));
        }
        let is_rebuilt = rule_option.is_some() && self.rule != saved.positions.rule;
        if let Some(model) = saved.positions.model().filter(|_| is_rebuilt) {
            let options = self.options.unwrap_or_default();
            saved.graph =
                build::graph(model, &self.rule, Some(saved.family()), &[], options, &saved.naming)?;
            saved.positions.rule = self.rule.clone();
            saved.positions.keep(&saved.graph)?;
        }
        if is_ours || (self.options.is_some() && !is_rebuilt) {
            let warning = "it is already built, so options for reading and building are ignored";
            saved.warnings.push(warning.into());
        }
        if !self.keep_model {
            saved.positions.drop_model();
        }
        Ok(saved)
    }
}
